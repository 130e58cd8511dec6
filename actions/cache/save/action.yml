# Replaces: actions/cache/save
name: Pitcrew cache save
description: Saves files to the cache.
inputs:
  path:
    description: Files, folders and patterns, one on each line. A line that starts with `!` excludes.
    required: true
  key:
    description: The key of the entry.
    required: true
  update:
    description: Replace the key's entry when the content has changed.
    default: 'false'
  enableCrossOsArchive:
    description: Share entries between Windows and other systems.
    default: 'false'
  upload-chunk-size:
    description: The size of an upload's parts in bytes. As in actions/cache, only Enterprise Server uses it.
  token:
    description: Optional. Used to delete replaced entries.
    default: ${{ github.token }}
  job-token:
    description: Leave this unset. It is used when a composite action passes on an empty `token`.
    default: ${{ github.token }}
outputs:
  cache-saved:
    description: Whether this step saved an entry.
  cache-result:
    description: '`hit` if the entry was there already, `miss` if not, or `unavailable`.'
runs:
  using: node24
  main: dist/index.js
