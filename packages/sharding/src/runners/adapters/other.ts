import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { UserError } from '@pitcrew/toolkit';
import { LIST_VARIABLE, RECIPES, type Runner } from '../runner.ts';

/** Any other tool. It gets its files as arguments, or reads them from the list if its command names that. */
export const other: Runner = {
  defaultCommand: '',

  list() {
    throw new UserError(
      `No known test runner was found to ask for its tests. Give "files", or "runner". See ${RECIPES}.`,
    );
  },

  argumentLength: (file) => Buffer.byteLength(file),

  prepare({ command, folder }, { files }) {
    const list = path.join(folder, 'files.txt');
    writeFileSync(list, files.map((file) => `${file}\n`).join(''));
    const env = { [LIST_VARIABLE]: list };
    if (command.includes(LIST_VARIABLE)) return { args: [], env };
    return { args: files.map((file) => (file.startsWith('-') ? `./${file}` : file)), env };
  },
};
