# Replaces: setup-node and an install
name: Pitcrew setup-node-project
description: Sets up the Node version that a project asks for, and installs its dependencies with cache.
inputs:
  node-version:
    description: The version or range, as for actions/setup-node. By default it is read from the project's files.
  node-version-file:
    description: The one file to read the version from.
  registry-url:
    description: A registry to log in to with the `NODE_AUTH_TOKEN` variable, as for actions/setup-node. Later steps get the setting, but not the token.
  scope:
    description: The package scope that `registry-url` is for.
  working-directory:
    description: The project's folder, or several, one per line. By default the workspace, or the only project below it.
  package-manager:
    description: '`npm`, `pnpm`, `yarn` or `bun`. `auto` takes it from `packageManager` in package.json, or from the lockfile.'
    default: auto
  package-manager-version:
    description: The manager's version or range. By default what the project declares, or else what its lockfile needs.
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
  node-version:
    description: The version of Node that is now on PATH.
    value: ${{ steps.node.outputs.node-version }}
  cache-hit:
    description: '`true` when every project had an exact match, otherwise `false`.'
    value: ${{ steps.install.outputs.cache-hit }}
  cache-result:
    description: '`hit`, `partial` (the install started from an earlier `node_modules` or from cached downloads), `miss`, `damaged` or `unavailable`. With several projects, the worst.'
    value: ${{ steps.install.outputs.cache-result }}
  cache-key:
    description: The key of the `node_modules` entry, or of the download cache where only that is cached. One line per project.
    value: ${{ steps.install.outputs.cache-key }}
  package-manager:
    description: The manager that was used. One line for each, if there were several.
    value: ${{ steps.install.outputs.package-manager }}
runs:
  using: composite
  steps:
    - id: runtime
      uses: $/actions/runtime-version
      with:
        runtime: node
        version: ${{ inputs.node-version }}
        version-file: ${{ inputs.node-version-file }}
        working-directory: ${{ inputs.working-directory }}
    - id: node
      uses: actions/setup-node@820762786026740c76f36085b0efc47a31fe5020 # v7.0.0
      with:
        node-version: ${{ steps.runtime.outputs.version }}
        # The next step does the caching. It also takes `registry-url`, for which this one would export the token.
        package-manager-cache: false
    - id: install
      uses: $/actions/npm-install
      with:
        working-directory: ${{ inputs.working-directory }}
        package-manager: ${{ inputs.package-manager }}
        package-manager-version: ${{ inputs.package-manager-version }}
        registry-url: ${{ inputs.registry-url }}
        scope: ${{ inputs.scope }}
        cache: ${{ inputs.cache }}
        save: ${{ inputs.save }}
        cache-key-prefix: ${{ inputs.cache-key-prefix }}
        cache-key-files: ${{ inputs.cache-key-files }}
        cache-scripts-of: ${{ inputs.cache-scripts-of }}
        install-command: ${{ inputs.install-command }}
        useLockFile: ${{ inputs.useLockFile }}
        useRollingCache: ${{ inputs.useRollingCache }}
