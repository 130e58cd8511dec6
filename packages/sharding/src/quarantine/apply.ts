import type { Entry, TestCase } from '../reports/index.ts';
import { keyOf, type QuarantineEntry } from './read.ts';

/** What our own readers and other tools' JUnit reports call a failure that is no test. */
const NOT_TESTS = ['Error outside of a test', 'Test suite failed to run', 'TestMain', 'initializationError'];

export function isCrash(entry: Entry): boolean {
  if (entry.kind === 'file') return entry.crashed === true;
  const { status, crashed, name, file, message } = entry;
  const isNoTest = NOT_TESTS.includes(name) || name === file || message === 'collection failure';
  return status === 'failed' && (crashed === true || isNoTest);
}

function covers({ test }: QuarantineEntry, { name }: TestCase, separators: string[]): boolean {
  return (
    test === undefined || test === name.trim() || separators.some((separator) => name.startsWith(test + separator))
  );
}

function excuse(test: TestCase, { until, reason }: QuarantineEntry): TestCase {
  const message = [`Failed in quarantine (until ${until}: ${reason})`, test.message].filter(Boolean).join('\n');
  return { ...test, status: 'skipped', excused: true, message };
}

/**
 * Marks the tests that the list names, and counts their failures as skipped, except in a file that crashed.
 * @param separators those of the runner's names
 */
export function applyQuarantine(entries: Entry[], list: readonly QuarantineEntry[], separators: string[]): Entry[] {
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
    const listed = ofFile.find((one) => covers(one, entry, separators));
    if (!listed) return mayBeExcused && ofSubtest ? excuse(entry, ofSubtest) : entry;
    const test = { ...entry, quarantine: keyOf(listed) };
    return mayBeExcused && !listed.isExpired ? excuse(test, listed) : test;
  });
}
