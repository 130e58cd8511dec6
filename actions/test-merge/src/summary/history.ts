import { type History, rankFlakes } from '@pitcrew/sharding';
import { titleOf } from '@pitcrew/sharding/reports';
import { inline, plural, type Summary } from '@pitcrew/toolkit';
import { duration } from './text.ts';

const RANKED_TESTS = 20;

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
