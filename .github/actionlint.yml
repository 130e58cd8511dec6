paths:
  '**/*.yml':
    ignore:
      # actionlint 1.7.12 does not know `uses: $/…`: https://github.com/rhysd/actionlint/issues/711
      - '^specifying action "\$/[^"]+" in invalid format'
      - '^reusable workflow call "\$/[^"]+" at "uses" is not following the format'
