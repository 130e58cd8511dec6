import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { expandVariables } from '@pitcrew/install';
import { orUndefined, readTextFile, sequenceOf, splitWords, UserError } from '@pitcrew/toolkit';
import { normalName } from './data.ts';
import type { ManagerName } from './interface.ts';
import { KNOWN_OPTIONS } from './known-options.ts';
import { isPylock, type Lockfile, readLockfile } from './lockfile.ts';
import { type Option, parseOptions } from './options.ts';

/** What pip would read for some arguments, with all the files that they lead to. */
export interface Requirements {
  /** Without comments, continuations or stray spaces, and with variables expanded. They may hold credentials. */
  lines: string[];
  files: string[];
  /** Those of the files that are a pylock.toml. */
  lockfiles: Lockfile[];
  /** The options in the arguments and in the files. */
  options: Option[];
  /** The projects that are asked for, by their normal names. */
  named: Set<string>;
  /** The projects that are held to one version, by their normal names. */
  pinned: Set<string>;
  /** Those that are held to one content, by a hash or a pylock.toml. */
  locked: Set<string>;
  /** Folders and archives on this machine. */
  local: string[];
  /** The folders on this machine that `--find-links` may mean. */
  links: string[];
  /** Whether a file is included by URL, and so can change unseen. */
  remote: boolean;
}

export const ARCHIVE = /\.(whl|zip|tgz|tar(\.\w+)?)$/;
/** uv also takes these for requirements files. */
const PROJECT_FILES = ['pyproject.toml', 'setup.py', 'setup.cfg'];
const NAME_AND_EXTRAS = /^([a-z0-9][\w.-]*)\s*(?:\[[^\]]*\])?/i;
const EXACT_VERSION = /===?\s*[^\s*,;]+(?:$|[\s,;)])/;
const URL_WITH_HASH = /@\s*\S+#sha256=/;
const PIN = sequenceOf([NAME_AND_EXTRAS, /\s*\(?\s*/, EXACT_VERSION], 'i');

export function logicalLines(text: string): string[] {
  return text
    .replace(/^[ \t]*#.*$/gm, '')
    .replaceAll('\\\n', '')
    .split('\n')
    .map((line) => expandVariables(line.replace(/\s#.*/, '')).trim().replace(/\s+/g, ' '))
    .filter(Boolean);
}

/** @param directory where pip runs: paths to packages start there, and those to other files at the file naming them */
export function readRequirements(args: string[], directory: string, manager: ManagerName = 'pip'): Requirements {
  const found: Requirements = {
    lines: [],
    files: [],
    lockfiles: [],
    options: [],
    named: new Set(),
    pinned: new Set(),
    locked: new Set(),
    local: [],
    links: [],
    remote: false,
  };

  function readRequirement(text: string): void {
    const name = normalName(NAME_AND_EXTRAS.exec(text)?.[1] ?? text);
    const [requirement = text, options] = text.split(/ (--.*)/);
    if (options) found.options.push(...parseOptions(options.split(' '), KNOWN_OPTIONS[manager]));
    found.named.add(name);
    // Where its marker is false, another package can still bring in the newest version.
    const isCertain = !requirement.includes(';');
    if (isCertain && PIN.test(requirement)) found.pinned.add(name);
    if (options?.includes('--hash') || (isCertain && URL_WITH_HASH.test(requirement))) found.locked.add(name);
    const local = localPath(text);
    if (local) found.local.push(path.resolve(directory, local));
  }

  function readPylock(file: string): void {
    const lockfile = readLockfile(file);
    found.lockfiles.push(lockfile);
    found.lines.push(lockfile.text);
    for (const { name, local } of lockfile.packages) {
      found.locked.add(name);
      if (local) found.local.push(local);
    }
  }

  function readFile(name: string, from: string): void {
    if (/^https?:/i.test(name)) {
      found.remote = true;
      return;
    }
    const file = path.resolve(from, fromFileUrl(name));
    if (found.files.includes(file)) return;
    found.files.push(file);
    if (isPylock(file)) return readPylock(file);
    if (PROJECT_FILES.includes(path.basename(file))) {
      found.local.push(path.dirname(file));
      return;
    }
    for (const line of logicalLines(readRequirementsText(file))) {
      found.lines.push(line);
      // The installer will say what is wrong with a quote that is not closed.
      if (line.startsWith('-')) readWords(orUndefined(() => splitWords(line)) ?? [line], path.dirname(file));
      else readRequirement(line);
    }
  }

  function readWords(words: readonly string[], from: string): void {
    for (const option of parseOptions(words, KNOWN_OPTIONS[manager])) {
      found.options.push(option);
      const { name, value } = option;
      if (!value) continue;
      if (name === 'requirement' || name === 'constraint') readFile(value, from);
      if (name === 'find-links')
        found.links.push(...[from, directory].map((start) => path.resolve(start, fromFileUrl(value))));
      if (name === 'editable') readRequirement(/^[\w+]+:/.test(value) || path.isAbsolute(value) ? value : `./${value}`);
      if (name === '') readRequirement(value);
    }
  }

  readWords(args, directory);
  return found;
}

function localPath(requirement: string): string | undefined {
  const target = requirement
    .replace(/^[\w.-]+\s*(\[[^\]]*\])?\s*@\s*/, '')
    .replace(/(\s*;| --|#).*$/, '')
    .replace(/\[[^[\]]*\]$/, '');
  if (target.startsWith('file:')) return fromFileUrl(target);
  return !target.includes('://') && (/^\.|[\\/]/.test(target) || ARCHIVE.test(target)) ? target : undefined;
}

/** Any other text is returned as it is. */
function fromFileUrl(text: string): string {
  if (!text.startsWith('file://')) return text.replace(/^file:/, '');
  // uv takes `file://./lib` for a relative path. pip says what it makes of it.
  return orUndefined(() => fileURLToPath(text)) ?? text.slice('file://'.length);
}

function readRequirementsText(file: string): string {
  const bytes = orUndefined(() => readFileSync(file)) ?? Buffer.alloc(0);
  if (bytes.subarray(0, 2).includes(0)) {
    throw new UserError(`${file} is UTF-16 without a byte-order mark, which pip cannot read. Save it as UTF-8.`);
  }
  // As in a Python script, a comment in the first two lines can declare the encoding.
  const declared = /^(?:.*\r?\n)??#.*?coding[:=]\s*([-\w.]+)/.exec(bytes.toString('latin1', 0, 1024))?.[1];
  if (!declared || isUtf8(bytes) || /^utf[-_]?8/i.test(declared)) return readTextFile(file);
  // Python knows more names than Node does. Latin-1 keeps all that is ASCII, and tells any two files apart.
  const decoder = orUndefined(() => new TextDecoder(declared.replaceAll('_', '-'))) ?? new TextDecoder('latin1');
  return decoder.decode(bytes).replace(/\r\n?/g, '\n');
}
