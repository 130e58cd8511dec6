import {
  type CoverageRecord,
  type Entry,
  FileOutcomes,
  type TestCase,
  type Thresholds,
} from '@pitcrew/sharding/reports';

/** The result of running some files once, or that of several such rounds put together. */
export interface Round {
  /** Where an entry belongs to a planned file, `file` is spelled as in the plan. */
  entries: Entry[];
  coverage: CoverageRecord[];
  thresholds: Thresholds[];
  /** How the command failed. Ends the sentence "Shard 1 …". */
  failure: string | undefined;
  /** The files that need not run again. Undefined if something failed outside of the test files. */
  passed: string[] | undefined;
}

export const casesOf = (entries: Entry[]): TestCase[] => entries.filter((entry) => entry.kind === 'case');

export const failedIn = (entries: Entry[]): TestCase[] => casesOf(entries).filter(({ status }) => status === 'failed');

/** The files that ran to their end with no failure. */
export function passedIn(entries: Entry[]): string[] {
  const outcomes = new FileOutcomes();
  for (const entry of entries) if (entry.file) outcomes.add(entry.file, entry);
  return outcomes.outcomes().flatMap(({ file, failed }) => (failed ? [] : file));
}

/** Rounds that ran different files, as one. */
export function joinRounds(rounds: Round[]): Round {
  return {
    entries: rounds.flatMap(({ entries }) => entries),
    coverage: rounds.flatMap(({ coverage }) => coverage),
    thresholds: rounds.flatMap(({ thresholds }) => thresholds),
    failure: rounds.find(({ failure }) => failure)?.failure,
    passed: rounds.every(({ passed }) => passed) ? rounds.flatMap(({ passed = [] }) => passed) : undefined,
  };
}

/** What still counts of a round when only its failed files have run again. */
export function remainderOf(before: Round, after: Round): Round {
  const originOf = (entry: Entry): string =>
    JSON.stringify([entry.file, entry.support ?? false, entry.kind === 'case' && entry.project]);
  const repeated = new Set(after.entries.map(originOf));
  const passed = new Set(before.passed);
  const entries = before.entries.filter(
    (entry) => (entry.support === true || passed.has(entry.file ?? '')) && !repeated.has(originOf(entry)),
  );
  return { ...before, entries, failure: undefined };
}
