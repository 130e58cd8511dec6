# Replaces: A test runner's `--shard`
name: Run a test shard
description: Runs your test command for this job's share of the tests, and uploads the results.
inputs:
  index:
    description: Which shard this is, from 1.
    required: true
  total:
    description: The number of shards. Not needed after test-plan.
  matrix-total:
    description: Used as `total` when the plan of test-plan could not be stored. Leave it as it is.
    default: ${{ matrix.total }}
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
    description: Runs the tests, just as in a `run:` step, such as `npm test`, `tox` or `make test`. If empty, the files are only output.
  working-directory:
    description: Where the tests are. Other paths are relative to it. After test-plan, that of the plan if empty.
  timings:
    description: >-
      A committed JSON file of timings: paths and seconds, or a file of pytest-split, Knapsack or cypress-split. For the
      files that it names, it overrules the stored timings.
  split-files:
    description: Whether a pytest file that is longer than a fair share is split by test.
    default: 'false'
  reports:
    description: >-
      The JUnit files that the tests write, as globs, one per line. Needed only for the runner `other`, or with no
      `command`: they are then uploaded when the job ends.
  retries:
    description: Whether equal names in `reports` are attempts at one test. If empty, only in reports of gotestsum.
  coverage:
    description: >-
      `true` has Jest, Vitest, coverage.py, nyc, node:test or Go write coverage. Globs name the Istanbul JSON, LCOV or Go
      profiles that the tests write. If empty, coverage in the usual places is taken; with `false`, only what the
      project's thresholds need.
  rerun:
    description: >-
      What a later attempt of the run does after tests have failed: `failed` runs only the files that did not pass, and
      `all` every file. `all` if empty.
  retry-failed:
    description: How often a failed test runs again in this step, up to 10. A test that then passes is flaky.
    default: '0'
  quarantine:
    description: A YAML file that lists tests whose failures fail nothing until a date.
  upload-failures:
    description: Whether failure messages and output are uploaded for test-merge to show. Otherwise they stay in this job.
    default: 'false'
  redact:
    description: Names of environment variables whose values are replaced by `***` in the uploaded failure messages and output.
  retention-days:
    description: How long the plan and the result are kept as artifacts. A run can be re-run for 30 days, but only while they are there.
    default: '35'
outputs:
  files:
    description: This shard's files, as a JSON array. With a `command`, those that its runners were given.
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
  # It uploads the reports of the job's own steps, or word that the command was cut short.
  post-if: failure() || cancelled() || env.PITCREW_SHARD_REPORTS == 'true'
