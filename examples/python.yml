# Tests a Python project on two versions. pip, uv, Poetry, Pipenv or PDM is found from the project's files, which must
# list pytest. Without `python-version`, the version is read from them too.
name: Python

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

jobs:
  test:
    name: Test on Python ${{ matrix.python }}
    strategy:
      fail-fast: false
      matrix:
        python: ['3.13', '3.14']
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - uses: OWNER/pitcrew/actions/setup-python-project@v1
        with:
          python-version: ${{ matrix.python }}
          test-dependencies: true
      # Only this format of the report names each test's file, which an annotation needs.
      - run: pytest --junitxml=report.xml -o junit_family=xunit1
      - name: Summarize the report
        if: ${{ !cancelled() }}
        uses: OWNER/pitcrew/actions/test-merge@v1
        with:
          reports: report.xml
