import { type History, passingStreak, type ShardResult } from '@pitcrew/sharding';
import { keyOf, type QuarantineEntry } from '@pitcrew/sharding/quarantine';
import type { TestCase } from '@pitcrew/sharding/reports';
import { inline, plural, type Summary } from '@pitcrew/toolkit';
import type { Merged } from './merged.ts';

const PROPOSED_DAYS = 14;
const DAY_MS = 86_400_000;
/** From this many passes in a row, the summary says that an entry can go. */
const STEADY_RUNS = 10;

const titleOf = ({ file, test }: QuarantineEntry): string => (test ? `${file} › ${test}` : file);

/** Every shard has the whole list. The latest attempt's copy has the current expiry state. */
function listOf(results: ShardResult[]): QuarantineEntry[] {
  const latestFirst = results.toSorted((a, b) => b.attempt - a.attempt);
  return latestFirst.find(({ quarantine }) => quarantine)?.quarantine ?? [];
}

/** A warning for each entry that has no effect. */
export function checkQuarantineList(results: ShardResult[], merged: Merged, isWhole: boolean): string[] {
  return listOf(results).flatMap((entry) => {
    if (entry.isExpired)
      return `The quarantine of ${titleOf(entry)} ended on ${entry.until}. Remove the entry, or move its date.`;
    const isUnused = isWhole && !merged.quarantine.has(keyOf(entry));
    return isUnused ? `The quarantine list has ${titleOf(entry)}, which matches no test of this run.` : [];
  });
}

function stateOf(entry: QuarantineEntry, merged: Merged, history: History): string {
  const statuses = merged.quarantine.get(keyOf(entry));
  if (statuses?.has('failed')) return '❌ Failed';
  if (statuses?.has('flaky')) return '⚠️ Flaky';
  if (!statuses?.has('passed')) return 'Did not run';
  const streak = passingStreak(history, keyOf(entry));
  if (streak <= 1) return '✅ Passed';
  return `✅ Passed ${plural(streak, 'run')} in a row${streak >= STEADY_RUNS ? ', and can leave the list' : ''}`;
}

export function addQuarantineList(summary: Summary, results: ShardResult[], merged: Merged, history: History): void {
  const rows = listOf(results).map((entry) => [
    inline.code(titleOf(entry)),
    stateOf(entry, merged, history),
    entry.isExpired ? inline.strong(`${entry.until} (expired)`) : entry.until,
    entry.reason,
  ]);
  if (rows.length > 0) summary.heading('Quarantine', 4).table(['Test', 'Result', 'Until', 'Reason'], rows);
}

/** Entries of the quarantine list for those of the flaky tests that it lacks. JSON strings are valid YAML. */
export function proposeEntries(flaky: readonly TestCase[]): string {
  const until = new Date(Date.now() + PROPOSED_DAYS * DAY_MS).toISOString().slice(0, 10);
  const entries = flaky
    .filter(({ file, quarantine, support, failedBySubtest }) => file && !quarantine && !support && !failedBySubtest)
    .map(({ file, name }) => {
      const lines = [
        `file: ${JSON.stringify(file)}`,
        `test: ${JSON.stringify(name)}`,
        `until: ${until}`,
        'reason: Flaky',
      ];
      return `- ${lines.join('\n  ')}\n`;
    });
  return [...new Set(entries)].join('');
}
