# Replaces: amannn/action-semantic-pull-request
name: Pitcrew semantic-pr
description: Checks a pull request's title against Conventional Commits, and suggests the corrected title.
inputs:
  types:
    description: The allowed types, as patterns on separate lines or between commas.
    default: feat, fix, docs, style, refactor, perf, test, build, ci, chore, revert
  scopes:
    description: The allowed scopes, written like `types`. Any scope by default.
  disallowScopes:
    description: Scopes that fail even if `scopes` allows them, written like `types`.
  require-scope:
    description: Whether a title without a scope fails.
    default: 'false'
  requireScope:
    description: Another name for `require-scope`.
    default: 'false'
  subjectPattern:
    description: A pattern that the whole subject must match, such as `(?![A-Z]).+`.
  subjectPatternError:
    description: The message when `subjectPattern` does not match. `{subject}` and `{title}` are filled in.
  headerPattern:
    description: A pattern that splits the title, in place of the Conventional Commits grammar.
  headerPatternCorrespondence:
    description: What the groups of `headerPattern` hold, in order, unless they are named. `breaking` may be one.
    default: type, scope, subject
  allow-reverts:
    description: Whether `Revert "…"` and `Reapply "…"` pass whatever the other rules say.
    default: 'true'
  ignoreLabels:
    description: Labels, one per line, with which a pull request is not checked.
  wip:
    description: 'Whether a title that starts with `[WIP] ` gets a pending commit status instead of a check. Needs `statuses: write`.'
    default: 'false'
  validateSingleCommit:
    description: Whether a pull request's only commit is checked too, as GitHub offers its message for a squash merge.
    default: 'false'
  validateSingleCommitMatchesPrTitle:
    description: With `validateSingleCommit`, whether that commit's first line must equal the title.
    default: 'false'
  check-commits:
    description: Whether every commit but the merges is checked too.
    default: 'false'
  comment:
    description: 'Whether a failure is explained in one comment, which is removed once it is fixed. Needs `pull-requests: write`.'
    default: 'false'
  labels:
    description: 'Labels to apply, as lines of `type: label`. `breaking` counts as a type. Needs `pull-requests: write`.'
  title:
    description: A text to check in place of a pull request, on any event. Lines after the first are its body.
  github-token:
    description: The token for the API. Unless you set it, the `GITHUB_TOKEN` variable comes before the job's token.
    default: ${{ github.token }}
  job-token:
    description: Leave this unset. It tells the action whether `github-token` was set.
    default: ${{ github.token }}
  githubBaseUrl:
    description: The address of the REST API.
    default: ${{ github.api_url }}
outputs:
  valid:
    description: '`true` or `false`. Empty if the check was skipped.'
  skipped:
    description: Whether `ignoreLabels` or `wip` skipped the check.
  type:
    description: The title's type. Like the next four it is set whenever the title can be split, even if it then fails.
  scope:
    description: The title's scope, as written.
  subject:
    description: The title's subject.
  breaking:
    description: Whether the title has a `!`, or the body a `BREAKING CHANGE` footer.
  bump:
    description: '`major` if breaking, `minor` for `feat`, `patch` for `fix`, `perf` and `revert`, and otherwise `none`.'
  error_message:
    description: Why the check failed.
runs:
  using: node24
  main: dist/index.js
branding:
  icon: check-circle
  color: green
