import {
  addRun,
  filesOf,
  type History,
  learn,
  type Learned,
  type Plan,
  saveTimings,
  type ShardResult,
  type Timings,
  updateHandling,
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

/** The files that runners found, and those with timings in folders where none started, as when a package is unaffected. */
function findSuiteFiles(plan: Plan, results: ShardResult[], timings: Timings): { found: string[]; unseen: string[] } {
  if (results.some(({ starts }) => !starts)) return { found: filesOf(plan), unseen: [] };
  const starts = results.flatMap((result) => result.starts ?? []);
  const found = new Set(starts.flatMap((start) => start.found));
  const roots = [...new Set(starts.map(({ root }) => root))];
  // After a failure, a later runner in the same folder may not have started.
  const isComplete = results.every(({ failure }) => !failure) || (plan.starts ?? 1) === 1;
  const isGone = (file: string): boolean =>
    isComplete && roots.some((root) => root === '.' || `${file}/`.startsWith(`${root}/`));
  return { found: [...found], unseen: [...timings.keys()].filter((file) => !found.has(file) && !isGone(file)) };
}

/** What the next run's plan is to know of the command. */
function describeCommand(
  known: Learned,
  plan: Plan,
  results: ShardResult[],
): Pick<Learned, 'command' | 'starts' | 'handling'> {
  const command = results.find((result) => result.command)?.command;
  const before = command === known.command ? known : undefined;
  const hooked = results
    .flatMap(({ starts = [] }) => starts)
    .filter(({ runner, isExclusive }) => runner !== 'other' && !isExclusive);
  const starts = Math.max(new Set(hooked.map(({ key }) => key)).size, before?.starts ?? 0);
  const usualSeconds = plan.starts ? Math.max(...plan.shards.map(({ seconds }) => seconds)) : 0;
  return {
    command,
    starts: starts || undefined,
    handling: updateHandling(before?.handling, plan, results, usualSeconds),
  };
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
  if (!known) {
    log.info('The timings were not stored, as they would hide earlier ones that could not be read.');
    return history;
  }
  const files = findSuiteFiles(plan, results, known.timings);
  const hasTimings = merged.files.length > 0 && !plan.unlisted;
  const command = describeCommand(known, plan, results);
  command.handling ??= merged.handling;
  if (!hasTimings && merged.tally.counts.tests === 0 && !command.handling && !known.handling) return history;
  if (hasTimings) warnIfUnrelated(known.timings, files.found, 'the stored timings');
  const timings = hasTimings ? learn(known.timings, [...files.found, ...files.unseen], merged.files) : known.timings;
  const isStored = await saveTimings(name, { timings, history, ...command });
  if (isStored && hasTimings) log.info(`Stored the timings of ${plural(timings.size, 'file')}.`);
  return history;
}
