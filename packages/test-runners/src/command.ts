import { existsSync } from 'node:fs';
import path from 'node:path';
import { type ProcessResult, run, UserError } from '@pitcrew/toolkit';
import { which } from '@pitcrew/vendor/io';
import type { Context, Invocation } from './runner.ts';
import { withArguments } from './script.ts';

type Call = Omit<Invocation, 'read'>;

/** Splits files so that each part fits a command line, also one that npm or cmd.exe passes on as a single string. */
export function splitToFit(
  files: string[],
  lengthOf: (file: string) => number,
  platform = process.platform,
): string[][] {
  const limit = platform === 'win32' ? 6000 : 100_000;
  const batches: string[][] = [];
  let used = Infinity;
  for (const file of files) {
    // With a separator and quotes.
    const length = lengthOf(file) + 3;
    if ((used += length) > limit) {
      batches.push([]);
      used = length;
    }
    batches.at(-1)?.push(file);
  }
  return batches;
}

async function findShell(): Promise<[string, ...string[]]> {
  // On Windows the first bash on PATH can be that of WSL.
  const ofGit = process.platform === 'win32' && path.join(process.env.ProgramFiles ?? '', 'Git/bin/bash.exe');
  const bash = ofGit && existsSync(ofGit) ? ofGit : await which('bash');
  return bash ? [bash, '--noprofile', '--norc', '-eo', 'pipefail'] : ['sh', '-e'];
}

/** Windows spells it in any case, and of two spellings a program would get only one. */
export function pathVariable(env: NodeJS.ProcessEnv, platform = process.platform): string {
  return (platform === 'win32' && Object.keys(env).find((name) => name.toUpperCase() === 'PATH')) || 'PATH';
}

/** PATH with the project's own programs first, as in an npm script. */
function searchPath(directory: string): string {
  const parent = path.dirname(directory);
  const rest = parent === directory ? (process.env.PATH ?? '') : searchPath(parent);
  const bin = path.join(directory, 'node_modules', '.bin');
  return existsSync(bin) ? bin + path.delimiter + rest : rest;
}

export async function runCommand(context: Context, call: Call, output: 'inherit' | 'capture'): Promise<ProcessResult> {
  const [shell, ...flags] = await findShell();
  let script = withArguments(call.command ?? context.command, context.directory);
  if (call.redirect) script = `{ ${script}\n} > "$PITCREW_OUTPUT"`;
  const result = await run(shell, [...flags, '-c', script, 'command', ...call.args], {
    cwd: context.directory,
    env: {
      [pathVariable(process.env)]: searchPath(context.directory),
      // The job's tokens for the cache and the artifacts are for actions, not for the code under test.
      ACTIONS_RUNTIME_TOKEN: undefined,
      PITCREW_OUTPUT: call.redirect,
      ...call.env,
    },
    output,
    check: false,
  });
  return { ...result, ok: result.ok || result.exitCode === call.harmlessExit };
}

/** Runs the command in the way that lists the tests, and returns what it printed. */
export async function ask(context: Context, call: Call): Promise<string> {
  const { ok, stdout, stderr } = await runCommand(context, call, 'capture');
  if (ok) return stdout;
  const said = `${stdout.trim().slice(-2000)}\n${stderr.trim().slice(-2000)}`.trim();
  const command = call.command ?? context.command;
  throw new UserError(`"${command}" failed when asked for its tests. Correct that, or give "files".\n${said}`);
}
