# Replaces: A JUnit reporter
name: Merge test results
description: Checks that every test ran once and the shards passed, and merges the reports and the coverage.
inputs:
  name:
    description: The suite whose shards are merged. `tests` if empty, unless `reports` is given.
  needs:
    description: The `needs` context as JSON. A job in it that failed or was cancelled then fails the check too.
  allow-skipped:
    description: >-
      Passes when an `if:` has skipped all shards. `needs` must then also have the job that decided so, and no job in it
      may have failed.
    default: 'false'
  reports:
    description: JUnit files on disk, as globs, one per line. Unless `name` is given too, no shards are looked for.
  retries:
    description: Whether equal names in `reports` are attempts at one test. If empty, only in reports of gotestsum.
  coverage:
    description: Istanbul JSON, LCOV or Go cover profiles on disk to merge, as globs, one per line.
  coverage-threshold:
    description: >-
      The least merged coverage in percent: one number for lines, or any of `lines`, `statements`, `functions` and
      `branches`, as in `lines: 80, branches: 70`.
  working-directory:
    description: What `reports` and `coverage`, and the paths in them, are relative to.
  output-directory:
    description: Where `junit.xml` and `coverage/` are written. A temporary folder if empty.
  artifact:
    description: Uploads `junit.xml` and `coverage/` as an artifact of this name, also when tests have failed.
  retention-days:
    description: How long that artifact is kept. The repository's retention period if empty.
outputs:
  tests:
    description: The number of tests, which is that of the passed, failed and skipped ones together.
  passed:
    description: How many passed, the flaky ones included.
  failed:
    description: How many failed.
  skipped:
    description: How many were skipped, or failed in quarantine.
  flaky:
    description: How many passed only on a retry.
  quarantined:
    description: How many failed in quarantine.
  report-path:
    description: The merged JUnit file.
  coverage-path:
    description: >-
      The folder with `lcov.info`, `cobertura-coverage.xml`, `coverage-summary.json` and, from Istanbul data,
      `coverage-final.json`. From coverage.py it has the combined `.coverage`. Empty without coverage.
  artifact:
    description: The name of the uploaded artifact, with `_` for each character that a name cannot have. Empty if there is none.
runs:
  using: node24
  main: dist/index.js
