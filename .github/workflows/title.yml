name: Title

on:
  pull_request:
    types: [opened, reopened, edited, synchronize]
  merge_group:

permissions: {}

concurrency:
  group: title-${{ github.ref }}
  cancel-in-progress: true

jobs:
  title:
    name: Conventional title
    runs-on: ubuntu-latest
    timeout-minutes: 5
    permissions:
      contents: read # to download the action from this repository
      pull-requests: read # to read the current title
    steps:
      - uses: $/actions/semantic-pr
