import {
  checkRun,
  cutFilesOf,
  downloadResults,
  findPlan,
  type History,
  isQuotaFull,
  loadTimings,
  openArtifacts,
  type Plan,
  readResult,
  type ShardResult,
} from '@pitcrew/sharding';
import { job, log, plural, UserError } from '@pitcrew/toolkit';
import { storeLearned } from './learning.ts';
import type { Merged } from './merged.ts';
import { failuresIn, jobsWith, type Needs } from './needs.ts';
import { checkQuarantineList } from './quarantine.ts';
import { Repeats } from './repeats.ts';
import { applyRulesOfWholeRun } from './whole-run.ts';

export interface ShardedRun {
  plan?: Plan;
  results: ShardResult[];
  /** With this run as its last. */
  history?: History;
  /** Why results are missing, if that is not a failure. */
  whyNoResults?: 'skipped' | 'quota';
}

interface Jobs {
  needs: Needs | undefined;
  allowSkipped: boolean;
}

async function readRun(name: string, merged: Merged): Promise<ShardedRun> {
  const artifacts = openArtifacts(name);
  if (!artifacts) {
    throw new UserError(
      'This runner has no artifact service to get the shards from. Give "reports" to read files on disk.',
    );
  }
  const listed = await artifacts.list();
  return job.withTempDirectory('results', async (folder) => {
    const downloading = [findPlan(listed), downloadResults(listed, folder)] as const;
    // If one fails, the other still has to remove its files.
    await Promise.allSettled(downloading);
    const [plan, downloads] = await Promise.all(downloading);
    const repeats = new Repeats(plan ? cutFilesOf(plan) : new Set());
    const results: ShardResult[] = [];
    for (const download of downloads) {
      const result = await readResult(download, (record) => {
        if (record.kind === 'case' && record.status !== 'passed') merged.shardOf.set(record, download.index);
        if (record.kind !== 'case' || !repeats.hold(download.index, record)) merged.add(record);
      });
      for (const test of result.recovered ?? []) merged.shardOf.set(test, download.index);
      results.push(result);
    }
    for (const test of repeats.release(results)) merged.add(test);
    return { plan, results };
  });
}

/** Whether an `if:` has skipped the shards. A job is also skipped when one that it needs has failed. */
function wereSkipped({ needs = [], allowSkipped }: Jobs, merged: Merged): boolean {
  const skipped = jobsWith('skipped', needs);
  if (skipped.length === 0 || failuresIn(needs).length > 0) return false;
  if (allowSkipped && jobsWith('success', needs).length > 0) return true;
  const remedy = allowSkipped
    ? 'Add the job that decides so to "needs", or a failure of that job would look the same.'
    : 'If an "if:" is meant to do that, set "allow-skipped: true".';
  merged.problems.push(`The job "${skipped.join('", "')}" was skipped. ${remedy}`);
  return false;
}

/** With the quota full, each shard's job still has the verdict of its tests. */
function goByNeeds({ plan, results }: ShardedRun, needs: Needs = [], merged: Merged): void {
  const cause = "The account's artifact storage quota is used up, so shards could not upload their results.";
  const remedy = 'Delete old artifacts, set "retention-days" or raise the spending limit.';
  const skipped = jobsWith('skipped', needs);
  if (needs.length === 0) merged.problems.push(`${cause} Give "needs" to go by the results of their jobs. ${remedy}`);
  if (skipped.length > 0) merged.problems.push(`The job "${skipped.join('", "')}" was skipped.`);
  if (plan && !plan.isCommon) {
    merged.problems.push('A shard stored a plan, and the others may have split the tests without it. Re-run all jobs.');
  }
  merged.warnings.push(
    `${cause} This verdict is that of the jobs in "needs". Not checked: that every test ran once, and the coverage ` +
      `thresholds. The counts are those of ${plural(results.length, 'shard')}. ${remedy}`,
  );
}

/** Adds each shard's latest attempt, checks them against the plan, and learns their timings. */
export async function mergeShards(name: string, jobs: Jobs, merged: Merged): Promise<ShardedRun> {
  const [run, known] = await Promise.all([readRun(name, merged), loadTimings(name)]);
  const { plan, results } = run;
  if (results.length === 0 && wereSkipped(jobs, merged)) return { results, whyNoResults: 'skipped' };
  const isWhole = plan !== undefined && results.length >= plan.shards.length;
  // For any other failure of the service, the list of missing shards is the clearer message.
  const lacksQuota = !isWhole && (await isQuotaFull(name).catch(() => false));
  if (lacksQuota) {
    run.whyNoResults = 'quota';
    goByNeeds(run, jobs.needs, merged);
  }
  if (!plan && lacksQuota && results.length === 0) return run;
  if (!plan && results.length > 0) {
    throw new UserError(`The plan "${name}" of this run could not be stored, or is gone. Re-run all jobs.`);
  }
  if (!plan) {
    const missing = `This run has no plan named "${name}": no shard started, or they have another "name".`;
    const causes = [...failuresIn(jobs.needs ?? []), ...merged.problems];
    throw new UserError([`${missing} To read JUnit files on disk, give "reports".`, ...causes].join('\n'));
  }

  const { problems, complete } = checkRun(plan, results, lacksQuota);
  merged.problems.push(...problems);
  merged.warnings.push(...results.flatMap(({ unsplit = [] }) => unsplit));
  merged.files = complete;
  if (isWhole) await applyRulesOfWholeRun(results, merged);

  const unproven = results.filter(({ files, failure }) => !files && !failure).map(({ index }) => index);
  if (unproven.length > 0) {
    log.warning(
      `Nothing says which files ran in shard ${unproven.join(', ')}, so they are not checked and no timings are ` +
        'learned. Give test-shard "reports" that name the test files.',
    );
  }
  merged.warnings.push(...checkQuarantineList(results, merged, isWhole));
  return { ...run, history: await storeLearned(name, { plan, results }, known, merged) };
}
