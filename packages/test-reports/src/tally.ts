import type { TestCase } from './entries.ts';

const KEPT = 100;

/** Counts tests, and keeps the first of those that need a look. */
export class Tally {
  /** A flaky test is also counted as passed. */
  readonly counts = { tests: 0, passed: 0, failed: 0, skipped: 0, flaky: 0 };
  readonly failed: TestCase[] = [];
  readonly flaky: TestCase[] = [];

  add(test: TestCase): void {
    const { status } = test;
    this.counts.tests++;
    this.counts[status]++;
    if (status === 'flaky') this.counts.passed++;
    if ((status === 'failed' || status === 'flaky') && this[status].length < KEPT) this[status].push(test);
  }

  toString(): string {
    const { passed, failed, skipped, flaky } = this.counts;
    return `${passed} passed${flaky > 0 ? ` (${flaky} flaky)` : ''}, ${failed} failed, ${skipped} skipped`;
  }
}
