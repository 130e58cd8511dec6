# Replaces: setup-python's and setup-uv's caches
name: Pitcrew pip-install
description: Installs a Python project's dependencies with pip, uv, Poetry, Pipenv or PDM, and restores the virtual environment from the cache.
inputs:
  working-directory:
    description: The project's folder. By default the workspace, or the only project below it.
  package-manager:
    description: '`pip`, `uv`, `poetry`, `pipenv` or `pdm`. `auto` takes it from the lockfile, and is pip without one.'
    default: auto
  package-manager-version:
    description: A version such as `2.1.3` or `2`, or a specifier such as `>=2,<3`. It is installed unless the one on PATH fits.
  python:
    description: The path or name of the Python that the manager must use, whatever `.python-version` or the Pipfile says. It also sets `UV_PYTHON` for later steps.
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
  cache-hit:
    description: '`true` on an exact match, otherwise `false`.'
  cache-result:
    description: '`hit`, `partial` (the install started from cached downloads), `miss`, `damaged` or `unavailable`.'
  cache-key:
    description: The key of the environment, or of the store where that is what is cached.
  package-manager:
    description: The manager that was used.
  venv-path:
    description: The virtual environment, which is active for later steps.
runs:
  using: node24
  main: dist/index.js
branding:
  icon: package
  color: blue
