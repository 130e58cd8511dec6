# Replaces: dorny/paths-filter
name: Pitcrew changes
description: Finds which paths or workspace packages a pull request or push changed, and outputs them as a matrix.
inputs:
  filters:
    description: A YAML map from names to globs, or the path of a file that holds one.
  workspaces:
    description: Whether the matrix is made of the workspace packages that changed and their dependents. On without `filters`.
  global-files:
    description: With `workspaces`, globs of files that select every package even if one owns them, one per line. `!` excludes.
    default: .github/{workflows,actions}/**
  ignore-unowned:
    description: With `workspaces`, a file that no package owns selects them all, unless it matches these globs. `!` makes an exception.
    default: |
      docs/**
      **/*.{md,rst,adoc}
      **/{LICEN[CS]E,NOTICE,AUTHORS,CODEOWNERS}{,.txt}
      .github/{ISSUE_TEMPLATE/**,FUNDING.yml,dependabot.yml}
      {.vscode,.idea}/**
      !**/{content,src,templates,test,tests,__tests__,fixtures,__fixtures__}/**
  ignore:
    description: Globs of files whose changes never count, one per line. `!` makes an exception.
  predicate-quantifier:
    description: How a filter's rules combine, as `some`, `every` or `some-with-excludes`.
    default: some
  list-files:
    description: The format of `<filter>_files`, as `none`, `json`, `csv`, `shell` or `escape`.
    default: none
  base:
    description: The branch, tag or commit to compare with, or `HEAD` for uncommitted changes. The default branch by default.
  ref:
    description: The branch, tag or commit whose changes are wanted. The event's commit by default.
  working-directory:
    description: The folder of the checkout, or of the project in it whose workspace packages are meant.
  initial-fetch-depth:
    description: How many commits a shallow checkout is deepened by at first, in search of a merge base.
    default: '100'
  token:
    description: The token for the API and for fetching. If it is empty, a pull request is compared with git.
    default: ${{ github.token }}
  job-token:
    description: Leave this unset. It is used when a composite action passes on an empty `token`.
    default: ${{ github.token }}
outputs:
  changes:
    description: A JSON array of the names of the filters that match. Without filters, those of the selected packages.
  matrix:
    description: 'A value for `strategy.matrix`: `{"include":[{"name":…}]}`. Packages also have a `path`.'
  empty:
    description: Whether the matrix is empty. GitHub fails on an empty matrix, so make this the job's condition.
  undetermined:
    description: Whether the changes could not be found, so that everything is selected.
runs:
  using: node24
  main: dist/index.js
branding:
  icon: filter
  color: blue
