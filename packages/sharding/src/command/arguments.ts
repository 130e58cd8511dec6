// For a tool that no hook meets: it is given its files as arguments, or in a list.
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import type { ProcessResult } from '@pitcrew/toolkit';
import { type Command, runCommand } from './shell.ts';

/** The variable that names a file with the list of a shard's files. */
const LIST_VARIABLE = 'PITCREW_FILES';
const OWN_ARGUMENTS = /\$\{?[@*]/;
/** Files after these would be taken for targets. */
const BUILD_TOOL = /(^|[\s/])(make|mvnw?|gradlew?)(\s[^\n;&|]*)?$/;
/** The filters at the end of a command. Files after `tee` would be overwritten. */
const FINAL_FILTERS = /\s*(2>&1\s*)?(\|&?\s*[\w./-]+(\s[^\n;|]*)?)*\|&?\s*tee(\s[^\n;]*)?$/;
const FINAL_COMMENTS = /([\s;]|(?<=\s)#[^\n"]*(?=\n|$))*$/;

export const readsFileList = (script: string): boolean => script.includes(LIST_VARIABLE);

const placesFiles = (script: string): boolean => readsFileList(script) || OWN_ARGUMENTS.test(script);

export function takesFiles(script: string): boolean {
  return placesFiles(script) || !BUILD_TOOL.test(script.trim());
}

/** The command with `"$@"` at its end, unless it says itself where the files go. */
export function withArguments(script: string): string {
  if (placesFiles(script)) return script;
  const code = script.replace(FINAL_COMMENTS, '');
  const end = FINAL_FILTERS.exec(code)?.index ?? code.length;
  return `${code.slice(0, end)} "$@"${code.slice(end)}`;
}

/** Splits files so that each part fits a command line, also one that npm or cmd.exe passes on as a single string. */
export function splitToFit(files: string[], platform = process.platform): string[][] {
  const limit = platform === 'win32' ? 6000 : 100_000;
  const batches: string[][] = [];
  let used = Infinity;
  for (const file of files) {
    // With a separator and quotes.
    const length = Buffer.byteLength(file) + 3;
    used += length;
    if (used > limit) {
      batches.push([]);
      used = length;
    }
    batches.at(-1)?.push(file);
  }
  return batches;
}

export function runWithFiles(command: Command, files: string[]): Promise<ProcessResult> {
  const list = path.join(command.folder, 'files.txt');
  writeFileSync(list, files.map((file) => `${file}\n`).join(''));
  const args = readsFileList(command.script) ? [] : files.map((file) => (file.startsWith('-') ? `./${file}` : file));
  return runCommand({ ...command, script: withArguments(command.script) }, { args, env: { [LIST_VARIABLE]: list } });
}
