name: Pins

on:
  pull_request:
  merge_group:
  # A tag can be moved or deleted with no change here.
  schedule:
    - cron: 17 5 * * 1

permissions:
  contents: read

concurrency:
  group: pins-${{ github.ref }}
  cancel-in-progress: true

jobs:
  pins:
    name: Pinned actions
    runs-on: ubuntu-latest
    timeout-minutes: 5
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - uses: $/actions/pin
        with:
          paths: |
            .github/workflows
            actions
            examples/*.yml
          exclude: OWNER/pitcrew
