import { type CoverageTotals, type FileOutcome, METRICS, type TestCase } from '@pitcrew/test-reports';
import { formatDuration, inline, Summary } from '@pitcrew/toolkit';
import { explanationOf, titleOf } from './annotations.ts';
import type { ShardedRun } from './from-shards.ts';
import type { Merged } from './merged.ts';
import { percentage } from './thresholds.ts';

const BAR_LENGTH = 30;
const SLOWEST_FILES = 10;
const SHOWN_TESTS = 50;
const DETAILS_LENGTH = 2500;

const duration = (seconds: number): string => formatDuration(seconds * 1000);

function addTests(summary: Summary, heading: string, tests: TestCase[], count: number): void {
  if (count === 0) return;
  summary.heading(heading, 4);
  for (const test of tests.slice(0, SHOWN_TESTS)) {
    const text = [explanationOf(test).slice(0, DETAILS_LENGTH), test.output?.slice(-DETAILS_LENGTH)];
    summary.details(titleOf(test).slice(0, 500), new Summary().code(text.filter(Boolean).join('\n\n')));
  }
  if (count > SHOWN_TESTS) summary.paragraph(`${count - SHOWN_TESTS} more are in the merged report.`);
}

function addBalance(summary: Summary, { plan, results }: ShardedRun): void {
  const times = results.map(({ seconds }) => seconds);
  const slowest = Math.max(...times, 0.001);
  const mean = times.reduce((sum, seconds) => sum + seconds, 0) / times.length;
  const rows = plan.shards.map(({ files, parts }, at) => {
    const result = results.find(({ index }) => index === at + 1);
    const start = [at + 1, files.length + parts.length];
    if (!result) return [...start, '', inline.strong('missing'), ''];
    const bar = '█'.repeat(Math.round((BAR_LENGTH * result.seconds) / slowest));
    return [...start, result.attempt, duration(result.seconds), bar];
  });
  summary.heading('Shards', 4).table(['Shard', 'Files', 'Attempt', 'Time', 'Balance'], rows);
  if (mean > 0) summary.paragraph(`The slowest shard took ${(slowest / mean).toFixed(2)} times the mean.`);
}

function addSlowest(summary: Summary, outcomes: FileOutcome[]): void {
  const totals = new Map<string, number>();
  for (const { file, seconds = 0 } of outcomes) totals.set(file, (totals.get(file) ?? 0) + seconds);
  const slowest = [...totals].sort(([, a], [, b]) => b - a).slice(0, SLOWEST_FILES);
  const rows = slowest.map(([file, seconds]) => [inline.code(file), duration(seconds)]);
  if (rows.length > 0) summary.heading('Slowest files', 4).table(['File', 'Time'], rows);
}

export function writeSummary(title: string, merged: Merged, run?: ShardedRun, coverage?: CoverageTotals): void {
  const { tally, problems } = merged;
  const { passed, failed, skipped, flaky } = tally.counts;
  const summary = new Summary()
    .heading(`${title}: ${failed + problems.length > 0 ? 'failed' : 'passed'}`)
    .table(['Passed', 'Flaky', 'Failed', 'Skipped'], [[passed - flaky, flaky, failed, skipped]])
    .list(problems);
  addTests(summary, 'Failures', tally.failed, failed);
  addTests(summary, 'Flaky tests', tally.flaky, flaky);
  if (coverage) {
    const counted = METRICS.filter((metric) => coverage[metric].total > 0);
    const rows = counted.map((metric) => [
      metric,
      `${percentage(coverage[metric])}%`,
      coverage[metric].covered,
      coverage[metric].total,
    ]);
    summary.heading('Coverage', 4).table(['', 'Share', 'Covered', 'Total'], rows);
  }
  if (run) addBalance(summary, run);
  addSlowest(summary, merged.files);
  summary.write();
}
