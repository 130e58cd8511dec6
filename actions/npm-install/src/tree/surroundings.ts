import { hash } from 'node:crypto';
import { existsSync, lstatSync, readdirSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';
import { isInside, walk } from '@pitcrew/install';
import { job } from '@pitcrew/toolkit';

// What an install wrote outside the tree is found by comparing the workspace and the home folder before and after.

const HOME_DEPTH = 4;
// The managers' own folders, and caches that only make a build quicker.
const NOT_WATCHED_IN_HOME =
  /^(\.(npm|yarn|bun|pnpm[\w-]*|node-gyp|electron-gyp|yarnrc|rustup|cargo|nvm|dotnet)|\.(local\/(share|state)|config)\/(pnpm|yarn|configstore)|(\.cache|Library(\/Caches)?)\/(\.?bun|pnpm|[yY]arn|node|node-gyp|checkpoint-nodejs))$/;
const NOT_WATCHED_IN_WORKSPACE = /[\\/](\.git[\\/](?!hooks$|config$)[^\\/]+|\.yarn|\.pnpm-store|\.npm)$/;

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
function downloadFolders(): string[] {
  return [cacheFolder(), path.join(homedir(), '.cache')];
}

export function isDownload(file: string): boolean {
  return downloadFolders().some((folder) => isInside(file, folder));
}

/**
 * The downloads of the packages that are known to make them. These are taken even if they were there before the
 * install, because the next machine may not have them.
 */
export function knownDownloads(packages: ReadonlySet<string>, directory: string): string[] {
  const { env } = process;
  const folders = [
    packages.has('cypress') && (env.CYPRESS_CACHE_FOLDER ?? path.join(cacheFolder(), 'Cypress')),
    packages.has('puppeteer') && (env.PUPPETEER_CACHE_DIR ?? path.join(homedir(), '.cache', 'puppeteer')),
    [...packages].some((name) => /^(@playwright\/browser-|playwright)/.test(name)) &&
      (env.PLAYWRIGHT_BROWSERS_PATH ?? path.join(cacheFolder(), 'ms-playwright')),
  ];
  return folders
    .flatMap((folder) => (folder ? path.resolve(directory, folder.replace(/^~(?=\/)/, homedir())) : []))
    .filter((folder) => existsSync(folder))
    .flatMap((folder) => readdirSync(folder).map((name) => path.join(folder, name)));
}

// Managers save these again whether or not they changed.
const REWRITTEN = /(package(-lock)?\.json|lock(\.yaml)?)$/;
const FOLDER = 'folder';

/** Text that changes when a file is written, or `undefined` if it is not there. */
export function versionOf(file: string): string | undefined {
  const stats = lstatSync(file, { throwIfNoEntry: false });
  return (
    stats &&
    (stats.isFile() && REWRITTEN.test(file) ? hash('sha1', readFileSync(file)) : `${stats.mtimeMs} ${stats.size}`)
  );
}

type Snapshot = Map<string, { version?: string; mode?: number }>;

function snapshot(): Snapshot {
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
    if (path.basename(file) !== 'node_modules')
      return !NOT_WATCHED_IN_WORKSPACE.test(file) && note(file, kind.isDirectory());
    // Only whether it is there.
    found.set(file, {});
    return false;
  });
  walk(home, (file, kind, depth) => {
    const name = path.relative(home, file).replaceAll(path.sep, '/');
    // The runner itself lives, and keeps writing, in the home's visible folders.
    const isWatched = depth === 0 || /^(\.|Library(\/Caches|$))/.test(name);
    if (!isWatched || NOT_WATCHED_IN_HOME.test(name) || file === workspace || file === temp) return false;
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

/** Starts watching. The function returned tells what has been written since; a new folder stands for all in it. */
export function watchSurroundings(): () => Write[] {
  const before = snapshot();
  // A folder that all programs share is not the thing that was installed, even if it is new.
  const isOld = (file: string): boolean => before.has(file) || downloadFolders().includes(file);
  return () => {
    const after = snapshot();
    const filled = withContent(after);
    return [...after].flatMap(([file, { version, mode }]): Write[] => {
      const old = before.get(file);
      if (old)
        return old.version !== version
          ? [{ file, change: 'content' }]
          : old.mode !== mode
            ? [{ file, change: 'executable' }]
            : [];
      const counts = !isOld(file) && isOld(path.dirname(file)) && (filled.has(file) || isDownload(file));
      return counts ? [{ file, change: 'new' }] : [];
    });
  };
}
