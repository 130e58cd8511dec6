import { readFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { expandVariables, splitWords } from '@pitcrew/install';
import { readTextFile, UserError } from '@pitcrew/toolkit';

/** What pip would read for some arguments, with all the files that they lead to. */
export interface Requirements {
  /** Without comments, continuations or stray spaces, and with variables expanded. They may hold credentials. */
  lines: string[];
  /** The projects that are held to one version, by their normal names. */
  pinned: Set<string>;
  /** Folders and archives on this machine. */
  local: string[];
  /** The folders on this machine that `--find-links` may mean. */
  links: string[];
  /** Whether a file is included by URL, and so can change unseen. */
  remote: boolean;
}

const INCLUDE = /^(?:-[rc]|--requirements?=|--constraints?=)(.+)$/;
export const ARCHIVE = /\.(whl|zip|tar\.gz)$/;
const LINKS = /^(?:-f|--find-links=)(.+)$/;
const EDITABLE = /^(?:-e|--editable=)(.+)$/;
const TAKES_VALUE =
  /^(-[rcefi]|--(requirements?|constraints?|editable|find-links|(extra-)?index-url|group|hash|(no|only)-binary))$/;
const PIN = /^([a-z0-9][\w.-]*)\s*(?:\[[^\]]*\])?\s*\(?\s*(?:===?\s*[^\s*,;]+(?:$|[\s,;)])|@\s*\S+#sha256=)/i;

/** As PEP 503 has it. */
export function normalName(name: string): string {
  return name.toLowerCase().replace(/[-_.]+/g, '-');
}

export function logicalLines(text: string): string[] {
  return text
    .replace(/^[ \t]*#.*$/gm, '')
    .replaceAll('\\\n', '')
    .split('\n')
    .map((line) => expandVariables(line.replace(/\s#.*/, '')).trim().replace(/\s+/g, ' '))
    .filter(Boolean);
}

/** @param directory where pip runs: paths to packages start there, and those to other files at the file naming them */
export function readRequirements(args: readonly string[], directory: string): Requirements {
  const found: Requirements = { lines: [], pinned: new Set(), local: [], links: [], remote: false };
  const seen = new Set<string>();

  function readRequirement(text: string): void {
    const pin = PIN.exec(text)?.[1];
    if (pin) found.pinned.add(normalName(pin));
    const local = localPath(text);
    if (local) found.local.push(path.resolve(directory, local));
  }

  function readFile(name: string, from: string): void {
    if (/^https?:/i.test(name)) return void (found.remote = true);
    const file = path.resolve(from, fromFileUrl(name));
    if (seen.has(file)) return;
    seen.add(file);
    for (const line of logicalLines(readRequirementsText(file))) {
      found.lines.push(line);
      if (line.startsWith('-')) readWords(splitOptions(line, file), path.dirname(file));
      else readRequirement(line);
    }
  }

  function readWords(words: readonly string[], from: string): void {
    for (const word of attachValues(words)) {
      const [include, editable, links] = [INCLUDE, EDITABLE, LINKS].map((option) => option.exec(word)?.[1]);
      if (include) readFile(include, from);
      else if (links) found.links.push(...[from, directory].map((start) => path.resolve(start, fromFileUrl(links))));
      else if (editable)
        readRequirement(/^[\w+]+:/.test(editable) || path.isAbsolute(editable) ? editable : `./${editable}`);
      else if (!word.startsWith('-')) readRequirement(word);
    }
  }

  readWords(args, directory);
  return found;
}

/** `-r x` as `-rx`, and `--editable x` as `--editable=x`. */
function attachValues(words: readonly string[]): string[] {
  const attached: string[] = [];
  for (const word of words) {
    const last = attached.at(-1) ?? '';
    if (TAKES_VALUE.test(last)) attached[attached.length - 1] = `${last}${last.startsWith('--') ? '=' : ''}${word}`;
    else attached.push(word);
  }
  return attached;
}

function splitOptions(line: string, file: string): string[] {
  try {
    return splitWords(line);
  } catch {
    throw new UserError(`${file} has an option with a quote that is not closed.`);
  }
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
  try {
    return fileURLToPath(text);
  } catch {
    // uv takes `file://./lib` for a relative path. pip says what it makes of it.
    return text.slice('file://'.length);
  }
}

function readRequirementsText(file: string): string {
  const text = readTextFile(file);
  if (readFileSync(file).subarray(0, 2).includes(0)) {
    throw new UserError(`${file} is UTF-16 without a byte-order mark, which pip cannot read. Save it as UTF-8.`);
  }
  return text;
}
