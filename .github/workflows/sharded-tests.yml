# Plans, runs and merges test shards in one `uses:`. See docs/sharding.md.
name: Sharded tests

on:
  workflow_call:
    inputs:
      command:
        description: Runs the tests, such as `npm test` or `pytest`.
        type: string
        required: true
      name:
        description: Sets this suite apart from others in the run.
        type: string
        default: tests
      files:
        description: The test files, as globs. If empty, all that the command runs.
        type: string
      runner:
        description: As for test-shard.
        type: string
        default: auto
      working-directory:
        description: Where the project is.
        type: string
        default: .
      runs-on:
        description: The label of the runners.
        type: string
        default: ubuntu-latest
      node-version:
        description: Sets up this Node, and installs the packages with npm-install.
        type: string
      python-version:
        description: Sets up this Python, and installs the packages for it with pip-install, whatever `.python-version` says.
        type: string
      install-command:
        description: >-
          The project's own install command. With `node-version`, npm-install runs it, and no shell is involved.
          Without, bash runs it in place of pip-install.
        type: string
      test-dependencies:
        description: As for pip-install.
        type: string
        default: 'true'
      groups:
        description: As for pip-install.
        type: string
      extras:
        description: As for pip-install.
        type: string
      setup:
        description: A bash script that runs after those, in the working directory.
        type: string
      target-minutes:
        description: As for test-plan.
        type: string
      shards:
        description: As for test-plan.
        type: string
      max-shards:
        description: As for test-plan.
        type: string
      timings:
        description: As for test-plan.
        type: string
      split-files:
        description: As for test-plan and test-shard.
        type: string
        default: 'false'
      reports:
        description: As for test-shard.
        type: string
      coverage:
        description: As for test-shard.
        type: string
      coverage-threshold:
        description: As for test-merge.
        type: string
      rerun:
        description: As for test-shard.
        type: string
      retry-failed:
        description: As for test-shard.
        type: string
        default: '0'
      quarantine:
        description: As for test-shard.
        type: string
      upload-failures:
        description: As for test-shard.
        type: string
        default: 'false'
      env:
        description: >-
          Variables for the installs, `setup` and the tests, as lines of `NAME=value`. The plan and merge jobs get those
          that a cache of your own needs: `PITCREW_*`, `AWS_*` and the proxy's.
        type: string
      retention-days:
        description: As for test-shard, and for the merged results.
        type: string
        default: '35'
      timeout-minutes:
        description: The time limit of the plan job and of each shard.
        type: number
        default: 60
    secrets:
      secret-env:
        description: As `env`. The values are masked in the log, and kept out of the uploaded failure messages.
        required: false
    outputs:
      tests:
        description: The number of tests.
        value: ${{ jobs.merge.outputs.tests }}
      passed:
        description: How many passed, the flaky ones included.
        value: ${{ jobs.merge.outputs.passed }}
      failed:
        description: How many failed.
        value: ${{ jobs.merge.outputs.failed }}
      skipped:
        description: How many were skipped.
        value: ${{ jobs.merge.outputs.skipped }}
      flaky:
        description: How many passed only on a retry.
        value: ${{ jobs.merge.outputs.flaky }}
      quarantined:
        description: How many failed in quarantine.
        value: ${{ jobs.merge.outputs.quarantined }}
      artifact:
        description: The name of the artifact with `junit.xml` and `coverage/`.
        value: ${{ jobs.merge.outputs.artifact }}

permissions:
  contents: read

