// What every hook for Node shares. runners/hook.ts is the other side.
const { appendFileSync, mkdirSync, readFileSync, writeFileSync } = require('node:fs');
const path = require('node:path');

/**
 * A Request of runners/runner.ts, with absolute paths.
 * @typedef {{
 *   files: string[],
 *   planned: string[],
 *   estimates: Record<string, number>,
 *   isFirst: boolean,
 *   everything: boolean,
 *   collectsCoverage: boolean,
 * }} Selection
 */

const { PITCREW_SELECTION, PITCREW_RESULTS = '' } = process.env;

/**
 * Undefined when the runner is only asked for its files.
 * @type {Selection | undefined}
 */
const selection = PITCREW_SELECTION ? JSON.parse(readFileSync(PITCREW_SELECTION, 'utf8')) : undefined;

/** @param {object[]} records */
function record(records) {
  appendFileSync(PITCREW_RESULTS, records.map((one) => `${JSON.stringify(one)}\n`).join(''));
}

/** @param {string} name */
function coveragePath(name) {
  const folder = path.join(path.dirname(PITCREW_RESULTS), 'coverage');
  mkdirSync(folder, { recursive: true });
  return path.join(folder, name);
}

/** @param {unknown} map an Istanbul coverage map */
function saveCoverage(map) {
  writeFileSync(coveragePath('coverage-final.json'), JSON.stringify(map));
}

module.exports = { coveragePath, record, saveCoverage, selection };
