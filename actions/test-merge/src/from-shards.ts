import {
  checkRun,
  cutFilesOf,
  type DownloadedResult,
  doubtEscapes,
  findWholeRun,
  readSummary,
  type History,
  loadTimings,
  type Plan,
  readResult,
  type ShardResult,
} from '@pitcrew/sharding';
import { MergedCoverage } from '@pitcrew/sharding/reports';
import { job, log, plural } from '@pitcrew/toolkit';
import { type FetchedRun, fetchRun, type Jobs } from './fetch-run.ts';
import { storeLearned } from './learning.ts';
import type { Merged } from './merged.ts';
import { addPythonCoverage } from './python-coverage.ts';
import { checkQuarantineList } from './quarantine.ts';
import { Repeats } from './repeats.ts';
import { applyRulesOfWholeRun } from './whole-run.ts';

export interface ShardedRun {
  store: FetchedRun['store'];
  plan?: Plan;
  results: ShardResult[];
  /** With this run as its last. */
  history?: History;
  /** Why results are missing, if that is not a failure. */
  whyNoResults?: FetchedRun['whyNoResults'];
}

/** Adds the tests and the coverage that count: all shards', or those of one that ran the command unsplit. */
async function readResults(
  plan: Plan | undefined,
  downloads: DownloadedResult[],
  merged: Merged,
): Promise<ShardResult[]> {
  const summaries: ShardResult[] = [];
  for (const download of downloads) summaries.push(await readSummary(download));
  const results = doubtEscapes(summaries);
  const wholeRun = findWholeRun(results);
  const counted = wholeRun?.whole === 'counted' ? [wholeRun] : results;

  for (const { thresholds = [] } of counted.filter(({ starts = [] }) => starts.length > 1)) {
    for (const { group } of thresholds) merged.coverageByGroup.set(group, new MergedCoverage());
  }

  const repeats = new Repeats(plan && !wholeRun ? cutFilesOf(plan) : new Set());
  for (const download of downloads.filter(({ index }) => counted.some((result) => result.index === index))) {
    await readResult(download, (record) => {
      if (record.kind === 'case' && record.status !== 'passed') merged.shardOf.set(record, download.index);
      if (record.kind !== 'case' || !repeats.hold(download.index, record)) merged.add(record);
    });
  }
  for (const test of repeats.release(counted)) merged.add(test);
  for (const { recovered = [], index } of results) for (const test of recovered) merged.shardOf.set(test, index);

  const { failed } = merged.tally.counts;
  if (failed > 0 && results.every(({ isByExitCode, failure }) => isByExitCode && !failure)) {
    merged.toleratedFailures = failed;
    merged.warnings.push(`${plural(failed, 'test')} failed, but the command passed.`);
  }
  return results;
}

function readRun(name: string, jobs: Jobs, merged: Merged): Promise<ShardedRun> {
  return job.withTempDirectory('results', async (folder) => {
    const { store, plan, downloads, whyNoResults } = await fetchRun(name, jobs, folder, merged);
    const results = await readResults(plan, downloads, merged);
    return { store, plan, results, whyNoResults };
  });
}

/** Adds each shard's latest attempt, checks them against the plan, and learns their timings. */
export async function mergeShards(name: string, jobs: Jobs, merged: Merged): Promise<ShardedRun> {
  const reading = [readRun(name, jobs, merged), loadTimings(name)] as const;
  // If one fails, the other still has to remove its files.
  await Promise.allSettled(reading);
  const [run, known] = await Promise.all(reading);
  const { plan, results } = run;
  if (!plan) return run;
  const isWhole = results.length >= plan.shards.length;

  const { problems, complete } = checkRun(plan, results, run.whyNoResults === 'unstored');
  merged.problems.push(...problems);
  merged.warnings.push(...new Set(results.flatMap(({ unsplit = [] }) => unsplit)));
  merged.files = complete;
  if (isWhole) await applyRulesOfWholeRun(results, merged);
  if (isWhole) await addPythonCoverage(run.store, results, merged);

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
