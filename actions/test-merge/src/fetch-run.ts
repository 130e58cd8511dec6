// Gets the plan and the results of a run, and decides what it means when some are missing.
import {
  type DownloadedResult,
  leavesFailUnder,
  openRunStore,
  type Plan,
  readResult,
  runAttempt,
  type RunStore,
  warnOfOtherCache,
} from '@pitcrew/sharding';
import { plural, UserError } from '@pitcrew/toolkit';
import type { Merged } from './merged.ts';
import { failuresIn, jobsWith, type Needs } from './needs.ts';

export interface Jobs {
  needs: Needs | undefined;
  allowSkipped: boolean;
  /** Whether "coverage-threshold" is set, which no shard can check. */
  hasThreshold: boolean;
}

export interface FetchedRun {
  store: RunStore;
  /** Absent only with `whyNoResults`. */
  plan?: Plan;
  /** The latest attempt of each shard that has a result, in the order of the shards. */
  downloads: DownloadedResult[];
  /** Why results are missing, if that is not a failure. */
  whyNoResults?: 'skipped' | 'unstored';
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

async function inspect(download: DownloadedResult): Promise<{ hasFailed: boolean; leftThresholds: boolean }> {
  let failedTests = 0;
  const {
    failure,
    isByExitCode,
    thresholds = [],
    pythonCoverage = [],
  } = await readResult(download, (record) => {
    if (record.kind === 'case' && record.status === 'failed') failedTests++;
  });
  const hasFailed = failure !== undefined || (failedTests > 0 && !isByExitCode);
  return { hasFailed, leftThresholds: thresholds.length > 0 || leavesFailUnder(pythonCoverage) };
}

async function leftThresholds(downloads: DownloadedResult[]): Promise<boolean> {
  for (const download of downloads) {
    if ((await inspect(download)).leftThresholds) return true;
  }
  return false;
}

/** The results that failed, although no job did. Their shards may have run again, with nowhere to say so. */
async function findContradicted(older: DownloadedResult[], needs: Needs): Promise<DownloadedResult[]> {
  if (needs.length === 0 || failuresIn(needs).length > 0) return [];
  const contradicted: DownloadedResult[] = [];
  for (const download of older) {
    if ((await inspect(download)).hasFailed) contradicted.push(download);
  }
  return contradicted;
}

/** With nowhere to store results, each shard's job still has the verdict of its tests. */
async function goByNeeds(
  run: FetchedRun,
  outdated: DownloadedResult[],
  cause: string,
  { needs = [], hasThreshold }: Jobs,
  merged: Merged,
): Promise<FetchedRun> {
  const { store, plan } = run;
  const { problems, warnings } = merged;
  const downloads = run.downloads.filter((download) => !outdated.includes(download));
  const skipped = jobsWith('skipped', needs);
  if (needs.length === 0) problems.push(`${cause} Give "needs" to go by the results of their jobs.`);
  if (skipped.length > 0) problems.push(`The job "${skipped.join('", "')}" was skipped.`);
  if (store.whyCacheIsUnreadable) {
    problems.push(`The shards may have left their results in the cache, which this job cannot read. ${cause}`);
  }
  if (plan && !plan.isCommon && run.downloads.length < plan.shards.length) {
    problems.push('A shard stored a plan, and the others may have split the tests without it. Re-run all jobs.');
  }
  if (hasThreshold) problems.push(`"coverage-threshold" cannot be checked. ${cause}`);
  // A shard that switched thresholds off and could not store its result has checked them, by running unsplit.
  if ((await leftThresholds(downloads)) && !(await leftThresholds(outdated))) {
    problems.push(`A shard left the coverage thresholds to this job, which lacks the coverage of others. ${cause}`);
  }
  warnings.push(
    `${cause} This verdict is that of the jobs in "needs". Not checked: that every test ran once. ` +
      `The counts are those of ${plural(downloads.length, 'shard')}.`,
  );
  return { store, plan, downloads, whyNoResults: 'unstored' };
}

function missingPlanError(name: string, { store, downloads }: FetchedRun, jobs: Jobs, merged: Merged): UserError {
  if (downloads.length > 0) {
    return new UserError(`The plan "${name}" of this run could not be stored, or is gone. Re-run all jobs.`);
  }
  const lines = [
    `This run has no plan named "${name}": no shard started, or they have another "name". ` +
      'To read JUnit files on disk, give "reports".',
    'Without artifacts the plan is in the cache, and all jobs need the same PITCREW_CACHE_URL or cache server.',
    store.whyCacheIsUnreadable && `This job cannot read the cache: ${store.whyCacheIsUnreadable}`,
    ...failuresIn(jobs.needs ?? []),
    ...merged.problems,
  ];
  return new UserError(lines.filter(Boolean).join('\n'));
}

/** Saves the results in the folder. What is wrong with the run's jobs is added to `merged`. */
export async function fetchRun(name: string, jobs: Jobs, folder: string, merged: Merged): Promise<FetchedRun> {
  const { needs = [] } = jobs;
  const store = openRunStore(name);
  const plan = await store.findPlan();
  warnOfOtherCache(store.cacheOfPlan);
  // Without a plan, the first shard's result shows whether shards ran.
  const downloads = await store.downloadResults(plan?.shards.length ?? 1, folder);
  if (downloads.length === 0 && wereSkipped(jobs, merged)) return { store, downloads, whyNoResults: 'skipped' };

  const run = { store, plan, downloads };
  const older = downloads.filter(({ attempt }) => attempt < runAttempt());
  const contradicted = await findContradicted(older, needs);
  const isWhole = downloads.length === plan?.shards.length;
  const mayBeOutdated = contradicted.length > 0 || (older.length > 0 && needs.length === 0);
  if (isWhole && !mayBeOutdated) return run;

  // For any other failure of a service, the list of missing shards is the clearer message.
  const reason = await store.whyNothingIsStored().catch(() => undefined);
  const isExplained = reason !== undefined && (plan !== undefined || downloads.length === 0);
  if (isExplained) return goByNeeds(run, contradicted, `The shards could not store results. ${reason}`, jobs, merged);
  if (!plan) throw missingPlanError(name, run, jobs, merged);
  return run;
}
