import { hash } from 'node:crypto';
import { lstatSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';
import { isInside, walk } from '@pitcrew/install';
import { anyOf, job, sequenceOf } from '@pitcrew/toolkit';

// What an install wrote outside node_modules is found by comparing the workspace and the home folder before and after.

const HOME_DEPTH = 4;
// The managers' own folders, and caches that only make a build quicker.
const NOT_WATCHED_IN_HOME = new Set([
  ...['.npm', '.yarn', '.yarnrc', '.bun', '.pnpm', '.pnpm-store', '.pnpm-state', '.node-gyp', '.electron-gyp'],
  ...['.rustup', '.cargo', '.nvm', '.dotnet'],
  ...within(['.local/share', '.local/state', '.config'], ['pnpm', 'yarn', 'configstore']),
  ...within(
    ['.cache', 'Library', 'Library/Caches'],
    ['bun', '.bun', 'pnpm', 'yarn', 'Yarn', 'node', 'node-gyp', 'checkpoint-nodejs'],
  ),
]);
const GIT_INTERNALS = /\.git[\\/](?!hooks$|config$)[^\\/]+/;
const NOT_WATCHED_IN_WORKSPACE = sequenceOf([/[\\/]/, anyOf([GIT_INTERNALS, '.pnpm-store', '.npm']), /$/]);

function within(folders: string[], names: string[]): string[] {
  return folders.flatMap((folder) => names.map((name) => `${folder}/${name}`));
}

export interface Write {
  file: string;
  /** `executable` is all that managers do to a member's programs when they link them. */
  change: 'new' | 'content' | 'executable';
}

export function cacheFolder(platform = process.platform, env = process.env, home = homedir()): string {
  if (platform === 'darwin') return path.join(home, 'Library', 'Caches');
  return (platform === 'win32' ? env.LOCALAPPDATA : env.XDG_CACHE_HOME) ?? path.join(home, '.cache');
}

/** Where programs keep what they download. Many use ~/.cache on every system. */
export function downloadFolders(): string[] {
  return [cacheFolder(), path.join(homedir(), '.cache')];
}

export function isDownload(file: string): boolean {
  return downloadFolders().some((folder) => isInside(file, folder));
}

// Managers save these again whether or not they changed.
const REWRITTEN = /(package(-lock)?\.json|lock(\.yaml)?)$/;
const FOLDER = 'folder';

/** Text that changes when a file is written, or `undefined` if it is not there. */
function versionOf(file: string): string | undefined {
  const stats = lstatSync(file, { throwIfNoEntry: false });
  return (
    stats &&
    (stats.isFile() && REWRITTEN.test(file) ? hash('sha1', readFileSync(file)) : `${stats.mtimeMs} ${stats.size}`)
  );
}

type Snapshot = Map<string, { version?: string; mode?: number }>;

function snapshot(roots: ReadonlySet<string>): Snapshot {
  const found: Snapshot = new Map();
  const note = (file: string, isDirectory: boolean): boolean => {
    found.set(
      file,
      isDirectory
        ? { version: FOLDER }
        : { version: versionOf(file), mode: lstatSync(file, { throwIfNoEntry: false })?.mode },
    );
    return true;
  };
  const { workspace, temp } = job;
  const home = homedir();
  walk(workspace, (file, kind) => {
    if (roots.has(file)) return false;
    if (path.basename(file) !== 'node_modules')
      return !NOT_WATCHED_IN_WORKSPACE.test(file) && note(file, kind.isDirectory());
    // Only whether it is there.
    found.set(file, {});
    return false;
  });
  walk(home, (file, kind, depth) => {
    const name = path.relative(home, file).replaceAll(path.sep, '/');
    // The runner is installed in one of the home's visible folders, and keeps writing there.
    const isWatched = depth === 0 || /^(\.|Library(\/Caches|$))/.test(name);
    if (!isWatched || NOT_WATCHED_IN_HOME.has(name) || file === workspace || file === temp) return false;
    return note(file, kind.isDirectory()) && depth < HOME_DEPTH;
  });
  return found;
}

/** The files, and every folder that leads to one. */
function withContent(found: Snapshot): Set<string> {
  const paths = new Set<string>();
  for (const [file, { version }] of found) {
    if (version === FOLDER) continue;
    for (let next = file; found.has(next) && !paths.has(next); next = path.dirname(next)) paths.add(next);
  }
  return paths;
}

/** Starts watching. The function returned tells what has been written since; a new folder is listed without its files. */
export function watchSurroundings(treeRoots: readonly string[]): () => Write[] {
  const roots = new Set(treeRoots);
  const before = snapshot(roots);
  // A shared folder such as ~/.cache is not itself a download, even if it is new.
  const isOld = (file: string): boolean => before.has(file) || downloadFolders().includes(file);
  return () => {
    const after = snapshot(roots);
    const filled = withContent(after);
    return [...after].flatMap(([file, { version, mode }]): Write[] => {
      const old = before.get(file);
      if (old && old.version !== version) return [{ file, change: 'content' }];
      if (old) return old.mode === mode ? [] : [{ file, change: 'executable' }];
      const counts = !isOld(file) && isOld(path.dirname(file)) && (filled.has(file) || isDownload(file));
      return counts ? [{ file, change: 'new' }] : [];
    });
  };
}
