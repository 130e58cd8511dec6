import {
  addRun,
  filesOf,
  type History,
  learn,
  type Learned,
  type Plan,
  saveTimings,
  type ShardResult,
  warnIfUnrelated,
} from '@pitcrew/sharding';
import type { TestCase } from '@pitcrew/sharding/reports';
import { log, plural } from '@pitcrew/toolkit';
import type { Merged } from './merged.ts';

/** The flaky tests, and the failures outside of tests that a retry made go away. */
export function flakesOf({ tally }: Merged, results: ShardResult[]): TestCase[] {
  return [...tally.flaky, ...results.flatMap(({ recovered = [] }) => recovered)];
}

function withThisRun(history: History, results: ShardResult[], merged: Merged): History {
  const ran = [...merged.quarantine].filter(([, statuses]) => statuses.size > 1 || !statuses.has('skipped'));
  return addRun(history, {
    id: process.env.GITHUB_RUN_ID ?? '',
    flakes: flakesOf(merged, results).map(({ file, name, project, lostSeconds, seconds }) => ({
      file,
      name,
      project,
      // A runner that retries by itself runs only the test again.
      seconds: Number((lostSeconds ?? seconds).toFixed(3)),
    })),
    quarantine: ran.map(([key, statuses]) => [key, !statuses.has('failed') && !statuses.has('flaky')]),
  });
}

/**
 * Stores the timings and the history with this run added, and returns the history.
 * @param known undefined if the cache failed to give what is stored
 */
export async function storeLearned(
  name: string,
  { plan, results }: { plan: Plan; results: ShardResult[] },
  known: Learned | undefined,
  merged: Merged,
): Promise<History> {
  const history = withThisRun(known?.history ?? [], results, merged);
  // A run with nothing to split would make the timings of all files be forgotten.
  const hasTimings = merged.files.length > 0 && !plan.unlisted?.includes('.');
  if (!hasTimings && merged.tally.counts.tests === 0) return history;
  if (!known) {
    log.info('The timings were not stored, as they would hide earlier ones that could not be read.');
    return history;
  }
  if (hasTimings) warnIfUnrelated(known.timings, filesOf(plan), 'the stored timings');
  const timings = hasTimings ? learn(known.timings, filesOf(plan), merged.files) : known.timings;
  const isStored = await saveTimings(name, { timings, history });
  if (isStored && hasTimings) log.info(`Stored the timings of ${plural(timings.size, 'file')}.`);
  return history;
}
