import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { UserError } from '@pitcrew/toolkit';
import type { Runner } from '../runner.ts';

export const LIST_VARIABLE = 'PITCREW_FILES';

/** Any other tool. It gets its files as arguments, or reads them from the list if its command names that. */
export const other: Runner = {
  defaultCommand: '',

  list() {
    throw new UserError('No known test runner was found to ask for its tests. Give "files", or "runner".');
  },

  argumentLength: (file) => Buffer.byteLength(file),

  prepare({ command, folder }, { files }) {
    const list = path.join(folder, 'files.txt');
    writeFileSync(list, files.map((file) => `${file}\n`).join(''));
    const env = { [LIST_VARIABLE]: list };
    // The comment takes the place where arguments would be added.
    if (command.includes(LIST_VARIABLE)) return { command: `${command}\n# "$@"`, args: [], env, read: () => [] };
    return { args: files.map((file) => (file.startsWith('-') ? `./${file}` : file)), env, read: () => [] };
  },
};
