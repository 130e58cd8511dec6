name: Secret file
description: Writes a secret to a private file, masks it, and deletes the file when the job ends.
inputs:
  env:
    description: The name of the environment variable that holds the secret.
    required: true
  encoding:
    description: How the variable holds the contents. `utf8`, `base64` or `hex`.
    default: utf8
  path:
    description: The file, relative to the workspace or to `~`. If empty, a new one under `RUNNER_TEMP`.
  export:
    description: The name of a variable that gets the file's path, for the rest of the job.
  final-newline:
    description: Whether to add a line feed if the contents end without one. OpenSSH refuses such a key.
    default: 'false'
  overwrite:
    description: Whether to take the place of an existing file, which is put back when the job ends.
    default: 'false'
  ignore-fields:
    description: Names of fields inside a secret that are not secret, such as `host`.
  max-masks:
    description: The most masks that this step adds, up to 20000.
    default: '2000'
outputs:
  path:
    description: The file's absolute path.
runs:
  using: node24
  main: dist/index.js
  post: dist/index.js
