import { type ShardResult, some } from '@pitcrew/sharding';
import { applyThresholds } from '@pitcrew/sharding/reports';
import { log, plural } from '@pitcrew/toolkit';
import type { Merged } from './merged.ts';
import { describeMisses } from './thresholds.ts';

/**
 * Applies the command's checks that need the results of all shards.
 * @param results of all shards
 */
export async function applyRulesOfWholeRun(results: ShardResult[], merged: Merged): Promise<void> {
  const unplanned = results.flatMap((result) => result.unplanned ?? []);
  if (unplanned.length > 0) {
    const what = `The command has ${plural(unplanned.length, 'test file')} that no shard ran`;
    merged.warnings.push(`${what}, as "files" does not match: ${some(unplanned, 50)}.`);
    await log.group(what, () => log.info(unplanned.join('\n')));
  }

  if (results.some(({ foundNoTests }) => foundNoTests)) {
    const hasTests = results.some(({ files = [] }) => files.some(({ tests }) => tests));
    if (!hasTests && merged.tally.counts.failed === 0) {
      merged.problems.push('No shard selected any test, for which pytest fails with exit code 5.');
    }
  } else if (unplanned.length > 0 && merged.tally.counts.tests === 0) {
    merged.problems.push('No test ran: "files" matches none of those that the command has.');
  }

  const thresholds = results.flatMap((result) => result.thresholds ?? []);
  if (thresholds.length === 0) return;
  merged.thresholds = applyThresholds(thresholds, merged.coverage.totalsBySource());
  merged.problems.push(...describeMisses(merged.thresholds));
  if (thresholds.some(({ isRough }) => isRough)) {
    merged.warnings.push("V8's branches and functions differ from run to run, so their merged shares are approximate.");
  }
}
