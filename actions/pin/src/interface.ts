import { BUMPS } from '@pitcrew/pin';
import { defineOutputs, input, tokenInputs } from '@pitcrew/toolkit';

export const inputs = {
  mode: input.choice(['check', 'fix', 'update']).default('check'),
  paths: input.lines(),
  exclude: input.lines(),
  'min-age': input.number({ min: 0 }).default('0'),
  'max-bump': input.choice(BUMPS).default('major'),
  ...tokenInputs,
};

export const outputs = defineOutputs(['count', 'problems', 'changed-files']);
