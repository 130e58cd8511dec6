// The last shard to finish lets the project's own coverage.py combine and judge the data of all.
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { createJobRedactor } from '@pitcrew/secrets';
import {
  type CombinedPythonCoverage,
  findWholeRun,
  isMeasurement,
  nameCombinedCoverage,
  needsCombining,
  readSummary,
  type RunStore,
  type ShardResult,
} from '@pitcrew/sharding';
import { type PythonCoverage, relativeTo, type ThresholdCheck } from '@pitcrew/sharding/reports';
import { cancellation, job, log, messageOf } from '@pitcrew/toolkit';
import { CoveragePy } from './coverage-py.ts';
import type { Task } from './task.ts';

const recordsOf = ({ pythonCoverage = [] }: ShardResult): PythonCoverage[] => pythonCoverage;
const placeOf = ({ workspace, directory }: PythonCoverage): string => relativeTo(workspace, directory);
const stepOf = (record: PythonCoverage): string => JSON.stringify([placeOf(record), record.step]);

/** For each check to replay, the records of its data. The first has the check. */
function findChecks(results: ShardResult[]): PythonCoverage[][] {
  const records = results.flatMap(recordsOf);
  const failed = results.filter(({ failure }) => failure);
  const checks: PythonCoverage[][] = [];

  for (const ofPlace of Map.groupBy(records, placeOf).values()) {
    const measured = ofPlace.filter(isMeasurement);
    const judged = ofPlace.filter((record) => record.check && !isMeasurement(record));
    if (judged.length === 0 && measured[0]?.check) checks.push(measured);
    // A run of all tests has applied its thresholds itself.
    if (results.some(({ whole }) => whole)) continue;

    for (const [step, group] of Map.groupBy(judged, stepOf)) {
      // A shard whose test has failed may not have come so far.
      const lacksShard = failed.some((result) => !recordsOf(result).some((record) => stepOf(record) === step));
      if (lacksShard || !group.some(({ check }) => check?.isDeferred)) continue;
      // Nor may the run of the tests in quarantine.
      const apart = group[0]?.tool === 'pytest-cov' ? [] : measured.filter(({ isApart }) => isApart);
      checks.push([...group, ...apart]);
    }
  }
  return checks;
}

async function combine(
  results: ShardResult[],
  coveragePy: CoveragePy,
  passesUnsplit: () => Promise<boolean>,
): Promise<CombinedPythonCoverage> {
  const checks = new Map<string, ThresholdCheck>();
  const combined: CombinedPythonCoverage = { format: 1, checks: [], coverage: [], dataFiles: [] };
  const misses: PythonCoverage[] = [];
  try {
    for (const records of findChecks(results)) {
      const check = await coveragePy.judge(records);
      if (check) checks.set(JSON.stringify(check), check);
      if (check?.isMet === false) misses.push(...records.slice(0, 1));
    }
    const kindOf = (record: PythonCoverage): string => JSON.stringify([placeOf(record), record.hasBranches]);
    for (const records of Map.groupBy(results.flatMap(recordsOf), kindOf).values()) {
      const report = await coveragePy.report(records);
      if (!report) continue;
      combined.coverage = combined.coverage.concat(report.coverage);
      combined.dataFiles.push(report.data.toString('base64'));
    }
  } catch (error) {
    cancellation.throwIfAborted();
    combined.failure = messageOf(error);
  }
  // Only the command can say whether a miss fails it. A check of `coverage run` is ours, and not the command's.
  const isOpen = misses.length > 0 && misses.every((one) => one.check?.mayBeIgnored && !isMeasurement(one));
  const isIgnored = isOpen && results.every(({ failure }) => !failure) && (await passesUnsplit());
  return { ...combined, checks: [...checks.values()], isIgnored };
}

/** The results to combine, if this shard can see all of them. */
async function findResults(store: RunStore, own: ShardResult, total: number, folder: string): Promise<ShardResult[]> {
  if (own.whole || total === 1) return [own];
  if (!(await store.hasAllResults(total))) return [];
  const results: ShardResult[] = [];
  for (const download of await store.downloadResults(total, folder)) {
    results.push(await readSummary(download));
  }
  // A shard that ran all tests combines its own data.
  return results.length === total && !findWholeRun(results) ? results : [];
}

/** @param own this shard's result, which it has uploaded */
export async function combinePythonCoverage(
  store: RunStore,
  own: ShardResult,
  task: Task,
  passesUnsplit: () => Promise<boolean>,
): Promise<void> {
  if (recordsOf(own).length === 0) return;
  await job.withTempDirectory('coverage-py', async (folder) => {
    const results = await findResults(store, own, task.plan.shards.length, folder);
    if (!needsCombining(results)) return;
    // This shard's records come first, because their paths are of this machine.
    const ownFirst = [own, ...results.filter(({ index }) => index !== own.index)];
    const coveragePy = new CoveragePy(path.join(folder, 'data'), task.directory, recordsOf(own));
    const combined = await combine(ownFirst, coveragePy, passesUnsplit);
    combined.failure &&= createJobRedactor(task.redact, task.command)(combined.failure);
    await store.uploadExtra(nameCombinedCoverage(results), gzipSync(JSON.stringify(combined)));
    if (!combined.failure) log.info('coverage.py has combined the data of all shards, for test-merge.');
  });
}
