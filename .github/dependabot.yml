version: 2
updates:
  - package-ecosystem: github-actions
    # `/` covers only the workflows, not the composite actions.
    directories: [/, /actions/*]
    schedule:
      interval: weekly
    cooldown:
      default-days: 7
    commit-message:
      prefix: ci
    groups:
      actions:
        patterns: ['*']

  - package-ecosystem: npm
    directory: /
    schedule:
      interval: weekly
    cooldown:
      default-days: 7
    # A run-time library is in the bundles, so a new version of it is a change to release.
    commit-message:
      prefix: fix
      prefix-development: build
      include: scope
    groups:
      development:
        dependency-type: development
        update-types: [minor, patch]
