# Replaces: A test runner's `--shard`
name: Run a test shard
description: Picks this job's share of the tests by their timings, runs it, and uploads the results.
inputs:
  index:
    description: Which shard this is, from 1.
    required: true
  total:
    description: The number of shards. Not needed after test-plan.
  name:
    description: Sets this suite apart from others in the run. The same for its plan, its shards and its merge.
    default: tests
  files:
    description: >-
      The test files, as globs or paths, one per line or as a JSON array. A line that starts with `!` excludes. If
      empty, the runner is asked.
  runner:
    description: '`jest`, `vitest`, `playwright`, `pytest`, `mocha`, `go`, `cypress`, `rspec`, `other`, or `auto` to detect it.'
    default: auto
  command:
    description: Runs the tests, such as `npx jest` or `pytest -n 2`. If empty, the files are only output.
  working-directory:
    description: Where the tests are. Other paths are relative to it. After test-plan, that of the plan if empty.
  timings:
    description: >-
      A committed JSON file of timings: paths and seconds, or a file of pytest-split, Knapsack or cypress-split. For the
      files that it names, it overrules the stored timings.
  split-files:
    description: Whether a pytest file that is longer than a fair share is split by test.
    default: 'true'
  reports:
    description: >-
      The JUnit files that the tests write, as globs, one per line. Needed only for the runner `other`, or with no
      `command`: they are then uploaded when the job ends.
  retries:
    description: Whether equal names in `reports` are attempts at one test. If empty, only in reports of gotestsum.
  coverage:
    description: >-
      `true` has Jest, Vitest or pytest-cov write coverage. Globs name the Istanbul JSON or LCOV files that the tests
      write. Both switch the runner's own thresholds off. If empty, coverage in the usual places is taken; with `false`,
      none.
outputs:
  files:
    description: This shard's files, as a JSON array.
  files-path:
    description: A file that lists them, one per line.
  empty:
    description: '`true` if this shard has no files. Most runners run everything when they are given none.'
  report-path:
    description: This shard's JUnit report, if `command` ran.
runs:
  using: node24
  main: dist/index.js
  post: dist/index.js
