name: Release

on:
  workflow_dispatch:
    inputs:
      version:
        description: auto, or a version such as v1.2.3
        default: auto
      dry-run:
        description: Show the release, and write nothing
        type: boolean
        default: false
      rollback:
        description: Point the short tags back at the version
        type: boolean
        default: false

permissions:
  contents: read

concurrency:
  group: release

jobs:
  ci:
    name: CI
    if: ${{ !inputs.rollback && !inputs.dry-run }}
    uses: $/.github/workflows/ci.yml

  compat:
    name: Compatibility
    if: ${{ !inputs.rollback && !inputs.dry-run }}
    uses: $/.github/workflows/compat.yml

  release:
    name: Release
    needs: [ci, compat]
    if: ${{ !cancelled() && !contains(needs.*.result, 'failure') && !contains(needs.*.result, 'cancelled') }}
    runs-on: ubuntu-latest
    timeout-minutes: 20
    permissions:
      contents: write # to push the tags and publish the release
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - uses: $/actions/setup-node-project
        if: ${{ !inputs.rollback }}
        with:
          node-version: 24
          # What a release is verified with must not come from a cache that other jobs can write to.
          cache: none
      - uses: $/actions/release
        with:
          version: ${{ inputs.version }}
          dry-run: ${{ inputs.dry-run }}
          rollback: ${{ inputs.rollback }}
          minor-tag: true
          github-release: true
          # The build would otherwise keep each vendor bundle whose fingerprint matches.
          verify: rm -rf packages/vendor/dist packages/toolkit/dist && node scripts/build.ts
