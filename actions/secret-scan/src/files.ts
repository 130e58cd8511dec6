import { type Dirent, readdirSync, realpathSync, type Stats, statSync } from 'node:fs';
import path from 'node:path';
import { errorCode, messageOf, UserError } from '@pitcrew/toolkit';
import { create } from '@pitcrew/vendor/glob';

export interface Found {
  file: string;
  /** Known from the listing to be neither a pipe nor a device. */
  isRegular: boolean;
}

async function expand(patterns: string[], options: Parameters<typeof create>[1]): Promise<AsyncGenerator<string>> {
  const globber = await create(patterns.join('\n'), options).catch((error: unknown) => {
    throw new UserError(`Input "paths" has a bad pattern: ${messageOf(error)}`);
  });
  return globber.globGenerator();
}

/** The lines that match neither a file nor a folder, as a misspelt one does. */
export async function findUnmatched(patterns: string[]): Promise<string[]> {
  const selecting = patterns.filter((pattern) => !/^[!#]/.test(pattern));
  const unmatched: string[] = [];
  for (const pattern of selecting) {
    const matches = await expand([pattern], { implicitDescendants: false });
    if ((await matches.next()).done) unmatched.push(pattern);
  }
  // Exclusions and comments alone select nothing.
  return selecting.length > 0 ? unmatched : patterns;
}

/** The files that actions/upload-artifact would take for the patterns, hidden ones included. */
export async function* findFiles(patterns: string[]): AsyncGenerator<Found> {
  // The library is slow to descend, and needed for that only where it has to exclude something.
  const excludes = patterns.some((pattern) => pattern.startsWith('!'));
  const matches = await expand(patterns, { implicitDescendants: excludes, matchDirectories: !excludes });
  const seen = new Set<string>();
  for await (const match of matches) yield* filesAt(match, seen);
}

function* filesAt(entry: string, seen: Set<string>, listed?: Dirent): Generator<Found> {
  const stats = listed?.isFile() ? listed : statOf(entry);
  // A broken link is skipped. A name that is not UTF-8 cannot be opened, which the scan has to report.
  if (!stats && !entry.includes('\ufffd')) return;
  const isFolder = stats?.isDirectory();
  // Links can lead in a circle, and patterns can overlap.
  const identity = isFolder ? realpathSync.native(entry) : entry;
  if (seen.has(identity)) return;
  seen.add(identity);
  if (!isFolder) {
    yield { file: entry, isRegular: stats?.isFile() ?? false };
    return;
  }
  for (const child of readdirSync(entry, { withFileTypes: true }))
    yield* filesAt(entry + path.sep + child.name, seen, child);
}

function statOf(entry: string): Stats | undefined {
  try {
    return statSync(entry, { throwIfNoEntry: false });
  } catch (error) {
    if (errorCode(error) === 'ELOOP') return undefined;
    throw error;
  }
}
