// A Vitest reporter that narrows the run to the selected files, has the longest start first, and records each test.
import path from 'node:path';
import protocol from './protocol.cjs';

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
 *   version?: string,
 *   config: {
 *     root: string,
 *     passWithNoTests?: boolean,
 *     bail?: number,
 *     changed?: unknown,
 *     related?: unknown,
 *     coverage: { thresholds?: object, provider?: string, reportOnFailure?: boolean },
 *     sequence: { sequencer: Sequencer },
 *   },
 *   state: { getFiles(): File[] },
 * }} Vitest
 */

const { record, saveCoverage, selection } = protocol;
const PHASES = /** @type {const} */ (['environmentLoad', 'prepareDuration', 'setupDuration', 'collectDuration']);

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
      const time = (one) => selection?.estimates[path.resolve(one.moduleId ?? one[1])] ?? 0;
      return sorted.sort((a, b) => place(a) - place(b) || time(b) - time(a));
    }
  };

export default class Reporter {
  /** @type {Vitest['state'] | undefined} */
  state;

  /** @type {object | undefined} */
  thresholds;

  /**
   * Selected files that --changed or `related` may yet leave out.
   * @type {string[]}
   */
  optional = [];

  /** @param {Vitest} vitest */
  onInit({ projects, config, state, version = '' }) {
    const { coverage, sequence, passWithNoTests } = config;
    this.state = state;
    if (selection?.everything) return;
    if (selection && coverage.thresholds) {
      const major = parseInt(version) || undefined;
      // Before Vitest 4, V8's branches were those that a run came across.
      const isRough = coverage.provider === 'v8' && (major ?? 0) < 4;
      const settings = coverage.thresholds;
      this.thresholds = { kind: 'thresholds', tool: 'Vitest', root: config.root, settings, major, isRough };
    }
    coverage.thresholds = undefined;
    // A retry adds its coverage to that of the files that passed.
    coverage.reportOnFailure = true;
    if (config.bail) record([{ kind: 'stopped' }]);
    if (selection && sequence.sequencer.name === 'BaseSequencer') sequence.sequencer = longestFirst(sequence.sequencer);

    const selected = new Set(selection?.files);
    const counts = { found: 0, kept: 0 };
    /** @param {string[]} files */
    const narrow = (files) => {
      record([{ kind: 'found', files }]);
      const kept = files.filter((file) => selected.has(path.resolve(file)));
      if (config.changed || config.related) this.optional.push(...kept);
      counts.found += files.length;
      counts.kept += kept.length;
      // Only for a shard with nothing to run, because this also lets a file with no test pass.
      config.passWithNoTests = passWithNoTests || (counts.found > 0 && counts.kept === 0);
      return kept;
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

  /** @param {unknown} map */
  onCoverage(map) {
    if (!this.thresholds) return;
    saveCoverage(map);
    record([this.thresholds]);
    this.thresholds = undefined;
  }

  /**
   * From Vitest 3.
   * @param {unknown} _modules
   * @param {Failure[]} [unhandled]
   * @param {unknown} [third] up to Vitest 3, the coverage
   */
  onTestRunEnd(_modules, unhandled = [], third = undefined) {
    if (third && typeof third === 'object') this.onCoverage(third);
    if (!this.state) return;
    const started = new Set(this.state.getFiles().map(({ filepath }) => filepath));
    const unchanged = this.optional.filter((file) => !started.has(file));
    record(unchanged.map((file) => ({ kind: 'file', file, seconds: 0, cached: true })));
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
