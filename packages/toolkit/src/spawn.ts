// Starting and ending process trees. @actions/exec gives out neither the process id nor the streams that this needs.
import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { setTimeout as pause } from 'node:timers/promises';
import { cancellation } from './cancellation.ts';
import { childEnvironment, type EnvironmentOptions } from './environment.ts';
import { errorCode, messageOf, UserError } from './errors.ts';
import { orUndefined } from './optional.ts';
import { listProcesses, type Process, treeOf } from './process-list.ts';

export interface StartOptions extends EnvironmentOptions {
  cwd?: string;
  stdin?: 'pipe' | 'ignore';
  /** For both standard output and standard error. The default is `pipe`. */
  stdout?: 'pipe' | 'inherit' | 'ignore';
  /** On Windows, passes the arguments without quoting them, as cmd needs. */
  verbatim?: boolean;
  /** Lets it run on after the step. */
  background?: boolean;
}

export interface EndOptions {
  /** How long the processes get between SIGTERM and SIGKILL. */
  graceMs?: number;
  /** The same, once the job is cancelled. */
  cancelledGraceMs?: number;
  /** A variable that only this tree has. It finds the daemons that have left the tree. */
  mark?: string;
}

const POLL_MS = 25;
const KILL_ROUNDS = 80;
const isWindows = process.platform === 'win32';

/** Starts a program, never through a shell, as the root of a tree that `endTree` can end. */
export async function startProcess(
  command: string,
  args: readonly string[],
  options: StartOptions = {},
): Promise<ChildProcess> {
  const { cwd, stdin = 'ignore', stdout = 'pipe', verbatim = false, background = false } = options;
  try {
    // Node cannot start the .cmd launchers that package managers have on Windows.
    const launch = isWindows ? (await import(/* webpackIgnore: true */ '@pitcrew/vendor/cross-spawn')).spawn : spawn;
    const program = isWindows ? await onPath(command, options) : command;
    cancellation.throwIfAborted();
    const child = launch(program, args, {
      cwd,
      env: childEnvironment(options),
      stdio: [stdin, stdout, stdout],
      detached: background || !isWindows,
      windowsHide: true,
      windowsVerbatimArguments: verbatim,
    });
    await once(child, 'spawn');
    if (background) child.unref();
    return child;
  } catch (error) {
    cancellation.throwIfAborted();
    throw cannotRun(command, options, error);
  }
}

/** Sends SIGTERM to a process and all that it started, then SIGKILL. Returns the ids of those that outlive both. */
export async function endTree(root: number | undefined, options: EndOptions = {}): Promise<number[]> {
  const { graceMs = 3000, cancelledGraceMs = graceMs, mark } = options;
  if (root === undefined || isWindows) {
    killTree(root, 'SIGKILL');
    return [];
  }
  let members: Process[] = [];
  const isAnyLeft = (): boolean => {
    members = treeOf(root, members, listProcesses(mark && `${mark}=`));
    return members.length > 0;
  };
  const send = (signal: NodeJS.Signals): void => {
    killTree(root, signal);
    for (const { pid, group } of members) if (group !== root) orUndefined(() => process.kill(pid, signal));
  };

  isAnyLeft();
  send('SIGTERM');
  const start = performance.now();
  const grace = (): number => (cancellation.aborted ? Math.min(graceMs, cancelledGraceMs) : graceMs);
  while (isAnyLeft() && performance.now() - start < grace()) await pause(POLL_MS);
  for (let round = 0; round < KILL_ROUNDS; round++) {
    send('SIGKILL');
    if (!isAnyLeft()) break;
    await pause(POLL_MS);
  }
  return members.map(({ pid }) => pid);
}

/** Ends the children that @actions/exec started: those that lead no group. On Windows they end with this process. */
export async function endUngroupedChildren(): Promise<void> {
  const processes = isWindows ? [] : listProcesses();
  const children = processes.filter(({ pid, parent, group }) => parent === process.pid && group !== pid);
  await Promise.all(children.map(({ pid }) => endTree(pid)));
}

/** Signals a process that leads its own group, as those of `run` and `startProcess` do, and the rest of the group. */
export function killTree(pid: number | undefined, signal: NodeJS.Signals): void {
  if (pid === undefined) return;
  if (isWindows) spawnSync('taskkill', ['/pid', String(pid), '/t', '/f']);
  else orUndefined(() => process.kill(-pid, signal));
}

export function cannotRun(command: string, { cwd = '.' }: { cwd?: string }, error: unknown): UserError {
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

/** Whether the program is looked for on this process's own PATH. */
export function isOnOwnPath(command: string, { env = {} }: EnvironmentOptions): boolean {
  return !/[\\/]/.test(command) && !Object.keys(env).some((name) => name.toUpperCase() === 'PATH');
}

/** Windows looks in the current folder first, where a project's own `npm.js` or `git.cmd` would be taken for the tool. */
async function onPath(command: string, options: StartOptions): Promise<string> {
  if (!isOnOwnPath(command, options)) return command;
  const { which } = await import(/* webpackIgnore: true */ '@pitcrew/vendor/io');
  return (await which(command)) || command;
}
