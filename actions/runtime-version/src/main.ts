import { type Inputs, log } from '@pitcrew/toolkit';
import { findVersion } from './find.ts';
import { type inputs, outputs } from './interface.ts';
import { RUNTIMES } from './sources.ts';

export function main(given: Inputs<typeof inputs>): void {
  if (given.version) return outputs.set({ version: given.version });
  const { title } = RUNTIMES[given.runtime];
  const found = findVersion(given.runtime, given['version-file'], given['working-directory'][0]);
  if (!found) return log.notice(`The project names no ${title} version, so the runner's own is used.`);
  log.info(`${title} ${found.version}, from ${found.file}.`);
  outputs.set(found);
}
