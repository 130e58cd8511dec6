// A Vitest reporter that narrows the run to the selected files, has the longest start first, and records each test.
import { appendFileSync, readFileSync } from 'node:fs';
import path from 'node:path';

/**
 * Tasks are read as they are, because they are alike from Vitest 1 on and the classes around them came later.
 * @typedef {{ message?: string, stack?: string, diff?: string }} Failure
 * @typedef {{ state: string, duration?: number, retryCount?: number, errors?: Failure[] }} Result
 * @typedef {{ name: string, mode: string, result?: Result, tasks?: Task[] }} Task
 * @typedef {Task & { filepath: string, projectName?: string } & { [phase in typeof PHASES[number]]?: number }} File
 * @typedef {string[] | { testFiles: string[], typecheckTestFiles: string[] }} Found
 * @typedef {{ globTestFiles(filters?: string[]): Promise<Found> }} Project
 * @typedef {{ project?: object, moduleId?: string, 0: object, 1: string }} Specification
 * @typedef {new () => { sort(files: Specification[]): Promise<Specification[]> }} Sequencer
 * @typedef {{
 *   projects: Project[],
 *   config: { coverage: { thresholds?: object }, sequence: { sequencer: Sequencer } },
 *   state: { getFiles(): File[] },
 * }} Vitest
 */

const { PITCREW_SELECTION, PITCREW_RESULTS = '' } = process.env;
const selection = PITCREW_SELECTION && JSON.parse(readFileSync(PITCREW_SELECTION, 'utf8'));
const PHASES = /** @type {const} */ (['environmentLoad', 'prepareDuration', 'setupDuration', 'collectDuration']);

/** @param {object[]} entries */
const record = (entries) => appendFileSync(PITCREW_RESULTS, entries.map((one) => `${JSON.stringify(one)}\n`).join(''));

/** @param {readonly Failure[]} [errors] */
const describe = (errors = []) => ({
  message: errors[0]?.message,
  details: errors.flatMap(({ stack, message, diff }) => [stack || message, diff ?? []].flat()).join('\n\n'),
});

/** @param {readonly Failure[]} errors */
const outsideTests = (errors) =>
  errors.length > 0
    ? [{ kind: 'case', name: 'Error outside of a test', status: 'failed', seconds: 0, ...describe(errors) }]
    : [];

/** @type {(task: Task) => Failure[]} */
const errorsOfSuites = ({ result, tasks }) =>
  tasks ? [...(result?.errors ?? []), ...tasks.flatMap(errorsOfSuites)] : [];

/** @type {(task: Task, above: string[]) => object[]} */
function testsOf({ name, result, tasks }, above) {
  if (tasks) return tasks.flatMap((task) => testsOf(task, [...above, name]));
  const { state = 'skip', duration = 0, retryCount, errors } = result ?? {};
  const status = { pass: retryCount ? 'flaky' : 'passed', fail: 'failed' }[state] ?? 'skipped';
  return [{ kind: 'case', name: [...above, name].join(' > '), status, seconds: duration / 1000, ...describe(errors) }];
}

/**
 * With no cache of its own, Vitest takes a file's size for its time. Projects keep their order.
 * @param {Sequencer} Base
 */
const longestFirst = (Base) =>
  class extends Base {
    /**
     * @override
     * @param {Specification[]} files
     */
    async sort(files) {
      const sorted = await super.sort(files);
      const projects = [...new Set(sorted.map((one) => one.project ?? one[0]))];
      /** @type {(one: Specification) => number} */
      const place = (one) => projects.indexOf(one.project ?? one[0]);
      /** @type {(one: Specification) => number} */
      const time = (one) => selection.estimates[path.resolve(one.moduleId ?? one[1])] ?? 0;
      return sorted.sort((a, b) => place(a) - place(b) || time(b) - time(a));
    }
  };

export default class Reporter {
  /** @type {Vitest['state'] | undefined} */
  state;

  /** @param {Vitest} vitest */
  onInit({ projects, config: { coverage, sequence }, state }) {
    this.state = state;
    if (!selection || selection.coverage) coverage.thresholds = undefined;
    if (selection && sequence.sequencer.name === 'BaseSequencer') sequence.sequencer = longestFirst(sequence.sequencer);
    const selected = new Set(selection?.files);
    /** @param {string[]} files */
    const narrow = (files) => {
      if (!selection) record(files.map((file) => ({ kind: 'file', file })));
      return files.filter((file) => selected.has(path.resolve(file)));
    };
    for (const project of projects) {
      const glob = project.globTestFiles.bind(project);
      project.globTestFiles = async (filters) => {
        const found = await glob(filters);
        if (Array.isArray(found)) return narrow(found);
        return { testFiles: narrow(found.testFiles), typecheckTestFiles: narrow(found.typecheckTestFiles) };
      };
    }
  }

  /**
   * From Vitest 3.
   * @param {unknown} _modules
   * @param {Failure[]} [unhandled]
   */
  onTestRunEnd(_modules, unhandled = []) {
    if (!this.state) return;
    for (const file of this.state.getFiles()) {
      const { state = file.mode, duration = 0 } = file.result ?? {};
      if (state === 'run' || state === 'queued') continue;
      const seconds = PHASES.reduce((sum, phase) => sum + (file[phase] ?? 0), duration) / 1000;
      const tests = (file.tasks ?? []).flatMap((task) => testsOf(task, []));
      const entries = [...tests, ...outsideTests(errorsOfSuites(file)), { kind: 'file', seconds }];
      record(entries.map((entry) => ({ ...entry, file: file.filepath, project: file.projectName || undefined })));
    }
    record(outsideTests(unhandled));
    this.state = undefined;
  }

  /** Up to Vitest 3, which calls both. */
  onFinished = this.onTestRunEnd;
}
