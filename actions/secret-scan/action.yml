name: Secret scan
description: Looks through files for the job's secrets before they are uploaded or cached.
inputs:
  paths:
    description: Files, folders and globs as for actions/upload-artifact, one per line. `!` excludes.
    default: .
  env:
    description: Names of environment variables that hold secrets, separated by commas, spaces or lines.
  files:
    description: Files of up to 1 MiB that hold secrets, one per line.
  event-inputs:
    description: Names of `workflow_dispatch` inputs or of `client_payload` fields that hold secrets.
  allow-empty:
    description: Whether a variable of `env` may be empty, as an optional secret is.
    default: 'false'
  ignore-fields:
    description: Names of fields inside a secret that are not secret, such as `host`.
  token:
    description: The job's token, which is looked for too.
    default: ${{ github.token }}
  job-token:
    description: Leave this unset. It is used when `token` is empty.
    default: ${{ github.token }}
  fail-on-unscanned:
    description: Whether the step fails for a file that it could not look into, or a secret that it could not look for.
    default: 'true'
  if-no-files-found:
    description: What to do about a line of `paths` that matches nothing, as `error`, `warn` or `ignore`.
    default: error
outputs:
  count:
    description: The number of lines with a secret, once for each secret.
  unscanned:
    description: The number of files that it could not look into.
runs:
  using: node24
  main: dist/index.js
