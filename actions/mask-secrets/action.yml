name: Mask secrets
description: Hides the fields, encodings and escapes of a secret that the runner would print.
inputs:
  env:
    description: Names of environment variables, separated by commas, spaces or lines.
  files:
    description: Files of up to 1 MiB that hold secrets, one per line.
  event-inputs:
    description: Names of `workflow_dispatch` inputs or of `client_payload` fields. Other events have none.
  allow-empty:
    description: Whether a variable of `env` may be empty, as an optional secret is.
    default: 'false'
  ignore-fields:
    description: Names of fields inside a secret that are not secret, such as `host`.
  max-masks:
    description: The most masks that this step adds, up to 20000.
    default: '2000'
outputs:
  count:
    description: The number of masks added.
runs:
  using: node24
  main: dist/index.js
