import { once } from 'node:events';
import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import { cancellation, killTree, log, startProcess } from '@pitcrew/toolkit';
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

export interface BuildOptions {
  env: Record<string, string>;
  /** Asked at each event and every second. If it says so, the build is ended at once. */
  shouldInterrupt?: (progress: Progress) => boolean;
  /** Sends the build's log to the debug log. */
  quiet?: boolean;
}

/** Runs `docker buildx build` with a live log. */
export async function runBuild(
  args: readonly string[],
  { env, shouldInterrupt, quiet }: BuildOptions,
): Promise<BuildRun> {
  const show = quiet ? log.debug : log.info;
  const command = ['buildx', 'build', '--progress=rawjson', ...args];
  // buildx takes the token for `type=gha` from its environment.
  const child = await startProcess('docker', command, { env, withRuntimeToken: true });
  // BuildKit cancels a build whose client has gone.
  const stop = (): void => killTree(child.pid, 'SIGKILL');
  const progress = new Progress();
  const buildLog = new BuildLog(show);
  const warnings: WarningEvent[] = [];
  let interrupted = false;
  let firstLine = '';
  let error = '';

  const onText = (line: string): void => {
    if (line.startsWith('ERROR: ')) error = line.replace(/^ERROR: (failed to (build|solve): )*/, '');
    if (line.trim()) firstLine ||= line;
    show(line);
  };
  const interruptIfAsked = (): void => {
    if (interrupted || !shouldInterrupt?.(progress)) return;
    interrupted = true;
    stop();
  };
  const onLine = readEvents((events) => {
    if (interrupted) return;
    progress.update(events);
    if (events.vertexes) interruptIfAsked();
    if (interrupted) return;
    warnings.push(...(events.warnings ?? []));
    buildLog.show(events);
  }, onText);
  createInterface(child.stderr as Readable).on('line', onLine);
  createInterface(child.stdout as Readable).on('line', onText);

  cancellation.addEventListener('abort', stop);
  const timer = setInterval(interruptIfAsked, 1000);
  await once(child, 'close').finally(() => {
    clearInterval(timer);
    cancellation.removeEventListener('abort', stop);
  });
  cancellation.throwIfAborted();
  const outcome = child.exitCode === 0 ? 'built' : interrupted ? 'interrupted' : 'failed';
  return {
    outcome,
    progress,
    warnings,
    error: error || firstLine || `buildx ended with ${child.exitCode ?? child.signalCode}`,
  };
}
