# Replaces: setup-python and an install
name: Pitcrew setup-python-project
description: Sets up the Python version that a project asks for, and installs its dependencies with cache.
inputs:
  python-version:
    description: The version or range, as for actions/setup-python. Every manager then uses it, also in later steps. By default it is read from the project's files.
  python-version-file:
    description: The one file to read the version from.
  allow-prereleases:
    description: Whether a version that has no final release yet is met by a prerelease.
    default: 'false'
  working-directory:
    description: The project's folder. By default the workspace, or the only project below it.
  package-manager:
    description: '`pip`, `uv`, `poetry`, `pipenv` or `pdm`. `auto` takes it from the lockfile, and is pip without one.'
    default: auto
  package-manager-version:
    description: A version such as `2.1.3` or `2`, or a specifier such as `>=2,<3`. It is installed unless the one on PATH fits.
  requirements:
    description: Requirements files or patterns for pip or uv, one per line, relative to the project. By default `pylock.toml`, `requirements.txt`, or else the project itself.
  groups:
    description: Dependency groups to install beside the default ones, separated by commas or lines. For Pipenv, categories such as `dev`.
  extras:
    description: Extras of the project to install, separated by commas or lines.
  test-dependencies:
    description: '`true` also installs the groups, extras and requirements files that the project names for tests and development.'
    default: 'false'
  args:
    description: More arguments for the install, such as `--all-extras` or `--no-root`. No shell is involved.
  cache:
    description: What to cache. `tree` is the virtual environment, `store` the downloads, `none` nothing. `auto` takes the environment wherever it can be trusted, and nothing in a release job.
    default: auto
  save:
    description: '`false` restores from the cache but never writes to it. `auto` is `true`, except on a tag and in the merge queue, whose entries no other ref can read.'
    default: auto
  cache-key-prefix:
    description: Text that sets these entries apart. Changing it starts from an empty cache.
  cache-key-files:
    description: More files that shape the install, one pattern per line, relative to the workspace. A change to one means a new install.
outputs:
  python-version:
    description: The version of Python that was set up. Empty if the runner's own is used.
    value: ${{ steps.python.outputs.python-version }}
  cache-hit:
    description: '`true` on an exact match, otherwise `false`.'
    value: ${{ steps.install.outputs.cache-hit }}
  cache-result:
    description: '`hit`, `partial` (the install started from cached downloads), `miss`, `damaged` or `unavailable`.'
    value: ${{ steps.install.outputs.cache-result }}
  cache-key:
    description: The key of the environment, or of the store where that is what is cached.
    value: ${{ steps.install.outputs.cache-key }}
  package-manager:
    description: The manager that was used.
    value: ${{ steps.install.outputs.package-manager }}
  venv-path:
    description: The virtual environment, which is active for later steps.
    value: ${{ steps.install.outputs.venv-path }}
runs:
  using: composite
  steps:
    - id: runtime
      uses: $/actions/runtime-version
      with:
        runtime: python
        version: ${{ inputs.python-version }}
        version-file: ${{ inputs.python-version-file }}
        working-directory: ${{ inputs.working-directory }}
    - id: python
      if: steps.runtime.outputs.version != ''
      uses: actions/setup-python@5fda3b95a4ea91299a34e894583c3862153e4b97 # v7.0.0
      with:
        python-version: ${{ steps.runtime.outputs.version }}
        allow-prereleases: ${{ inputs.allow-prereleases }}
    - id: install
      uses: $/actions/pip-install
      with:
        working-directory: ${{ inputs.working-directory }}
        package-manager: ${{ inputs.package-manager }}
        package-manager-version: ${{ inputs.package-manager-version }}
        # A version that the workflow gives overrules the project's files.
        python: ${{ (inputs.python-version || inputs.python-version-file) && (steps.python.outputs.python-path || 'python') || '' }}
        requirements: ${{ inputs.requirements }}
        groups: ${{ inputs.groups }}
        extras: ${{ inputs.extras }}
        test-dependencies: ${{ inputs.test-dependencies }}
        args: ${{ inputs.args }}
        cache: ${{ inputs.cache }}
        save: ${{ inputs.save }}
        cache-key-prefix: ${{ inputs.cache-key-prefix }}
        cache-key-files: ${{ inputs.cache-key-files }}
