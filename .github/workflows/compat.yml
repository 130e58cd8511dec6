name: Compatibility

on:
  schedule:
    - cron: 17 2 * * *
  workflow_dispatch:
  workflow_call:

permissions:
  contents: read

concurrency:
  group: compat-${{ github.workflow }}-${{ github.ref }}

jobs:
  test:
    name: Test with every supported version
    runs-on: ubuntu-latest
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - uses: $/actions/setup-node-project
        with:
          node-version: 24
      - run: npm run test:compat
