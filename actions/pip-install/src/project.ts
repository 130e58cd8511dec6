import { existsSync } from 'node:fs';
import path from 'node:path';
import { foldersAbove, locateProject } from '@pitcrew/install';
import { readTextFile, UserError } from '@pitcrew/toolkit';
import type { Settings } from './interface.ts';

export type ManagerName = Exclude<Settings['package-manager'], 'auto'>;

export interface Project {
  directory: string;
  /** Where the lockfile's paths start. It differs from `directory` for a member of a uv workspace. */
  root: string;
  manager: ManagerName;
  lockfile?: { file: string; text: string };
  /** Empty when there is no such file. */
  pyproject: string;
  /** Without a lockfile: the arguments of `pip install` that say what to install. */
  targets: string[];
  args: string[];
}

const LOCKFILES = { uv: 'uv.lock', poetry: 'poetry.lock', pipenv: 'Pipfile.lock' } as const;
const MARKERS = ['requirements.txt', 'pyproject.toml', 'Pipfile', 'setup.py'];

export function readProject(settings: Settings): Project {
  const { requirements, args = [] } = settings;
  const directory = locateProject(
    settings['working-directory'] ?? (requirements.length > 0 ? '.' : undefined),
    MARKERS,
  );
  const has = (name: string): boolean => existsSync(path.resolve(directory, name));
  const pyproject = has('pyproject.toml') ? readTextFile(path.join(directory, 'pyproject.toml')) : '';
  const manager = chooseManager(settings, directory, has, pyproject);
  const project = { directory, root: directory, manager, pyproject, args };

  const mayUseUv = manager === 'uv' || (manager === 'pip' && settings['package-manager'] === 'auto');
  if (mayUseUv && requirements.length === 0 && !has('requirements.txt') && !has('uv.lock')) {
    const lockfile = findWorkspaceLock(directory);
    if (lockfile) return { ...project, root: path.dirname(lockfile.file), manager: 'uv', targets: [], lockfile };
  }

  if (manager === 'pip' || (manager === 'uv' && (requirements.length > 0 || !has('uv.lock')))) {
    return { ...project, targets: findTargets(requirements, directory, has, pyproject) };
  }
  if (requirements.length > 0)
    throw new UserError(`Input "requirements" is for pip and uv; ${manager} installs from its lockfile.`);
  if (!has(LOCKFILES[manager])) {
    throw new UserError(`${directory} has no ${LOCKFILES[manager]}. Run "${manager} lock" and commit the lockfile.`);
  }
  const file = path.join(directory, LOCKFILES[manager]);
  return { ...project, targets: [], lockfile: { file, text: readTextFile(file) } };
}

/** The uv.lock further up that has this folder as a member of its workspace. */
function findWorkspaceLock(directory: string): Project['lockfile'] {
  for (const above of foldersAbove(directory)) {
    const file = path.join(above, LOCKFILES.uv);
    if (!existsSync(file)) continue;
    const text = readTextFile(file);
    const folder = path.relative(above, directory).replaceAll(path.sep, '/');
    const [head = '', ...packages] = text.split('[[package]]');
    const own = packages.find((entry) => /^source = \{ (?:editable|virtual) = "(.+)"/m.exec(entry)?.[1] === folder);
    const name = /^name = (".+")/m.exec(own ?? '')?.[1];
    if (name && /^members = \[[^\]]*/m.exec(head)?.[0].includes(name)) return { file, text };
  }
  return undefined;
}

function chooseManager(
  settings: Settings,
  directory: string,
  has: (name: string) => boolean,
  pyproject: string,
): ManagerName {
  if (settings['package-manager'] !== 'auto') return settings['package-manager'];
  if (settings.requirements.length > 0) return 'pip';
  const locked = Object.entries(LOCKFILES).filter(([, lockfile]) => has(lockfile));
  if (locked.length > 1) {
    throw new UserError(
      `${directory} has the lockfiles of several managers: ${locked.map(([, lockfile]) => lockfile).join(', ')}. ` +
        'Delete the ones that you do not use, or set the "package-manager" input.',
    );
  }
  if (locked[0]) return locked[0][0] as ManagerName;
  if (has('requirements.txt')) return 'pip';
  if (has('Pipfile')) return 'pipenv';
  return /^\[tool\.poetry[.\]]/m.test(pyproject) ? 'poetry' : 'pip';
}

function findTargets(
  requirements: string[],
  directory: string,
  has: (name: string) => boolean,
  pyproject: string,
): string[] {
  const missing = requirements.find((file) => !has(file));
  if (missing) throw new UserError(`Input "requirements" names "${missing}": there is no such file in ${directory}.`);
  if (requirements.length > 0) return requirements.flatMap((file) => ['-r', file]);
  if (has('requirements.txt')) return ['-r', 'requirements.txt'];
  if (has('setup.py') || /^\[(project|build-system)\]/m.test(pyproject)) return ['-e', '.'];
  throw new UserError(
    `${directory} has neither a requirements.txt nor a project to install. Name the files with "requirements".`,
  );
}
