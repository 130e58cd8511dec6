// Loaded by Mocha's --require: narrows the run to the selected files, and records each test.
const { appendFileSync, readFileSync, realpathSync } = require('node:fs');
const { createRequire } = require('node:module');
const path = require('node:path');

/**
 * @typedef {{ file?: string, parent?: Runnable }} Place
 * @typedef {Place & { duration?: number, fullTitle(): string, currentRetry?(): number }} Runnable
 * @typedef {{ on(event: string, listener: (test: Runnable, error?: Error) => void): void }} Runner
 * @typedef {{ files: string[], options: { file?: string[] } }} Mocha
 */

const { PITCREW_SELECTION, PITCREW_RESULTS = '' } = process.env;

/** @param {object} entry */
const record = (entry) => appendFileSync(PITCREW_RESULTS, `${JSON.stringify(entry)}\n`);

/** @type {(place: Place | undefined) => string | undefined} */
const fileOf = (place) => place && (place.file || fileOf(place.parent));

/**
 * Returns the selected files. Those of --file set the others up, so they stay.
 * @param {Mocha} mocha
 * @returns {string[]}
 */
function narrow(mocha) {
  const setUp = (mocha.options.file ?? []).map((file) => path.resolve(file));
  if (!PITCREW_SELECTION) {
    for (const file of mocha.files) if (!setUp.includes(file)) record({ kind: 'file', file });
    process.exit(0);
  }
  const { files } = JSON.parse(readFileSync(PITCREW_SELECTION, 'utf8'));
  mocha.files = [...new Set([...setUp, ...files])];
  return files;
}

/**
 * @param {Runner} runner
 * @param {string[]} files
 */
function watch(runner, files) {
  const seconds = new Map(files.map((file) => [file, 0]));
  /** @type {object[]} */
  const tests = [];
  /** @param {Runnable} runnable */
  const charge = (runnable) => {
    const file = fileOf(runnable) ?? '';
    if (seconds.has(file)) seconds.set(file, (seconds.get(file) ?? 0) + (runnable.duration ?? 0) / 1000);
  };
  for (const [event, status] of Object.entries({ pass: 'passed', fail: 'failed', pending: 'skipped' })) {
    runner.on(event, (test, error) => {
      const file = fileOf(test);
      charge(test);
      tests.push({
        kind: 'case',
        file,
        support: !seconds.has(file ?? ''),
        name: test.fullTitle(),
        status: status === 'passed' && test.currentRetry?.() ? 'flaky' : status,
        seconds: (test.duration ?? 0) / 1000,
        message: error?.message,
        details: error?.stack,
      });
    });
  }
  runner.on('hook end', charge);
  // Only at the end, so that a test that calls process.exit(0) leaves no file that seems to have run.
  runner.on('end', () => {
    tests.forEach(record);
    seconds.forEach((total, file) => record({ kind: 'file', file, seconds: total }));
  });
}

// The workers of --parallel load this file too, and are handed their files one by one.
if (!process.env.MOCHA_WORKER_ID) {
  const library = createRequire(realpathSync(process.argv[1] ?? ''))('mocha');
  const { prototype } = library.default ?? library;
  const { loadFilesAsync, run } = prototype;
  /** @type {string[] | undefined} */
  let files;

  /** @type {(this: Mocha, ...args: unknown[]) => unknown} */
  prototype.loadFilesAsync = function (...args) {
    files ??= narrow(this);
    return loadFilesAsync.apply(this, args);
  };
  /** @type {(this: Mocha, ...args: unknown[]) => Runner} */
  prototype.run = function (...args) {
    files ??= narrow(this);
    const runner = run.apply(this, args);
    watch(runner, files);
    return runner;
  };
}
