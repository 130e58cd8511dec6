import { existsSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { type ProcessResult, quoteWord, run } from '@pitcrew/toolkit';
import { which } from '@pitcrew/vendor/io';

export interface Command {
  /** The user's own text. */
  script: string;
  /** Where it runs, with no symbolic link in it. */
  directory: string;
  /** An empty folder for this one call. */
  folder: string;
}

export interface CallOptions {
  /** What `"$@"` stands for. */
  args?: string[];
  env?: NodeJS.ProcessEnv;
  capturesOutput?: boolean;
}

export async function findShell(): Promise<[string, ...string[]]> {
  // On Windows the first bash on PATH can be that of WSL.
  const ofGit = process.platform === 'win32' && path.join(process.env.ProgramFiles ?? '', 'Git/bin/bash.exe');
  const bash = ofGit && existsSync(ofGit) ? ofGit : await which('bash');
  return bash ? [bash, '--noprofile', '--norc', '-eo', 'pipefail'] : ['sh', '-e'];
}

/** PATH with the project's own programs first, as in an npm script. */
export function searchPath(directory: string): string {
  const parent = path.dirname(directory);
  const rest = parent === directory ? (process.env.PATH ?? '') : searchPath(parent);
  const bin = path.join(directory, 'node_modules', '.bin');
  return existsSync(bin) ? bin + path.delimiter + rest : rest;
}

export async function runCommand(
  { script, directory, folder }: Command,
  options: CallOptions = {},
): Promise<ProcessResult> {
  const [shell, ...flags] = await findShell();
  // Git's bash on Windows expands brackets and braces in its own arguments, so both parts are in a file.
  const file = path.join(folder, 'command.sh');
  const args = (options.args ?? []).map(quoteWord).join(' ');
  writeFileSync(file, `set -- ${args}; ${script.replaceAll('\r\n', '\n')}\n`);
  return run(shell, [...flags, file.replaceAll(path.sep, '/')], {
    cwd: directory,
    env: { PATH: searchPath(directory), ...options.env },
    output: options.capturesOutput ? 'capture' : 'inherit',
    check: false,
  });
}

/** How a command failed. Ends the sentence "Shard 1 …". */
export function describeFailure({ ok, exitCode, signal }: ProcessResult): string | undefined {
  if (ok) return undefined;
  return signal ? `was ended by ${signal}` : `failed with exit code ${exitCode}`;
}
