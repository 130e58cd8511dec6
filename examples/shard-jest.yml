name: Jest in shards

on: [push, pull_request]

permissions:
  contents: read

jobs:
  shard:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        index: [1, 2]
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - uses: actions/setup-node@820762786026740c76f36085b0efc47a31fe5020 # v7.0.0
        with:
          node-version: 24
          package-manager-cache: false
      - uses: OWNER/pitcrew/actions/npm-install@v1
      - uses: OWNER/pitcrew/actions/test-shard@v1
        with:
          index: ${{ matrix.index }}
          total: ${{ strategy.job-total }}
          command: npm test
          coverage: true

  # Make this the required check. Without always() it would be skipped after a failure, which counts as a pass.
  tests:
    needs: shard
    if: always()
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - uses: OWNER/pitcrew/actions/test-merge@v1
        with:
          needs: ${{ toJSON(needs) }}
          coverage-threshold: 80
