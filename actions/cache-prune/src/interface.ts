import { defineOutputs, input, tokenInputs } from '@pitcrew/toolkit';

function parseCount(text: string): number {
  if (text.toLowerCase() === 'all') return Infinity;
  if (/^\d+$/.test(text)) return Number(text);
  throw new Error('expected a whole number or "all"');
}

function checkSize(bytes: number): number {
  // "8" is more likely to mean gigabytes than bytes, and as bytes it would empty the cache.
  if (bytes > 0 && bytes < 100) throw new Error('expected a unit, as in 500MB or 8GB');
  return bytes;
}

export const inputs = {
  ...tokenInputs,
  token: tokenInputs.token.required(),
  'closed-pull-requests': input.boolean().default('true'),
  'keep-latest': input.string().map(parseCount).default('2'),
  'keep-used-hours': input.number({ min: 0 }).default('24'),
  'max-size': input.size().map(checkSize),
  'key-prefix': input.list(),
  'protect-default-branch': input.boolean().default('true'),
  'max-wait': input.number({ min: 1, max: 360 }).default('2'),
  'dry-run': input.boolean().default('false'),
};

export const outputs = defineOutputs(['deleted', 'freed-bytes', 'remaining-bytes']);
