// In Playwright: takes the share of the files that it has loaded, and records each test under the file loaded for it.
const Module = require('node:module');
const { isLeftOut, OUTSIDE_TESTS, Start, wrap } = require('./protocol.cjs');

/**
 * @import { HookRecord } from '../command/protocol.ts'
 * @typedef {{ _entries: object[] }} Parent
 * @typedef {{ message?: string, stack?: string, location?: { file: string } }} Failure
 * @typedef {{
 *   location: { file: string, line: number },
 *   retries: number,
 *   parent: Parent,
 *   results: { duration: number, status: string, errors: Failure[] }[],
 *   titlePath(): string[],
 *   outcome(): 'expected' | 'unexpected' | 'flaky' | 'skipped',
 * }} Test
 * @typedef {{
 *   title: string,
 *   parent: Parent,
 *   suites: Suite[],
 *   location: { file: string },
 *   allTests(): Test[],
 *   project(): { dependencies: string[], teardown?: string },
 * }} Suite
 */

const STATUSES = /** @type {const} */ ({
  expected: 'passed',
  unexpected: 'failed',
  flaky: 'flaky',
  skipped: 'skipped',
});

/** @param {Failure[]} errors */
const describe = (errors) => ({
  message: errors[0]?.message,
  details: errors.map(({ stack, message }) => stack ?? message).join('\n\n'),
});

/**
 * Each file in each project. Set-up and teardown projects support the others, and run in every shard.
 * @param {Suite} root
 */
function filesOf(root) {
  const projects = root.suites.filter((project) => project.allTests().length > 0);
  const supporting = new Set(projects.flatMap((suite) => [...suite.project().dependencies, suite.project().teardown]));
  return projects.flatMap(({ title, suites }) =>
    suites.map((suite) => ({ suite, file: suite.location.file, project: title, support: supporting.has(title) })),
  );
}

const titlesOf = (/** @type {Test} */ test) => test.titlePath().slice(3);

/**
 * TestRun.exclude() does the same, but only from Playwright 1.62.
 * @param {Test | Suite} entry
 */
function exclude(entry) {
  entry.parent._entries = entry.parent._entries.filter((one) => one !== entry);
}

/**
 * Playwright sets the number anew after a failure. --retries would also lower one that the project has set.
 * @type {(test: Test, least: number) => void}
 */
function raiseRetries(test, least) {
  let own = test.retries;
  Object.defineProperty(test, 'retries', {
    get: () => Math.max(own, least),
    set(value) {
      own = value;
    },
  });
}

/** @type {Start} */
let start;
let hasAsked = false;
/** Whether Playwright has found any test, before the share was taken. */
let hasTests = false;
let isPart = false;

/** @type {(config: { shard: unknown, maxFailures: number }, root: Suite) => void} */
function narrow(config, root) {
  if (hasAsked) return;
  hasAsked = true;
  const files = filesOf(root).filter(({ support }) => !support);
  const goesByLastRun = process.argv.includes('--last-failed');
  const share = start.askForShare({
    runner: 'playwright',
    found: [...new Set(files.map(({ file }) => file))],
    isIsolated: true,
    indivisible: config.shard || goesByLastRun ? 'it makes its own choice, by --shard or --last-failed' : undefined,
  });
  hasTests = files.length > 0;
  if (!share) return;
  isPart = share.isPart;
  const { retries } = start.settings;
  if (retries > 0) start.record([{ kind: 'retries' }]);
  if (config.maxFailures > 0) start.record([{ kind: 'stopped' }]);
  const own = new Set(share.files);
  for (const { suite, file } of files) {
    for (const test of suite.allTests()) {
      if (retries > 0) raiseRetries(test, retries);
      if (isLeftOut(share, file, titlesOf(test), ' › ')) exclude(test);
    }
    if (!own.has(file)) exclude(suite);
  }
  const emptied = files.filter(({ file, suite }) => own.has(file) && suite.allTests().length === 0);
  start.record(emptied.map(({ file }) => ({ kind: 'file', file, seconds: 0 })));
}

