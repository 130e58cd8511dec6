import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { cancellation, killTree, log } from '@pitcrew/toolkit';
import { BuildLog } from './build-log.ts';
import { readEvents, type WarningEvent } from './events.ts';
import { Progress } from './progress.ts';

export interface BuildRun {
  outcome: 'built' | 'failed' | 'interrupted';
  progress: Progress;
  warnings: WarningEvent[];
  /** Why it failed, in buildx's words. */
  error: string;
}

/** Runs `docker buildx build` with a live log, and ends it at once if `shouldInterrupt` says so. */
export async function runBuild(
  args: readonly string[],
  env: Record<string, string>,
  shouldInterrupt: (progress: Progress) => boolean,
): Promise<BuildRun> {
  cancellation.throwIfAborted();
  const child = spawn('docker', ['buildx', 'build', '--progress=rawjson', ...args], {
    env: { ...process.env, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
    detached: process.platform !== 'win32',
  });
  // BuildKit cancels a build whose client has gone.
  const stop = (): void => killTree(child.pid, 'SIGKILL');
  const progress = new Progress();
  const buildLog = new BuildLog(log.info);
  const warnings: WarningEvent[] = [];
  let interrupted = false;
  let firstLine = '';
  let error = '';

  const onText = (line: string): void => {
    if (line.startsWith('ERROR: ')) error = line.replace(/^ERROR: (failed to (build|solve): )*/, '');
    if (line.trim()) firstLine ||= line;
    log.info(line);
  };
  const onLine = readEvents((events) => {
    if (interrupted) return;
    progress.update(events);
    if ((interrupted = events.vertexes !== undefined && shouldInterrupt(progress))) return stop();
    warnings.push(...(events.warnings ?? []));
    buildLog.show(events);
  }, onText);
  createInterface(child.stderr).on('line', onLine);
  createInterface(child.stdout).on('line', onText);

  cancellation.addEventListener('abort', stop);
  await once(child, 'close').finally(() => cancellation.removeEventListener('abort', stop));
  cancellation.throwIfAborted();
  const outcome = child.exitCode === 0 ? 'built' : interrupted ? 'interrupted' : 'failed';
  return {
    outcome,
    progress,
    warnings,
    error: error || firstLine || `buildx ended with ${child.exitCode ?? child.signalCode}`,
  };
}
