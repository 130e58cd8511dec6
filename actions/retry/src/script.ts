import { randomUUID } from 'node:crypto';
import { rmSync, writeFileSync } from 'node:fs';
import { constants } from 'node:os';
import path from 'node:path';
import {
  cancellation,
  defaultShell,
  endTree,
  formatDuration,
  isOnPath,
  job,
  log,
  type ShellCall,
  shellCall,
  startProcess,
} from '@pitcrew/toolkit';
import { repairCommandFiles } from './command-files.ts';
import { forwardAndMatch } from './output.ts';

type Shell = (script: string, stem: string) => ShellCall;

const GRACE_WHEN_CANCELLED_MS = 1000;

export interface ScriptOptions {
  shell: Shell | undefined;
  cwd: string;
  env: NodeJS.ProcessEnv;
  withRuntimeToken: boolean;
  /** 0 is no limit. */
  timeoutMs: number;
  killAfterMs: number;
}

export interface Ending {
  exitCode: number;
  timedOut: boolean;
  /** Whether a line of output matched a pattern. */
  matched: boolean;
  failure: string | undefined;
}

/** Takes what `shell:` of a step does, and also a known shell with flags and no `{0}`, as nick-fields/retry does. */
export function parseShell(text: string): Shell {
  const [name = '', ...flags] = text.includes('{0}') ? [text] : text.split(/\s+/);
  const shell: Shell = (script, stem) => {
    const call = shellCall(name, script, stem);
    // bash wants its long options first.
    const at = call.args.findIndex((word) => !word.startsWith('--'));
    return { ...call, args: call.args.toSpliced(at, 0, ...flags) };
  };
  shell('', ''); // Throws for an unknown shell.
  return shell;
}

export async function runScript(script: string, options: ScriptOptions, patterns: RegExp[] = []): Promise<Ending> {
  const shell =
    options.shell ?? parseShell(defaultShell(process.platform, (name) => isOnPath(name, process.env.PATH ?? '')));
  const folder = job.makeTempDirectory('retry');
  try {
    const call = shell(script, path.join(folder, 'script'));
    writeFileSync(call.file, call.content);
    // What we have logged must be out before the script writes to the same pipe.
    await new Promise((resolve) => process.stdout.write('', resolve));
    cancellation.throwIfAborted();
    const ending = await supervise(call, options, patterns);
    // Its last line may be unfinished, and a workflow command only counts at the start of one.
    log.info('');
    repairCommandFiles(ending.failure !== undefined);
    cancellation.throwIfAborted();
    return ending;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

async function supervise(call: ShellCall, options: ScriptOptions, patterns: RegExp[]): Promise<Ending> {
  const { cwd, env, withRuntimeToken, timeoutMs, killAfterMs } = options;
  const mark = `PITCREW_TREE_${randomUUID().slice(0, 8)}`;
  const child = await startProcess(call.command, call.args, {
    cwd,
    env: { ...env, [mark]: '1' },
    withRuntimeToken,
    // Output that need not be read never passes through this process.
    stdout: patterns.length > 0 ? 'pipe' : 'inherit',
    verbatim: call.verbatim,
  });
  const finishOutput = patterns.length > 0 ? forwardAndMatch(child, patterns) : undefined;

  const { promise: exited, resolve } = Promise.withResolvers<boolean>();
  const interrupt = (): void => resolve(false);
  const timer = timeoutMs > 0 ? setTimeout(interrupt, timeoutMs) : undefined;
  cancellation.addEventListener('abort', interrupt);
  child.on('exit', () => resolve(true));
  const timedOut = !(await exited);
  clearTimeout(timer);
  cancellation.removeEventListener('abort', interrupt);
  if (timedOut) await endScript(child.pid, mark, killAfterMs);
  const matched = (await finishOutput?.()) ?? false;

  const ended = (exitCode: number, failure?: string): Ending => ({ exitCode, timedOut, matched, failure });
  const { exitCode, signalCode: signal } = child;
  if (timedOut) return ended(1, `timeout of ${formatDuration(timeoutMs)} reached`);
  if (signal) return ended(128 + constants.signals[signal], `ended by ${signal}`);
  return exitCode === 0 ? ended(0) : ended(exitCode ?? 1, `exit code ${exitCode}`);
}

async function endScript(pid: number | undefined, mark: string, graceMs: number): Promise<void> {
  const survivors = await endTree(pid, { mark, graceMs, cancelledGraceMs: GRACE_WHEN_CANCELLED_MS });
  if (survivors.length === 0) return;
  log.warning(
    `These processes of the script could not be ended: ${survivors.join(', ')}. ` +
      'A command under sudo needs a limit of its own: sudo timeout 300 <command>',
  );
}
