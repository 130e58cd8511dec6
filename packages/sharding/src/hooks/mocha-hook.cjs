// Loaded by Mocha's --require: narrows the run to the selected files, and records each test.
//
// Mocha runs all files in one process, where any of them can add root hooks, globals or `.only` for the others. So every
// shard loads every file, and then drops the tests that are not its own. With --parallel, files cannot do that.
const { realpathSync } = require('node:fs');
const { createRequire } = require('node:module');
const path = require('node:path');
const { record, selection } = require('./protocol.cjs');

/**
 * @typedef {{ file?: string, root?: boolean, parent?: Place }} Place
 * @typedef {Place & { type?: string, duration?: number, fullTitle(): string, currentRetry?(): number }} Runnable
 * @typedef {Place & { tests: Place[], suites: Suite[], total(): number, on: Function }} Suite
 * @typedef {{ suite: Suite, _abort?: boolean, on(event: string, listener: (test: Runnable, error?: Error) => void): void }} Runner
 * @typedef {{ suite: Suite, files: string[], options: { file?: string[], parallel?: boolean, jobs?: number, bail?: boolean } }} Mocha
 */

/** @type {(place: Place | undefined) => string | undefined} */
const fileOf = (place) => place && (place.file || fileOf(place.parent));

/**
 * The seconds of each file that this shard runs.
 * @type {Map<string, number>}
 */
const seconds = new Map();
/** The files of --file, which set the others up and so run in every shard. */
const setUp = new Set();
let bails = false;

/** @type {(file: string, milliseconds: number) => void} */
function charge(file, milliseconds) {
  if (seconds.has(file)) seconds.set(file, (seconds.get(file) ?? 0) + milliseconds / 1000);
}

/** @type {(root: Suite, take: (file: string, milliseconds: number) => void) => void} */
function timeLoading(root, take) {
  let start = 0;
  root.on('pre-require', () => {
    start = performance.now();
  });
  root.on('post-require', (/** @type {unknown} */ _context, /** @type {string} */ file) => {
    take(file, performance.now() - start);
  });
}

/** @param {Mocha} mocha */
function chooseFiles(mocha) {
  const { file: given = [], parallel, jobs = 2 } = mocha.options;
  bails = Boolean(mocha.options.bail);
  for (const file of given) setUp.add(path.resolve(file));
  const found = mocha.files.map((file) => path.resolve(file)).filter((file) => !setUp.has(file));
  if (!selection) {
    record([{ kind: 'found', files: found }]);
    process.exit(0);
  }
  const { files, planned, everything } = selection;
  for (const file of everything ? found : files) seconds.set(file, 0);
  if (everything) return;
  if (parallel && jobs > 1) {
    record([{ kind: 'found', files: [...found, ...planned] }]);
    mocha.files = files;
    return;
  }
  mocha.files = [...new Set([...setUp, ...found, ...planned])];
  timeLoading(mocha.suite, charge);
}

/**
 * Mocha has applied `.only` by now.
 * @param {Suite} root
 */
function dropOtherTests(root) {
  const withTests = [...root.tests, ...root.suites.filter((suite) => suite.total() > 0)].flatMap(
    (one) => one.file ?? [],
  );
  record([{ kind: 'found', files: [...withTests.filter((file) => !setUp.has(file)), ...(selection?.planned ?? [])] }]);
  /** @param {Place} place */
  const isKept = ({ file }) => !file || seconds.has(file) || setUp.has(file);
  root.tests = root.tests.filter(isKept);
  root.suites = root.suites.filter(isKept);
}

/** @param {Runner} runner */
function watch(runner) {
  /** @type {object[]} */
  const tests = [];
  for (const [event, status] of Object.entries({ pass: 'passed', fail: 'failed', pending: 'skipped' })) {
    runner.on(event, (test, error) => {
      const file = fileOf(test);
      charge(file ?? '', test.duration ?? 0);
      tests.push({
        kind: 'case',
        file,
        support: !seconds.has(file ?? '') || (test.type === 'hook' && test.parent?.root),
        name: test.fullTitle(),
        crashed: test.type === 'hook' || undefined,
        status: status === 'passed' && test.currentRetry?.() ? 'flaky' : status,
        seconds: (test.duration ?? 0) / 1000,
        message: error?.message,
        details: error?.stack,
      });
    });
  }
  runner.on('hook end', (hook) => {
    if (!hook.parent?.root) charge(fileOf(hook) ?? '', hook.duration ?? 0);
  });
  // Only at the end, so that a test that calls process.exit(0) leaves no file that seems to have run.
  runner.on('end', () => {
    record([...tests, ...[...seconds].map(([file, time]) => ({ kind: 'file', file, seconds: time }))]);
    if (bails || runner._abort) record([{ kind: 'stopped' }]);
  });
}

/** @type {(prototype: Record<string, Function | undefined>, name: string, first: (self: never) => void) => void} */
function before(prototype, name, first) {
  const original = prototype[name];
  if (!original) return;
  /** @type {(this: never, ...args: unknown[]) => unknown} */
  prototype[name] = function (...args) {
    first(this);
    return original.apply(this, args);
  };
}

const library = createRequire(realpathSync(process.argv[1] ?? ''))('mocha');
const { prototype, Runner: RunnerClass } = library.default ?? library;

if (process.env.MOCHA_WORKER_ID) {
  // A worker of --parallel is handed its files one by one.
  before(prototype, 'loadFilesAsync', (/** @type {Mocha} */ { suite }) => {
    timeLoading(suite, (file, time) => record([{ kind: 'file', file, seconds: time / 1000 }]));
  });
} else {
  let isChosen = false;
  for (const name of ['loadFilesAsync', 'run']) {
    before(prototype, name, (/** @type {Mocha} */ mocha) => {
      if (!isChosen) chooseFiles(mocha);
      isChosen = true;
    });
  }
  // The runner of --parallel has its own `run`, but every runner says when it starts.
  const { emit } = RunnerClass.prototype;
  /** @type {Runner | undefined} */
  let watched;
  /** @type {(this: Runner, event: string, ...args: unknown[]) => unknown} */
  RunnerClass.prototype.emit = function (event, ...args) {
    if (event === 'start' && !watched) {
      watched = this;
      if (!selection?.everything) dropOtherTests(this.suite);
      watch(this);
    }
    return emit.call(this, event, ...args);
  };
}
