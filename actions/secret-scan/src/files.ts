import { readdirSync, realpathSync, statSync } from 'node:fs';
import path from 'node:path';
import { messageOf, UserError } from '@pitcrew/toolkit';
import { create } from '@pitcrew/vendor/glob';

/** The files that actions/upload-artifact would take for the patterns, hidden ones included. */
export async function* findFiles(patterns: string[]): AsyncGenerator<string> {
  // The library is slow to descend, and needed for that only where it has to exclude something.
  const excludes = patterns.some((pattern) => pattern.startsWith('!'));
  const options = { implicitDescendants: excludes, matchDirectories: !excludes };
  const globber = await create(patterns.join('\n'), options).catch((error: unknown) => {
    throw new UserError(`Input "paths" has a bad pattern: ${messageOf(error)}`);
  });
  const seen = new Set<string>();
  for await (const match of globber.globGenerator()) yield* filesAt(match, seen);
}

function* filesAt(entry: string, seen: Set<string>, isFile = false): Generator<string> {
  const stats = isFile || statSync(entry, { throwIfNoEntry: false });
  if (!stats) return;
  const isFolder = stats !== true && stats.isDirectory();
  // Links can lead in a circle, and patterns can overlap.
  const identity = isFolder ? realpathSync.native(entry) : entry;
  if (seen.has(identity)) return;
  seen.add(identity);
  if (!isFolder) return void (yield entry);
  for (const child of readdirSync(entry, { withFileTypes: true }))
    yield* filesAt(entry + path.sep + child.name, seen, child.isFile());
}
