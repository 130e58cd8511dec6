import { UserError } from '@pitcrew/toolkit';

/** The values of a flag that is given as NAME=VALUE. */
export function parsePairs(flag: string, pairs: string[] = []): Record<string, string> {
  const entries = pairs.map((pair): [string, string] => {
    const at = pair.indexOf('=');
    if (at < 1) throw new UserError(`${flag} is "${pair}": expected NAME=VALUE.`);
    return [pair.slice(0, at), pair.slice(at + 1)];
  });
  return Object.fromEntries(entries);
}
