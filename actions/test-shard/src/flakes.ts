import type { Entry, TestCase } from '@pitcrew/sharding/reports';
import { casesOf, identityOf } from './round.ts';

const hasFailed = ({ status, excused }: TestCase): boolean => status === 'failed' || excused === true;

/** Tests of the same name are told apart by their order. */
function byIdentity(entries: Entry[]): Map<string, TestCase> {
  const groups = Map.groupBy(casesOf(entries), identityOf);
  return new Map([...groups].flatMap(([key, tests]) => tests.map((test, at) => [`${at}${key}`, test] as const)));
}

/** Whether a test that ran before is now skipped, as when it depends on a file that did not run again. */
export function skipsMore(before: Entry[], after: Entry[]): boolean {
  const earlier = byIdentity(before);
  const isSkipped = (test: TestCase): boolean => test.status === 'skipped' && !test.excused;
  return [...byIdentity(after)].some(([key, test]) => isSkipped(test) && !isSkipped(earlier.get(key) ?? test));
}

/**
 * Marks the tests that failed before and now pass as flaky, with their first failure.
 * @param seconds the time of the later run, which is shared out among the failures that caused it
 * @returns also the failures that are no test of the later run, in files that now pass
 */
export function markFlakes(
  before: Entry[],
  after: Entry[],
  seconds: number,
): { entries: Entry[]; recovered: TestCase[] } {
  const [earlier, later] = [byIdentity(before), byIdentity(after)];
  const failures = [...earlier.values()].filter(({ status }) => status === 'failed').length;
  const stillFailing = new Set(
    later
      .values()
      .filter(({ status }) => status === 'failed')
      .map(({ file }) => file),
  );
  const marked = new Map<Entry, TestCase>();
  const recovered: TestCase[] = [];

  for (const [key, first] of earlier) {
    if (!hasFailed(first) && first.status !== 'flaky') continue;
    const lostSeconds = (first.lostSeconds ?? 0) + (first.status === 'failed' ? seconds / failures : 0);
    const { message, details, output, failedBySubtest } = first;
    const test = later.get(key);
    if (!test) {
      if (first.status === 'failed' && !stillFailing.has(first.file))
        recovered.push({ ...first, status: 'flaky', lostSeconds });
    } else if (test.status === 'failed') {
      marked.set(test, { ...test, message, details, output, lostSeconds });
    } else if (test.status !== 'skipped') {
      marked.set(test, { ...test, status: 'flaky', message, details, output, failedBySubtest, lostSeconds });
    }
  }
  return { entries: after.map((entry) => marked.get(entry) ?? entry), recovered };
}
