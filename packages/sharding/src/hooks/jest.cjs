// In Jest: takes the share of the files that it has chosen, records each test, and hands the thresholds on to the merge.
const { createRequire } = require('node:module');
const path = require('node:path');
const { OUTSIDE_TESTS, Start, wrap } = require('./protocol.cjs');

/**
 * @import { HookRecord, Share } from '../command/protocol.ts'
 * @typedef {{ path: string, context: { config: object } }} Test
 * @typedef {{
 *   ancestorTitles: string[], title: string, status: string, duration?: number | null, invocations?: number,
 *   failureMessages?: string[], retryReasons?: string[],
 * }} Assertion
 * @typedef {{
 *   testFilePath: string, testResults: Assertion[], testExecError?: object, failureMessage?: string | null,
 *   perfStats: { start: number, end: number },
 * }} FileResult
 * @typedef {{ start: Start, config: Record<string, any>, share?: Share | null, isHiding?: boolean }} Run
 */

/**
 * Jest's classes are changed once, and a script may run Jest several times.
 * @type {Run | undefined}
 */
let current;
const changed = new WeakSet();

/** @type {(file: string, test: Assertion) => HookRecord} */
function caseOf(file, { ancestorTitles, title, status, duration, invocations = 1, failureMessages, retryReasons }) {
  const passed = invocations > 1 ? 'flaky' : 'passed';
  return {
    kind: 'case',
    file,
    name: [...ancestorTitles, title].join(' › '),
    status: status === 'passed' ? passed : status === 'failed' ? 'failed' : 'skipped',
    seconds: (duration ?? 0) / 1000,
    details: (failureMessages?.length ? failureMessages : retryReasons)?.join('\n\n'),
  };
}

function hideReports() {
  if (!current?.share?.isPart || current.isHiding) return;
  current.isHiding = true;
  current.start.hideLaterWrites(current.config.outputFile ? [current.config.outputFile] : []);
}

class Reporter {
  /** @type {(test: Test, result: FileResult) => void} */
  onTestResult(_, { testFilePath: file, testResults, testExecError, failureMessage, perfStats }) {
    const records = testResults.map((test) => caseOf(file, test));
    if (testExecError) {
      const details = failureMessage ?? undefined;
      records.push({ kind: 'case', file, name: OUTSIDE_TESTS, status: 'failed', seconds: 0, crashed: true, details });
    }
    current?.start.record([...records, { kind: 'file', file, seconds: (perfStats.end - perfStats.start) / 1000 }]);
  }

  onRunComplete() {
    current?.start.record([{ kind: 'end' }]);
    hideReports();
  }
}

/**
 * The sequencer gets the files after all of Jest's own choices, such as --changedSince and --shard.
 * @param {Run} run
 * @param {Test[]} tests
 * @param {boolean} isDefault whether the sequencer is Jest's own, which with no cache takes a file's size for its time
 */
function narrow(run, tests, isDefault) {
  const { start, config } = run;
  const found = [...new Set(tests.map((test) => test.path))];
  const indivisible = config.onlyFailures ? '--onlyFailures goes by an earlier run' : undefined;
  const share = start.askForShare({
    runner: 'jest',
    found,
    isIsolated: true,
    indivisible,
    takesWholeFiles: !run.config.isCircus,
  });
  run.share = share;
  if (!share) return tests;
  if (config.bail) start.record([{ kind: 'stopped' }]);
  if (found.length === 0) start.record([{ kind: 'end' }]);
  const own = new Set(share.files);
  if (found.length > 0 && own.size === 0) config.passWithNoTests = true;
  const kept = tests.filter((test) => own.has(test.path));
  if (isDefault) kept.sort((a, b) => (share.estimates[b.path] ?? 0) - (share.estimates[a.path] ?? 0));

  const { retries } = start.settings;
  if (!config.isCircus || (retries === 0 && Object.keys(share.quarantine).length === 0)) return kept;
  if (retries > 0) start.record([{ kind: 'retries' }]);
  // A project's configuration reaches the workers, and so is the way to tell them.
  for (const context of new Set(kept.map((test) => test.context))) {
    const { testRunner } = /** @type {{ testRunner: string }} */ (context.config);
    const pitcrew = { testRunner, retries, quarantine: share.quarantine, isApart: share.isApart };
    context.config = { ...context.config, testRunner: path.join(__dirname, 'jest-test-runner.cjs'), pitcrew };
  }
  return kept;
}

