import { readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { orUndefined } from '@pitcrew/toolkit';
import type { WorkspacePackage } from '@pitcrew/workspaces';
import { eventsOf } from './events.ts';

const MAX_SCRIPT_BYTES = 1024 * 1024;

/** The commands of a package's scripts, with those of the scripts and the files that they name. */
export function textOfScripts(owner: WorkspacePackage, events: readonly string[]): string {
  const texts: string[] = [];
  // Items added in the loop are visited too.
  const names = new Set(eventsOf(owner, events));
  for (const name of names) {
    const command = String(owner.manifest.scripts?.[name]);
    const words = command.match(/[\w@.:/-]+/g) ?? [];
    for (const script of eventsOf(owner, words)) names.add(script);
    const files = words.flatMap((word) => [word, `${word}.js`]).map((word) => path.resolve(owner.directory, word));
    texts.push(command, ...files.map((file) => orUndefined(() => readSmallFile(file)) ?? ''));
  }
  return texts.join('\n');
}

function readSmallFile(file: string): string | undefined {
  const stats = statSync(file, { throwIfNoEntry: false });
  return stats?.isFile() && stats.size < MAX_SCRIPT_BYTES ? readFileSync(file, 'utf8') : undefined;
}
