// Preloaded through NODE_OPTIONS. In nyc, it saves the coverage and hands the thresholds on to the merge.
const { existsSync, realpathSync } = require('node:fs');
const path = require('node:path');

const program = process.argv[1] && existsSync(process.argv[1]) ? realpathSync(process.argv[1]) : '';

// A test may start an nyc of its own, which then has the outer one's configuration.
if (/[\\/]nyc[\\/]bin[\\/]nyc\.js$/.test(program) && !process.env.NYC_CONFIG && process.env.PITCREW_RESULTS) {
  const { record, saveCoverage, selection } = require('./protocol.cjs');
  const { prototype } = require(path.join(program, '../../index.js'));
  const { report } = prototype;
  const coverageMap = prototype.getCoverageMapFromAllCoverageFiles ?? prototype._getCoverageMapFromAllCoverageFiles;

  /**
   * Before version 15 nyc is synchronous, and exits without waiting for a promise.
   * @param {unknown} nyc
   * @param {() => unknown} next
   */
  const saveAndThen = (nyc, next) => {
    const save = (/** @type {unknown} */ map) => {
      saveCoverage(map);
      return next();
    };
    const map = coverageMap.call(nyc);
    return map instanceof Promise ? map.then(save) : save(map);
  };

  if (!selection?.everything) {
    /** @type {(this: unknown, limits: object, perFile?: boolean) => unknown} */
    prototype.checkCoverage = function (limits, perFile) {
      const settings = { ...limits, perFile };
      return saveAndThen(this, () => record([{ kind: 'thresholds', tool: 'nyc', root: process.cwd(), settings }]));
    };
  }
  // After a failed test a later `nyc check-coverage` is not reached, and a retry needs the coverage of this run.
  if (selection?.collectsCoverage || (selection && process.env.PITCREW_NYC_CHECKS_LATER)) {
    prototype.report = function () {
      return saveAndThen(this, () => report.call(this));
    };
  }
}
