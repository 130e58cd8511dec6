# Tests only the workspace packages that a change affects, each in a job of its own.
name: Monorepo

on:
  pull_request:
  merge_group:
  push:
    branches: [main]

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
      matrix: ${{ steps.changes.outputs.matrix }}
      empty: ${{ steps.changes.outputs.empty }}
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - id: changes
        uses: OWNER/pitcrew/actions/changes@v1
        with:
          workspaces: true
          ignore: '**/*.md'

  test:
    name: test ${{ matrix.name }}
    needs: changes
    if: needs.changes.outputs.empty == 'false'
    runs-on: ubuntu-latest
    timeout-minutes: 20
    strategy:
      fail-fast: false
      matrix: ${{ fromJSON(needs.changes.outputs.matrix) }}
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - uses: actions/setup-node@820762786026740c76f36085b0efc47a31fe5020 # v7.0.0
        with:
          node-version: 24
      - run: npm ci
      - run: npm test
        working-directory: ${{ matrix.path }}

  # Make this the required check. The matrix's jobs differ from run to run, and those left out never report.
  tested:
    needs: [changes, test]
    if: always()
    runs-on: ubuntu-latest
    timeout-minutes: 5
    permissions: {}
    steps:
      - if: contains(needs.*.result, 'failure') || contains(needs.*.result, 'cancelled')
        run: exit 1
