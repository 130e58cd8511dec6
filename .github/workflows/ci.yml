name: CI

on:
  push:
    branches: [main]
  pull_request:
  merge_group:
  workflow_call:

permissions:
  contents: read

concurrency:
  group: ci-${{ github.event_name }}-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

jobs:
  lint:
    name: Format, lint, types and bundles
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - uses: $/actions/setup-node-project
        with:
          node-version: 24
      - run: npx prettier --check .
      - run: npm run lint
      - run: npm run types
      - run: node scripts/build.ts --check

  test:
    name: Test on ${{ matrix.os }} (${{ matrix.shard }}/3)
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
        shard: [1, 2, 3]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
          # Tests of stored formats run the bundles of the first release.
          fetch-depth: 0
      - uses: $/actions/setup-node-project
        with:
          node-version: 24
      - uses: $/actions/test-shard
        with:
          name: ${{ matrix.os }}
          index: ${{ matrix.shard }}
          total: 3
          command: npm run --silent jest
        env:
          # The Docker tests have a job of their own, as they take root.
          PITCREW_OPTIONAL_TOOLS: ${{ runner.os == 'Linux' && '^debian-' || '.' }}

  docker:
    name: Test docker-build
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
          fetch-depth: 0
      - uses: $/actions/setup-node-project
        with:
          node-version: 24
      - run: sudo apt-get update && sudo apt-get install --yes busybox-static docker-registry
      - name: Test with the runner's engine
        run: |
          as_root() { sudo --preserve-env=CI,PITCREW_DOCKER env "PATH=$PATH" npm run --silent jest -- "$@"; }
          as_root test/docker-build test/examples/docker
          as_root test/faults --testNamePattern '^docker-build'
        env:
          PITCREW_DOCKER: installed

  results:
    name: Tests on ${{ matrix.os }}
    needs: test
    # A skipped check would count as passed.
    if: always()
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ubuntu-latest
    timeout-minutes: 5
    steps:
      - uses: $/actions/test-merge
        with:
          name: ${{ matrix.os }}
