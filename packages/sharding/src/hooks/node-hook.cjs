// Preloaded through NODE_OPTIONS. In `node --test`, it sees the real arguments, and starts Node anew with the selected
// files in place of the patterns, and with one more reporter.
const { spawnSync } = require('node:child_process');
const { existsSync, readFileSync, writeFileSync } = require('node:fs');
const path = require('node:path');
const { pathToFileURL } = require('node:url');
const { isMainThread } = require('node:worker_threads');

const TAKES_VALUE = /^--test-(reporter(-destination)?|coverage-\w+|global-setup|rerun-failures)$/;
const NOT_FOR_LISTING = /^--(test-(reporter|coverage|global-setup|rerun)|experimental-test-coverage)/;

/** Node's own options, with each of those that are looked at here in one word. */
function nodeOptions() {
  /** @type {string[]} */
  const options = [];
  for (const word of process.execArgv) {
    options.push(TAKES_VALUE.test(options.at(-1) ?? '') ? `${options.pop()}=${word}` : word);
  }
  return options;
}

/**
 * From Node 21, arguments are globs. A character in brackets stands for itself, but for a brace.
 * @param {string} file
 */
function asArgument(file) {
  const relative = path.relative('.', file).replaceAll(path.sep, '/').replace(/^-/, './-');
  return parseInt(process.versions.node) < 21 ? relative : relative.replace(/[[*?(]/g, '[$&]').replace(/[{}]/g, '?');
}

/**
 * Has Node start each test file that it finds. The file's process says its name, and ends before it loads anything.
 * @param {string[]} patterns
 */
function list(patterns) {
  const options = nodeOptions().filter((option) => !NOT_FOR_LISTING.test(option));
  const env = { ...process.env, PITCREW_LISTING: '1', NODE_V8_COVERAGE: '' };
  require('./protocol.cjs').record([{ kind: 'found', files: [] }]);
  return spawnSync(process.execPath, [...options, ...patterns], { env, stdio: ['ignore', 'ignore', 'inherit'] });
}

/**
 * The options that add reporters. Once there are two, each must have its destination.
 * @param {string[]} options
 * @param {[reporter: string, destination: string][]} added
 */
function reporterOptions(options, added) {
  const given = [process.env.NODE_OPTIONS, ...options].join(' ');
  const defaults = [];
  if (!/--test-reporter[= ]/.test(given)) defaults.push('--test-reporter=spec');
  if (!given.includes('--test-reporter-destination')) defaults.push('--test-reporter-destination=stdout');
  return [
    ...defaults,
    ...added.flatMap(([name, to]) => [`--test-reporter=${name}`, `--test-reporter-destination=${to}`]),
  ];
}

/**
 * V8 has only the branches and functions that a run came across, so those of shards add up to a wrong share.
 * @param {string} lcov
 * @param {boolean} isWholeRun
 */
function portable(lcov, isWholeRun) {
  const kept = isWholeRun ? lcov : lcov.replace(/^(BR|FN).*\n/gm, '');
  return kept.replace(/(?<=^SF:).*/gm, (source) => path.resolve(source));
}

function run() {
  const { coveragePath, record, selection } = require('./protocol.cjs');
  const patterns = process.argv.slice(1);
  if (!selection) return list(patterns);
  const { files, planned, isFirst, everything, collectsCoverage } = selection;
  if (isFirst && !everything) list(patterns);
  record([{ kind: 'found', files: planned }]);

  let options = nodeOptions();
  // With that variable, c8 measures.
  if (collectsCoverage && !process.env.NODE_V8_COVERAGE) options.push('--experimental-test-coverage');
  const measures = options.includes('--experimental-test-coverage');
  const threshold =
    measures && !everything && options.findLast((option) => option.startsWith('--test-coverage-lines='));
  if (threshold) {
    options = options.filter((option) => !option.startsWith('--test-coverage-lines='));
    const settings = { lines: Number(threshold.split('=')[1]) };
    record([{ kind: 'thresholds', tool: 'node:test', root: process.cwd(), settings }]);
  }

  /** @type {[string, string][]} */
  const reporters = [[pathToFileURL(path.join(__dirname, 'node-reporter.mjs')).href, 'stdout']];
  const lcov = measures && (collectsCoverage || threshold) && coveragePath('lcov.info');
  if (lcov) reporters.push(['lcov', lcov]);
  const args = [...options, ...reporterOptions(options, reporters), ...(everything ? patterns : files.map(asArgument))];
  // Neither that Node nor one that a test starts is to load this file again.
  const NODE_OPTIONS = process.env.NODE_OPTIONS?.replace(/ ?--require "[^"]*node-hook\.cjs"/, '');
  const result = spawnSync(process.execPath, args, { env: { ...process.env, NODE_OPTIONS }, stdio: 'inherit' });
  if (lcov && existsSync(lcov)) writeFileSync(lcov, portable(readFileSync(lcov, 'utf8'), everything));
  return result;
}

if (process.env.PITCREW_LISTING) {
  if (process.env.NODE_TEST_CONTEXT && isMainThread) {
    require('./protocol.cjs').record([{ kind: 'found', files: [path.resolve(process.argv[1] ?? '')] }]);
    process.exit(0);
  }
} else if (isMainThread && process.execArgv.includes('--test')) {
  process.exit(run().status ?? 1);
}
