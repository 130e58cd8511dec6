import { type History, rankFlakes } from '@pitcrew/sharding';
import type { TestCase } from '@pitcrew/sharding/reports';
import { inline, plural, Summary } from '@pitcrew/toolkit';
import { explanationOf, titleOf } from '../annotations.ts';
import type { Merged } from '../merged.ts';
import { duration } from './text.ts';

const SHOWN_TESTS = 50;
const RANKED_TESTS = 20;
const DETAILS_LENGTH = 2500;

/** @param count of all such tests, of which `tests` are the first */
export function addTests(summary: Summary, { shardOf }: Merged, tests: TestCase[], count: number): void {
  for (const test of tests.slice(0, SHOWN_TESTS)) {
    const text = [explanationOf(test).slice(0, DETAILS_LENGTH), test.output?.slice(-DETAILS_LENGTH)];
    const shard = shardOf.has(test) ? ` (shard ${shardOf.get(test)})` : '';
    summary.details(titleOf(test).slice(0, 500) + shard, new Summary().code(text.filter(Boolean).join('\n\n')));
  }
  if (count > SHOWN_TESTS) summary.paragraph(`${count - SHOWN_TESTS} more are in the merged report.`);
}

export function addFlakeHistory(summary: Summary, history: History): void {
  const ranked = rankFlakes(history);
  if (ranked.length === 0) return;
  const rows = ranked
    .slice(0, RANKED_TESTS)
    .map((flake) => [
      inline.code(titleOf(flake).slice(0, 500)),
      `${Math.round((100 * flake.runs) / history.length)}% (${flake.runs} of ${history.length})`,
      duration(flake.seconds),
    ]);
  summary.heading(`Flaky in the last ${plural(history.length, 'run')}`, 4).table(['Test', 'Rate', 'Time lost'], rows);
  if (ranked.length > RANKED_TESTS) summary.paragraph(`${ranked.length - RANKED_TESTS} more were flaky too.`);
}
