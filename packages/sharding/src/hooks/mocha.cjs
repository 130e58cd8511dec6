// In Mocha: takes the share of the files that have tests, and records each test.
//
// Mocha runs all files in one process, where any of them can add root hooks, globals or `.only` for the others. So every
// shard loads every file, and then drops the tests that are not its own. With --parallel, files cannot do that.
const { readdirSync, existsSync } = require('node:fs');
const path = require('node:path');
const { isLeftOut, Start, wrap } = require('./protocol.cjs');

/**
 * @import { HookRecord, Share } from '../command/protocol.ts'
 * @typedef {{ file?: string, root?: boolean, parent?: Place }} Place
 * @typedef {Place & {
 *   type?: string, duration?: number, fullTitle(): string, titlePath(): string[], currentRetry?(): number,
 *   retries(count?: number): number,
 * }} Runnable
 * @typedef {Place & { tests: Runnable[], suites: Suite[], total(): number, on: Function }} Suite
 * @typedef {{ suite: Suite, total: number, _abort?: boolean, _opts?: any, grepTotal(suite: Suite): number, on: Function }} Runner
 * @typedef {{ suite: Suite, files: string[], options: Record<string, any> }} Mocha
 * @typedef {{
 *   start: Start, mocha: Mocha, setUp: Set<string>, seconds: Map<string, number>, share?: Share | null,
 * }} Run `setUp` has the files of --file, which run in every shard
 */

const STATUSES = /** @type {const} */ ({ pass: 'passed', fail: 'failed', pending: 'skipped' });

/** @type {(place: Place | undefined) => string | undefined} */
const fileOf = (place) => place && (place.file || fileOf(place.parent));

/** @type {(run: Run, file: string | undefined, milliseconds: number | undefined) => void} */
function charge({ seconds }, file = '', milliseconds = 0) {
  seconds.set(file, (seconds.get(file) ?? 0) + milliseconds / 1000);
}

/** @type {(run: Run, found: string[], isParallel: boolean) => Share | null} */
function ask(run, found, isParallel) {
  const { start, mocha } = run;
  run.share = start.askForShare({ runner: 'mocha', found, isIsolated: isParallel, takesWholeFiles: isParallel });
  const { retries } = start.settings;
  if (run.share && retries > 0) {
    mocha.options.retries = Math.max(mocha.options.retries ?? 0, retries);
    start.record([{ kind: 'retries' }]);
  }
  return run.share;
}

/**
 * Called before Mocha loads a file.
 * @type {(start: Start, mocha: Mocha, added: string[]) => Run}
 */
function begin(start, mocha, added) {
  const { file: given = [], parallel, jobs = 2 } = mocha.options;
  /** @type {Run} */
  const run = {
    start,
    mocha,
    setUp: new Set(given.map((/** @type {string} */ file) => path.resolve(file))),
    seconds: new Map(),
  };
  mocha.files = [...new Set([...mocha.files.map((file) => path.resolve(file)), ...added])];
  if (parallel && jobs > 1) {
    mocha.files = ask(run, mocha.files, true)?.files ?? mocha.files;
    return run;
  }
  let loadStart = 0;
  mocha.suite.on('pre-require', () => {
    loadStart = performance.now();
  });
  mocha.suite.on('post-require', (/** @type {unknown} */ _, /** @type {string} */ file) => {
    charge(run, file, performance.now() - loadStart);
  });
  return run;
}

/**
 * Mocha has applied `.only` by now.
 * @type {(run: Run, runner: Runner) => void}
 */
function dropOtherTests(run, runner) {
  const { start, setUp } = run;
  const root = runner.suite;
  /** @type {(suite: Suite) => Runnable[]} */
  const testsIn = (suite) => [...suite.tests, ...suite.suites.flatMap(testsIn)];
  // A test that no file is known for counts as one of the first file.
  const tops = [...root.tests, ...root.suites.filter((suite) => suite.total() > 0)];
  const first = run.mocha.files.find((file) => !setUp.has(file));
  for (const place of tops) place.file ||= first;
  const share = ask(run, [...new Set(tops.flatMap(({ file = '' }) => (setUp.has(file) ? [] : file)))], false);
  if (!share) return;

  const own = new Set([...share.files, ...setUp]);
  const isOwn = (/** @type {Place} */ { file = '' }) => own.has(file);
  /** @type {(suite: Suite, file?: string) => void} */
  const dropQuarantined = (suite, file) => {
    suite.tests = suite.tests.filter((test) => !isLeftOut(share, file ?? test.file ?? '', test.titlePath(), ' '));
    for (const inner of suite.suites) dropQuarantined(inner, file ?? inner.file);
  };
  // --fail-zero goes by the number of all tests, which Mocha took before it applied `.only`.
  if (runner.total > 0 && runner._opts) runner._opts.failZero = false;
  root.tests = root.tests.filter(isOwn);
  root.suites = root.suites.filter(isOwn);
  dropQuarantined(root);
  runner.total = runner.grepTotal(root);
  for (const test of testsIn(root))
    if (start.settings.retries > 0) test.retries(Math.max(test.retries(), start.settings.retries));
}

