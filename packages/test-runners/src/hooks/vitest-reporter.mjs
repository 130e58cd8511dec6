// A Vitest reporter that narrows the run to the selected files, and records each test.
import { appendFileSync, readFileSync } from 'node:fs';
import path from 'node:path';

/**
 * @typedef {{ message?: string, stack?: string, diff?: string }} Failure
 * @typedef {{ testFiles: string[], typecheckTestFiles: string[] }} Found
 * @typedef {{ name: string, globTestFiles(filters?: string[]): Promise<Found> }} Project
 * @typedef {{
 *   fullName: string,
 *   result(): { state: string, errors?: Failure[] },
 *   diagnostic(): { duration: number, flaky: boolean } | undefined,
 * }} Test
 * @typedef {{ errors(): Failure[] }} Suite
 * @typedef {Suite & {
 *   moduleId: string,
 *   project: Project,
 *   state(): string,
 *   children: { allTests(): Iterable<Test>, allSuites(): Iterable<Suite> },
 *   diagnostic(): Record<string, number>,
 * }} Module
 */

const { PITCREW_SELECTION, PITCREW_RESULTS = '' } = process.env;
const selection = PITCREW_SELECTION && JSON.parse(readFileSync(PITCREW_SELECTION, 'utf8'));
const PHASES = ['environmentSetupDuration', 'prepareDuration', 'setupDuration', 'collectDuration', 'duration'];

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

export default class Reporter {
  /** @param {{ projects: Project[], config: { coverage: { thresholds?: object } } }} vitest */
  onInit({ projects, config }) {
    if (!selection || selection.coverage) config.coverage.thresholds = undefined;
    const selected = new Set(selection?.files);
    /** @param {string[]} files */
    const narrow = (files) => {
      if (!selection) record(files.map((file) => ({ kind: 'file', file })));
      return files.filter((file) => selected.has(path.resolve(file)));
    };
    for (const project of projects) {
      const glob = project.globTestFiles.bind(project);
      project.globTestFiles = async (filters) => {
        const { testFiles, typecheckTestFiles } = await glob(filters);
        return { testFiles: narrow(testFiles), typecheckTestFiles: narrow(typecheckTestFiles) };
      };
    }
  }

  /**
   * @param {Module[]} modules
   * @param {Failure[]} unhandled
   */
  onTestRunEnd(modules, unhandled) {
    for (const module of modules) {
      if (['queued', 'pending'].includes(module.state())) continue;
      const tests = [...module.children.allTests()].map((test) => {
        const { state, errors } = test.result();
        const { duration = 0, flaky = false } = test.diagnostic() ?? {};
        const status = state === 'pending' ? 'skipped' : flaky ? 'flaky' : state;
        return { kind: 'case', name: test.fullName, status, seconds: duration / 1000, ...describe(errors) };
      });
      const errors = [module, ...module.children.allSuites()].flatMap((suite) => suite.errors());
      const seconds = PHASES.reduce((sum, phase) => sum + (module.diagnostic()[phase] ?? 0), 0) / 1000;
      const origin = { file: module.moduleId, project: module.project.name || undefined };
      record([...tests, ...outsideTests(errors), { kind: 'file', seconds }].map((entry) => ({ ...entry, ...origin })));
    }
    record(outsideTests(unhandled));
  }
}
