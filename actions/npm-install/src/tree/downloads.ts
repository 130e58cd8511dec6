// Any program may write to the user's cache folder during an install. A new folder there is taken for a dependency's
// download only if that dependency's code looks for the home folder and names the new one.
import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';
import { isInside, resolveFolders } from '@pitcrew/install';
import { anyOf } from '@pitcrew/toolkit';
import { codeOf } from './dependency-code.ts';
import type { InstalledPackages, Package } from './packages.ts';
import { cacheFolder, downloadFolders } from './surroundings.ts';

/** Their install scripts only pick or check a binary within node_modules. */
const SELF_CONTAINED = [
  'esbuild',
  '@swc/core',
  'core-js',
  'core-js-pure',
  'fsevents',
  'unrs-resolver',
  '@parcel/watcher',
];
const USES_HOME = anyOf(['homedir', /\bHOME\b/, 'XDG_CACHE_HOME', 'LOCALAPPDATA', '~/.cache', '~/Library']);

/** The packages that are known to make downloads, by the end of their path, with the folder that each uses. */
function listDownloaders(directory: string): { pattern: RegExp; folder: string }[] {
  const { env } = process;
  const downloaders: [RegExp, string][] = [
    [/\/node_modules\/cypress$/, env.CYPRESS_CACHE_FOLDER || path.join(cacheFolder(), 'Cypress')],
    [/\/node_modules\/puppeteer$/, env.PUPPETEER_CACHE_DIR || path.join(homedir(), '.cache', 'puppeteer')],
    [
      /\/node_modules\/(@playwright\/browser-|playwright)[^/]*$/,
      env.PLAYWRIGHT_BROWSERS_PATH || path.join(cacheFolder(), 'ms-playwright'),
    ],
  ];
  return downloaders.map(([pattern, folder]) => ({
    pattern,
    folder: path.resolve(directory, folder.replace(/^~(?=\/)/, homedir())),
  }));
}

/**
 * The downloads of the packages that are known to make them. These are taken even if they were there before the
 * install, because the next machine may not have them.
 */
export function knownDownloads(scripted: readonly Package[], directory: string): string[] {
  const paths = scripted.map((one) => one.directory.replaceAll('\\', '/'));
  return listDownloaders(directory)
    .filter(({ pattern, folder }) => paths.some((name) => pattern.test(name)) && existsSync(folder))
    .flatMap(({ folder }) => readdirSync(folder).map((name) => path.join(folder, name)));
}

/** Whether a dependency's download may be there: below a download folder, and not behind a link that leads out of it. */
export function isDownloadPlace(file: string, directory: string): boolean {
  const folders = [...downloadFolders(), ...listDownloaders(directory).map(({ folder }) => folder)];
  const realFile = resolveFolders(file);
  return folders.some((folder) => {
    const realFolder = existsSync(folder) ? realpathSync(folder) : resolveFolders(folder);
    return isInside(path.dirname(realFile), realFolder);
  });
}

export interface Attribution {
  /** The writes that a dependency made. */
  downloads: string[];
  /** One that no dependency names, although one of them may have made it. */
  unclear?: string;
}

export function attributeDownloads(written: string[], scripted: Package[], installed: InstalledPackages): Attribution {
  const byName = Map.groupBy(written, topFolderOf);
  const patterns = [...byName.keys()].map((name) => [name, namePattern(name)] as const);
  const named = new Set<string>();
  let hasSuspect = false;
  for (const start of written.length > 0 ? scripted : []) {
    if (SELF_CONTAINED.includes(start.manifest.name ?? '')) continue;
    let usesHome = false;
    const mentioned = new Set<string>();
    for (const text of codeOf(installed.closureOf(start))) {
      usesHome ||= USES_HOME.test(text);
      for (const [name, pattern] of patterns) if (pattern.test(text)) mentioned.add(name);
    }
    if (!usesHome) continue;
    for (const name of mentioned) named.add(name);
    hasSuspect ||= mentioned.size === 0;
  }
  const downloads = written.filter((file) => named.has(topFolderOf(file)));
  // macOS's own services write all the time.
  const others = written.filter((file) => !downloads.includes(file) && !topFolderOf(file).startsWith('com.apple.'));
  return { downloads, unclear: hasSuspect ? others[0] : undefined };
}

function topFolderOf(file: string): string {
  const cache = downloadFolders().find((folder) => isInside(file, folder)) ?? '';
  return path.relative(cache, file).split(path.sep)[0] ?? '';
}

/** The name as a whole string or a part of a path. The env-paths library adds "-nodejs". */
function namePattern(name: string): RegExp {
  const escaped = name.replace(/-nodejs$/, '').replace(/\W/g, '\\$&');
  return new RegExp(`(["'\`]|[cC]aches?[/\\\\]+|\\}/)${escaped}["'\`/\\\\\\s]`);
}
