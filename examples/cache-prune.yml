name: Prune the cache

on:
  schedule:
    - cron: '17 3 * * *'
  workflow_dispatch:

permissions: {}

concurrency: cache-prune

jobs:
  prune:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    permissions:
      actions: write
      pull-requests: read
    steps:
      - uses: OWNER/pitcrew/actions/cache-prune@v1
        with:
          max-size: 8GB
