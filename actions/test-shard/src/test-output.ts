import path from 'node:path';
import { filesOf } from '@pitcrew/sharding';
import {
  type Entry,
  findFiles,
  readCoverage,
  readReports,
  relativeTo,
  type Thresholds,
} from '@pitcrew/sharding/reports';
import { type FileLocator, fileLocator } from '@pitcrew/sharding/runners';
import { takeFreshFiles } from './fresh-files.ts';
import type { Round } from './round.ts';
import type { Task } from './task.ts';

/** Reads the reports and the coverage that tests have written since it was last asked. */
export class TestOutput {
  readonly #task: Task;
  readonly #locate: FileLocator;
  #lastRead = { reports: 0, tests: 0 };

  constructor(task: Task) {
    this.#task = task;
    this.#locate = fileLocator(filesOf(task.plan), task.directory);
  }

  /** Gives each entry the file that the plan has for it, or else a relative one. */
  *locate(entries: Iterable<Entry>): Generator<Entry> {
    for (const entry of entries) {
      yield { ...entry, file: this.#locate(entry) ?? (entry.file && relativeTo(this.#task.directory, entry.file)) };
    }
  }

  /** The entries of the user's reports. */
  *reports(): Generator<Entry> {
    const { reports, directory, retries } = this.#task;
    const files = takeFreshFiles(reports);
    this.#lastRead = { reports: files.length, tests: 0 };
    for (const entry of readReports(files, directory, retries)) {
      if (entry.kind === 'case') this.#lastRead.tests++;
      yield entry;
    }
  }

  /** What was wrong with the reports last read. Ends the sentence "Shard 1 …". */
  lackOfReports(): string | undefined {
    if (this.#lastRead.reports === 0) return `wrote no report that matches ${this.#task.reports.patterns.join(', ')}`;
    return this.#lastRead.tests === 0 ? 'wrote reports with no test in them' : undefined;
  }

  /**
   * @param folder where the runner was asked to write coverage, which is then preferred to the usual places
   * @param deferred the thresholds that apply to that coverage
   */
  coverage(folder?: string, deferred: Thresholds[] = []): Pick<Round, 'coverage' | 'thresholds'> {
    const { coverage, directory } = this.#task;
    const asked = folder ? findFiles(['coverage/{coverage-final.json,lcov.info,*.out}'], folder) : [];
    const records = asked.flatMap((name) => readCoverage(path.join(folder ?? '', name), directory));
    const sources = new Set(records.map(({ source }) => source));
    const others = takeFreshFiles(coverage).flatMap((file) => readCoverage(file, directory));

    const relative = (file: string): string => relativeTo(directory, file);
    const thresholds = deferred.map(({ root, sizes, ...rest }) => ({
      ...rest,
      root: relative(root),
      sources: [...sources],
      sizes: sizes && Object.fromEntries(Object.entries(sizes).map(([file, size]) => [relative(file), size])),
    }));
    return { coverage: [...records, ...others.filter(({ source }) => !sources.has(source))], thresholds };
  }
}