/** @type {(test: Test, origin: { file: string, project?: string, support: boolean }) => HookRecord} */
function caseOf(test, origin) {
  const last = test.results[test.results.length - 1];
  const failed = test.outcome() === 'expected' ? [] : test.results.filter(({ errors }) => errors.length > 0);
  return {
    kind: 'case',
    ...origin,
    name: titlesOf(test).join(' › '),
    line: test.location.file === origin.file ? test.location.line : undefined,
    status: STATUSES[test.outcome()],
    crashed: last?.errors.some(({ message }) => message?.includes('process exited unexpectedly')) || undefined,
    seconds: (last?.duration ?? 0) / 1000,
    ...describe(failed.pop()?.errors ?? []),
  };
}

class Reporter {
  /** @type {ReturnType<typeof filesOf>} */
  files = [];

  printsToStdio() {
    return false;
  }

  /** @param {{ config: Parameters<typeof narrow>[0], suite: Suite }} run */
  preprocess({ config, suite }) {
    narrow(config, suite);
  }

  /** @type {(config: unknown, root: Suite) => void} */
  onBegin(_, root) {
    this.files = filesOf(root);
    hasTests ||= this.files.length > 0;
    delete process.env.PW_TEST_REPORTER;
    // The project's own reporters end before this one. Tests run in other processes.
    if (isPart) start.hideLaterWrites();
  }

  /** @param {Failure} error */
  onError(error) {
    const origin = { file: error.location?.file, support: true, crashed: true };
    start.record([
      { kind: 'case', name: OUTSIDE_TESTS, status: 'failed', seconds: 0, ...origin, ...describe([error]) },
    ]);
  }

  onEnd() {
    for (const { suite, file, project, support } of this.files) {
      const origin = { file, project: project || undefined, support };
      const tests = suite.allTests();
      const cases = tests.filter((test) => test.results.length > 0).map((test) => caseOf(test, origin));
      start.record([...cases, { kind: 'file', ...origin, seconds: 0, selected: tests.length }]);
    }
    start.record([{ kind: 'end' }]);
  }
}

/** Before 1.62 no reporter is asked in time, so the suite is taken from the function that makes it. */
function waitForRootSuite() {
  wrap(Module.prototype, 'require', (importer, load, request) => {
    const loaded = load(request);
    if (request !== './loadUtils' || !/playwright/.test(importer.filename)) return loaded;
    /** @type {(run: any, ...rest: unknown[]) => Promise<unknown>} */
    const createRootSuite = async (run, ...rest) => {
      const made = await loaded.createRootSuite(run, ...rest);
      narrow(run.config.config, made?.rootSuite ?? made ?? run.rootSuite);
      return made;
    };
    return Object.create(loaded, { createRootSuite: { value: createRootSuite } });
  });
}

/**
 * Playwright fails with no tests, and reads its options before the share is known.
 * @param {string[]} args
 */
function allowEmptyShare(args) {
  if (args.some((word) => /^(--pass-with-no-tests|--only-changed|--test-list|--help|-h$)/.test(word))) return;
  process.argv.splice(3, 0, '--pass-with-no-tests');
  process.on('exit', (code) => {
    if (hasTests || code !== 0) return;
    console.error('Error: No tests found');
    process.exitCode = 1;
  });
}

/** @param {string} folder */
function install(folder) {
  const args = process.argv.slice(2);
  // Unlike --reporter, this variable adds to the project's reporters. It takes only one.
  if (args[0] !== 'test' || args.includes('--list') || args.includes('--ui') || process.env.PW_TEST_REPORTER) return;
  start = new Start(folder);
  process.env.PW_TEST_REPORTER = __filename;
  waitForRootSuite();
  allowEmptyShare(args);
}

// Playwright loads this file as a reporter too.
module.exports = Object.assign(Reporter, { install });
