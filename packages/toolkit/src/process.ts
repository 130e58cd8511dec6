import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { cancellation } from './cancellation.ts';
import { errorCode, messageOf, UserError } from './errors.ts';
import { formatDuration } from './format.ts';
import { log } from './log.ts';

export interface RunOptions {
  cwd?: string;
  /** Added to the step's environment. `undefined` removes a variable. */
  env?: NodeJS.ProcessEnv;
  /** Standard input: the place for secrets. If the source fails, so does the run, with the source's error. */
  input?: string | Uint8Array | AsyncIterable<Uint8Array>;
  /**
   * - `log` (default): shown live as plain text; the result keeps only the end of it.
   * - `capture`: not shown; the result has all of it.
   * - `inherit`: straight to the runner, workflow commands included. For the user's own scripts.
   */
  output?: 'log' | 'capture' | 'inherit';
  /** Lines that match are left out of the log. The result keeps them. */
  omit?: RegExp;
  /** Sees the output as it comes, unless that is inherited. */
  onOutput?: (text: string, stream: 'stdout' | 'stderr') => void;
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

const TAIL_LENGTH = 64 * 1024;
const KILL_AFTER_MS = 3000;
const OPEN_PIPES_MS = 2000;
// Node runs a longer timer at once.
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** Runs a program, never through a shell. A time-out or a cancelled job ends its whole process tree. */
export async function run(command: string, args: readonly string[], options: RunOptions = {}): Promise<ProcessResult> {
  cancellation.throwIfAborted();
  const { output = 'log', timeoutMs } = options;
  const child = await start(command, args, options).catch((error: unknown) => {
    throw cannotRun(command, options, error);
  });
  const stdout = collect(child.stdout, 'stdout', options);
  const stderr = collect(child.stderr, 'stderr', options);

  const timers: NodeJS.Timeout[] = [];
  let stopped = false;
  let timedOut = false;
  const stop = (): void => {
    stopped = true;
    killTree(child.pid, 'SIGTERM');
    timers.push(setTimeout(() => killTree(child.pid, 'SIGKILL'), KILL_AFTER_MS));
  };
  cancellation.addEventListener('abort', stop);
  if (timeoutMs !== undefined) {
    timers.push(setTimeout(() => ((timedOut = true), stop()), Math.min(timeoutMs, LONGEST_TIMER_MS)));
  }
  const inputFailure = feed(child, options.input);

  try {
    await new Promise((resolve, reject) => {
      child.on('error', reject).on('close', resolve);
      // A daemon that it left behind may hold the pipes open for ever.
      child.on('exit', () => timers.push(setTimeout(resolve, OPEN_PIPES_MS)));
    });
  } catch (error) {
    throw cannotRun(command, options, error);
  } finally {
    if (stopped) killTree(child.pid, 'SIGKILL');
    timers.forEach(clearTimeout);
    cancellation.removeEventListener('abort', stop);
  }

  const { exitCode, signalCode: signal } = child;
  const result = { ok: exitCode === 0 && !timedOut, exitCode, signal, timedOut, stdout: stdout(), stderr: stderr() };
  cancellation.throwIfAborted();
  if (inputFailure.length > 0) throw inputFailure[0];
  if (result.ok || options.check === false) return result;

  let ending = signal ? `was ended by ${signal}` : `failed with exit code ${exitCode}`;
  if (timedOut) ending = `did not finish in ${formatDuration(timeoutMs ?? 0)}`;
  const said = output === 'capture' ? (result.stderr.trim() || result.stdout.trim()).slice(-2000) : '';
  throw new ProcessError(`${basename(command)} ${ending}${said ? `: ${said}` : '.'}`, result);
}

/** What a program prints, trimmed. */
export async function capture(command: string, args: readonly string[], options: RunOptions = {}): Promise<string> {
  return (await run(command, args, { ...options, output: 'capture' })).stdout.trim();
}

/** Signals a process that leads its own group, as those of `run` do, and everything that it started. */
export function killTree(pid: number | undefined, signal: NodeJS.Signals): void {
  if (pid === undefined) return;
  if (process.platform === 'win32') {
    spawnSync('taskkill', ['/pid', String(pid), '/t', '/f']);
    return;
  }
  try {
    process.kill(-pid, signal);
  } catch {
    // Nothing of it is left.
  }
}

function cannotRun(command: string, { cwd = '.' }: RunOptions, error: unknown): UserError {
  const reasons: Record<string, string> = {
    ENOENT: existsSync(cwd) ? 'it is not installed or not on PATH' : `the folder ${cwd} does not exist`,
    E2BIG: 'its arguments and variables are too long for this system',
    // Node's own message quotes the value, which may be a secret.
    ERR_INVALID_ARG_VALUE: 'its name is empty, or an argument or a variable holds a NUL character',
  };
  return new UserError(`Cannot run ${command}: ${reasons[errorCode(error) ?? ''] ?? messageOf(error)}.`, {
    cause: error,
  });
}

/** Windows looks in the current folder first, where a project's own `npm.js` or `git.cmd` would be taken for the tool. */
async function onPath(command: string, { env = {} }: RunOptions): Promise<string> {
  if (/[\\/]/.test(command) || Object.keys(env).some((name) => name.toUpperCase() === 'PATH')) return command;
  const { which } = await import(/* webpackIgnore: true */ '@pitcrew/vendor/io');
  return (await which(command)) || command;
}

async function start(command: string, args: readonly string[], options: RunOptions): Promise<ChildProcess> {
  const windows = process.platform === 'win32';
  // Node cannot start the .cmd launchers that package managers have on Windows.
  const launch = windows ? (await import(/* webpackIgnore: true */ '@pitcrew/vendor/cross-spawn')).spawn : spawn;
  const output = options.output === 'inherit' ? 'inherit' : 'pipe';
  return launch(windows ? await onPath(command, options) : command, args, {
    cwd: options.cwd,
    env: { ...process.env, ...options.env },
    stdio: [options.input === undefined ? 'ignore' : 'pipe', output, output],
    detached: !windows,
    windowsHide: true,
  });
}

/** Writes the input. The array receives the source's error, if it has one; a closed pipe is not one. */
function feed(child: ChildProcess, input: RunOptions['input']): unknown[] {
  const failure: unknown[] = [];
  if (input === undefined || !child.stdin) return failure;
  const source = typeof input === 'string' || input instanceof Uint8Array ? [input] : input;
  async function* watched(): AsyncGenerator<string | Uint8Array> {
    try {
      for await (const chunk of source) yield chunk;
    } catch (error) {
      failure.push(error);
    }
  }
  pipeline(watched, child.stdin).catch(() => undefined);
  return failure;
}

/** Follows a stream. The returned function ends that, and gives what was kept. */
function collect(stream: Readable | null, name: 'stdout' | 'stderr', options: RunOptions): () => string {
  const { output = 'log', omit, onOutput } = options;
  const show = (text: string): void => {
    const lines = omit ? text.split('\n').filter((line) => line.trimEnd().search(omit) === -1) : [text];
    if (lines.length > 0) log.info(lines.join('\n'));
  };
  let kept = '';
  let unfinishedLine = '';
  stream?.setEncoding('utf8').on('data', (text: string) => {
    onOutput?.(text, name);
    kept = output === 'capture' ? kept + text : (kept + text).slice(-TAIL_LENGTH);
    if (output !== 'log') return;
    // Whole lines only: the runner masks secrets line by line.
    const end = text.lastIndexOf('\n');
    if (end === -1) {
      unfinishedLine += text;
    } else {
      show(unfinishedLine + text.slice(0, end));
      unfinishedLine = text.slice(end + 1);
    }
    if (unfinishedLine.length > 16 * TAIL_LENGTH) flush();
  });
  const flush = (): void => {
    if (unfinishedLine) show(unfinishedLine);
    unfinishedLine = '';
  };
  return () => {
    stream?.destroy();
    flush();
    return kept;
  };
}
