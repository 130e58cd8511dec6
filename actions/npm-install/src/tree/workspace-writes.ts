// What an install wrote outside node_modules is found by comparing the workspace before and after.
import { hash } from 'node:crypto';
import { lstatSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { walk } from '@pitcrew/install';
import { job } from '@pitcrew/toolkit';
import { listModules } from './packages.ts';

/** Of a repository, an install changes only the hooks and the settings. */
const GIT_INTERNALS = /[\\/]\.git[\\/](?!hooks$|config$)[^\\/]+$/;
/** Managers save these again whether or not they changed. */
const REWRITTEN = /(package(-lock)?\.json|lock(\.yaml)?)$/;

export interface Writes {
  /** The files that are new, gone or have other content. */
  changed: string[];
  /** The files of which only the mode has changed, as when a manager links a member's program. */
  modes: Record<string, number>;
}

type Snapshot = Map<string, { version: string; mode?: number }>;

/** Starts watching. The function returned tells what has been written since, or since a later time. */
export function watchWorkspace(treeRoots: readonly string[]): (since?: number) => Writes {
  const roots = new Set(treeRoots);
  const before = takeSnapshot(roots);
  return (since = 0) => {
    const after = takeSnapshot(roots);
    const writes: Writes = { changed: [...before.keys()].filter((file) => !after.has(file)), modes: {} };
    for (const [file, { version, mode }] of after) {
      const old = before.get(file);
      if (old?.version !== version && lstatSync(file).ctimeMs < since) continue;
      if (old?.version !== version) writes.changed.push(file);
      else if (mode !== undefined && mode !== old.mode) writes.modes[file] = mode & 0o777;
    }
    return writes;
  };
}

/** When the manager began to fill node_modules. A file system without such times gives 0. */
export function findInstallStart(directory: string): number {
  const [first] = listModules(directory)
    .map((file) => lstatSync(file).birthtimeMs)
    .sort((a, b) => a - b);
  return first ?? 0;
}

function takeSnapshot(roots: ReadonlySet<string>): Snapshot {
  const snapshot: Snapshot = new Map();
  walk(job.workspace, (file, kind) => {
    if (roots.has(file) || GIT_INTERNALS.test(file)) return false;
    if (path.basename(file) === 'node_modules') {
      snapshot.set(file, { version: 'present' });
      return false;
    }
    const stats = kind.isDirectory() ? undefined : lstatSync(file, { throwIfNoEntry: false });
    if (!stats) return true;
    const isRewritten = stats.isFile() && REWRITTEN.test(file);
    const version = isRewritten ? hash('sha1', readFileSync(file)) : `${stats.mtimeMs} ${stats.size}`;
    snapshot.set(file, { version, mode: stats.mode });
    return true;
  });
  return snapshot;
}
