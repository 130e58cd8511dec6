# Replaces: setup-python's and setup-uv's caches
name: Pitcrew pip-install
description: Installs a Python project's dependencies with pip, uv, Poetry or Pipenv, and restores the virtual environment from the cache.
inputs:
  working-directory:
    description: The project's folder. By default the workspace, or the only project below it.
  package-manager:
    description: '`pip`, `uv`, `poetry` or `pipenv`. `auto` takes it from the lockfile, and is pip without one.'
    default: auto
  requirements:
    description: Requirements files for pip or uv, one per line, relative to the project. By default `requirements.txt`, or else the project itself.
  args:
    description: More arguments for the install, such as `--all-extras`, `--with docs`, `--dev` or `-e .[test]`. No shell is involved.
  cache:
    description: What to cache. `tree` is the virtual environment, `store` the downloads, `none` nothing. `auto` takes the environment wherever it can be trusted.
    default: auto
  save:
    description: '`false` restores from the cache but never writes to it.'
    default: 'true'
  cache-key-prefix:
    description: Text that sets these entries apart. Changing it starts from an empty cache.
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
