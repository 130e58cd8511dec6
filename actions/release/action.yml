name: Release an action
description: Verifies the bundles, tags the next version, moves the major tag with it, and publishes the notes.
inputs:
  version:
    description: '`auto` derives it from the Conventional Commits since the last release. Or `vX.Y.Z`, or `vX.Y.Z-rc.1`.'
    default: auto
  minor-tag:
    description: Also keeps a `vX.Y` tag.
    default: 'false'
  stay-on-v0:
    description: With `auto`, a breaking change after `v0.3.1` gives `v0.4.0`, and the first release is `v0.1.0`.
    default: 'false'
  github-release:
    description: Also publishes a GitHub release, with notes grouped by type.
    default: 'false'
  verify:
    description: >-
      Refuses stale bundles and entry files that the archive lacks. `true` builds with the scripts of package.json,
      `false` checks nothing, and any other text is the build command, which bash runs.
    default: 'true'
  rollback:
    description: Points the short tags at `version`, an existing release, even if that moves them back.
    default: 'false'
  dry-run:
    description: Verifies, and shows the version, the tags and the notes, but writes nothing.
    default: 'false'
  working-directory:
    description: The root of the checkout.
    default: .
  token:
    description: 'Pushes the tags and publishes the release. It needs `contents: write`.'
    default: ${{ github.token }}
  job-token:
    description: Leave this unset. It is used when `token` is empty, and the checkout has stored no credentials.
    default: ${{ github.token }}
outputs:
  version:
    description: The version tag, such as `v1.2.3`, also in a dry run or a repeated one. Empty if there is nothing to release.
  major-tag:
    description: Its major tag, such as `v1`. Empty for a prerelease.
  sha:
    description: The commit of the version.
  released:
    description: '`true` if this run pushed a tag or published a release.'
  previous-version:
    description: The release that the notes start from.
  notes:
    description: The release notes, in Markdown.
  url:
    description: The page of the GitHub release.
runs:
  using: node24
  main: dist/index.js
