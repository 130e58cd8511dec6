import type { TestCase } from './entries.ts';

const KEPT = 100;

/** Counts tests, and keeps the first failed and flaky ones. */
export class Tally {
  /** A flaky test is also counted as passed, and one that failed in quarantine as skipped. */
  readonly counts = { tests: 0, passed: 0, failed: 0, skipped: 0, flaky: 0, quarantined: 0 };
  readonly failed: TestCase[] = [];
  readonly flaky: TestCase[] = [];
  readonly quarantined: TestCase[] = [];

  add(test: TestCase): void {
    const { status } = test;
    this.counts.tests++;
    this.counts[status]++;
    if (status === 'flaky') this.counts.passed++;
    if (test.excused) this.counts.quarantined++;
    if (test.excused && this.quarantined.length < KEPT) this.quarantined.push(test);
    if ((status === 'failed' || status === 'flaky') && this[status].length < KEPT) this[status].push(test);
  }

  toString(): string {
    const { passed, failed, skipped, flaky, quarantined } = this.counts;
    const excused = quarantined > 0 ? ` (${quarantined} failed in quarantine)` : '';
    return `${passed} passed${flaky > 0 ? ` (${flaky} flaky)` : ''}, ${failed} failed, ${skipped} skipped${excused}`;
  }
}
