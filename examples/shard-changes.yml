# Runs the shards only when a change concerns them. The required check passes either way.
name: Shards after a change

on: [push, pull_request]

permissions:
  contents: read

jobs:
  changes:
    runs-on: ubuntu-latest
    timeout-minutes: 5
    permissions:
      contents: read
      pull-requests: read # lists the files without fetching any history
    outputs:
      api: ${{ steps.changes.outputs.api }}
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - id: changes
        uses: OWNER/pitcrew/actions/changes@v1
        with:
          filters: 'api: [api/**, package*.json]'

  shard:
    needs: changes
    if: needs.changes.outputs.api == 'true'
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

  # Make this the required check. It needs "changes" too, so that it can tell a skip from a failure of that job.
  tests:
    needs: [changes, shard]
    if: always()
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - uses: OWNER/pitcrew/actions/test-merge@v1
        with:
          needs: ${{ toJSON(needs) }}
          allow-skipped: true
