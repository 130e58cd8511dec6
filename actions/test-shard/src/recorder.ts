import path from 'node:path';
import { createJobRedactor } from '@pitcrew/secrets';
import { digestOf, filesOf, ResultWriter, runAttempt, selectionOf, type ShardResult } from '@pitcrew/sharding';
import { type Entry, FileOutcomes, JUnitWriter, shorten, Tally, type TestCase } from '@pitcrew/sharding/reports';
import type { Round } from './round.ts';
import type { Task } from './task.ts';

const MESSAGE_LENGTH = 1000;
const KEPT_RECOVERED = 100;

type Findings = Pick<ShardResult, 'unsplit' | 'unplanned' | 'foundNoTests' | 'thresholds' | 'recovered' | 'reused'>;

/** Writes a shard's result and its JUnit report. */
export class Recorder {
  readonly tally = new Tally();
  readonly resultFile: string;
  readonly reportFile: string;
  hasCoverage = false;
  /** What the merge is told besides the tests and the coverage. */
  readonly findings: Findings = {};
  readonly #task: Task;
  readonly #planned: Set<string>;
  readonly #own: Set<string>;
  readonly #redact: (text: string) => string;
  readonly #outcomes = new FileOutcomes();
  readonly #result: ResultWriter;
  readonly #report: JUnitWriter;
  #namesFiles: boolean;

  /** @param namesFiles whether the runner is known to say which files ran, so that no report means that none ran */
  constructor(task: Task, namesFiles: boolean) {
    this.#task = task;
    this.#namesFiles = namesFiles;
    this.#planned = new Set(filesOf(task.plan));
    this.#own = new Set(selectionOf(task.plan, task.index, task.splits).files);
    this.#redact = createJobRedactor(task.redact);
    this.resultFile = path.join(task.folder, 'result.jsonl');
    this.reportFile = path.join(task.folder, 'junit.xml');
    this.#result = new ResultWriter(this.resultFile);
    this.#report = new JUnitWriter(this.reportFile);
  }

  /** @param isPlanned false for a run of all tests, which is not checked against the plan */
  addEntries(entries: Iterable<Entry>, isPlanned = true): void {
    for (const entry of entries) {
      const { file = '' } = entry;
      const isKnown = this.#planned.has(file);
      this.#namesFiles ||= isKnown || (entry.kind === 'case' && entry.file !== undefined);
      if (isPlanned && isKnown && (!entry.support || this.#own.has(file))) this.#outcomes.add(file, entry);
      if (entry.kind === 'file') continue;
      const test = this.#forStoring(entry);
      this.tally.add(test);
      this.#result.add(test);
      this.#report.add(test);
    }
  }

  addCoverage({ coverage, thresholds }: Pick<Round, 'coverage' | 'thresholds'>): void {
    for (const record of coverage) this.#result.add(record);
    this.hasCoverage ||= coverage.length > 0;
    if (thresholds.length > 0) this.findings.thresholds = [...(this.findings.thresholds ?? []), ...thresholds];
  }

  addRecovered(tests: TestCase[]): void {
    const all = [...(this.findings.recovered ?? []), ...tests.map((test) => this.#forStoring(test))];
    if (all.length > 0) this.findings.recovered = all.slice(0, KEPT_RECOVERED);
  }

  /** Counts planned files as done that did not run on their own. */
  markDone(files: readonly string[], seconds?: number): void {
    this.addEntries(
      files.map((file) => ({ kind: 'file', file, seconds: seconds ?? 0, cached: seconds === undefined })),
    );
  }

  /** Those of the files that have not run to their end. */
  missing(files: readonly string[]): string[] {
    const done = new Set(this.#outcomes.outcomes().map(({ file }) => file));
    return files.filter((file) => !done.has(file));
  }

  /** @param passed the files that a later attempt need not run, if nothing failed outside of the test files */
  finish(failure: string | undefined, passed?: string[]): ShardResult {
    const { plan, index, splits, startedAt, fingerprint, quarantine } = this.#task;
    const result: ShardResult = {
      kind: 'result',
      plan: digestOf(plan),
      index,
      attempt: runAttempt(),
      failure,
      seconds: (Date.now() - startedAt) / 1000,
      splits,
      ...this.findings,
      files: this.#namesFiles || this.#own.size === 0 ? this.#outcomes.outcomes() : undefined,
      fingerprint,
      passedFiles: this.tally.counts.failed > 0 ? passed : undefined,
      quarantine: quarantine.length > 0 ? quarantine : undefined,
    };
    this.#result.add(result);
    this.#report.close();
    return result;
  }

  #forStoring(test: TestCase): TestCase {
    const redact = (text?: string): string | undefined => text && this.#redact(text);
    return {
      ...test,
      message: shorten(redact(test.message), MESSAGE_LENGTH),
      details: shorten(redact(test.details)),
      output: shorten(redact(test.output)),
    };
  }
}
