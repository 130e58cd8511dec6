on: push
jobs:
  plan:
    runs-on: ubuntu-latest
    outputs:
      matrix: ${{ steps.plan.outputs.matrix }}
    steps:
      - { id: untimed, uses: actions/checkout@v7 }
      - { id: plan, uses: OWNER/pitcrew/actions/test-plan@v1, with: { files: test/**/*.test.js, shards: 4 } }
  shard:
    needs: plan
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix: ${{ fromJSON(needs.plan.outputs.matrix) }}
    steps:
      - { id: untimed, uses: actions/checkout@v7 }
      # It still has to provide Node, so its start is counted on both sides.
      - { id: install-node, uses: actions/setup-node@v7, with: { package-manager-cache: false } }
      - { id: install, uses: OWNER/pitcrew/actions/npm-install@v1 }
      - uses: OWNER/pitcrew/actions/test-shard@v1
        with:
          index: ${{ matrix.index }}
          command: npm test
          rerun: failed
  merge:
    needs: shard
    runs-on: ubuntu-latest
    outputs:
      passed: ${{ steps.merge.outputs.passed }}
    steps:
      - { id: merge, uses: OWNER/pitcrew/actions/test-merge@v1 }
  image:
    needs: merge
    runs-on: ubuntu-latest
    permissions:
      contents: read
      actions: write
    steps:
      - { id: untimed, uses: actions/checkout@v7 }
      - uses: OWNER/pitcrew/actions/docker-build@v1
        with:
          context: .
          tags: ${{ vars.IMAGE }}
          push: true
          network: host
