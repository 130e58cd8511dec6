import { type Dirent, lstatSync, readdirSync, realpathSync } from 'node:fs';
import path from 'node:path';
import { orUndefined } from '@pitcrew/toolkit';

export type Kind = Pick<Dirent, 'isDirectory' | 'isFile' | 'isSymbolicLink'>;

/** Visits `root` and all below it, in name order and without following links. `false` keeps it out of a folder. */
export function walk(root: string, visit: (file: string, kind: Kind, depth: number) => boolean | void): void {
  const step = (file: string, kind: Kind, depth: number): void => {
    if (visit(file, kind, depth) === false || !kind.isDirectory()) return;
    for (const entry of entriesOf(file)) step(file + path.sep + entry.name, entry, depth + 1);
  };
  const stats = lstatSync(root, { throwIfNoEntry: false });
  if (stats) step(root, stats, 0);
}

function entriesOf(directory: string): Dirent[] {
  try {
    return readdirSync(directory, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch {
    // Another user's folder, or one that has just been removed.
    return [];
  }
}

export function isInside(file: string, folder: string): boolean {
  return file === folder || file.startsWith(folder + path.sep);
}

/** Where a write to the path would land: links in the folders above it are followed, as far as those exist. */
export function resolveFolders(file: string): string {
  const folder = path.dirname(file);
  if (folder === file) return file;
  return path.join(orUndefined(() => realpathSync(folder)) ?? resolveFolders(folder), path.basename(file));
}

export function sizeOf(roots: readonly string[]): number {
  let bytes = 0;
  for (const root of roots) {
    walk(root, (file, kind) => {
      if (kind.isFile()) bytes += lstatSync(file, { throwIfNoEntry: false })?.size ?? 0;
    });
  }
  return bytes;
}
