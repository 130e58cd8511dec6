import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { getExecOutput } from '@pitcrew/vendor/exec';
import { which } from '@pitcrew/vendor/io';
import { cancellation } from './cancellation.ts';
import { childEnvironment, type EnvironmentOptions } from './environment.ts';
import { UserError } from './errors.ts';
import { formatDuration } from './format.ts';
import { collect, feed, type OutputOptions, type ProcessInput } from './process-streams.ts';
import { cannotRun, endTree, endUngroupedChildren, isOnOwnPath, startProcess } from './spawn.ts';

export interface RunOptions extends EnvironmentOptions, OutputOptions {
  cwd?: string;
  /** Standard input: the place for secrets. If the source fails, so does the run, with the source's error. */
  input?: ProcessInput;
  timeoutMs?: number;
  /** `false` returns a failed run instead of throwing. */
  check?: boolean;
}

export interface ProcessResult {
  ok: boolean;
  /** Null when a signal ended it. */
  exitCode: number | null;
  signal: NodeJS.Signals | null;
  timedOut: boolean;
  stdout: string;
  stderr: string;
}

export class ProcessError extends UserError {
  readonly result: ProcessResult;

  constructor(message: string, result: ProcessResult) {
    super(message);
    this.result = result;
  }
}

// @actions/exec leaves standard input open unless there is `input`, which it hands to `stdin.end()`. Writing even an
// empty buffer can crash with EPIPE if the program has ended; given a callback, `end()` only closes.
const NO_INPUT = (() => undefined) as unknown as Buffer;
const OPEN_PIPES_MS = 2000;
// Node runs a longer timer at once.
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** Runs a program, never through a shell. A time-out or a cancelled job ends its whole process tree. */
export async function run(command: string, args: readonly string[], options: RunOptions = {}): Promise<ProcessResult> {
  return checked(command, options, await supervise(command, args, options));
}

/** What a program prints, trimmed. */
export async function capture(command: string, args: readonly string[], options: RunOptions = {}): Promise<string> {
  const capturing: RunOptions = { ...options, output: 'capture' };
  const justRuns = options.timeoutMs === undefined && options.input === undefined && !options.onOutput;
  // @actions/exec searches only this process's own PATH.
  const program = justRuns && isOnOwnPath(command, options) && command && (await which(command));
  const result = program ? await runToEnd(program, args, capturing) : await supervise(command, args, capturing);
  return checked(command, capturing, result).stdout.trim();
}

function checked(command: string, { check, output, timeoutMs }: RunOptions, result: ProcessResult): ProcessResult {
  if (result.ok || check === false) return result;
  let ending = `failed with exit code ${result.exitCode}`;
  if (result.exitCode === null) ending = `was ended by ${result.signal ?? 'a signal'}`;
  if (result.timedOut) ending = `did not finish in ${formatDuration(timeoutMs ?? 0)}`;
  const said = output === 'capture' ? (result.stderr.trim() || result.stdout.trim()).slice(-2000) : '';
  throw new ProcessError(`${basename(command)} ${ending}${said ? `: ${said}` : '.'}`, result);
}

/** For a program with no time-out and no streams. */
async function runToEnd(program: string, args: readonly string[], options: RunOptions): Promise<ProcessResult> {
  const { cwd } = options;
  cancellation.throwIfAborted();
  if (cwd && !existsSync(cwd)) throw cannotRun(basename(program), options, { code: 'ENOENT' });
  let ended: Promise<void> | undefined;
  const stop = (): void => {
    ended = endUngroupedChildren();
  };
  cancellation.addEventListener('abort', stop);
  try {
    // The first argument is split into words.
    const { exitCode, stdout, stderr } = await getExecOutput(`"${program}"`, [...args], {
      cwd,
      env: childEnvironment(options),
      input: NO_INPUT,
      silent: true,
      ignoreReturnCode: true,
      delay: OPEN_PIPES_MS,
    });
    return { ok: exitCode === 0, exitCode, signal: null, timedOut: false, stdout, stderr };
  } catch (error) {
    throw cannotRun(basename(program), options, error);
  } finally {
    cancellation.removeEventListener('abort', stop);
    await ended;
    cancellation.throwIfAborted();
  }
}

async function supervise(command: string, args: readonly string[], options: RunOptions): Promise<ProcessResult> {
  const { input, output, timeoutMs } = options;
  const child = await startProcess(command, args, {
    ...options,
    stdin: input === undefined ? 'ignore' : 'pipe',
    stdout: output === 'inherit' ? 'inherit' : 'pipe',
  });
  const stdout = collect(child.stdout, 'stdout', options);
  const stderr = collect(child.stderr, 'stderr', options);

  const timers: NodeJS.Timeout[] = [];
  let ended: Promise<unknown> | undefined;
  let timedOut = false;
  const stop = (): void => {
    ended ??= endTree(child.pid);
  };
  const timeOut = (): void => {
    timedOut = true;
    stop();
  };
  cancellation.addEventListener('abort', stop);
  if (timeoutMs !== undefined) timers.push(setTimeout(timeOut, Math.min(timeoutMs, LONGEST_TIMER_MS)));
  const inputFailure = feed(child, input);

  try {
    await new Promise((resolve, reject) => {
      child.on('error', reject).on('close', resolve);
      // A daemon that it left behind may hold the pipes open for ever.
      child.on('exit', () => timers.push(setTimeout(resolve, OPEN_PIPES_MS)));
    });
  } catch (error) {
    throw cannotRun(command, options, error);
  } finally {
    timers.forEach(clearTimeout);
    cancellation.removeEventListener('abort', stop);
    await ended;
  }

  const { exitCode, signalCode: signal } = child;
  const result = { ok: exitCode === 0 && !timedOut, exitCode, signal, timedOut, stdout: stdout(), stderr: stderr() };
  cancellation.throwIfAborted();
  if (inputFailure.length > 0) throw inputFailure[0];
  return result;
}
