# Replaces: bahmutov/npm-install; setup-node's cache and `npm ci`
name: Pitcrew npm-install
description: Installs a Node project's dependencies with npm, pnpm, Yarn or Bun, and restores node_modules from the cache.
inputs:
  working-directory:
    description: The project's folder, or several, one per line. By default the workspace, or the only project below it.
  package-manager:
    description: '`npm`, `pnpm`, `yarn` or `bun`. `auto` takes it from `packageManager` in package.json, or from the lockfile.'
    default: auto
  package-manager-version:
    description: The manager's version or range. By default what the project declares, or else what its lockfile needs.
  registry-url:
    description: A registry to log in to with the `NODE_AUTH_TOKEN` variable, as for actions/setup-node. Later steps get the setting, but not the token.
  scope:
    description: The package scope that `registry-url` is for.
  cache:
    description: What to cache. `tree` is `node_modules`, `store` the manager's download cache, `none` nothing. `auto` is `tree` where that is safe, `none` in a release job, and otherwise `store`.
    default: auto
  save:
    description: '`false` restores from the cache but never writes to it. `auto` is `true`, except on a tag and in the merge queue, whose entries no other ref can read.'
    default: auto
  cache-key-prefix:
    description: Text that sets these entries apart. Changing it starts from an empty cache.
  cache-key-files:
    description: More files that the install depends on, one pattern per line, relative to the workspace. A change to one means a new install.
  cache-scripts-of:
    description: More dependencies, by name, whose install scripts depend only on the key and write only into `node_modules`. Their results are then cached.
  install-command:
    description: A command to run in place of the frozen install, such as `npm ci --omit=dev`. No shell is involved.
  useLockFile:
    description: '`false` installs without needing a lockfile, and caches only the downloads.'
    default: 'true'
  useRollingCache:
    description: '`true` starts with an empty download cache each month.'
    default: 'false'
outputs:
  cache-hit:
    description: '`true` when every project had an exact match, otherwise `false`.'
  cache-result:
    description: '`hit`, `partial` (the install started from an earlier `node_modules` or from cached downloads), `miss`, `damaged` or `unavailable`. With several projects, the worst.'
  cache-key:
    description: The key of the `node_modules` entry, or of the download cache where only that is cached. One line per project.
  package-manager:
    description: The manager that was used. One line for each, if there were several.
runs:
  using: node24
  main: dist/index.js
branding:
  icon: package
  color: red
