// What is installed beside the project's own dependencies: groups, extras, and what it names for tests.
import { log, UserError } from '@pitcrew/toolkit';
import { listAt, normalName, textAt } from './data.ts';
import { type Declared, readDeclared } from './declared.ts';
import type { Settings } from './interface.ts';
import { membersOf } from './lockfile.ts';
import type { Project } from './project.ts';
import { findTestFiles, TEST_NAMES } from './requirement-files.ts';

export interface Selection {
  groups: string[];
  extras: string[];
  /** Further requirements files. */
  files: string[];
  /** All members of a uv workspace. */
  allMembers: boolean;
}

/** What the inputs ask for, in the project's own spelling. */
export function select(project: Project, settings: Settings): Selection {
  const forTests = settings['test-dependencies'] ? findTestDependencies(project) : NOTHING;
  const allMembers = forTests.allMembers || Boolean(settings.args?.includes('--all-packages'));
  const declared = readDeclared(project, foldersOf(project, allMembers));
  if (settings['test-dependencies']) {
    const list = describe(forTests);
    log.info(list ? `Test dependencies: ${list}.` : 'The project names no further dependencies for tests.');
  }
  const groups = settings.groups.map((name) => spell('groups', name, declared, project));
  const extras = settings.extras.map((name) => spell('extras', name, declared, project));
  return {
    ...forTests,
    groups: [...new Set([...groups, ...forTests.groups])],
    extras: [...new Set([...extras, ...forTests.extras])],
  };
}

/**
 * Says which test dependencies this install leaves out.
 * @param installed the install's arguments, and the requirements files that they lead to
 */
export function reportLeftOut(project: Project, installed: string[]): void {
  const words = new Set(
    installed.flatMap((word) => word.split(/[\s,=:[\]]/)).map((word) => normalName(word).replace(/^-+/, '')),
  );
  const isMissing = (all: string) => (name: string) => !words.has(all) && !words.has(normalName(name));
  const { groups, extras, files, allMembers } = findTestDependencies(project);
  const list = describe({
    groups: groups.filter(isMissing('all-groups')),
    extras: extras.filter(isMissing('all-extras')),
    files: files.filter((file) => !installed.includes(file)),
    allMembers: allMembers && !words.has('all-packages'),
  });
  if (list) log.info(`Left out: ${list}. "test-dependencies: true" installs them.`);
}

const NOTHING: Selection = { groups: [], extras: [], files: [], allMembers: false };

function foldersOf({ directory, lockfile }: Project, allMembers: boolean): string[] {
  return [...new Set([directory, ...(allMembers && lockfile ? membersOf(lockfile) : [])])];
}

function findTestDependencies(project: Project): Selection {
  const { directory, root, lockfile } = project;
  const allMembers = directory === root && foldersOf(project, true).length > 1;
  const { groups, defaultGroups, extras } = readDeclared(project, foldersOf(project, allMembers));
  const forTests = (names: string[]): string[] =>
    TEST_NAMES.flatMap((usual) => names.filter((name) => normalName(name) === usual));

  // PDM installs all that its lockfile has, and can install nothing else.
  if (project.manager === 'pdm') return NOTHING;
  const taken = defaultGroups.map((name) => `group ${name}`);
  const fits = (kind: string) => (name: string) => takeUnlessInConflict(`${kind} ${name}`, taken, project);
  return {
    groups: forTests(groups)
      .filter((name) => !defaultGroups.includes(name))
      .filter(fits('group')),
    extras: forTests(extras).filter(fits('extra')),
    files: lockfile ? [] : findTestFiles(project.presentFiles),
    allMembers,
  };
}

/** uv refuses to install two groups or extras that the project declares as conflicting. */
function takeUnlessInConflict(item: string, taken: string[], { pyproject }: Project): boolean {
  const nameOf = (member: unknown): string =>
    textAt(member, 'group') ? `group ${textAt(member, 'group')}` : `extra ${textAt(member, 'extra')}`;
  const conflicts = listAt(pyproject, 'tool', 'uv', 'conflicts').map((members) => listAt(members).map(nameOf));
  if (conflicts.some((members) => members.includes(item) && members.some((other) => taken.includes(other))))
    return false;
  taken.push(item);
  return true;
}

function spell(input: 'groups' | 'extras', name: string, declared: Declared, { manager }: Project): string {
  // Pipfile calls it dev-packages, and its lockfile develop.
  const wanted = manager === 'pipenv' ? normalName(name).replace(/^(dev-packages|develop)$/, 'dev') : normalName(name);
  const found = declared[input].find((known) => normalName(known) === wanted);
  if (found) return found;
  if (input === 'extras' && declared.hasComputedExtras) return name;
  const known = declared[input].length > 0 ? `Its ${input} are ${declared[input].join(', ')}` : `It has no ${input}`;
  const other = input === 'groups' ? 'extras' : 'groups';
  const advice = declared[other].some((one) => normalName(one) === wanted) ? ` Name it under "${other}".` : '';
  throw new UserError(`Input "${input}" names "${name}", which the project lacks. ${known}.${advice}`);
}

function describe({ groups, extras, files, allMembers }: Selection): string {
  const named = [...groups.map((name) => `group ${name}`), ...extras.map((name) => `extra ${name}`), ...files];
  return [...named, ...(allMembers ? ['all members of the workspace'] : [])].join(', ');
}
