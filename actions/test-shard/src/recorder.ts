import path from 'node:path';
import { digestOf, filesOf, ResultWriter, runAttempt, selectionOf, type ShardResult } from '@pitcrew/sharding';
import {
  type Entry,
  findFiles,
  JUnitWriter,
  Ledger,
  readCoverage,
  readReports,
  shorten,
  Tally,
  relativeTo,
} from '@pitcrew/test-reports';
import { type FileLocator, fileLocator } from '@pitcrew/test-runners';
import { takeFreshFiles } from './fresh-files.ts';
import type { Task } from './task.ts';

const MESSAGE_LENGTH = 1000;

/** Gathers what a shard's tests leave behind into its result and its JUnit report. */
export class Recorder {
  readonly tally = new Tally();
  readonly resultFile: string;
  readonly reportFile: string;
  hasCoverage = false;
  readonly #task: Task;
  readonly #own: Set<string>;
  readonly #locate: FileLocator;
  readonly #ledger = new Ledger();
  readonly #result: ResultWriter;
  readonly #report: JUnitWriter;
  #namesFiles: boolean;

  /** @param namesFiles whether the runner is known to say which files ran, so that silence means that none did */
  constructor(task: Task, namesFiles: boolean) {
    this.#task = task;
    this.#namesFiles = namesFiles;
    this.#own = new Set(selectionOf(task.plan, task.index, task.splits).files);
    this.#locate = fileLocator(filesOf(task.plan), task.directory);
    this.#result = new ResultWriter((this.resultFile = path.join(task.folder, 'result.jsonl')));
    this.#report = new JUnitWriter((this.reportFile = path.join(task.folder, 'junit.xml')));
  }

  addEntries(entries: Iterable<Entry>): void {
    for (const entry of entries) {
      const planned = this.#locate(entry);
      this.#namesFiles ||= planned !== undefined || (entry.kind === 'case' && entry.file !== undefined);
      if (planned && (!entry.support || this.#own.has(planned))) this.#ledger.add(planned, entry);
      if (entry.kind === 'file') continue;
      const test = {
        ...entry,
        file: planned ?? (entry.file && relativeTo(this.#task.directory, entry.file)),
        message: shorten(entry.message, MESSAGE_LENGTH),
        details: shorten(entry.details),
        output: shorten(entry.output),
      };
      this.tally.add(test);
      this.#result.add(test);
      this.#report.add(test);
    }
  }

  /** Takes in the user's reports that were written since the last call, and returns whether there were any. */
  addReports(): boolean {
    const { reports, directory, retries } = this.#task;
    const files = takeFreshFiles(reports);
    this.addEntries(readReports(files, directory, retries));
    return files.length > 0;
  }

  /** @param folder where the runner was asked to write coverage, which is then preferred to the usual places */
  addCoverage(folder?: string): void {
    const { coverage, directory } = this.#task;
    const asked = folder ? findFiles(['coverage/{coverage-final.json,lcov.info}'], folder) : [];
    const fresh = takeFreshFiles(coverage);
    for (const file of folder && asked.length > 0 ? asked.map((name) => path.join(folder, name)) : fresh) {
      for (const record of readCoverage(file, directory)) this.#result.add(record);
      this.hasCoverage = true;
    }
  }

  finish(failure: string | undefined): ShardResult {
    const { plan, index, splits, startedAt } = this.#task;
    const result: ShardResult = {
      kind: 'result',
      plan: digestOf(plan),
      index,
      attempt: runAttempt(),
      failure,
      seconds: (Date.now() - startedAt) / 1000,
      splits,
      files: this.#namesFiles || this.#own.size === 0 ? this.#ledger.outcomes() : undefined,
    };
    this.#result.add(result);
    this.#report.close();
    return result;
  }
}