/**
 * A threshold's path, as another machine can use it.
 * @param {string} key
 */
function portable(key) {
  const relative = path.isAbsolute(key) ? `./${path.relative('.', key)}${key.endsWith(path.sep) ? '/' : ''}` : key;
  return relative.split(path.sep).join('/');
}

/**
 * Jest has no public way to read its thresholds and also switch them off.
 * @param {any} prototype that of its CoverageReporter
 */
function deferThresholds(prototype) {
  wrap(prototype, 'onRunComplete', (_, complete, ...args) => {
    hideReports();
    return complete(...args);
  });
  wrap(prototype, '_checkThreshold', (_, check, map) => {
    if (!current?.share) return check(map);
    const { start, share, config } = current;
    const groups = share.isPart ? Object.entries(config.coverageThreshold ?? {}) : [];
    if (groups.length > 0 || start.settings.collectsCoverage) start.saveCoverage(map);
    if (groups.length === 0) return check(map);
    const settings = Object.fromEntries(groups.map(([key, limits]) => [portable(key), limits]));
    const isRough = config.coverageProvider === 'v8';
    return start.record([{ kind: 'thresholds', tool: 'Jest', root: process.cwd(), settings, isRough }]);
  });
}

/** @type {(folder: string, read: { globalConfig: any, configs: any[] }, load: NodeJS.Require) => Promise<object>} */
async function prepare(folder, read, load) {
  const { globalConfig: given, configs } = read;
  if (given.listTests || given.collectTests || given.watch || given.watchAll) return read;
  const start = new Start(folder);
  // Not frozen like Jest's, as the share decides whether it passes with no tests.
  const config = { ...given, reporters: [[__filename, {}], ...(given.reporters ?? [['default', {}]])] };
  const isCircus = configs.every(({ testRunner }) => /jest-circus/.test(testRunner));
  Object.defineProperty(config, 'isCircus', { value: isCircus });
  const addsCoverage = start.settings.collectsCoverage && !given.collectCoverage;
  if (addsCoverage) Object.assign(config, { collectCoverage: true, coverageReporters: [] });
  current = { start, config };

  const { requireOrImportModule = (/** @type {string} */ file) => load(file).default ?? load(file) } =
    load('jest-util');
  const { prototype } = await requireOrImportModule(given.testSequencer);
  if (!changed.has(prototype)) {
    const isDefault = /@jest[\\/]test-sequencer[\\/]/.test(given.testSequencer);
    changed.add(prototype);
    wrap(prototype, 'sort', async (_, sort, tests) => {
      const sorted = await sort(tests);
      return current && current.share === undefined ? narrow(current, sorted, isDefault) : sorted;
    });
  }
  const coverageReporter = config.collectCoverage && load('@jest/reporters').CoverageReporter.prototype;
  if (coverageReporter && !changed.has(coverageReporter)) {
    changed.add(coverageReporter);
    deferThresholds(coverageReporter);
  }
  return { ...read, globalConfig: config };
}

/**
 * The module jest-config, as @jest/core is to see it.
 * @type {(folder: string, library: { readConfigs: Function }, importer: string) => object}
 */
function withHooks(folder, library, importer) {
  /** @param {unknown[]} args */
  const readConfigs = async (...args) => prepare(folder, await library.readConfigs(...args), createRequire(importer));
  return Object.create(library, { readConfigs: { value: readConfigs } });
}

// Jest loads this file as a reporter too.
module.exports = Object.assign(Reporter, { withHooks });
