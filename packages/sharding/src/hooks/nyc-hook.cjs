// Preloaded through NODE_OPTIONS. In nyc, it saves the coverage and hands the thresholds on to the merge.
const { existsSync, realpathSync } = require('node:fs');
const path = require('node:path');

/** @typedef {{ getCoverageMapFromAllCoverageFiles(): Promise<unknown> }} Nyc */

const program = process.argv[1] && existsSync(process.argv[1]) ? realpathSync(process.argv[1]) : '';

// A test may start an nyc of its own, which then has the outer one's configuration.
if (/[\\/]nyc[\\/]bin[\\/]nyc\.js$/.test(program) && !process.env.NYC_CONFIG && process.env.PITCREW_RESULTS) {
  const { record, saveCoverage, selection } = require('./protocol.cjs');
  const { prototype } = require(path.join(program, '../../index.js'));
  const { report } = prototype;

  if (!selection?.everything) {
    /** @type {(this: Nyc, limits: object, perFile?: boolean) => Promise<void>} */
    prototype.checkCoverage = async function (limits, perFile) {
      saveCoverage(await this.getCoverageMapFromAllCoverageFiles());
      record([{ kind: 'thresholds', tool: 'nyc', root: process.cwd(), settings: { ...limits, perFile } }]);
    };
  }
  // After a failed test a later `nyc check-coverage` is not reached, and a retry needs the coverage of this run.
  if (selection?.collectsCoverage || (selection && process.env.PITCREW_NYC_CHECKS_LATER)) {
    /** @type {(this: Nyc) => Promise<void>} */
    prototype.report = async function () {
      saveCoverage(await this.getCoverageMapFromAllCoverageFiles());
      return report.call(this);
    };
  }
}
