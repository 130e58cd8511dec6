import { input } from '@pitcrew/toolkit';
import { whyNoReader } from '@pitcrew/toolkit/cache';

const MAX_PREFIX_LENGTH = 200;

function checkPrefix(prefix: string): string {
  if (prefix.includes(',') || prefix.length > MAX_PREFIX_LENGTH) {
    throw new Error(`expected at most ${MAX_PREFIX_LENGTH} characters, and no comma`);
  }
  return prefix;
}

function decideSave(choice: string): boolean {
  return choice === 'auto' ? whyNoReader() === undefined : choice === 'true';
}

/** The inputs that every install action has. */
export const cacheInputs = {
  cache: input.choice(['auto', 'tree', 'store', 'none']).default('auto'),
  save: input.choice(['auto', 'true', 'false']).default('auto').map(decideSave),
  'cache-key-prefix': input.string().map(checkPrefix),
  'cache-key-files': input.lines(),
};

export const cacheOutputs = ['cache-hit', 'cache-result', 'cache-key', 'package-manager'] as const;
