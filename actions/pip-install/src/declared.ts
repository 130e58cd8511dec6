// The dependencies, groups and extras that a project declares.
import { existsSync } from 'node:fs';
import path from 'node:path';
import { at } from '@pitcrew/install';
import { readTextFile, UserError } from '@pitcrew/toolkit';
import { isTable, listAt, normalName, readOptionalToml, type Table, tableAt, textAt, textsAt } from './data.ts';
import type { Project } from './project.ts';

export interface Declared {
  groups: string[];
  /** The groups that the manager installs unasked. */
  defaultGroups: string[];
  extras: string[];
  /** Whether the build computes the extras, so that it may have others. */
  hasComputedExtras: boolean;
}

const FILLED_INSTALL_REQUIRES = /install_requires(?!\s*=\s*\[\s*\])/;

const keysAt = (data: unknown, ...keys: string[]): string[] => Object.keys(tableAt(data, ...keys));

/** @param folders the project's, and those of the workspace members that are installed with it */
export function readDeclared(project: Project, folders: string[]): Declared {
  const { manager, lockfile, pyproject, directory } = project;
  if (manager === 'pipenv') {
    const categories = keysAt(lockfile?.data).filter((name) => !['_meta', 'default'].includes(name));
    const filled = categories.filter((name) => name !== 'develop' || keysAt(lockfile?.data, name).length > 0);
    const groups = filled.map((name) => (name === 'develop' ? 'dev' : name));
    return { groups, defaultGroups: [], extras: [], hasComputedExtras: false };
  }
  const pyprojects = folders.map((folder) => (folder === directory ? pyproject : readOptionalToml(folder)));
  const groups = [...new Set(pyprojects.flatMap((one) => groupsIn(one, project)))];
  const isComputed = !pyproject.project || textsAt(pyproject, 'project', 'dynamic').includes('optional-dependencies');
  const extras = [...pyprojects.flatMap(extrasIn), ...(isComputed ? guessExtras(directory, pyproject) : [])];
  const hasComputedExtras = isComputed && !lockfile && isInstallable(project);
  return { groups, defaultGroups: defaultGroupsOf(project, groups), extras: [...new Set(extras)], hasComputedExtras };
}

export function isInstallable({ directory, pyproject }: Project): boolean {
  return Boolean(pyproject.project ?? pyproject['build-system']) || existsSync(path.join(directory, 'setup.py'));
}

/** Whether tests are likely to import the project as an installed package. */
export function isLibrary({ directory, pyproject }: Project): boolean {
  const isApplication =
    at(pyproject, 'tool', 'poetry', 'package-mode') === false || at(pyproject, 'tool', 'uv', 'package') === false;
  return !isApplication && (Boolean(pyproject['build-system']) || existsSync(path.join(directory, 'setup.py')));
}

/** The file in which the project's build is seen to name dependencies, if there is one. */
export function findDeclaringFile({ directory, pyproject }: Project): string | undefined {
  const listed = [
    ...textsAt(pyproject, 'project', 'dependencies'),
    ...textsAt(pyproject, 'project', 'dynamic').filter((field) => field === 'dependencies'),
    ...keysAt(pyproject, 'tool', 'poetry', 'dependencies').filter((name) => name !== 'python'),
  ];
  if (listed.length > 0) return 'pyproject.toml';
  if (pyproject.project) return undefined;
  return ['setup.cfg', 'setup.py'].find((name) => FILLED_INSTALL_REQUIRES.test(readOptionalText(directory, name)));
}

function readOptionalText(directory: string, name: string): string {
  return existsSync(path.join(directory, name)) ? readTextFile(path.join(directory, name)) : '';
}

function groupsIn(pyproject: Table, { manager, lockfile }: Project): string[] {
  const standard = keysAt(pyproject, 'dependency-groups');
  if (!lockfile) return standard;
  if (manager === 'pdm') return [...standard, ...keysAt(pyproject, 'tool', 'pdm', 'dev-dependencies')];
  const own = manager === 'poetry' ? keysAt(pyproject, 'tool', 'poetry', 'group') : [];
  return [...standard, ...own, ...(at(pyproject, 'tool', manager, 'dev-dependencies') ? ['dev'] : [])];
}

function defaultGroupsOf({ manager, lockfile, pyproject }: Project, groups: string[]): string[] {
  if (!lockfile) return [];
  if (manager === 'pdm') return textsAt(lockfile.data, 'metadata', 'groups');
  if (manager === 'poetry') return groups.filter((name) => !at(pyproject, 'tool', 'poetry', 'group', name, 'optional'));
  const chosen = at(pyproject, 'tool', 'uv', 'default-groups') ?? ['dev'];
  return chosen === 'all' ? groups : textsAt(chosen);
}

function extrasIn(pyproject: Table): string[] {
  return [...keysAt(pyproject, 'project', 'optional-dependencies'), ...keysAt(pyproject, 'tool', 'poetry', 'extras')];
}

/** The extras of a setuptools build, as far as they can be told without running it. */
function guessExtras(directory: string, pyproject: Table): string[] {
  const section =
    /^\[options\.extras_require\]\n((?:(?!\[).*\n?)*)/m.exec(readOptionalText(directory, 'setup.cfg'))?.[1] ?? '';
  const script = readOptionalText(directory, 'setup.py');
  // Keys of a dictionary, and keyword arguments whose value is a list.
  const keys = script.includes('extras_require') ? script.matchAll(/["']([\w-]+)["']\s*(?::|\]\s*=)|\b(\w+)=\[/g) : [];
  return [
    ...keysAt(pyproject, 'tool', 'setuptools', 'dynamic', 'optional-dependencies'),
    ...(section.match(/^[\w.-]+(?=\s*[=:])/gm) ?? []),
    ...[...keys].map(([, quoted, keyword]) => quoted ?? keyword ?? ''),
  ];
}

/** The requirements of a dependency group (PEP 735), with those of the groups that it includes. */
export function expandGroup(pyproject: Table, name: string, including: string[] = []): string[] {
  const key = keysAt(pyproject, 'dependency-groups').find((known) => normalName(known) === normalName(name));
  if (key === undefined) throw new UserError(`pyproject.toml has no dependency group "${name}".`);
  if (including.includes(key)) throw new UserError(`The dependency group "${key}" includes itself.`);
  return listAt(pyproject, 'dependency-groups', key).flatMap((item) => {
    if (typeof item === 'string' && !item.trim().startsWith('-')) return item;
    const included = isTable(item) ? textAt(item, 'include-group') : undefined;
    if (!included) throw new UserError(`The dependency group "${key}" holds something that is not a requirement.`);
    return expandGroup(pyproject, included, [...including, key]);
  });
}
