// Runs hooks/combine-coverage.py with the project's own Python.
import { existsSync, mkdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import {
  type CoverageRecord,
  type PythonCheck,
  type PythonCoverage,
  readCoverage,
  relativeTo,
  type ThresholdCheck,
} from '@pitcrew/sharding/reports';
import { hookPath } from '@pitcrew/sharding/command';
import { capture, job, log, readJsonFile, UserError } from '@pitcrew/toolkit';

interface Job {
  workspace: string;
  importPaths: string[];
  config: string | undefined;
  parts: { workspace: string; data: string }[];
  /** Without one, it writes `lcovFile`. */
  check: PythonCheck | undefined;
  dataFile: string;
  lcovFile: string;
  outcomeFile: string;
}

/** `error` is what coverage.py has to say of the data, such as that there is none. */
type Outcome = { total: number; isMet: boolean } | { error: string };

export class CoveragePy {
  readonly #folder: string;
  readonly #directory: string;
  readonly #own: PythonCoverage[];
  readonly #workspace = realpathSync(job.workspace);
  #calls = 0;

  /**
   * @param directory that of the suite
   * @param own this shard's records, which say where Python is on this machine
   */
  constructor(folder: string, directory: string, own: PythonCoverage[]) {
    this.#own = own;
    this.#folder = folder;
    this.#directory = directory;
  }

  /** Holds the data of all records against the check of the first. With no threshold, only an error counts. */
  async judge(records: PythonCoverage[]): Promise<ThresholdCheck | undefined> {
    const [first] = records;
    if (!first?.check) return undefined;
    const { outcome, cwd } = await this.#run(first, records, first.check);
    const place = relativeTo(this.#directory, cwd);
    const tool = place === '.' || place === '' ? 'coverage.py' : `coverage.py in ${place}`;
    const check = { subject: 'the total', tool, wanted: `${first.check.failUnder}%` };
    if ('error' in outcome) return { ...check, reached: `unknown (${outcome.error})`, isMet: false };
    if (first.check.failUnder === 0) return undefined;
    return { ...check, reached: `${outcome.total.toFixed(2)}%`, isMet: outcome.isMet };
  }

  /** The combined data file of the records, and its coverage. */
  async report(records: PythonCoverage[]): Promise<{ data: Buffer; coverage: CoverageRecord[] } | undefined> {
    const [first] = records;
    if (!first) return undefined;
    const { outcome, cwd, dataFile, lcovFile } = await this.#run(first, records, undefined);
    if ('error' in outcome) {
      log.info(`coverage.py has no report for ${cwd}: ${outcome.error}`);
      return undefined;
    }
    // LCOV came with coverage.py 6.3.
    const ofPlace = existsSync(lcovFile) ? readCoverage(lcovFile, cwd) : [];
    const coverage = ofPlace.map((one) => ({
      ...one,
      source: relativeTo(this.#directory, path.resolve(cwd, one.source)),
    }));
    return { data: readFileSync(dataFile), coverage };
  }

  async #run(
    first: PythonCoverage,
    records: PythonCoverage[],
    check: PythonCheck | undefined,
  ): Promise<Job & { outcome: Outcome; cwd: string }> {
    const locate = (file: string): string => {
      const isInWorkspace = (file + path.sep).startsWith(first.workspace + path.sep);
      return isInWorkspace ? this.#workspace + file.slice(first.workspace.length) : file;
    };
    const cwd = locate(first.directory);
    const local = this.#own.includes(first) ? first : this.#own.find(({ directory }) => directory === cwd);
    const { interpreters, importPaths } = local ?? this.#own[0] ?? first;
    const python = interpreters.find((file) => existsSync(file));
    if (!python) throw new UserError(`The Python that ran the tests is gone: ${interpreters[0]}.`);

    const folder = path.join(this.#folder, String(this.#calls++));
    const task: Job = {
      workspace: this.#workspace,
      importPaths,
      config: first.config && locate(first.config),
      parts: records.flatMap(({ workspace, data }) => data.map((one) => ({ workspace, data: one }))),
      check,
      dataFile: path.join(folder, 'combined'),
      lcovFile: path.join(folder, 'lcov.info'),
      outcomeFile: path.join(folder, 'outcome.json'),
    };
    const jobFile = path.join(folder, 'job.json');
    mkdirSync(folder, { recursive: true });
    writeFileSync(jobFile, JSON.stringify(task));
    await capture(python, [hookPath('combine-coverage.py'), jobFile], { cwd });
    return { ...task, cwd, outcome: readJsonFile(task.outcomeFile) as Outcome };
  }
}
