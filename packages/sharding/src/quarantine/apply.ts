import type { Entry, TestCase } from '../reports/index.ts';
import { keyOf, type QuarantineEntry } from './read.ts';

/** What runners put between a suite and its test, a test and its subtest, or a test and its parameters. */
const SEPARATORS = [' › ', ' > ', '::', '/', '['];
/** What our own readers and other tools' JUnit reports call a failure that is no test. */
const NOT_TESTS = ['Error outside of a test', 'Test suite failed to run', 'TestMain', 'initializationError'];

function isCrash(entry: Entry): boolean {
  if (entry.kind === 'file') return entry.crashed === true;
  const { status, crashed, name, file, message } = entry;
  const isNoTest = NOT_TESTS.includes(name) || name === file || message === 'collection failure';
  return status === 'failed' && (crashed === true || isNoTest);
}

function covers({ test }: QuarantineEntry, { name }: TestCase): boolean {
  return (
    test === undefined || test === name.trim() || SEPARATORS.some((separator) => name.startsWith(test + separator))
  );
}

function excuse(test: TestCase, { until, reason }: QuarantineEntry): TestCase {
  const message = [`Failed in quarantine (until ${until}: ${reason})`, test.message].filter(Boolean).join('\n');
  return { ...test, status: 'skipped', excused: true, message };
}

/** Marks the tests that the list names, and counts their failures as skipped, except in a file that crashed. */
export function applyQuarantine(entries: Entry[], list: readonly QuarantineEntry[]): Entry[] {
  if (list.length === 0) return entries;
  const byFile = Map.groupBy(
    list.toSorted((a, b) => Number(a.isExpired) - Number(b.isExpired)),
    ({ file }) => file,
  );
  const crashed = new Set(entries.filter(isCrash).map(({ file }) => file));

  return entries.map((entry) => {
    if (entry.kind === 'file') return entry;
    const ofFile = byFile.get(entry.file ?? '') ?? [];
    const mayBeExcused = entry.status === 'failed' && !entry.support && !crashed.has(entry.file);
    // Its subtests are judged by themselves.
    const ofSubtest =
      entry.failedBySubtest && ofFile.find(({ isExpired, test }) => !isExpired && test?.startsWith(entry.name.trim()));
    const listed = ofFile.find((one) => covers(one, entry));
    if (!listed) return mayBeExcused && ofSubtest ? excuse(entry, ofSubtest) : entry;
    const test = { ...entry, quarantine: keyOf(listed) };
    return mayBeExcused && !listed.isExpired ? excuse(test, listed) : test;
  });
}
