import { existsSync } from 'node:fs';
import path from 'node:path';
import { locateProject } from '@pitcrew/install';
import { readTextFile, UserError } from '@pitcrew/toolkit';
import type { Settings } from './interface.ts';

export type ManagerName = Exclude<Settings['package-manager'], 'auto'>;

export interface Project {
  directory: string;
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
  const project = { directory, manager, pyproject, args };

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
