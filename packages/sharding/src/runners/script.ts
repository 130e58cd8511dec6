import path from 'node:path';
import { anyOf, orUndefined, splitWords } from '@pitcrew/toolkit';
import { readOptionalManifest } from '@pitcrew/workspaces';

// Where in the user's command the arguments go, and which package scripts they then pass through.

/** One program with its arguments. */
export interface Call {
  words: string[];
  /** Where its last word ends in the script. */
  end: number;
  /** Where it runs, as far as the text tells. */
  directory: string;
  /** It follows `||`, and so runs when the call before it has failed. */
  isFallback?: boolean;
}

const SINGLE_QUOTED = /'[^']*'/;
const DOUBLE_QUOTED = /"(?:\\.|[^"\\])*"/;
const BACKTICKED = /`[^`]*`/;
const ESCAPED = /\\./;
const COMMENT = /(?<!\S)#[^\n]*/;
const TOKEN = anyOf([SINGLE_QUOTED, DOUBLE_QUOTED, BACKTICKED, ESCAPED, COMMENT, '&&', /./], 'gs');
export const OWN_ARGUMENTS = /\$[@*]|\$\{[@*]\}/;
const FOLDER_OPTIONS = ['--prefix', '-C', '--dir', '--cwd', '-w', '--workspace'];
// With one of these, the text does not tell whose package.json has the script.
const OTHER_PACKAGES = ['-ws', '--workspaces', 'workspace', 'workspaces', '-r', '--recursive', '-F', '--filter'];
const MAX_DEPTH = 5;

export const unquote = (word: string): string => orUndefined(() => splitWords(word).join(' ')) ?? word;

/** `splitWords` cannot do this: it knows no `&&`, `|` or comments, and does not say where a word ends. */
export function callsIn(script: string, start: string): Call[] {
  const calls: Call[] = [];
  let call: Call | undefined;
  let directory = start;
  let depth = 0;
  for (const { 0: token, index } of script.matchAll(TOKEN)) {
    if (token === '(') depth++;
    if (token === ')') depth--;
    if (depth <= 0 && /^(&&|[;|\n])$/.test(token)) {
      if (call?.words[0] === 'cd') directory = path.resolve(directory, unquote(call.words[1] ?? ''));
      call = undefined;
    } else if (!/^(\s|\\\n)$|^#./.test(token) && (token !== '#' || call?.end === index)) {
      if (!call) {
        call = { words: [], end: -1, directory, isFallback: script.slice(0, index).trimEnd().endsWith('||') };
        calls.push(call);
      }
      call.words.push((call.end === index ? call.words.pop() : '') + token);
      call.end = index + token.length;
    }
  }
  return calls;
}

/** The call that has "$@", or else the last. But `tee` would take test files for its own, and overwrite them. */
function receiverIn(script: string, directory: string): Call {
  const calls = callsIn(script, directory);
  const chosen = calls.find(({ words }) => OWN_ARGUMENTS.test(words.join(' ')));
  return chosen ?? calls.findLast(({ words }) => words[0] !== 'tee') ?? { words: [], end: script.length, directory };
}

/** The package script that a call runs, with those that npm runs before and after it. */
export function scriptOf(call: Call): { pre: string; main: string; post: string; directory: string } | undefined {
  const manager = call.words.findIndex((word) => /^(npm|pnpm|yarn|bun)$/.test(word));
  if (manager === -1) return undefined;
  const words = call.words.slice(manager + 1).map(unquote);
  let { directory } = call;
  let name: string | undefined;
  for (let word = words.shift(); word !== undefined && word !== '--'; word = words.shift()) {
    // Only npm has options of its own after the script's name.
    if (name !== undefined && call.words[manager] !== 'npm') break;
    const [option, value] = splitOption(word);
    if (OTHER_PACKAGES.includes(option)) return undefined;
    if (FOLDER_OPTIONS.includes(option)) directory = path.resolve(directory, value ?? words.shift() ?? '');
    else if (!/^(-|run$|run-script$)/.test(word)) name ??= word === 't' ? 'test' : word;
  }
  const scripts = readOptionalManifest(directory).scripts ?? {};
  const text = (key: string): string => (typeof scripts[key] === 'string' ? scripts[key] : '');
  const main = text(name ?? '');
  return main ? { pre: text(`pre${name}`), main, post: text(`post${name}`), directory } : undefined;
}

/** The call that gets the arguments, and then that of each package script that it leads to. */
export function chainOf(command: string, directory: string): Call[] {
  const chain: Call[] = [];
  let call: Call | undefined = receiverIn(command, directory);
  while (call && chain.length <= MAX_DEPTH) {
    chain.push(call);
    const script = scriptOf(call);
    // A package manager adds arguments to the very end of a script.
    call = script && callsIn(script.main, script.directory).at(-1);
  }
  return chain;
}

/** Every program that a command starts, in order, with package scripts replaced by their programs. */
export function programsOf(command: string, directory: string, depth = 0): Call[] {
  return callsIn(command, directory).flatMap((call) => {
    const script = depth < MAX_DEPTH && scriptOf(call);
    if (!script) return call;
    const inner = programsOf([script.pre, script.main, script.post].join('\n'), script.directory, depth + 1);
    // The call stays, as it may have a wrapper or options: `nyc npm test -- --bail`.
    return [call, ...inner];
  });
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
  for (const { words } of chainOf(command, directory)) {
    if (!words.includes('npm')) break;
    missing += 1 - words.slice(words.indexOf('npm')).filter((word) => word === '--').length;
  }
  return Math.max(missing, 0);
}

/** The user's command, made to pass on the shell's arguments. */
export function withArguments(command: string, directory: string): string {
  const script = command.replaceAll('\r\n', '\n').trim();
  if (OWN_ARGUMENTS.test(script)) return script;
  const { end } = receiverIn(script, directory);
  return `${script.slice(0, end)}${' --'.repeat(separatorsFor(script, directory))} "$@"${script.slice(end)}`;
}

/** Splits `--name=value`. A word without `=` has no value. */
export function splitOption(word: string): [name: string, value?: string] {
  const index = word.indexOf('=');
  return index < 0 ? [word] : [word.slice(0, index), word.slice(index + 1)];
}
