import { sourceInputs } from '@pitcrew/secrets';
import { defineOutputs, input, tokenInputs } from '@pitcrew/toolkit';

export const inputs = {
  paths: input.lines().default('.'),
  ...sourceInputs,
  'ignore-fields': input.list(),
  ...tokenInputs,
  'fail-on-unscanned': input.boolean().default('true'),
  'if-no-files-found': input.choice(['error', 'warn', 'ignore']).default('error'),
};

export const outputs = defineOutputs(['count', 'unscanned']);
