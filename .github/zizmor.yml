rules:
  unpinned-uses:
    config:
      policies:
        # The examples use our own actions by their major tag.
        OWNER/pitcrew/*: ref-pin
        '*': hash-pin
