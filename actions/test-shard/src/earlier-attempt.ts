import { digestOf, readResult, runAttempt, type RunStore, type ShardResult, shortDigest } from '@pitcrew/sharding';
import { capture, job, log, orWarn, plural } from '@pitcrew/toolkit';
import type { EarlierRound } from './retries.ts';
import { emptyRound, failedIn } from './round.ts';
import type { Task } from './task.ts';

export interface EarlierAttempt {
  result: ShardResult;
  round: EarlierRound;
}

/** A job that checks out a branch by its name can get another commit in each attempt. */
export async function fingerprintOf(directory: string, inputs: unknown[]): Promise<string> {
  const args = ['-c', 'safe.directory=*', 'rev-parse', 'HEAD^{tree}'];
  const tree = await capture('git', args, { cwd: directory }).catch(() => undefined);
  return shortDigest([tree, inputs]);
}

async function download(store: RunStore, index: number): Promise<EarlierAttempt | undefined> {
  return job.withTempDirectory('results', async (folder) => {
    const latest = await store.downloadEarlierResult(index, folder);
    if (!latest) return undefined;
    const { entries, coverage } = emptyRound();
    const result = await readResult(latest, (record) => {
      if (record.kind === 'case') entries.push(record);
      else coverage.push(record);
    });
    for (const { file, seconds, collected, whole } of result.files ?? []) {
      entries.push({ kind: 'file', file, seconds: seconds ?? 0, cached: seconds === undefined, collected, whole });
    }
    const { starts = [], thresholds = [], pythonCoverage = [], recovered } = result;
    return { result, round: { starts, entries, coverage, thresholds, pythonCoverage, recovered } };
  });
}

/**
 * This shard's latest earlier attempt, if tests failed in it. It shows which tests are flaky.
 * @param reusesPassed whether its passed files need not run again
 */
export async function findFailedAttempt(
  store: RunStore,
  task: Task,
  reusesPassed = false,
): Promise<EarlierAttempt | undefined> {
  if (runAttempt() === 1) return undefined;
  const earlier = await orWarn('The earlier attempt cannot be read', () => download(store, task.index));
  if (!earlier || failedIn(earlier.round.entries).length === 0) return undefined;
  // The first release stored no fingerprint, and no passed files either.
  const { plan, fingerprint = task.fingerprint, attempt } = earlier.result;
  if (plan !== digestOf(task.plan) || fingerprint !== task.fingerprint) {
    if (reusesPassed) log.info(`All files run, as attempt ${attempt} had another commit, plan or command.`);
    return undefined;
  }
  if (!reusesPassed) return { ...earlier, round: { ...earlier.round, starts: [] } };
  const passed = earlier.round.starts.flatMap((start) => start.passed ?? []).length;
  if (passed === 0) log.info(`All files run, as attempt ${attempt} left none that can be taken as passed.`);
  else log.info(`${plural(passed, 'file')} passed in attempt ${attempt}. Only the others run.`);
  return earlier;
}
