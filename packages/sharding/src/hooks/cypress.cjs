// In `cypress run`: adds --spec with the share of the specs. Cypress cannot list them, so only its default is understood.
const { existsSync, readdirSync, readFileSync } = require('node:fs');
const path = require('node:path');
const { Start } = require('./protocol.cjs');

const DEFAULT_FOLDER = 'cypress/e2e';
const CHOOSES_SPECS = /specPattern|--component|--config-file|--project|\s-[CP]\s/i;

/**
 * --spec takes globs, separated by commas. A character in brackets stands for itself, and "?" for a comma.
 * @param {string} file
 */
function asGlob(file) {
  const relative = path.relative('.', file).replaceAll(path.sep, '/');
  return relative.replace(/[[\]*?(){}]/g, '[$&]').replace(/[!,]/g, '?');
}

function defaultSpecs() {
  const names = existsSync(DEFAULT_FOLDER) ? readdirSync(DEFAULT_FOLDER, { recursive: true, encoding: 'utf8' }) : [];
  return names.filter((name) => /\.cy\.[jt]sx?$/.test(name)).map((name) => path.resolve(DEFAULT_FOLDER, name));
}

/** @param {string} folder */
function install(folder) {
  const args = process.argv.slice(2);
  // With --parallel, Cypress Cloud divides the specs.
  if (args[0] !== 'run' || args.includes('--parallel')) return;
  const start = new Start(folder);
  const configs = readdirSync('.').filter((name) => name.startsWith('cypress.config.'));
  const settings = [` ${args.join(' ')} `, ...configs.map((name) => readFileSync(name, 'utf8'))].join('\n');
  const chosen = CHOOSES_SPECS.test(settings) ? start.matchedHere() : defaultSpecs();
  const found = /\s(--spec|-s)[\s=]/.test(` ${args.join(' ')}`) ? [] : chosen;
  const share =
    found.length > 0
      ? start.askForShare({ runner: 'cypress', found, isIsolated: true, takesWholeFiles: true })
      : start.keepInOneShard(
          'cypress',
          'Cypress cannot list the specs that this project chooses. Give them as "files"',
        );
  if (!share) return;

  // It takes one reporter. Beside the project's own, only the exit code is known.
  const hasReporter = /reporter|\s-r\s/.test(settings);
  process.once('exit', () => {
    const files = share.files.map((file) => /** @type {const} */ ({ kind: 'file', file, seconds: 0, cached: true }));
    start.record([...(hasReporter ? files : []), { kind: 'end' }]);
  });
  if (found.length > 0 && share.files.length === 0) process.exit(0);
  if (found.length > 0) process.argv.push('--spec', share.files.map(asGlob).join(','));
  if (hasReporter) return;
  const options = `mochaFile=${path.join(start.addFile('junit'), '[hash].xml')},includePending=true`;
  process.argv.push('--reporter', 'junit', '--reporter-options', options);
}

module.exports = { install };
