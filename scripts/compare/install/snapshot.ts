import { hash } from 'node:crypto';
import { lstatSync, readdirSync, readFileSync, readlinkSync } from 'node:fs';
import path from 'node:path';

/** By path: each file's mode and hash, each link's target, and each folder's mode. */
export type Snapshot = Map<string, string>;

export interface Difference {
  file: string;
  ours: string;
  plain: string;
}

// Of a repository, installs change only the hooks and the settings.
const GIT_INTERNALS = /(^|\/)\.git\/(?!(hooks|config)$)[^/]+$/;

/** @param folders by the text that their paths start with in the snapshot */
export function takeSnapshot(folders: Record<string, string>, ignored: readonly RegExp[]): Snapshot {
  const snapshot: Snapshot = new Map();
  const patterns = [GIT_INTERNALS, ...ignored];
  const visit = (folder: string, prefix: string): void => {
    for (const child of readdirSync(folder)) {
      const name = prefix + child;
      if (patterns.some((pattern) => pattern.test(name))) continue;
      const file = path.join(folder, child);
      snapshot.set(name, describe(file));
      if (lstatSync(file).isDirectory()) visit(file, `${name}/`);
    }
  };
  for (const [prefix, folder] of Object.entries(folders)) {
    if (lstatSync(folder, { throwIfNoEntry: false })) visit(folder, prefix);
  }
  return snapshot;
}

function describe(file: string): string {
  const stats = lstatSync(file);
  if (stats.isSymbolicLink()) return `link to ${readlinkSync(file)}`;
  const mode = (stats.mode & 0o7777).toString(8);
  if (stats.isDirectory()) return `folder ${mode}`;
  return stats.isFile() ? `file ${mode} ${hash('sha1', contentOf(file)).slice(0, 12)}` : 'special file';
}

function contentOf(file: string): Buffer | string {
  if (path.basename(file) !== '.yarn-integrity') return readFileSync(file);
  // Yarn 1 ends this record with the files that scripts wrote, in the order in which the scripts happened to finish.
  return readFileSync(file, 'utf8').replace(/"artifacts":.*/s, '');
}

export function findDifferences(ours: Snapshot, plain: Snapshot): Difference[] {
  return [...new Set([...ours.keys(), ...plain.keys()])]
    .filter((file) => ours.get(file) !== plain.get(file))
    .sort()
    .map((file) => ({ file, ours: ours.get(file) ?? 'missing', plain: plain.get(file) ?? 'missing' }));
}