/** @type {(run: Run, runner: Runner, share: Share) => void} */
function watch(run, runner, share) {
  const { start, mocha, seconds } = run;
  const own = new Set(share.files);
  /** @type {HookRecord[]} */
  const tests = [];
  for (const [event, status] of Object.entries(STATUSES)) {
    runner.on(event, (/** @type {Runnable} */ test, /** @type {Error=} */ error) => {
      // A test that a helper module declares belongs to the file of its outermost suite.
      let top = /** @type {Place} */ (test);
      while (top.parent?.file && !top.parent.root) top = top.parent;
      const file = fileOf(top);
      charge(run, file, test.duration);
      tests.push({
        kind: 'case',
        file,
        support: !own.has(file ?? '') || (test.type === 'hook' && test.parent?.root),
        name: test.fullTitle(),
        crashed: test.type === 'hook' || undefined,
        status: status === 'passed' && test.currentRetry?.() ? 'flaky' : status,
        seconds: (test.duration ?? 0) / 1000,
        message: error?.message,
        details: error?.stack,
      });
    });
  }
  runner.on('hook end', (/** @type {Runnable} */ hook) => {
    if (!hook.parent?.root) charge(run, fileOf(hook), hook.duration);
  });
  // Only at the end, so that a test that calls process.exit(0) leaves no file that seems to have run.
  runner.on('end', () => {
    const files = share.files.map(
      (file) => /** @type {const} */ ({ kind: 'file', file, seconds: seconds.get(file) ?? 0 }),
    );
    start.record([...tests, ...files, { kind: 'end' }]);
    if (mocha.options.bail || runner._abort) start.record([{ kind: 'stopped' }]);
    process.on('uncaughtExceptionMonitor', () => start.record([{ kind: 'fault' }]));
  });
}

/**
 * What "files" matches, if neither the command nor the configuration names a file.
 * @type {(start: Start, home: string) => string[]}
 */
function takeMatched(start, home) {
  const matched = start.matchedHere();
  const [first] = matched;
  if (!first) return [];
  const options = path.join(home, 'lib/cli/options');
  const spec = require(existsSync(`${options}.cjs`) ? `${options}.cjs` : options).loadOptions(process.argv.slice(2))._;
  // Mocha may have started itself anew, with the file that is added below.
  if (spec.some((/** @type {string} */ one) => one !== first)) return [];
  // It stops unless it finds some file itself, but an argument replaces its default.
  const hasDefault = existsSync('test') && readdirSync('test').some((name) => /\.[cm]?js$/.test(name));
  if (!hasDefault && spec.length === 0) process.argv.push(first);
  return matched;
}

/** @type {(folder: string, program: string) => void} */
function install(folder, program) {
  const start = new Start(folder);
  const home = program.replace(/\/(bin|lib\/cli)\/[^/]+$/, '');
  const added = takeMatched(start, home);
  const library = require(home);
  const { prototype, Runner: RunnerClass } = library.default ?? library;
  /** @type {Run | undefined} */
  let run;
  for (const name of ['loadFilesAsync', 'run'].filter((one) => prototype[one])) {
    wrap(prototype, name, (mocha, original, ...args) => {
      if (!mocha.options.watch) run ??= begin(start, mocha, added);
      return original(...args);
    });
  }

  // The runner of --parallel has its own `run`, but every runner says when it starts.
  /** @type {Runner | undefined} */
  let watched;
  wrap(RunnerClass.prototype, 'emit', (runner, emit, event, ...args) => {
    if (event === 'start' && run && !watched) {
      watched = runner;
      if (run.share === undefined) dropOtherTests(run, runner);
      if (run.share) watch(run, runner, run.share);
    }
    if (event === 'end' && runner === watched && run?.share?.isPart) {
      // The xunit reporter has had its file open from the start.
      const { output } = run.mocha.options.reporterOption ?? run.mocha.options.reporterOptions ?? {};
      start.hideLaterWrites(typeof output === 'string' ? [output] : []);
    }
    return emit(event, ...args);
  });
}

module.exports = { install };
