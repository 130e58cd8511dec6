// Where a project says which package manager it uses, and which version of it.
import { existsSync } from 'node:fs';
import path from 'node:path';
import {
  at,
  describeSettings,
  firstText,
  foldersAbove,
  readLines,
  readToml,
  toolFiles,
  type VersionSource,
  voltaPin,
} from '@pitcrew/install';
import { log, messageOf, UserError } from '@pitcrew/toolkit';
import { semver } from '@pitcrew/vendor/semver';
import { type Manifest, readOptionalManifest } from '@pitcrew/workspaces';
import { isManagerName } from './managers/index.ts';
import type { ManagerName } from './managers/manager.ts';

// npm also takes the bare key, quotes, capitals and 1 for true.
const ENGINE_STRICT = /^\s*engine-strict[ \t]*(=\s*["']?(true|1)\b|$)/im;
const YARN_PATH = /^\ufeff?"?(?:yarnPath"?:|yarn-path"?)[ \t]+["']?([^"'#\r\n]*[^"'#\s])/m;

export interface Declared {
  name: ManagerName;
  /** A version or a range. */
  version?: string;
  hash?: string;
}

/**
 * What `packageManager` or `devEngines` says.
 * @param locked the managers whose lockfiles the folder has
 */
export function declaredManager(directory: string, locked: ManagerName[]): Declared | undefined {
  const { packageManager, devEngines } = readOptionalManifest(directory);
  if (packageManager) return parsePackageManager(packageManager, directory);
  // A list names alternatives.
  const allowed = [devEngines?.packageManager].flat();
  const { name, version } = allowed.find((one) => locked.some((lock) => lock === one?.name)) ?? allowed[0] ?? {};
  return isManagerName(name) ? { name, version: rangeIn(version) } : undefined;
}

// Corepack needs an exact version, but the setup actions of Node, pnpm and Bun do not.
function parsePackageManager(field: unknown, directory: string): Declared {
  const match = typeof field === 'string' ? /^\^?(\w+)(?:@([^+]+)(?:\+(.+))?)?$/.exec(field) : null;
  const [, name, version, hash] = match ?? [];
  if (isManagerName(name) && semver.validRange(version ?? '*')) return { name, version, hash };
  throw new UserError(
    `"packageManager" in ${path.join(directory, 'package.json')} is ${JSON.stringify(field)}: ` +
      'expected npm, pnpm, yarn or bun with a version, such as "pnpm@10.0.0".',
  );
}

/** The version that a version manager pins, or the `packageManager` of a folder above. The nearest folder counts. */
export function pinnedVersion(name: ManagerName, directory: string): string | undefined {
  const sources: VersionSource[] = [
    ['package.json', (file) => versionInField(name, readOptionalManifest(path.dirname(file)))],
    ['package.json', (file) => voltaPin(name, file)],
    [`.${name}-version`, (file) => readLines(file)[0]],
    ...toolFiles(name, `npm:${name}`, `aqua:${name}/${name}`),
    ['.prototools', (file) => firstText(at(readToml(file), name))],
  ];
  for (const folder of [directory, ...foldersAbove(directory)]) {
    for (const [fileName, read] of sources) {
      const file = path.join(folder, fileName);
      const range = existsSync(file) && rangeIn(readPin(read, file)?.replace(/^(prefix:|bun-)/, ''));
      if (range) return range;
    }
  }
  return undefined;
}

/** The plain install does not read these files, so a broken one must not fail it. */
function readPin(read: VersionSource[1], file: string): string | undefined {
  try {
    return read(file);
  } catch (error) {
    log.warning(`The package manager's version is not read from ${file}: ${messageOf(error)}`);
    return undefined;
  }
}

function versionInField(name: ManagerName, { packageManager }: Manifest): string | undefined {
  const [declared, version] = String(packageManager).split(/[@+]/);
  return declared === name ? version : undefined;
}

/** The range in `engines`, for a manager that enforces it. npm only warns, unless it is set to be strict. */
export function enginesRange(name: ManagerName, directory: string): string | undefined {
  const [npmrc = ''] = describeSettings([path.join(directory, '.npmrc')]);
  if (name === 'npm' && !ENGINE_STRICT.test(npmrc)) return undefined;
  return rangeIn(at(readOptionalManifest(directory), 'engines', name));
}

/** The range of a manager that the project has among its own dependencies. */
export function dependencyRange(name: ManagerName, { devDependencies, dependencies }: Manifest): string | undefined {
  return rangeIn(devDependencies?.[name] ?? dependencies?.[name]);
}

/** The Yarn release that is committed to the project. Any other Yarn hands over to it. */
export function findCommittedYarn(directory: string): string | undefined {
  for (const folder of [directory, ...foldersAbove(directory)]) {
    const settings = describeSettings(['.yarnrc.yml', '.yarnrc'].map((name) => path.join(folder, name)));
    const release = YARN_PATH.exec(settings.join('\n'))?.[1];
    if (release) return path.resolve(folder, release);
  }
  return undefined;
}

function rangeIn(value: unknown): string | undefined {
  const text = firstText(value)?.trim();
  return text && semver.validRange(text) ? text : undefined;
}
