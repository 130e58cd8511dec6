# Checks the title of each pull request, labels it by its type, and explains a failure in a comment.
name: Pull request title

on:
  pull_request:
    types: [opened, reopened, edited, synchronize]
  merge_group:

permissions: {}

jobs:
  title:
    runs-on: ubuntu-latest
    timeout-minutes: 5
    permissions:
      pull-requests: write # for the comment and the labels; the check alone needs only read
    steps:
      - uses: OWNER/pitcrew/actions/semantic-pr@v1
        with:
          comment: true
          labels: |
            feat: enhancement
            fix: bug
            breaking: breaking change
