import { existsSync } from 'node:fs';
import path from 'node:path';
import { at } from '@pitcrew/install';
import { UserError } from '@pitcrew/toolkit';
import { readOptionalToml, type Table } from './data.ts';
import type { ManagerName, Settings } from './interface.ts';
import { findProjectFolder } from './locate.ts';
import { findWorkspaceLock, isPylock, type Lockfile, LOCKFILES, readLockfile } from './lockfile.ts';
import { expandRequirements, findBaseFile, findRequirementFiles, hasRequirements } from './requirement-files.ts';

export interface Project {
  directory: string;
  /** Where the lockfile's paths start. It differs from `directory` for a member of a uv workspace. */
  root: string;
  manager: ManagerName;
  /** The manager's own lockfile. A pylock.toml is one of the `files`. */
  lockfile?: Lockfile;
  /** Empty when there is no such file. */
  pyproject: Table;
  /** The requirements files that were named, or else the project's pylock.toml. */
  files: string[];
  /** The requirements files that the folder has, used or not. */
  presentFiles: string[];
}

export function readProject(settings: Settings): Project {
  const directory = findProjectFolder(settings);
  const has = (name: string): boolean => existsSync(path.resolve(directory, name));
  const pyproject = readOptionalToml(directory);
  const files = expandRequirements(settings.requirements, directory);
  const chosen = settings['package-manager'];
  const manager = chosen === 'auto' ? chooseManager(directory, files, pyproject) : chosen;
  const presentFiles = findRequirementFiles(directory);
  const project = { directory, root: directory, manager, pyproject, files, presentFiles };

  const mayUseUv = manager === 'uv' || (manager === 'pip' && chosen === 'auto');
  if (mayUseUv && files.length === 0 && !has('requirements.txt') && !has('uv.lock')) {
    const lockfile = findWorkspaceLock(directory);
    if (lockfile) return { ...project, root: path.dirname(lockfile.file), manager: 'uv', lockfile };
  }
  if (manager === 'pip' || (manager === 'uv' && (files.length > 0 || !has('uv.lock')))) {
    return files.length === 0 && has('pylock.toml') ? { ...project, files: ['pylock.toml'] } : project;
  }
  if (files.length > 0) {
    throw new UserError(`Input "requirements" is for pip and uv; ${manager} installs from its lockfile.`);
  }
  if (!has(LOCKFILES[manager])) {
    throw new UserError(`${directory} has no ${LOCKFILES[manager]}. Run "${manager} lock" and commit the lockfile.`);
  }
  const lockfile = readLockfile(path.join(directory, LOCKFILES[manager]));
  // Such as the one that `uv init` leaves in a project that goes on with its requirements.txt.
  const locksNothing = chosen === 'auto' && lockfile.packages.every(({ local }) => local === directory);
  const base = locksNothing && findBaseFile(directory, presentFiles);
  return base && hasRequirements(base, directory) ? { ...project, manager: 'pip' } : { ...project, lockfile };
}

function chooseManager(directory: string, files: string[], pyproject: Table): ManagerName {
  // pip reads a pylock.toml only from 26.1, and cannot choose among its groups.
  if (files.length > 0) return files.some(isPylock) ? 'uv' : 'pip';
  const has = (name: string): boolean => existsSync(path.join(directory, name));
  const locked = (['uv', 'poetry', 'pipenv'] as const).filter((name) => has(LOCKFILES[name]));
  if (locked.length > 1) {
    throw new UserError(
      `${directory} has the lockfiles of several managers: ${locked.map((name) => LOCKFILES[name]).join(', ')}. ` +
        'Delete the ones that you do not use, or set the "package-manager" input.',
    );
  }
  if (locked[0]) return locked[0];
  if (has(LOCKFILES.pdm)) return 'pdm';
  if (has('pylock.toml')) return 'uv';
  if (has('requirements.txt')) return 'pip';
  if (has('Pipfile')) return 'pipenv';
  return at(pyproject, 'tool', 'poetry') ? 'poetry' : 'pip';
}
