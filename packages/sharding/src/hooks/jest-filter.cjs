// Jest's --filter: keeps the selected files, has the longest start first, and hands the thresholds on to the merge.
const { createRequire } = require('node:module');
const path = require('node:path');
const { record, saveCoverage, selection } = require('./protocol.cjs');

const { files = [], estimates = {}, collectsCoverage } = selection ?? {};
const selected = new Set(files);
let isPatched = false;

/**
 * With no cache of its own, Jest takes a file's size for its time. Its sequencer is changed in place, because
 * --testSequencer would displace one that the project has chosen.
 */
function startLongestFirst() {
  for (const [file, loaded] of Object.entries(require.cache)) {
    const prototype = /@jest[\\/]test-sequencer[\\/]/.test(file) && loaded?.exports.default?.prototype;
    if (!prototype?.sort) continue;
    const { sort } = prototype;
    /** @type {(this: unknown, tests: { path: string }[]) => { path: string }[]} */
    prototype.sort = function (tests) {
      /** @type {typeof tests} */
      const sorted = sort.call(this, tests);
      return sorted.sort((a, b) => (estimates[b.path] ?? 0) - (estimates[a.path] ?? 0));
    };
  }
}

/** Jest has no public way to read its thresholds and also switch them off. Should this fail, they stay on. */
function deferThresholds() {
  const core = Object.keys(require.cache).find((file) => /@jest[\\/]core[\\/]build[\\/]/.test(file));
  const prototype = core && createRequire(core)('@jest/reporters').CoverageReporter?.prototype;
  if (!prototype?._checkThreshold) return;
  /** @type {(this: { _globalConfig: { coverageThreshold?: object, coverageProvider?: string } }, map: unknown) => void} */
  prototype._checkThreshold = function (map) {
    const { coverageThreshold, coverageProvider } = this._globalConfig;
    const groups = Object.entries(coverageThreshold ?? {});
    if (groups.length > 0 || collectsCoverage) saveCoverage(map);
    if (groups.length === 0) return;
    const settings = Object.fromEntries(groups.map(([key, limits]) => [portable(key), limits]));
    record([{ kind: 'thresholds', tool: 'Jest', root: process.cwd(), settings, isRough: coverageProvider === 'v8' }]);
  };
}

/**
 * A threshold's path, as another machine can use it.
 * @param {string} key
 */
function portable(key) {
  const relative = path.isAbsolute(key) ? `./${path.relative('.', key)}${key.endsWith(path.sep) ? '/' : ''}` : key;
  return relative.replaceAll(path.sep, '/');
}

/** @param {string[]} found the files of one project */
module.exports = (found) => {
  if (!isPatched) {
    startLongestFirst();
    deferThresholds();
    isPatched = true;
  }
  record([{ kind: 'found', files: found }]);
  // Jest 30 looks for paths in this list, and earlier versions for objects.
  return { filtered: found.filter((file) => selected.has(file)).flatMap((test) => [test, { test }]) };
};
