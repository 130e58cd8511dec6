import { defineOutputs, input } from '@pitcrew/toolkit';
import { isFullVersion } from './versions.ts';

/** These would otherwise be run as a build command. */
const OTHER_BOOLEANS = ['yes', 'no', 'on', 'off', '0', '1'];

/** `undefined` stands for `auto`. */
function parseVersion(text: string): string | undefined {
  if (text.toLowerCase() === 'auto') return undefined;
  const tag = text.replace(/^refs\/tags\//, '');
  if (!isFullVersion(tag)) throw new Error('expected auto, or a version such as v1.2.3 or v1.2.3-rc.1');
  return tag;
}

function parseVerify(text: string): { command?: string } | undefined {
  if (OTHER_BOOLEANS.includes(text.toLowerCase())) throw new Error('expected true, false or a build command');
  if (text.toLowerCase() === 'false') return undefined;
  return text.toLowerCase() === 'true' ? {} : { command: text };
}

export const inputs = {
  version: input.string().map(parseVersion).default('auto'),
  'minor-tag': input.boolean().default('false'),
  'stay-on-v0': input.boolean().default('false'),
  'github-release': input.boolean().default('false'),
  verify: input.string().map(parseVerify).default('true'),
  rollback: input.boolean().default('false'),
  'dry-run': input.boolean().default('false'),
  'working-directory': input.string().default('.'),
  // No `fallback`: with an empty token, the checkout's own credentials come first.
  token: input.secret(),
  'job-token': input.secret(),
};

export const outputs = defineOutputs(['version', 'major-tag', 'sha', 'released', 'previous-version', 'notes', 'url']);
