# Replaces: actions/cache/restore
name: Pitcrew cache restore
description: Restores files from the cache.
inputs:
  path:
    description: Files, folders and patterns, one on each line. A line that starts with `!` excludes.
    required: true
  key:
    description: The key of the entry.
    required: true
  restore-keys:
    description: Prefixes to try in order when `key` has no entry, one on each line.
  exact:
    description: Never take a longer key that starts with `key`. Restore keys still match as prefixes.
    default: 'false'
  fail-on-cache-miss:
    description: Fail the step when nothing is restored.
    default: 'false'
  lookup-only:
    description: Look for the entry without downloading it.
    default: 'false'
  enableCrossOsArchive:
    description: Share entries between Windows and other systems.
    default: 'false'
  token:
    description: Optional. Used to explain a miss and to delete damaged or replaced entries.
    default: ${{ github.token }}
  job-token:
    description: Leave this unset. It is used when a composite action passes on an empty `token`.
    default: ${{ github.token }}
outputs:
  cache-hit:
    description: '`true` for an exact match, `false` for another match, and unset when nothing was restored.'
  cache-result:
    description: '`hit`, `partial`, `miss`, `damaged` or `unavailable`.'
  cache-primary-key:
    description: The value of `key`, for a later save.
  cache-matched-key:
    description: The key that was restored.
runs:
  using: node24
  main: dist/index.js
