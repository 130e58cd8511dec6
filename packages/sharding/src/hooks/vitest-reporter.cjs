// A Vitest reporter, beside the project's own, that records each test.
const path = require('node:path');
const { OUTSIDE_TESTS } = require('./protocol.cjs');

/**
 * @import { HookRecord, Share } from '../command/protocol.ts'
 * @import { TestCase } from '../reports/index.ts'
 * @import { Start } from './protocol.cjs'
 * @typedef {{ message?: string, stack?: string, diff?: string }} Failure
 * @typedef {{ state: string, duration?: number, retryCount?: number, errors?: Failure[] }} Result
 * @typedef {{ name: string, mode: string, result?: Result, tasks?: Task[] }} Task
 * @typedef {Task & { filepath: string, projectName?: string } & { [phase in typeof PHASES[number]]?: number }} File
 * @typedef {{ config: Record<string, any>, reporters: any[], state: { getFiles(): File[] } }} Vitest
 */

const PHASES = /** @type {const} */ (['environmentLoad', 'prepareDuration', 'setupDuration', 'collectDuration']);

/** @param {readonly Failure[]} [errors] */
const describe = (errors = []) => ({
  message: errors[0]?.message,
  details: errors.flatMap(({ stack, message, diff }) => [stack || message, diff ?? []].flat()).join('\n\n'),
});

/** @type {(errors: readonly Failure[]) => TestCase[]} */
const outsideTests = (errors) =>
  errors.length > 0
    ? [{ kind: 'case', name: OUTSIDE_TESTS, status: 'failed', crashed: true, seconds: 0, ...describe(errors) }]
    : [];

/** @type {(task: Task) => Failure[]} */
const errorsOfSuites = ({ result, tasks }) =>
  tasks ? [...(result?.errors ?? []), ...tasks.flatMap(errorsOfSuites)] : [];

/** @type {(task: Task, above: string[]) => TestCase[]} */
function testsOf({ name, result, tasks }, above) {
  if (tasks) return tasks.flatMap((task) => testsOf(task, [...above, name]));
  const { state = 'skip', duration = 0, retryCount, errors } = result ?? {};
  /** @type {Record<string, TestCase['status']>} */
  const statuses = { pass: retryCount ? 'flaky' : 'passed', fail: 'failed' };
  const status = statuses[state] ?? 'skipped';
  return [{ kind: 'case', name: [...above, name].join(' > '), status, seconds: duration / 1000, ...describe(errors) }];
}

/** @type {(file: File) => HookRecord[]} */
function recordsOf(file) {
  const { state = file.mode, duration = 0 } = file.result ?? {};
  if (state === 'run' || state === 'queued') return [];
  const seconds = PHASES.reduce((sum, phase) => sum + (file[phase] ?? 0), duration) / 1000;
  const tests = [...(file.tasks ?? []).flatMap((task) => testsOf(task, [])), ...outsideTests(errorsOfSuites(file))];
  const origin = { file: file.filepath, project: file.projectName || undefined };
  return [...tests.map((test) => ({ ...test, ...origin })), { kind: 'file', file: file.filepath, seconds }];
}

class Reporter {
  /**
   * @param {Start} start
   * @param {Vitest} vitest
   * @param {Share} share
   */
  constructor(start, vitest, share) {
    let hasEnded = false;
    /** @type {(modules: unknown, unhandled?: Failure[]) => void} */
    const end = (_, unhandled = []) => {
      if (hasEnded) return;
      hasEnded = true;
      const { config, reporters, state } = vitest;
      const errors = config.dangerouslyIgnoreUnhandledErrors ? [] : outsideTests(unhandled);
      start.record([...state.getFiles().flatMap(recordsOf), ...errors, { kind: 'end' }]);
      if (!share.isPart) return;
      // The JUnit reporter has had its file open from the start.
      const { outputFile = {} } = config;
      const configured = typeof outputFile === 'string' ? [outputFile] : Object.values(outputFile);
      const named = [...configured, ...reporters.flatMap((one) => one.options?.outputFile ?? [])];
      start.hideLaterWrites(named.map((file) => path.resolve(config.root, file)));
    };
    // Up to Vitest 2 the first, from 4 the second, and in 3 both.
    this.onFinished = end;
    this.onTestRunEnd = end;
  }
}

module.exports = { Reporter };
