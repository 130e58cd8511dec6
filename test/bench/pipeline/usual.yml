on: push
jobs:
  shard:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        index: [1, 2, 3, 4]
    steps:
      - { id: untimed, uses: actions/checkout@v7 }
      - { id: install-cache, uses: actions/setup-node@v7, with: { cache: npm } }
      - { id: install, run: npm ci }
      - run: npm test -- --shard=${{ matrix.index }}/4 --json --outputFile=shard-${{ matrix.index }}.json
      - uses: actions/artifact@v1
        with:
          call: upload
          name: shard-${{ matrix.index }}
          path: shard-${{ matrix.index }}.json
  merge:
    needs: shard
    runs-on: ubuntu-latest
    outputs:
      passed: ${{ steps.merge.outputs.passed }}
    steps:
      - { uses: actions/artifact@v1, with: { call: download-all } }
      - id: merge
        run: |
          node -p "'passed=' + fs.globSync('*.json').reduce((sum, file) => sum + require('./' + file).numPassedTests, 0)" >> "$GITHUB_OUTPUT"
  image:
    needs: merge
    runs-on: ubuntu-latest
    env:
      # The build record is a feature that docker-build does not have.
      DOCKER_BUILD_SUMMARY: false
      DOCKER_BUILD_RECORD_UPLOAD: false
    steps:
      - { id: untimed, uses: actions/checkout@v7 }
      - uses: docker/build-push-action@v7
        with:
          context: .
          tags: ${{ vars.IMAGE }}
          push: true
          network: host
          cache-from: type=gha
          cache-to: type=gha,mode=max
