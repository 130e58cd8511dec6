// Projects in one job may need different versions of a manager, and PATH can name only one. A launcher then takes
// the manager's name, and starts the version of the project that it is called in.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { quoteWord } from '@pitcrew/toolkit';

/** Each project's folder, and the program that installed it. */
export type Programs = Record<string, string>;

const FOLDER_FLAG = /^(?:--cwd|--dir|--prefix|-C)(?:=(.*))?$/;

export function readPrograms(file: string): Programs {
  return existsSync(file) ? (JSON.parse(readFileSync(file, 'utf8')) as Programs) : {};
}

/** The program of the innermost project around the call's folder. Outside all of them, the last project's. */
export function programFor(programs: Programs, cwd: string, args: readonly string[] = []): string | undefined {
  const index = args.findIndex((word) => FOLDER_FLAG.test(word));
  const named = index < 0 ? '.' : (FOLDER_FLAG.exec(args[index] ?? '')?.[1] ?? args[index + 1] ?? '.');
  for (let folder = path.resolve(cwd, named); ; folder = path.dirname(folder)) {
    if (programs[folder]) return programs[folder];
    if (folder === path.dirname(folder)) return Object.values(programs).at(-1);
  }
}

/** Writes commands of this name into `folder`, which run `words` with their own arguments. */
export function writeLaunchers(folder: string, name: string, words: string[]): void {
  const forShell = words.map(quoteWord).join(' ');
  mkdirSync(folder, { recursive: true });
  writeFileSync(path.join(folder, name), `#!/bin/sh\nexec ${forShell} "$@"\n`, { mode: 0o755 });
  if (process.platform !== 'win32') return;
  writeFileSync(path.join(folder, `${name}.cmd`), `@${words.map((word) => `"${word}"`).join(' ')} %*\r\n`);
}
