import { existsSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { type ProcessResult, quoteWord, run, UserError } from '@pitcrew/toolkit';
import { which } from '@pitcrew/vendor/io';
import { hookPath } from '../hook-path.ts';
import { connectHooks, readHooks } from './hook.ts';
import type { Context, Invocation, Request } from './runner.ts';
import { programsOf, withArguments } from './script.ts';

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
    used += length;
    if (used > limit) {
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

/** PATH with the project's own programs first, as in an npm script. */
function searchPath(directory: string): string {
  const parent = path.dirname(directory);
  const rest = parent === directory ? (process.env.PATH ?? '') : searchPath(parent);
  const bin = path.join(directory, 'node_modules', '.bin');
  return existsSync(bin) ? bin + path.delimiter + rest : rest;
}

function nodeOptions({ command, directory }: Context, { preload = [] }: Invocation): NodeJS.ProcessEnv {
  const words = programsOf(command, directory).flatMap((call) => call.words);
  const hasNyc = words.some((word) => /(^|\/)nyc(\.js)?$/.test(word));
  const hooks = hasNyc ? [...preload, 'nyc-hook.cjs'] : preload;
  if (hooks.length === 0) return {};
  const options = hooks.map((name) => `--require ${JSON.stringify(hookPath(name))}`);
  return {
    NODE_OPTIONS: [process.env.NODE_OPTIONS, ...options].filter(Boolean).join(' '),
    PITCREW_NYC_CHECKS_LATER: hasNyc && words.includes('check-coverage') ? '1' : undefined,
  };
}

/** With no request the hooks only list the tests, and the output is captured. */
export async function runCommand(context: Context, call: Invocation, request?: Request): Promise<ProcessResult> {
  const { command, directory, folder } = context;
  const [shell, ...flags] = await findShell();
  // Git's bash on Windows expands brackets and braces in its own arguments, so both parts are in a file.
  const file = path.join(folder, 'command.sh');
  const script = call.args.length > 0 ? withArguments(command, directory) : command.replaceAll('\r\n', '\n');
  writeFileSync(file, `set -- ${call.args.map(quoteWord).join(' ')}; ${script}\n`);
  return run(shell, [...flags, file.replaceAll(path.sep, '/')], {
    cwd: directory,
    env: {
      PATH: [call.programs, searchPath(directory)].filter(Boolean).join(path.delimiter),
      ...connectHooks(context, request),
      ...nodeOptions(context, call),
      ...call.env,
    },
    output: request ? 'inherit' : 'capture',
    check: false,
  });
}

/** Runs the command in the way that lists the tests, and returns what it printed. */
export async function ask(context: Context, call: Invocation): Promise<string> {
  const { ok, stdout, stderr } = await runCommand(context, call);
  if (ok) return stdout;
  const said = `${stdout.trim().slice(-2000)}\n${stderr.trim().slice(-2000)}`.trim();
  throw new UserError(`"${context.command}" failed when asked for its tests. Correct that, or give "files".\n${said}`);
}

export async function listWithHook(context: Context, call: Invocation): Promise<string[]> {
  await ask(context, call);
  return readHooks(context).found ?? [];
}
