import { rmSync } from 'node:fs';
import {
  type Artifacts,
  checkRun,
  downloadResults,
  filesOf,
  findPlan,
  learn,
  loadTimings,
  openArtifacts,
  type Plan,
  readResult,
  saveTimings,
  type ShardResult,
  type Timings,
  warnIfUnrelated,
} from '@pitcrew/sharding';
import type { FileOutcome } from '@pitcrew/test-reports';
import { job, log, plural, UserError } from '@pitcrew/toolkit';
import type { Merged } from './merged.ts';

export interface ShardedRun {
  plan: Plan;
  results: ShardResult[];
}

async function updateTimings(
  name: string,
  plan: Plan,
  known: Timings | undefined,
  outcomes: FileOutcome[],
): Promise<void> {
  if (!known) return log.info('The timings were not stored, as they would hide earlier ones that could not be read.');
  const files = filesOf(plan);
  warnIfUnrelated(known, files, 'the stored timings');
  const timings = learn(known, files, outcomes);
  if (await saveTimings(name, timings)) log.info(`Stored the timings of ${plural(timings.size, 'file')}.`);
}

async function readRun(name: string, artifacts: Artifacts, merged: Merged): Promise<ShardedRun> {
  const listed = await artifacts.list();
  const folder = job.makeTempDirectory('results');
  try {
    const [plan, downloads] = await Promise.all([findPlan(listed), downloadResults(listed, folder)]);
    if (!plan) {
      throw new UserError(
        `This run has no plan named "${name}": no shard started, or they have another "name". ` +
          'To read JUnit files on disk, give "reports".',
      );
    }
    const results: ShardResult[] = [];
    for (const download of downloads) results.push(await readResult(download, (record) => merged.add(record)));
    return { plan, results };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Adds each shard's latest attempt, holds them against the plan, and learns their timings. */
export async function mergeShards(name: string, merged: Merged): Promise<ShardedRun> {
  const artifacts = openArtifacts(name);
  if (!artifacts) {
    throw new UserError(
      'This runner has no artifact service to get the shards from. Give "reports" to read files on disk.',
    );
  }
  const [{ plan, results }, known] = await Promise.all([readRun(name, artifacts, merged), loadTimings(name)]);
  const { problems, complete } = checkRun(plan, results);
  merged.problems.push(...problems);
  merged.files = complete;

  const unproven = results.filter(({ files, failure }) => !files && !failure).map(({ index }) => index);
  if (unproven.length > 0) {
    log.warning(
      `Nothing says which files ran in shard ${unproven.join(', ')}, so they are not checked and no timings are ` +
        'learned. Give test-shard "reports" that name the test files.',
    );
  }
  if (complete.length > 0) await updateTimings(name, plan, known, complete);
  return { plan, results };
}
