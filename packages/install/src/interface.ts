import { input } from '@pitcrew/toolkit';

const MAX_PREFIX_LENGTH = 200;

function checkPrefix(prefix: string): string {
  if (prefix.includes(',') || prefix.length > MAX_PREFIX_LENGTH) {
    throw new Error(`expected at most ${MAX_PREFIX_LENGTH} characters, and no comma`);
  }
  return prefix;
}

/** The inputs that every install action has. */
export const cacheInputs = {
  cache: input.choice(['auto', 'tree', 'store', 'none']).default('auto'),
  save: input.boolean().default('true'),
  'cache-key-prefix': input.string().map(checkPrefix),
  'cache-key-files': input.lines(),
};

export const cacheOutputs = ['cache-hit', 'cache-result', 'cache-key', 'package-manager'] as const;
