// The arguments with which each manager installs a selection.
import path from 'node:path';
import { withoutLogins } from '@pitcrew/install';
import { UserError } from '@pitcrew/toolkit';
import { chooseBase } from './base.ts';
import { normalName, readOptionalToml, textsAt } from './data.ts';
import { expandGroup } from './declared.ts';
import type { Settings } from './interface.ts';
import { KNOWN_OPTIONS } from './known-options.ts';
import { isPylock } from './lockfile.ts';
import { parseOptions } from './options.ts';
import type { Project } from './project.ts';
import { readRequirements } from './requirements.ts';
import type { Selection } from './selection.ts';

/** pip's arguments that add packages, in each manager's spelling. The one without a name is a package itself. */
const ADDING = ['', 'e', 'editable', 'r', 'requirement', 'requirements'];

const each = (option: string, values: string[]): string[] => values.flatMap((value) => [option, value]);

/** The arguments of each call of the manager's install command. Only `pip install` is ever called more than once. */
export function installArguments(project: Project, selection: Selection, settings: Settings): string[][] {
  const { manager, lockfile } = project;
  const { args = [] } = settings;
  if (!lockfile) {
    const calls = pipCalls(project, selection, settings);
    return manager === 'pip' ? calls.map((words) => withoutGroups(words, project.directory)) : calls;
  }
  // The other managers would refuse these, but Pipenv would rewrite the lockfile.
  const foreign = parseOptions(args, KNOWN_OPTIONS[manager]).find(({ name }) => ADDING.includes(name));
  if (foreign) {
    const shown = withoutLogins(foreign.words.join(' '));
    throw new UserError(
      `Input "args" has "${shown}", but ${manager} installs from ${path.basename(lockfile.file)}. ` +
        'Use "groups" and "extras", or set "package-manager: pip" to ignore the lockfile.',
    );
  }
  return [[...lockedFlags(project, selection, args), ...args]];
}

function lockedFlags({ manager, lockfile }: Project, selection: Selection, args: string[]): string[] {
  const { groups, extras, allMembers } = selection;
  const unless = (flag: string, flags: string[]): string[] => (args.includes(flag) ? [] : flags);
  if (manager === 'pipenv') {
    if (groups.every((name) => name === 'dev')) return groups.flatMap(() => unless('--dev', ['--dev']));
    return ['--categories', ['packages', ...groups.map((name) => (name === 'dev' ? 'dev-packages' : name))].join(' ')];
  }
  if (manager === 'pdm') {
    // Naming one group would leave out the others that PDM installs by default.
    const named = [...groups, ...extras];
    const all = [...new Set([...textsAt(lockfile?.data, 'metadata', 'groups'), ...named])];
    return named.length > 0 ? each('--group', all) : [];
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
  const base = chooseBase(project, selection, settings);
  const files = [...new Set([...base.files, ...selection.files])];

  // What a pylock.toml has locked is taken from there.
  const { local, lockfiles } = readRequirements(each('-r', files), directory, manager);
  const lock = manager === 'uv' ? lockfiles[0]?.data : undefined;
  const split = (names: string[], field: string): [locked: string[], others: string[]] => {
    const isLocked = (name: string): boolean => textsAt(lock, field).includes(normalName(name));
    return [names.filter(isLocked), names.filter((name) => !isLocked(name))];
  };
  const [lockedGroups, groups] = split(selection.groups, 'dependency-groups');
  const [lockedExtras, extras] = split(selection.extras, 'extras');
  const fromLock = [...each('--group', lockedGroups), ...each('--extra', lockedExtras)];

  const needsProject = extras.length > 0 || (base.withProject && !local.includes(directory));
  const own = needsProject ? ['-e', extras.length > 0 ? `.[${extras.join(',')}]` : '.'] : [];
  const pieces = [
    ...files.map((file) => ['-r', file, ...(isPylock(file) ? fromLock : [])]),
    own,
    each('--group', groups),
    ...parseOptions(args, KNOWN_OPTIONS[manager]).map(({ words }) => words),
  ];
  return divideIntoCalls(pieces, project);
}

/**
 * A pylock.toml cannot be installed beside anything else, and one hash makes pip demand them of everything.
 * The stricter kinds come first, since pip checks no hash of a package that is there already.
 * @param pieces each an option with its value, or a package
 */
function divideIntoCalls(pieces: string[][], { directory, manager }: Project): string[][] {
  const sorted = pieces.map((words) => {
    const { lockfiles, named, remote, options } = readRequirements(words, directory, manager);
    const name = options[0]?.name;
    if (lockfiles.length > 0) return { words, kind: 'pylock' };
    if (name === 'constraint') return { words, kind: 'constraint' };
    if (options.some((option) => option.name === 'hash')) return { words, kind: 'hashed' };
    return { words, kind: named.size > 0 || remote || name === 'group' ? 'unhashed' : 'shared' };
  });
  const kinds = ['pylock', 'hashed', 'unhashed'].filter((wanted) => sorted.some(({ kind }) => kind === wanted));
  if (kinds.length < 2) return [pieces.flat()];
  return kinds.map((wanted) => {
    const taken = wanted === 'pylock' ? [wanted, 'shared'] : [wanted, 'shared', 'constraint'];
    const words = sorted.filter(({ kind }) => taken.includes(kind)).flatMap((piece) => piece.words);
    // The project itself and its groups cannot have hashes. Of a file, the user may demand them.
    const isExempt = wanted === 'unhashed' && readRequirements(words, directory, manager).files.length === 0;
    return isExempt ? words.filter((word) => word !== '--require-hashes') : words;
  });
}

/** Puts each group's requirements in place of `--group`, which pip has only from 25.1. */
function withoutGroups(words: string[], directory: string): string[] {
  return parseOptions(words, KNOWN_OPTIONS.pip).flatMap((option) => {
    if (option.name !== 'group' || option.value === undefined) return option.words;
    const [, file = 'pyproject.toml', name = ''] = /^(?:(.*):)?(.*)$/s.exec(option.value) ?? [];
    return expandGroup(readOptionalToml(path.resolve(directory, file, '..')), name);
  });
}
