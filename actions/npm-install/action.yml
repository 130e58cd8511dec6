# Replaces: bahmutov/npm-install; setup-node's cache and `npm ci`
name: Pitcrew npm-install
description: Installs a Node project's dependencies with npm, pnpm, Yarn or Bun, and restores the installed tree from the cache.
inputs:
  working-directory:
    description: The project's folder, or several, one per line. By default the workspace, or the only project below it.
  package-manager:
    description: '`npm`, `pnpm`, `yarn` or `bun`. `auto` takes it from `packageManager` in package.json, or from the lockfile.'
    default: auto
  cache:
    description: What to cache. `tree` is the installed packages, `store` the downloads, `none` nothing. `auto` takes the tree wherever it can be trusted.
    default: auto
  save:
    description: '`false` restores from the cache but never writes to it.'
    default: 'true'
  cache-key-prefix:
    description: Text that sets these entries apart. Changing it starts from an empty cache.
  install-command:
    description: A command to run in place of the frozen install, such as `npm ci --omit=dev`. No shell is involved.
  useLockFile:
    description: '`false` installs without needing a lockfile, and caches only the downloads.'
    default: 'true'
  useRollingCache:
    description: '`true` starts the download store afresh each month.'
    default: 'false'
outputs:
  cache-hit:
    description: '`true` when every project had an exact match, otherwise `false`.'
  cache-result:
    description: '`hit`, `partial` (the install started from cached downloads), `miss`, `damaged` or `unavailable`. With several projects, the worst.'
  cache-key:
    description: The key of the tree, or of the store where that is what is cached. One line per project.
  package-manager:
    description: The manager that was used. One line for each, if there were several.
runs:
  using: node24
  main: dist/index.js
branding:
  icon: package
  color: red
