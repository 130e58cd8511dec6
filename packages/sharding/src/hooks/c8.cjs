// V8 describes a file differently in each run, so c8's thresholds cannot be computed from parts.
const path = require('node:path');
const { Start, wrap } = require('./protocol.cjs');

const REASON = "c8's thresholds cannot be computed from parts of a run";

/** @type {(folder: string, program: string) => void} */
function install(folder, program) {
  const start = new Start(folder);
  const load = (/** @type {string} */ name) => require(path.join(program, '../../lib', name));
  const { buildYargs, hideInstrumenteeArgs } = load('parse-args.js');
  if (!start.settings.mayNarrow) return;

  const args = process.argv.slice(2);
  const isReading = args.includes('report') || args.includes('check-coverage');
  // Parsing a subcommand would run it.
  const options = isReading ? {} : buildYargs().parse(hideInstrumenteeArgs());
  if (options.checkCoverage || options['100']) {
    start.keepInOneShard('other', REASON);
    start.record([{ kind: 'end' }]);
    // The runners that it starts then run all their files.
    process.env.PITCREW_UNDIVIDED = '1';
    return;
  }
  wrap(load('commands/check-coverage.js'), 'checkCoverages', (_, check, ...rest) => {
    start.record([{ kind: 'doubt', reason: REASON }]);
    return check(...rest);
  });
  start.hideLaterWrites();
}

module.exports = { install };