jobs:
  plan:
    runs-on: ${{ inputs.runs-on }}
    timeout-minutes: ${{ inputs.timeout-minutes }}
    outputs:
      matrix: ${{ steps.plan.outputs.matrix }}
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - &export-for-cache
        name: Export the cache's variables of env and secret-env
        shell: bash
        env:
          PLAIN: ${{ inputs.env }}
          SECRET: ${{ secrets.secret-env }}
          WANTED: ^(PITCREW_.*|AWS_.*|(https?|no)_proxy|(HTTPS?|NO)_PROXY)$
        run: &export | # zizmor: ignore[github-env] The caller's own lines, for the caller's own tests.
          # Takes NAME=value, and NAME<<END for several lines, as GITHUB_ENV does.
          export_lines() {
            local line name value end='' names='' number=0
            while IFS= read -r line; do
              line=${line%$'\r'} value='' number=$((number + 1))
              if [[ -n $end ]]; then
                if [[ $line == "$end" ]]; then end=''; else value=$line; fi
              elif [[ $line =~ ^[[:space:]]*([A-Za-z_][A-Za-z0-9_]*)(=|\<\<)(.*)$ ]]; then
                name=${BASH_REMATCH[1]}
                names+="$name," line=$name${BASH_REMATCH[2]}${BASH_REMATCH[3]}
                if [[ ${BASH_REMATCH[2]} == = ]]; then value=${BASH_REMATCH[3]}; else end=${BASH_REMATCH[3]}; fi
              elif [[ $line =~ ^[[:space:]]*(#|$) ]]; then
                continue
              else
                echo "::error::Line $number of \"$1\" is neither NAME=value nor NAME<<END."
                exit 1
              fi
              if [[ $1 == secret-env && -n $value ]]; then echo "::add-mask::${value//%/%25}"; fi
              if [[ $name =~ $WANTED ]]; then printf '%s\n' "$line" >> "$GITHUB_ENV"; fi
            done <<< "$2"
            echo "$1-names=$names" >> "$GITHUB_OUTPUT"
          }
          export_lines secret-env "$SECRET"
          export_lines env "$PLAIN"
      - id: plan
        uses: $/actions/test-plan
        with:
          name: ${{ inputs.name }}
          command: ${{ inputs.command }}
          files: ${{ inputs.files }}
          runner: ${{ inputs.runner }}
          working-directory: ${{ inputs.working-directory }}
          target-minutes: ${{ inputs.target-minutes }}
          shards: ${{ inputs.shards }}
          max-shards: ${{ inputs.max-shards }}
          timings: ${{ inputs.timings }}
          split-files: ${{ inputs.split-files }}
          retention-days: ${{ inputs.retention-days }}

  shard:
    needs: plan
    runs-on: ${{ inputs.runs-on }}
    timeout-minutes: ${{ inputs.timeout-minutes }}
    strategy:
      fail-fast: false
      matrix: ${{ fromJSON(needs.plan.outputs.matrix) }}
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - name: Export env and secret-env
        id: env
        shell: bash
        env:
          PLAIN: ${{ inputs.env }}
          SECRET: ${{ secrets.secret-env }}
          WANTED: .
        run: *export
      - if: inputs.node-version != ''
        uses: actions/setup-node@820762786026740c76f36085b0efc47a31fe5020 # v7.0.0
        with:
          node-version: ${{ inputs.node-version }}
          package-manager-cache: false
      - if: inputs.node-version != ''
        uses: $/actions/npm-install
        with:
          working-directory: ${{ inputs.working-directory }}
          install-command: ${{ inputs.install-command }}
      - if: inputs.python-version != ''
        uses: actions/setup-python@5fda3b95a4ea91299a34e894583c3862153e4b97 # v7.0.0
        with:
          python-version: ${{ inputs.python-version }}
      - if: inputs.python-version != '' && (inputs.install-command == '' || inputs.node-version != '')
        uses: $/actions/pip-install
        with:
          working-directory: ${{ inputs.working-directory }}
          python: python
          test-dependencies: ${{ inputs.test-dependencies }}
          groups: ${{ inputs.groups }}
          extras: ${{ inputs.extras }}
      - name: Install
        if: inputs.install-command != '' && inputs.node-version == ''
        shell: bash
        working-directory: ${{ inputs.working-directory }}
        env:
          INSTALL: ${{ inputs.install-command }}
        run: eval "$INSTALL"
      - name: Set up
        if: inputs.setup != ''
        shell: bash
        working-directory: ${{ inputs.working-directory }}
        env:
          SETUP: ${{ inputs.setup }}
        run: eval "$SETUP"
      - uses: $/actions/test-shard
        with:
          index: ${{ matrix.index }}
          total: ${{ matrix.total }}
          name: ${{ inputs.name }}
          command: ${{ inputs.command }}
          files: ${{ inputs.files }}
          runner: ${{ inputs.runner }}
          working-directory: ${{ inputs.working-directory }}
          timings: ${{ inputs.timings }}
          split-files: ${{ inputs.split-files }}
          reports: ${{ inputs.reports }}
          coverage: ${{ inputs.coverage }}
          rerun: ${{ inputs.rerun }}
          retry-failed: ${{ inputs.retry-failed }}
          quarantine: ${{ inputs.quarantine }}
          upload-failures: ${{ inputs.upload-failures }}
          redact: ${{ steps.env.outputs.secret-env-names }}
          retention-days: ${{ inputs.retention-days }}

  merge:
    needs: [plan, shard]
    if: always()
    runs-on: ${{ inputs.runs-on }}
    timeout-minutes: 15
    permissions: {}
    outputs:
      tests: ${{ steps.merge.outputs.tests }}
      passed: ${{ steps.merge.outputs.passed }}
      failed: ${{ steps.merge.outputs.failed }}
      skipped: ${{ steps.merge.outputs.skipped }}
      flaky: ${{ steps.merge.outputs.flaky }}
      quarantined: ${{ steps.merge.outputs.quarantined }}
      artifact: ${{ steps.merge.outputs.artifact }}
    steps:
      - *export-for-cache
      - id: merge
        uses: $/actions/test-merge
        with:
          needs: ${{ toJSON(needs) }}
          name: ${{ inputs.name }}
          coverage-threshold: ${{ inputs.coverage-threshold }}
          artifact: test-results-${{ inputs.name }}
          retention-days: ${{ inputs.retention-days }}
