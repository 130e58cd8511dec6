// In `node --test`: starts Node anew, with the share of the files in place of the patterns, and with one more reporter.
const { ChildProcess, spawnSync } = require('node:child_process');
const { appendFileSync, existsSync, readFileSync, writeFileSync } = require('node:fs');
const path = require('node:path');
const { pathToFileURL } = require('node:url');
const { removeHooks } = require('./environment.cjs');
const { Start } = require('./protocol.cjs');

/** @import { Share } from '../command/protocol.ts' */

const TAKES_VALUE =
  /^--(test-(reporter(-destination)?|coverage-\w+|global-setup|rerun-failures|shard)|(experimental-)?test-isolation)$/;
const NOT_FOR_LISTING = /^--(test-(reporter|coverage|global-setup|rerun)|experimental-test-coverage)/;
/** V8 describes branches and functions differently in each run, so their merged share is not the real one. */
const NEEDS_ALL_FILES = /^--test-(shard|rerun-failures|coverage-branches|coverage-functions)=/;
const COVERAGE = '--experimental-test-coverage';
const LINES = '--test-coverage-lines=';
const MAJOR = parseInt(process.versions.node);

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
  return MAJOR < 21 ? relative : relative.replace(/[[*?(]/g, '[$&]').replace(/[{}]/g, '?');
}

/**
 * Asks Node which files it would run.
 * @type {(start: Start, options: string[], patterns: string[]) => string[]}
 */
function list(start, options, patterns) {
  const file = path.join(start.folder, `${start.id}.list`);
  const args = [...options.filter((option) => !NOT_FOR_LISTING.test(option)), ...patterns];
  spawnSync(process.execPath, args, {
    env: { ...process.env, PITCREW_LISTING: file, NODE_V8_COVERAGE: '' },
    stdio: 'ignore',
  });
  return existsSync(file) ? readFileSync(file, 'utf8').split('\n').filter(Boolean) : [];
}

/**
 * In the Node that is asked: notes each file in place of starting its process.
 * @param {string} listFile
 */
function noteStarts(listFile) {
  /** @param {{ args: string[] }} options */
  const spawn = ({ args }) => {
    appendFileSync(listFile, `${path.resolve(args.at(-1) ?? '')}\n`);
    throw new Error('Only listed.');
  };
  Object.assign(ChildProcess.prototype, { spawn });
}

/**
 * The options that add reporters. Once there are two, each must have its destination.
 * @param {string[]} options
 * @param {[reporter: string, destination: string][]} added
 */
function reporterOptions(options, added) {
  const given = [process.env.NODE_OPTIONS, ...options].join(' ');
  const defaults = [];
  const usual = MAJOR < 23 && !process.stdout.isTTY ? 'tap' : 'spec';
  if (!/--test-reporter[= ]/.test(given)) defaults.push(`--test-reporter=${usual}`);
  if (!given.includes('--test-reporter-destination')) defaults.push('--test-reporter-destination=stdout');
  return [
    ...defaults,
    ...added.flatMap(([name, to]) => [`--test-reporter=${name}`, `--test-reporter-destination=${to}`]),
  ];
}

/**
 * V8 has only the branches and functions that a run came across, so those of shards add up to a wrong share.
 * @type {(lcov: string, isPart: boolean) => string}
 */
function portable(lcov, isPart) {
  const kept = isPart ? lcov.replace(/^(BR|FN).*\n/gm, '') : lcov;
  return kept.replace(/(?<=^SF:).*/gm, (source) => path.resolve(source));
}

/**
 * A pattern is for all files of a call, so each file with a test in quarantine has a call of its own.
 * @type {(share: Share) => string[][]}
 */
function argumentsOfCalls({ files, quarantine, isApart }) {
  const others = files.filter((file) => !quarantine[file]);
  const option = isApart ? '--test-name-pattern' : '--test-skip-pattern';
  /** @param {string} name Node puts spaces between a test and its suites */
  const exactly = (name) => `^${name.replaceAll(' › ', ' ').replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')}$`;
  const calls = files.flatMap((file) => {
    const patterns = quarantine[file]?.map(exactly);
    if (!patterns) return [];
    return [[...(patterns.length > 0 ? patterns : ['.']).map((pattern) => `${option}=${pattern}`), asArgument(file)]];
  });
  return others.length > 0 ? [others.map(asArgument), ...calls] : calls;
}

/** @type {(start: Start, share: Share, given: string[], calls: string[][]) => number} */
function run(start, share, given, calls) {
  const { collectsCoverage } = start.settings;
  // With that variable, c8 measures.
  let options = collectsCoverage && !process.env.NODE_V8_COVERAGE ? [...given, COVERAGE] : given;
  const measures = options.includes(COVERAGE);
  const threshold = measures && share.isPart && options.findLast((option) => option.startsWith(LINES));
  if (threshold) {
    options = options.filter((option) => !option.startsWith(LINES));
    const settings = { lines: Number(threshold.slice(LINES.length)) };
    start.record([{ kind: 'thresholds', tool: 'node:test', root: process.cwd(), settings }]);
  }

  const reporter = pathToFileURL(path.join(__dirname, 'node-test-reporter.mjs'));
  reporter.search = new URLSearchParams({ folder: start.folder, id: start.id }).toString();
  const statuses = calls.map((call) => {
    /** @type {[string, string][]} */
    const reporters = [[reporter.href, 'stdout']];
    const lcov = measures && (collectsCoverage || threshold) && start.addFile('coverage');
    if (lcov) reporters.push(['lcov', lcov]);
    const { status } = spawnSync(process.execPath, [...options, ...reporterOptions(options, reporters), ...call], {
      stdio: 'inherit',
    });
    if (lcov && existsSync(lcov)) writeFileSync(lcov, portable(readFileSync(lcov, 'utf8'), share.isPart));
    return status;
  });
  if (!statuses.includes(null)) start.record([{ kind: 'end' }]);
  const destinations = options.flatMap(
    (option) => /^--test-reporter-destination=(?!std(?:out|err)$)(.*)/.exec(option)?.[1] ?? [],
  );
  if (share.isPart) start.hide(destinations);
  return statuses.map((status) => status ?? 1).find(Boolean) ?? 0;
}

/** @param {string} folder */
function install(folder) {
  if (process.env.PITCREW_LISTING) return noteStarts(process.env.PITCREW_LISTING);
  const options = nodeOptions();
  if (options.some((option) => option.startsWith('--watch'))) return undefined;
  const start = new Start(folder);
  const patterns = process.argv.slice(1);
  // Files that share a process cannot be listed without running them.
  if (options.some((option) => option.endsWith('test-isolation=none'))) {
    const whole = start.keepInOneShard('node', 'its files share one process');
    removeHooks(folder);
    return whole ? process.exit(run(start, whole, options, [patterns])) : undefined;
  }
  const listed = list(start, options, patterns);
  const found = [...new Set([...listed, ...(patterns.length === 0 ? start.matchedHere() : [])])];
  const option = options.find((one) => NEEDS_ALL_FILES.test(one));
  const share = start.askForShare({
    runner: 'node',
    found,
    isIsolated: true,
    indivisible: option && `${option} gives another result for a part of the tests`,
    takesWholeFiles: MAJOR < 22 || options.some((one) => one.startsWith('--test-name-pattern')),
  });
  if (!share) return undefined;
  const isAsGiven = found.length === 0 || (share.files.length === listed.length && found.length === listed.length);
  const hasQuarantine = Object.keys(share.quarantine).length > 0;
  return process.exit(run(start, share, options, isAsGiven && !hasQuarantine ? [patterns] : argumentsOfCalls(share)));
}

module.exports = { install };
