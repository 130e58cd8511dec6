import { cacheInputs, cacheOutputs, splitWords } from '@pitcrew/install';
import { defineOutputs, input, type Inputs } from '@pitcrew/toolkit';

// bahmutov/npm-install also takes 1 and 0.
const flag = input.choice(['true', 'false', '1', '0']).map((text) => text === 'true' || text === '1');

function parseCommand(line: string): string[] {
  const words = splitWords(line);
  if (words.some((word) => /^(&&|\|\|?|;|[<>])$/.test(word))) {
    throw new Error("it runs without a shell. Put several commands in a script, or write bash -c '…'");
  }
  return words;
}

export const inputs = {
  'working-directory': input.lines(),
  'package-manager': input.choice(['auto', 'npm', 'pnpm', 'yarn', 'bun']).default('auto'),
  ...cacheInputs,
  'install-command': input.string().map(parseCommand),
  useLockFile: flag.default('true'),
  useRollingCache: flag.default('false'),
};

export const outputs = defineOutputs(cacheOutputs);

export type Settings = Inputs<typeof inputs>;
