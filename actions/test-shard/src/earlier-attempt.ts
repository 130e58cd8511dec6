import { createHash } from 'node:crypto';
import { digestOf, openRunStore, readResult, runAttempt, type ShardResult } from '@pitcrew/sharding';
import type { CoverageRecord, Entry } from '@pitcrew/sharding/reports';
import { capture, job, log, orWarn } from '@pitcrew/toolkit';
import { failedIn, type Round } from './round.ts';
import type { Task } from './task.ts';

export interface EarlierAttempt {
  result: ShardResult;
  round: Round;
}

/** A job that checks out a branch by its name can get another commit in each attempt. */
export async function fingerprintOf(directory: string, inputs: unknown[]): Promise<string> {
  const args = ['-c', 'safe.directory=*', 'rev-parse', 'HEAD^{tree}'];
  const tree = await capture('git', args, { cwd: directory }).catch(() => undefined);
  return createHash('sha256')
    .update(JSON.stringify([tree, inputs]))
    .digest('hex')
    .slice(0, 12);
}

async function download({ name, index }: Task): Promise<EarlierAttempt | undefined> {
  return job.withTempDirectory('results', async (folder) => {
    const latest = await openRunStore(name).downloadEarlierResult(index, folder);
    if (!latest) return undefined;
    const entries: Entry[] = [];
    const coverage: CoverageRecord[] = [];
    const result = await readResult(latest, (record) => {
      if (record.kind === 'case') entries.push(record);
      else coverage.push(record);
    });
    for (const { file, seconds, collected, whole } of result.files ?? []) {
      entries.push({ kind: 'file', file, seconds: seconds ?? 0, cached: seconds === undefined, collected, whole });
    }
    const { thresholds = [], failure, passedFiles: passed } = result;
    return { result, round: { entries, coverage, thresholds, failure, passed } };
  });
}

/** This shard's latest earlier attempt, if tests failed in it. Without one, all files run. */
export async function findFailedAttempt(task: Task): Promise<EarlierAttempt | undefined> {
  if (runAttempt() === 1) return undefined;
  const earlier = await orWarn('All files run, as the earlier attempt cannot be read', () => download(task));
  if (!earlier || failedIn(earlier.round.entries).length === 0) return undefined;
  // The first release stored no fingerprint, and no passed files either.
  const { plan, splits, fingerprint = task.fingerprint, attempt } = earlier.result;
  if (plan === digestOf(task.plan) && splits === task.splits && fingerprint === task.fingerprint) return earlier;
  log.info(`All files run, as attempt ${attempt} had another commit, plan or command.`);
  return undefined;
}
