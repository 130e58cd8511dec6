// The arguments with which each manager installs a selection.
import { existsSync } from 'node:fs';
import path from 'node:path';
import { at, readToml } from '@pitcrew/install';
import { UserError } from '@pitcrew/toolkit';
import { normalName, readOptionalToml, textsAt } from './data.ts';
import { expandGroup, isInstallable } from './declared.ts';
import type { Settings } from './interface.ts';
import { KNOWN_OPTIONS } from './known-options.ts';
import { findRequirementFiles } from './locate.ts';
import { isPylock } from './lockfile.ts';
import { parseOptions, valuesOf } from './options.ts';
import type { Project } from './project.ts';
import { readRequirements } from './requirements.ts';
import type { Selection } from './selection.ts';

/** Of several files in `requirements/`, the one with what the project needs to run. */
const BASE_FILES = ['base', 'main', 'common', 'default', 'prod', 'production', 'requirements'];

const each = (option: string, values: string[]): string[] => values.flatMap((value) => [option, value]);

/** The arguments of each call of the manager's install command. Only `pip install` is ever called twice. */
export function installArguments(project: Project, selection: Selection, settings: Settings): string[][] {
  const { args = [] } = settings;
  return project.lockfile
    ? [[...lockedFlags(project, selection, args), ...args]]
    : pipCalls(project, selection, settings);
}

function lockedFlags(
  { manager, lockfile }: Project,
  { groups, extras, allMembers }: Selection,
  args: string[],
): string[] {
  const unless = (flag: string, flags: string[]): string[] => (args.includes(flag) ? [] : flags);
  if (manager === 'pipenv') {
    if (groups.every((name) => name === 'dev')) return groups.flatMap(() => unless('--dev', ['--dev']));
    return ['--categories', ['packages', ...groups.map((name) => (name === 'dev' ? 'dev-packages' : name))].join(' ')];
  }
  if (manager === 'pdm') {
    // Naming one group would leave out the others that PDM installs by default.
    const named = [...groups, ...extras];
    return named.length > 0
      ? each('--group', [...new Set([...textsAt(lockfile?.data, 'metadata', 'groups'), ...named])])
      : [];
  }
  const isPoetry = manager === 'poetry';
  return [
    ...(allMembers && !args.includes('--package') ? unless('--all-packages', ['--all-packages']) : []),
    ...unless('--all-groups', each(isPoetry ? '--with' : '--group', groups)),
    ...unless('--all-extras', each(isPoetry ? '--extras' : '--extra', extras)),
  ];
}

function pipCalls(project: Project, selection: Selection, settings: Settings): string[][] {
  const { directory, manager } = project;
  const { args = [] } = settings;
  const base = baseFiles(project, selection, settings);
  const pylock = base.find(isPylock);
  const files = [...new Set([...base, ...selection.files])];

  // What a pylock.toml has locked is taken from there.
  const lock = pylock && manager === 'uv' ? readToml(path.resolve(directory, pylock)) : {};
  const split = (names: string[], field: string): [locked: string[], others: string[]] => {
    const isLocked = (name: string): boolean => textsAt(lock, field).includes(normalName(name));
    return [names.filter(isLocked), names.filter((name) => !isLocked(name))];
  };
  const [lockedGroups, groups] = split(selection.groups, 'dependency-groups');
  const [lockedExtras, extras] = split(selection.extras, 'extras');

  const { local, hasHashes } = readRequirements(each('-r', pylock ? base : files), directory, manager);
  const wantsProject =
    (base.length === 0 && isInstallable(project)) ||
    (isLibrary(project) && (settings['test-dependencies'] || (pylock && settings.requirements.length === 0)));
  const needsProject = extras.length > 0 || (wantsProject && !local.includes(directory));
  const own = [
    ...(needsProject ? ['-e', extras.length > 0 ? `.[${extras.join(',')}]` : '.'] : []),
    ...each('--group', groups),
  ];

  const finish = (words: string[]): string[] => (manager === 'pip' ? withoutGroups(words, directory) : words);
  if (pylock) {
    const locked = [...each('-r', base), ...each('--group', lockedGroups), ...each('--extra', lockedExtras)];
    const rest = [...each('-r', selection.files), ...own];
    const given = parseOptions(args, KNOWN_OPTIONS[manager]);
    const options = given.filter(({ name }) => !SELECTING.includes(name)).flatMap(({ words }) => words);
    const hasMore = rest.length > 0 || options.length < args.length;
    return [[...locked, ...options], ...(hasMore ? [finish([...rest, ...args])] : [])];
  }
  // With hashes, pip refuses any requirement that has none.
  if (hasHashes && own.length > 0) {
    return [
      finish([...each('-r', files), ...args]),
      finish([...own, ...args.filter((word) => word !== '--require-hashes')]),
    ];
  }
  return [finish([...each('-r', files), ...own, ...args])];
}

/** Arguments that add packages, which uv takes beside no pylock.toml. */
const SELECTING = ['', 'constraint', 'editable', 'group', 'requirement'];

/** Whether tests are likely to import the project as an installed package. */
function isLibrary({ directory, pyproject }: Project): boolean {
  const isApplication =
    at(pyproject, 'tool', 'poetry', 'package-mode') === false || at(pyproject, 'tool', 'uv', 'package') === false;
  return !isApplication && (Boolean(pyproject['build-system']) || existsSync(path.join(directory, 'setup.py')));
}

/** The files with the project's own dependencies. There are none if those come from installing the project. */
function baseFiles(project: Project, selection: Selection, { args = [] }: Settings): string[] {
  const { directory, files } = project;
  if (files.length > 0) return files;
  const found = findRequirementFiles(directory);
  if (found.includes('requirements.txt')) return ['requirements.txt'];
  if (isInstallable(project)) return [];
  const base = BASE_FILES.map((name) => `requirements/${name}.txt`).find((file) => found.includes(file));
  if (base) return [base];
  if (found.length === 1) return found;
  if (selection.files.length > 0 || selection.groups.length > 0 || args.some((word) => word.startsWith('--group')))
    return [];
  const others = found.length > 0 ? ` It has ${found.join(', ')}.` : '';
  throw new UserError(
    `${directory} has neither a requirements.txt nor a project to install.${others} Name the files with "requirements".`,
  );
}

/** Puts each group's requirements in place of `--group`, which pip has only from 25.1. */
function withoutGroups(words: string[], directory: string): string[] {
  return parseOptions(words, KNOWN_OPTIONS.pip).flatMap((option) => {
    const [group] = valuesOf([option], 'group');
    if (group === undefined) return option.words;
    const [, file = 'pyproject.toml', name = ''] = /^(?:(.*):)?(.*)$/s.exec(group) ?? [];
    return expandGroup(readOptionalToml(path.resolve(directory, file, '..')), name);
  });
}
