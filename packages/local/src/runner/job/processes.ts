import { spawn } from 'node:child_process';
import { constants } from 'node:os';
import { createInterface } from 'node:readline';
import { listProcesses, orUndefined } from '@pitcrew/toolkit';
import { WorkflowError } from '../errors.ts';

export interface Launch {
  command: string;
  args: string[];
  verbatim?: boolean;
  cwd: string;
  env: Record<string, string>;
}

const ESCALATION: [NodeJS.Signals, number][] = [
  ['SIGINT', 0],
  ['SIGTERM', 7500],
  ['SIGKILL', 10_000],
];
const OPEN_PIPES_MS = 5000;
const KILL_ROUNDS = 100;

/** The processes of one job. */
export class Processes {
  readonly #trackingId: string;
  readonly #groups: number[] = [];

  constructor(trackingId: string) {
    this.#trackingId = trackingId;
  }

  /** Resolves to the exit code. As on the real runner, `interrupt` signals the entry process only. */
  run(launch: Launch, onLine: (line: string) => void, interrupt: AbortSignal): Promise<number> {
    const child = spawn(launch.command, launch.args, {
      cwd: launch.cwd,
      env: { ...launch.env, RUNNER_TRACKING_ID: launch.env.RUNNER_TRACKING_ID ?? this.#trackingId },
      stdio: ['ignore', 'pipe', 'pipe'],
      // In a group of its own, Ctrl-C in the terminal reaches it only by way of the runner.
      detached: process.platform !== 'win32',
      windowsVerbatimArguments: launch.verbatim,
    });
    if (child.pid) this.#groups.push(child.pid);
    const readers = [child.stdout, child.stderr].map((input) =>
      createInterface({ input, crlfDelay: Infinity }).on('line', onLine),
    );
    const timers: NodeJS.Timeout[] = [];
    const escalate = (): void => {
      for (const [signal, delay] of ESCALATION) timers.push(setTimeout(() => child.kill(signal), delay));
    };
    if (interrupt.aborted) escalate();
    interrupt.addEventListener('abort', escalate);

    return new Promise<number>((resolve, reject) => {
      const end = (code: number | null, signal: NodeJS.Signals | null): void =>
        resolve(code ?? 128 + (signal ? constants.signals[signal] : 0));
      child
        .on('error', (error) => reject(new WorkflowError(`Cannot start ${launch.command}: ${error.message}`)))
        .on('exit', (code, signal) => timers.push(setTimeout(end, OPEN_PIPES_MS, code, signal)))
        .on('close', end);
    }).finally(() => {
      timers.forEach(clearTimeout);
      interrupt.removeEventListener('abort', escalate);
      for (const reader of readers) reader.close();
      // What it left running may go on writing until the job ends.
      child.stdout.resume();
      child.stderr.resume();
    });
  }

  /** Kills what the steps left running. Only Linux shows which processes are the job's; elsewhere their groups do. */
  killStrays(): void {
    const kill = (pid: number): boolean => orUndefined(() => process.kill(pid, 'SIGKILL')) ?? false;
    if (process.platform !== 'linux') return this.#groups.forEach((pid) => kill(-pid));
    // Again until none is left: one may have started another in the meantime.
    for (let round = 0; round < KILL_ROUNDS && this.#tracked().filter(kill).length > 0; round++) pause(10);
  }

  #tracked(): number[] {
    const processes = listProcesses(`RUNNER_TRACKING_ID=${this.#trackingId}\0`);
    return processes.filter(({ marked }) => marked).map(({ pid }) => pid);
  }
}

/** Blocks, so that it also works while this process exits. */
function pause(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}
