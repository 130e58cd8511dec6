name: Pitcrew cache prune
description: Deletes the cache entries that are no longer of use, so that the useful ones are not evicted.
inputs:
  token:
    description: 'Needs `actions: write` and `pull-requests: read`.'
    default: ${{ github.token }}
  job-token:
    description: Leave this unset. It is used when `token` is empty.
    default: ${{ github.token }}
  closed-pull-requests:
    description: Delete the entries of closed pull requests.
    default: 'true'
  keep-latest:
    description: How many of the newest entries of each key group to keep on each ref, or `all`.
    default: '2'
  keep-used-hours:
    description: 'Unless it is 0, `keep-latest` also keeps what was saved or restored within this many hours.'
    default: '24'
  max-size:
    description: Then delete the least useful entries until the rest fit in this size, such as `8GB`.
  key-prefix:
    description: Consider only keys with one of these prefixes, one on each line. `!prefix` leaves keys out.
  protect-default-branch:
    description: Never delete the newest entry of a key group on the default branch.
    default: 'true'
  max-wait:
    description: The longest wait for a rate limit to end, in minutes. The rest is left for the next run.
    default: '2'
  dry-run:
    description: Report what would be deleted, and delete nothing.
    default: 'false'
outputs:
  deleted:
    description: How many entries were deleted, or in a dry run would be.
  freed-bytes:
    description: Their size.
  remaining-bytes:
    description: The size of the considered entries that are left.
runs:
  using: node24
  main: dist/index.js
