import { cacheInputs, cacheOutputs, splitWords } from '@pitcrew/install';
import { defineOutputs, input, type Inputs } from '@pitcrew/toolkit';

export const inputs = {
  'working-directory': input.string(),
  'package-manager': input.choice(['auto', 'pip', 'uv', 'poetry', 'pipenv']).default('auto'),
  requirements: input.lines(),
  args: input.string().map(splitWords),
  ...cacheInputs,
};

export const outputs = defineOutputs([...cacheOutputs, 'venv-path']);

export type Settings = Inputs<typeof inputs>;
