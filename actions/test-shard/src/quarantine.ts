// The run without the tests in quarantine gives the verdict. They then run apart, for the report.
import path from 'node:path';
import { some } from '@pitcrew/sharding';
import { applyQuarantine } from '@pitcrew/sharding/quarantine';
import type { Entry } from '@pitcrew/sharding/reports';
import { RUNNERS } from '@pitcrew/sharding/runners';
import { HiddenFiles } from '@pitcrew/sharding/command';
import { log } from '@pitcrew/toolkit';
import type { Call } from './calls.ts';
import { casesOf, failedIn, identityOf, joinCoverage, type LiveStart, type Round } from './round.ts';
import type { Task } from './task.ts';

const OTHER_FAILURE = 'has a failure beside those of the tests in quarantine';

const hasFailed = (entry: Entry): boolean =>
  entry.kind === 'case' && (entry.status === 'failed' || entry.excused === true);

function separatorsOf({ runner, takesWholeFiles }: LiveStart): string[] {
  // Only a hook can tell whether a space is between a suite and its test.
  return RUNNERS[runner].separators.filter((separator) => !takesWholeFiles || separator !== ' ');
}

/** The entries of one start of the run apart that count. */
function takeEntries(start: LiveStart, apart: Round, { quarantine }: Task): Entry[] {
  const own = apart.entries.filter(({ call }) => call === start.call);
  const marked = applyQuarantine(own, quarantine, separatorsOf(start));
  if (start.takesWholeFiles) return marked;
  return casesOf(marked).filter((test) => test.quarantine !== undefined || test.excused || test.status === 'failed');
}

/** Whether the run apart shows a failure that the plain command would have without the tests in quarantine too. */
function hasOtherFailure(apart: Round, entries: Entry[], { quarantine }: Task): boolean {
  const running = apart.starts.filter(({ given }) => given.length > 0);
  const hasCrashed = apart.entries.some((entry) => entry.kind === 'file' && entry.crashed);
  if (failedIn(entries).length > 0 || hasCrashed || running.some(({ hasEnded }) => !hasEnded)) return true;
  // Tests that are not in the list have run here too, and no report says which failed.
  const hasOthers = running.some(
    ({ takesWholeFiles, given }) =>
      takesWholeFiles && quarantine.some(({ file, test }) => test && given.includes(file)),
  );
  return hasOthers && apart.failure !== undefined && !casesOf(entries).some(({ excused }) => excused);
}

function addApart(round: Round, apart: Round, task: Task): Round {
  const entries = apart.starts.flatMap((start) => takeEntries(start, apart, task));
  const before = new Map(casesOf(round.entries).map((test) => [identityOf(test), test.status]));
  const added = entries.filter((entry) => {
    const earlier = entry.kind === 'case' ? before.get(identityOf(entry)) : undefined;
    // A file that does not load has failed in both runs, and Go has a subtest's parent in both.
    return earlier === undefined || earlier === 'skipped' || (earlier !== 'failed' && hasFailed(entry));
  });
  const replaced = new Set(casesOf(added).map(identityOf));
  const files = new Set(apart.starts.flatMap(({ given }) => given));
  const kept = round.entries.filter((entry) => {
    if (entry.kind === 'file' || entry.status === 'failed' || !files.has(entry.file ?? '')) return true;
    // node:test calls a file with no test left a test.
    return !replaced.has(identityOf(entry)) && !entry.file?.endsWith(entry.name);
  });

  const failedFiles = new Set(failedIn(added).map(({ file }) => file));
  for (const start of round.starts) {
    const ranWhole = start.takesWholeFiles ? start.heldBack.filter((file) => files.has(file)) : [];
    start.passed &&= [...start.passed, ...ranWhole].filter((file) => !failedFiles.has(file));
  }
  return {
    ...round,
    ...joinCoverage(round, apart),
    // An unsplit run has applied its thresholds itself.
    thresholds: round.thresholds.length > 0 ? [...round.thresholds, ...apart.thresholds] : [],
    entries: [...kept, ...added],
    failure: round.failure ?? (hasOtherFailure(apart, entries, task) ? OTHER_FAILURE : undefined),
  };
}

/** Returns the round with the tests in quarantine added. */
export async function runApart(call: Call, first: Round, task: Task): Promise<Round> {
  let round = first;
  let pending = [...new Set(round.starts.flatMap(({ heldBack }) => heldBack))];
  // The project's own reports are to stay those of the run that gave the verdict.
  const reports = new HiddenFiles(path.join(task.folder, 'reports', 'kept'), task.directory);
  if (pending.length > 0) reports.hide(round.reportFiles ?? []);
  while (pending.length > 0) {
    log.info(`Running the tests in quarantine, of ${some(pending)}. The command's exit code does not count.`);
    const apart = await call({ apart: pending });
    round = addApart(round, apart, task);
    // A failure may have kept a later runner from starting.
    const done = new Set(apart.starts.flatMap(({ given }) => given));
    pending = done.size > 0 ? pending.filter((file) => !done.has(file)) : [];
  }
  reports.restore(true);

  const expired = task.quarantine.filter(({ isExpired }) => isExpired);
  return { ...round, entries: applyQuarantine(round.entries, expired, RUNNERS.other.separators) };
}
