name: pytest in shards

on: [push, pull_request]

permissions:
  contents: read

jobs:
  plan:
    runs-on: ubuntu-latest
    timeout-minutes: 10
    outputs:
      matrix: ${{ steps.plan.outputs.matrix }}
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      # This job needs neither Python nor the dependencies.
      - id: plan
        uses: OWNER/pitcrew/actions/test-plan@v1
        with:
          target-minutes: 5

  shard:
    needs: plan
    runs-on: ubuntu-latest
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix: ${{ fromJSON(needs.plan.outputs.matrix) }}
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - uses: OWNER/pitcrew/actions/setup-python-project@v1
        with:
          python-version: '3.11'
          test-dependencies: true
      - uses: OWNER/pitcrew/actions/test-shard@v1
        with:
          index: ${{ matrix.index }}
          total: ${{ matrix.total }}
          command: python -m pytest --cov=src
          coverage: true

  # Make this the required check. Without always() it would be skipped after a failure, which counts as a pass.
  tests:
    needs: [plan, shard]
    if: always()
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - uses: OWNER/pitcrew/actions/test-merge@v1
        with:
          needs: ${{ toJSON(needs) }}
          coverage-threshold: 80
