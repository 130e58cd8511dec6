import { existsSync } from 'node:fs';
import path from 'node:path';
import { readJsonFile } from '@pitcrew/toolkit';

// Where in the user's command the arguments go, and which package scripts they then pass through.

interface Manifest {
  scripts?: Record<string, unknown> | null;
  dependencies?: object;
  devDependencies?: object;
}

/** One program with its arguments. */
interface Call {
  words: string[];
  /** Where its last word ends in the script. */
  end: number;
}

const TOKEN = /'[^']*'|"(?:\\.|[^"\\])*"|`[^`]*`|\\.|(?<!\S)#[^\n]*|&&|./gs;
const OWN_ARGUMENTS = /\$@|\$\{@\}/;
// With one of these a script is not that of this folder's package.json.
const ELSEWHERE = /(^|\s)(cd|-ws?|--workspaces?|--prefix|-C)(\s|=|$)/;
const MAX_DEPTH = 5;

export function readManifest(directory: string): Manifest {
  const file = path.join(directory, 'package.json');
  return (existsSync(file) && (readJsonFile(file) as Manifest | null)) || {};
}

function callsIn(script: string): Call[] {
  const calls: Call[] = [];
  let call: Call | undefined;
  let depth = 0;
  for (const { 0: token, index } of script.matchAll(TOKEN)) {
    if (token === '(') depth++;
    if (token === ')') depth--;
    if (depth <= 0 && /^(&&|[;|\n])$/.test(token)) call = undefined;
    else if (!/^(\s|\\\n)$|^#./.test(token) && (token !== '#' || call?.end === index)) {
      if (!call) calls.push((call = { words: [], end: -1 }));
      call.words.push((call.end === index ? call.words.pop() : '') + token);
      call.end = index + token.length;
    }
  }
  return calls;
}

/** The call that has "$@", or else the last. But `tee` would take test files for its own, and overwrite them. */
function receiverIn(script: string): Call {
  const calls = callsIn(script);
  const chosen = calls.find(({ words }) => OWN_ARGUMENTS.test(words.join(' ')));
  return chosen ?? calls.findLast(({ words }) => words[0] !== 'tee') ?? { words: [], end: script.length };
}

/** The call that gets the arguments, and then that of each package script that it leads to. */
export function chainOf(script: string, directory: string, depth = 0): { script: string; words: string[] }[] {
  const { words } = receiverIn(script);
  const manager = words.findIndex((word) => /^(npm|pnpm|yarn|bun)$/.test(word));
  const name = words.slice(manager + 1).find((word) => !/^(-|run$|run-script$)/.test(word)) ?? '';
  const next = manager !== -1 && depth < MAX_DEPTH && readManifest(directory).scripts?.[name === 't' ? 'test' : name];
  return [{ script, words }, ...(typeof next === 'string' ? chainOf(next, directory, depth + 1) : [])];
}

/** Of the options, those that the command does not give already. Jest and Vitest fail on one that comes twice. */
export function notYetGiven(
  { command, directory }: { command: string; directory: string },
  options: string[],
): string[] {
  // Both take --passWithNoTests as --pass-with-no-tests too.
  const nameOf = (word: string): string => (word.split('=')[0] ?? '').replace(/\b-/g, '').toLowerCase();
  const given = new Set(chainOf(command, directory).flatMap(({ words }) => words.map(nameOf)));
  return options.filter((option) => !given.has(nameOf(option)));
}

/** Each npm on the way takes the arguments for its own, up to a `--`. */
function separatorsFor(command: string, directory: string): number {
  let missing = 0;
  for (const { script, words } of chainOf(command, directory)) {
    if (!words.includes('npm')) break;
    missing += 1 - words.slice(words.indexOf('npm')).filter((word) => word === '--').length;
    if (ELSEWHERE.test(script)) break;
  }
  return Math.max(missing, 0);
}

/** The user's command, made to pass on the shell's arguments. File names thus never become part of a script. */
export function withArguments(command: string, directory: string): string {
  const script = command.replaceAll('\r\n', '\n').trim();
  if (OWN_ARGUMENTS.test(script)) return script;
  const { end } = receiverIn(script);
  return `${script.slice(0, end)}${' --'.repeat(separatorsFor(script, directory))} "$@"${script.slice(end)}`;
}
