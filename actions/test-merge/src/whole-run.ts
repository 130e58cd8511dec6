import { findWholeRun, type ShardResult, some } from '@pitcrew/sharding';
import { applyThresholds } from '@pitcrew/sharding/reports';
import { RUNNERS } from '@pitcrew/sharding/runners';
import { log, plural } from '@pitcrew/toolkit';
import type { Merged } from './merged.ts';
import { describeMisses } from './thresholds.ts';

/** The runners that fail when they select no test, and selected none in any shard. */
function findEmptyRunners(results: ShardResult[]): string[] {
  // In format 1, only pytest's results could say so.
  const hasTests = results.some(({ files = [] }) => files.some(({ tests, failed }) => tests ?? failed));
  if (results.some(({ foundNoTests }) => foundNoTests) && !hasTests) return [RUNNERS.pytest.title];

  const starts = results.flatMap((result) => result.starts ?? []);
  return [...Map.groupBy(starts, ({ key }) => key).values()].flatMap((alike) => {
    const waived = alike.find(({ foundNoTests }) => foundNoTests);
    const isEmpty = alike.length >= results.length && alike.every((one) => one.foundNoTests || one.files.length === 0);
    return waived && isEmpty ? RUNNERS[waived.runner].title : [];
  });
}

/**
 * Applies the command's checks that need the results of all shards.
 * @param results of all shards
 */
export async function applyRulesOfWholeRun(results: ShardResult[], merged: Merged): Promise<void> {
  const unplanned = [...new Set(results.flatMap((result) => result.unplanned ?? []))];
  if (unplanned.length > 0) {
    const what = `The command has ${plural(unplanned.length, 'test file')} that no shard ran`;
    merged.warnings.push(`${what}, as "files" does not match: ${some(unplanned, 50)}.`);
    await log.group(what, () => log.info(unplanned.join('\n')));
  }

  if (unplanned.length > 0 && merged.tally.counts.tests === 0) {
    merged.problems.push('No test ran: "files" matches none of those that the command has.');
  }
  // A run of all tests has applied the runners' rules itself.
  if (findWholeRun(results)) return;
  merged.problems.push(
    ...findEmptyRunners(results).map((title) => `No shard selected any test, for which ${title} fails.`),
  );

  const thresholds = results.flatMap((result) => result.thresholds ?? []);
  if (thresholds.length === 0) return;
  merged.thresholds = applyThresholds(thresholds, (group) =>
    (merged.coverageByGroup.get(group) ?? merged.coverage).totalsBySource(),
  );
  merged.problems.push(...describeMisses(merged.thresholds));
  if (thresholds.some(({ isRough }) => isRough)) {
    merged.warnings.push("V8's branches and functions differ from run to run, so their merged shares are approximate.");
  }
}
