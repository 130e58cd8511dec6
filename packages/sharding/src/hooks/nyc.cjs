// In nyc: saves the coverage, and hands the thresholds on to the merge.
const path = require('node:path');
const { Start, wrap } = require('./protocol.cjs');

/** @type {(folder: string, program: string) => void} */
function install(folder, program) {
  const start = new Start(folder);
  const { prototype } = require(path.join(program, '../../index.js'));
  const coverageMap = prototype.getCoverageMapFromAllCoverageFiles ?? prototype._getCoverageMapFromAllCoverageFiles;
  const { mayNarrow, collectsCoverage } = start.settings;

  /**
   * Before version 15 nyc is synchronous, and exits without waiting for a promise.
   * @param {unknown} nyc
   * @param {(map: { files(): string[] }) => unknown} next
   */
  const withCoverage = (nyc, next) => {
    const map = coverageMap.call(nyc);
    return map instanceof Promise ? map.then(next) : next(map);
  };

  /** @param {unknown} map */
  const saveReading = (map) => {
    const reading = new Start(folder);
    reading.record([{ kind: 'reading', folder: process.cwd() }]);
    reading.saveCoverage(map);
    return reading;
  };

  wrap(prototype, 'checkCoverage', (nyc, check, limits, perFile) => {
    if (!start.ask({ kind: 'isPart' })) return check(limits, perFile);
    return withCoverage(nyc, (map) => {
      const settings = { ...limits, perFile };
      saveReading(map).record([{ kind: 'thresholds', tool: 'nyc', root: process.cwd(), settings }]);
      // It may have been meant to read a report that is hidden.
      if (map.files().length === 0) start.record([{ kind: 'doubt', reason: 'nyc found no coverage to check' }]);
    });
  });

  wrap(prototype, 'report', (nyc, report) => {
    // After a failed test a later `nyc check-coverage` is not reached, and a retry needs the coverage of this run.
    if (!mayNarrow && !collectsCoverage) return report();
    return withCoverage(nyc, (map) => {
      saveReading(map);
      start.hideLaterWrites();
      return report();
    });
  });
}

module.exports = { install };
