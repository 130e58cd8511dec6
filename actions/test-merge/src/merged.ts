import type { Handling } from '@pitcrew/sharding';
import {
  type CoverageRecord,
  type FileOutcome,
  JUnitWriter,
  MergedCoverage,
  type Status,
  Tally,
  type TestCase,
  type ThresholdCheck,
} from '@pitcrew/sharding/reports';

/** Everything that the shards or the reports on disk add up to. */
export class Merged {
  readonly tally = new Tally();
  readonly coverage = new MergedCoverage();
  /** For the runners whose thresholds must not see what the others of the command have measured. */
  readonly coverageByGroup = new Map<string | undefined, MergedCoverage>();
  /** Each fails the check, as a failed test does. */
  readonly problems: string[] = [];
  /** What the verdict does not cover. */
  readonly warnings: string[] = [];
  /** The coverage thresholds that were checked. */
  thresholds: ThresholdCheck[] = [];
  /** What the merge itself has found out about the command. */
  handling: Handling | undefined;
  /** The data files that coverage.py has combined. */
  pythonData: Buffer[] = [];
  files: FileOutcome[] = [];
  /** How many tests failed in commands that passed all the same. Their exit code decides. */
  toleratedFailures = 0;
  /** For the key of each entry of the quarantine list, how its tests ended. */
  readonly quarantine = new Map<string, Set<Status>>();
  /** The shard of each test that the summary may show. */
  readonly shardOf = new WeakMap<TestCase, number>();
  readonly #report: JUnitWriter;

  constructor(reportFile: string) {
    this.#report = new JUnitWriter(reportFile);
  }

  get hasFailed(): boolean {
    return this.tally.counts.failed > this.toleratedFailures || this.problems.length > 0;
  }

  add(record: TestCase | CoverageRecord): void {
    if (record.kind === 'coverage') {
      // Merging changes a record.
      this.coverageByGroup.get(record.group)?.add(structuredClone(record));
      return this.coverage.add(record);
    }
    this.tally.add(record);
    this.#report.add(record);
    if (record.quarantine === undefined) return;
    const statuses = this.quarantine.get(record.quarantine) ?? new Set();
    this.quarantine.set(record.quarantine, statuses.add(record.excused ? 'failed' : record.status));
  }

  close(): void {
    this.#report.close();
  }
}
