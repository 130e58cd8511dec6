import path from 'node:path';
import { findFiles, readReports } from '../../reports/index.ts';
import { anyOf, readTextFile, UserError } from '@pitcrew/toolkit';
import type { Runner } from '../runner.ts';

const DEFAULT_SPECS = 'cypress/e2e/**/*.cy.{js,jsx,ts,tsx}';
const CHOOSES_SPECS = anyOf(['specPattern', '--component', '--config-file', '--project', /\s-[CP]\s/], 'i');

// --spec takes globs, separated by commas. A character in brackets stands for itself, and "?" for a comma.
const asGlob = (file: string): string =>
  file.replace(/[[\]*?(){}!]/g, (found) => (found === '!' ? '?' : `[${found}]`)).replaceAll(',', '?');

export const cypress: Runner = {
  defaultCommand: 'cypress run',

  list({ command, directory }) {
    const settings = findFiles(['cypress.config.*'], directory).map((file) => readTextFile(path.join(directory, file)));
    if (CHOOSES_SPECS.test([command, ...settings].join('\n'))) {
      throw new UserError('Cypress cannot list its specs, and this project chooses its own. Give them as "files".');
    }
    return findFiles([DEFAULT_SPECS], directory);
  },

  argumentLength: (file) => Buffer.byteLength(asGlob(file)),

  prepare: ({ folder }, { files }) => ({
    args: [
      ...(files.length > 0 ? ['--spec', files.map(asGlob).join(',')] : []),
      ...['--reporter', 'junit'],
      ...['--reporter-options', `mochaFile=${path.join(folder, '[hash].xml')},includePending=true`],
    ],
    read: () => readReports(findFiles(['*.xml'], folder), folder, false),
  }),
};
