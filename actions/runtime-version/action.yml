name: Pitcrew runtime-version
description: Reads the Node or Python version that a project asks for, in the form that setup-node and setup-python take.
inputs:
  runtime:
    description: '`node` or `python`.'
    required: true
  version:
    description: A version that overrules the files. It is passed on as it is.
  version-file:
    description: The one file to read, relative to the workspace.
  working-directory:
    description: The project's folder. Of several lines the first counts. By default the workspace, or the only project below it.
outputs:
  version:
    description: The version or range. Empty if the project names none.
  file:
    description: The file that named it, relative to the workspace.
runs:
  using: node24
  main: dist/index.js
