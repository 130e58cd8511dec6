import { defineOutputs, input } from '@pitcrew/toolkit';

export const inputs = {
  runtime: input.choice(['node', 'python']).required(),
  version: input.string(),
  'version-file': input.string(),
  'working-directory': input.lines(),
};

export const outputs = defineOutputs(['version', 'file']);
