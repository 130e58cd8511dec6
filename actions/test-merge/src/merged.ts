import {
  type CoverageRecord,
  type FileOutcome,
  JUnitWriter,
  MergedCoverage,
  Tally,
  type TestCase,
} from '@pitcrew/test-reports';

/** Everything that the shards or the reports on disk add up to. */
export class Merged {
  readonly tally = new Tally();
  readonly coverage = new MergedCoverage();
  /** Each fails the check, as a failed test does. */
  readonly problems: string[] = [];
  files: FileOutcome[] = [];
  readonly #report: JUnitWriter;

  constructor(reportFile: string) {
    this.#report = new JUnitWriter(reportFile);
  }

  add(record: TestCase | CoverageRecord): void {
    if (record.kind === 'coverage') return this.coverage.add(record);
    this.tally.add(record);
    this.#report.add(record);
  }

  close(): void {
    this.#report.close();
  }
}
