// What the records of one start say about its files.
import { findDeclaredOrder } from '@pitcrew/sharding';
import { type Entry, type FileOutcome, FileOutcomes } from '@pitcrew/sharding/reports';
import { casesOf, failedIn, identityOf, type LiveStart } from './round.ts';

/** The files that ran to their end. */
export function findOutcomes(entries: Entry[]): FileOutcome[] {
  const outcomes = new FileOutcomes();
  for (const entry of entries) if (entry.file) outcomes.add(entry.file, entry);
  return outcomes.outcomes();
}

export function findMissing({ given }: LiveStart, entries: Entry[]): string[] {
  const done = new Set(findOutcomes(entries).map(({ file }) => file));
  return given.filter((file) => !done.has(file));
}

/**
 * The files that need not run again. None, unless failed tests are all that is wrong with the start.
 * @param stopsEarly whether the runner stops at a failure, and may call the tests that it left out skipped
 */
export function findPassed(start: LiveStart, entries: Entry[], stopsEarly: boolean, directory: string): string[] {
  const given = new Set(start.given);
  const failed = failedIn(entries);
  const isOutside = failed.some(({ file = '', support }) => support === true || !given.has(file));
  if (isOutside || (failed.length > 0 && stopsEarly)) return [];

  const passed = new Set(findOutcomes(entries).flatMap((one) => (one.failed || !given.has(one.file) ? [] : one.file)));
  // A report does not say whether its tool stops at a failure.
  const isFromReport = start.runner === 'other' || start.runner === 'cypress';
  const skipped =
    isFromReport && failed.length > 0 ? casesOf(entries).filter(({ status }) => status === 'skipped') : [];
  for (const { file = '' } of skipped) passed.delete(file);
  for (const file of start.reused) passed.add(file);
  const linked = failed.length > 0 ? findDeclaredOrder(start.files, directory).together : [];
  if (linked.some((file) => !passed.has(file))) for (const file of linked) passed.delete(file);
  return [...passed];
}

/**
 * Counts a test once when the command itself has run it again: as flaky, if it then passed.
 * @param again the entries of the later start
 */
export function applyFollowUp(entries: Entry[], again: Entry[]): Entry[] {
  const passed = new Set(
    casesOf(again)
      .filter(({ status }) => status === 'passed')
      .map(identityOf),
  );
  const before = new Set(casesOf(entries).map(identityOf));
  const updated = entries.map((entry): Entry => {
    const isFlaky = entry.kind === 'case' && entry.status === 'failed' && passed.has(identityOf(entry));
    return isFlaky ? { ...entry, status: 'flaky' } : entry;
  });
  return [...updated, ...failedIn(again).filter((test) => !before.has(identityOf(test)))];
}
