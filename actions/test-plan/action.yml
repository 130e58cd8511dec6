name: Plan test shards
description: Chooses the number of test shards from a target time, and outputs their matrix.
inputs:
  name:
    description: Sets this suite apart from others in the run. The same for its plan, its shards and its merge.
    default: tests
  files:
    description: >-
      Runs only these test files: globs or paths, one per line or as a JSON array. A line that starts with `!` excludes.
      If empty, all that the command's runners find.
  runner:
    description: >-
      `auto` meets any runner that the command starts, and `other` gives `files` to the command as arguments. With no
      `command`, the runner to ask for its files: `jest`, `vitest`, `playwright`, `pytest`, `unittest`, `django`,
      `mocha`, `node`, `go`, `cypress` or `rspec`.
    default: auto
  command:
    description: The shards' command. It is not run here, but shows whether what earlier runs found out about it still holds.
  working-directory:
    description: Where the tests are. Other paths are relative to it.
  timings:
    description: >-
      A committed JSON file of timings: paths and seconds, or a file of pytest-split, Knapsack or cypress-split. For the
      files that it names, it overrules the stored timings.
  split-files:
    description: Whether a pytest file that is longer than a fair share is split by test.
    default: 'false'
  target-minutes:
    description: How long the slowest shard's tests may take, one file after another. 5 unless `shards` is given.
  shards:
    description: A fixed number of shards. With `target-minutes`, the number until there are timings, which is otherwise 4.
  max-shards:
    description: The most shards that `target-minutes` may choose. 16 if empty.
  retention-days:
    description: How long the plan is kept as an artifact. A run can be re-run for 30 days, but only while it is there.
    default: '35'
outputs:
  matrix:
    description: For `strategy.matrix`, as JSON. Each job gets `matrix.index` and `matrix.total`.
  total:
    description: The number of shards.
  plan-path:
    description: A JSON file with the plan.
runs:
  using: node24
  main: dist/index.js
