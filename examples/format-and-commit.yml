# Runs the project's `format` script on each push to a branch, and commits what it changes. Only the last step gets
# the token. A push with the job's token starts no workflow, so this cannot loop, and required checks will not run on
# the new commit: use a GitHub App's token if they must.
name: Format

on:
  push:
    branches: ['**']

permissions: {}

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  format:
    name: Format and commit
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      contents: write # to push the commit
    env:
      GIT_AUTHOR_NAME: &name github-actions[bot]
      GIT_AUTHOR_EMAIL: &email 41898282+github-actions[bot]@users.noreply.github.com
      GIT_COMMITTER_NAME: *name
      GIT_COMMITTER_EMAIL: *email
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - uses: OWNER/pitcrew/actions/setup-node-project@v1
      - run: npm run format
      - id: commit
        name: Commit the changes
        run: |
          # The job's token may not change workflows.
          if [ -d .github/workflows ]; then git restore .github/workflows; fi
          if ! git diff --quiet; then
            git commit --all --no-verify --message 'style: format'
            echo made=true >> "$GITHUB_OUTPUT"
          fi
      - name: Push, on top of whatever has arrived meanwhile
        if: steps.commit.outputs.made == 'true'
        uses: OWNER/pitcrew/actions/retry@v1
        with:
          retry_wait_seconds: 2
          command: |
            git fetch origin "$GITHUB_REF"
            git rebase FETCH_HEAD
            git push --no-verify origin "HEAD:$GITHUB_REF"
        env:
          TOKEN: ${{ github.token }}
          GIT_CONFIG_COUNT: 1
          GIT_CONFIG_KEY_0: credential.${{ github.server_url }}.helper
          GIT_CONFIG_VALUE_0: '!f() { echo username=x-access-token; echo "password=$TOKEN"; }; f'
