name: Prune the cache

on:
  schedule:
    - cron: 43 3 * * *
  workflow_dispatch:

permissions: {}

concurrency:
  group: cache-prune

jobs:
  prune:
    name: Prune
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions:
      actions: write # to delete cache entries
      contents: read # to download the action from this repository
      pull-requests: read # to tell which are closed
    steps:
      - uses: $/actions/cache-prune
        with:
          max-size: 8GB
