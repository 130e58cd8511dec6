import { addTests, type CoverageTotals } from '@pitcrew/sharding/reports';
import { Summary } from '@pitcrew/toolkit';
import type { ShardedRun } from '../from-shards.ts';
import { flakesOf } from '../learning.ts';
import type { Merged } from '../merged.ts';
import { addQuarantineList, proposeEntries } from '../quarantine.ts';
import { addCoverage } from './coverage.ts';
import { addCutFiles, addShards, addSlowest, describeSplit } from './shards.ts';
import { addFlakeHistory } from './history.ts';

function headingOf(title: string, merged: Merged, run?: ShardedRun): string {
  if (merged.hasFailed) return `❌ ${title}: failed`;
  return run?.whyNoResults === 'skipped' ? `⏭️ ${title}: skipped` : `✅ ${title}: passed`;
}

export function writeSummary(title: string, merged: Merged, run?: ShardedRun, coverage?: CoverageTotals): void {
  const { tally, shardOf } = merged;
  const { passed, failed, skipped, flaky, quarantined } = tally.counts;
  const { plan, results = [], history = [] } = run ?? {};
  const counts = {
    Passed: passed - flaky,
    Flaky: flaky,
    Failed: failed,
    Skipped: skipped - quarantined,
    ...(quarantined > 0 && { 'Failed in quarantine': quarantined }),
  };
  const summary = new Summary()
    .heading(headingOf(title, merged, run))
    .table(Object.keys(counts), [Object.values(counts)]);
  if (plan) summary.paragraph(describeSplit(plan, results));
  summary.list([...merged.problems.map((text) => `❌ ${text}`), ...merged.warnings.map((text) => `⚠️ ${text}`)]);

  if (failed > 0) addTests(summary.heading('Failures', 4), tally.failed, failed, shardOf);
  if (tally.failed.some((test) => shardOf.has(test) && !test.message && !test.details)) {
    summary.paragraph("What they printed is in their shard's log and summary.");
  }
  const flakes = flakesOf(merged, results);
  if (flakes.length > 0)
    addTests(
      summary.heading('Flaky tests, with their first failure', 4),
      flakes,
      Math.max(flaky, flakes.length),
      shardOf,
    );
  const proposal = plan && proposeEntries(tally.flaky);
  if (proposal)
    summary.paragraph('To quarantine them, add this to the file that test-shard has as "quarantine":').code(proposal);
  addFlakeHistory(summary, history);
  addQuarantineList(summary, results, merged, history);
  addTests(summary, tally.quarantined, quarantined, shardOf);

  if (coverage) addCoverage(summary, coverage, merged);
  if (plan) {
    addShards(summary, plan, results);
    addCutFiles(summary, plan, results);
  }
  addSlowest(summary, merged.files);
  summary.write();
}
