// Turborepo would store a shard's part of a package's tests as the package's pass, and answer later runs from it.
const { Start } = require('./protocol.cjs');

/** Any other first word is a task. */
const COMMANDS = new Set(
  `bin boundaries completion daemon devtools docs exec gen generate info link login logout ls prune query scan telemetry
  unlink watch`.split(/\s+/),
);

const readOnly = (/** @type {string} */ setting) => setting.replace(/w/g, '');

/** @param {string} folder */
function install(folder) {
  const start = new Start(folder);
  const { argv, env } = process;
  const end = argv.includes('--') ? argv.indexOf('--') : argv.length;
  const own = argv.slice(2, end);
  const command = own.find((word) => !word.startsWith('-'));
  if (!start.settings.mayNarrow || command === undefined || COMMANDS.has(command)) return;

  // It refuses --no-cache beside either of the others.
  const option = own.findIndex((word) => /^--cache(=|$)/.test(word));
  if (option >= 0) {
    const at = 2 + option + Number(own[option] === '--cache');
    argv[at] = readOnly(argv[at] ?? '');
  } else if (env.TURBO_CACHE && !env.TURBO_FORCE) {
    env.TURBO_CACHE = readOnly(env.TURBO_CACHE);
  } else if (!own.includes('--no-cache')) {
    argv.splice(end, 0, '--no-cache');
  }
  start.ask({ kind: 'uncached' });
}

module.exports = { install };
