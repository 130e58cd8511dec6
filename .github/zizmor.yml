rules:
  unpinned-uses:
    config:
      policies:
        # The examples name this repository by a placeholder, which has no commit to pin.
        OWNER/pitcrew/*: ref-pin
        '*': hash-pin
