import path from 'node:path';
import { anyOf, quoteWord } from '@pitcrew/toolkit';
import { findMembers, type WorkspacePackage } from '@pitcrew/workspaces';
import { relativeTo } from '../reports/index.ts';
import { runnerOfCommand } from './detect.ts';
import type { RunnerName } from './runner.ts';
import { type Call, callsIn, scriptOf, unquote } from './script.ts';
import { type Unsplittable, whyUnsplittable } from './unsplittable.ts';

/** One start of one test runner. A command has one, or one for each package of a workspace. */
export interface Target {
  /** Relative to the suite's directory. Stands for all its tests in a plan, if they cannot be split. */
  folder: string;
  command: string;
  runner: RunnerName;
  unsplittable?: Unsplittable;
}

type Part = Pick<Target, 'folder' | 'command'>;

const NPM_ALL = /^(-ws|--workspaces(=true)?)$/;
const NPM_SOME = /^(?:-w|--workspace)(?:=(.*))?$/;
const PNPM_ALL = anyOf([
  /^pnpm (?:-r|--recursive) (?:run )?([\w:.-]+)$/,
  /^pnpm (?:run )?(?:-r|--recursive) ([\w:.-]+)$/,
]);
const MAX_DEPTH = 5;

/** The call that a command comes down to, if it and the package scripts on the way do nothing else. */
function soleCallOf(command: string, directory: string, depth = 0): Call | undefined {
  const [call, ...others] = callsIn(command, directory);
  if (!call || others.length > 0) return undefined;
  const script = /^(npm|pnpm|yarn) (run )?[\w:.-]+$/.test(call.words.join(' ')) && scriptOf(call);
  if (!script) return call;
  return script.pre || script.post || depth > MAX_DEPTH ? undefined : soleCallOf(script.main, directory, depth + 1);
}

async function npmParts([, ...words]: string[], directory: string): Promise<Part[]> {
  const kept: string[] = [];
  const filters: string[] = [];
  let isAll = false;
  for (let word = words.shift(); word !== undefined; word = words.shift()) {
    const some = NPM_SOME.exec(word);
    if (word === '--') kept.push(word, ...words.splice(0));
    else if (some) filters.push(unquote(some[1] ?? words.shift() ?? ''));
    else if (NPM_ALL.test(word)) isAll = true;
    else kept.push(word);
  }
  if ((!isAll && filters.length === 0) || kept.includes('--include-workspace-root')) return [];

  const members = await findMembers(directory, 'package.json');
  const matches = (filter: string, member: WorkspacePackage): boolean =>
    filter === member.manifest.name ||
    [member.directory, path.dirname(member.directory)].includes(path.resolve(directory, filter));
  // What is not understood is left to npm.
  if (!filters.every((filter) => members.some((member) => matches(filter, member)))) return [];
  return members
    .filter((member) => filters.length === 0 || filters.some((filter) => matches(filter, member)))
    .map((member) => relativeTo(directory, member.directory))
    .map((folder) => ({ folder, command: `npm --workspace=${quoteWord(folder)} ${kept.join(' ')}` }));
}

async function pnpmParts(words: string[], directory: string): Promise<Part[]> {
  const name = PNPM_ALL.exec(words.join(' '))?.slice(1).join('');
  if (!name) return [];
  return (await findMembers(directory, 'pnpm-workspace.yaml'))
    .filter(({ manifest }) => manifest.scripts?.[name])
    .map((member) => relativeTo(directory, member.directory))
    .map((folder) => ({ folder, command: `pnpm --dir=${quoteWord(folder)} run ${name}` }));
}

/** @param hasFiles whether the user names the test files */
export async function targetsOf(
  command: string,
  directory: string,
  runner: RunnerName,
  hasFiles: boolean,
): Promise<Target[]> {
  const words = soleCallOf(command, directory)?.words ?? [];
  const parts = await (words[0] === 'npm' ? npmParts : pnpmParts)(words, directory);
  if (parts.length === 0) {
    return [{ folder: '.', command, runner, unsplittable: whyUnsplittable(runner, command, directory, hasFiles) }];
  }
  return parts.map((part) => {
    // A package's runner counts as the suite's only if it is the only package.
    const own = runnerOfCommand(part.command, directory) ?? (parts.length === 1 ? runner : 'other');
    const isUnknown = own === 'other' && !(hasFiles && parts.length === 1);
    const unknown = isUnknown ? { reason: 'its script starts no known test runner', isOpaque: true } : undefined;
    return { ...part, runner: own, unsplittable: whyUnsplittable(own, part.command, directory, hasFiles) ?? unknown };
  });
}

/** The target with the deepest folder that holds a file. */
export function targetOf(targets: readonly Target[], file: string): Target | undefined {
  if (targets.length === 1) return targets[0];
  const holding = targets.filter(({ folder }) => `${file}/`.startsWith(`${folder}/`));
  return holding.sort((a, b) => b.folder.length - a.folder.length)[0];
}
