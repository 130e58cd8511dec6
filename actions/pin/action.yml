name: Pin actions
description: Checks that actions are pinned to commits, pins them, or moves the pins to newer releases.
inputs:
  mode:
    description: '`check` reports, `fix` pins what is not pinned, and `update` also moves pins to newer releases.'
    default: check
  paths:
    description: Files, folders or glob patterns, one per line. By default every workflow and action.yml at any depth.
  exclude:
    description: Patterns of references (`my-org/*`) or files (`test/fixtures`) to leave alone, one per line.
  min-age:
    description: With `update`, passes over releases that are younger than this many days.
    default: '0'
  max-bump:
    description: 'With `update`, the largest step to take: `major`, `minor` or `patch`.'
    default: major
  token:
    description: Reads the repositories with git. Private ones other than the job's own need a token that covers them.
    default: ${{ github.token }}
  job-token:
    description: Leave this unset. It is used when `token` is empty.
    default: ${{ github.token }}
outputs:
  count:
    description: With `check`, the number of problems. With `fix` and `update`, the number of references changed.
  problems:
    description: The number of problems that remain. The step fails unless it is 0.
  changed-files:
    description: The files that were rewritten, as a JSON array.
runs:
  using: node24
  main: dist/index.js
