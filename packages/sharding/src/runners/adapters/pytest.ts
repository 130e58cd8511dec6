import { copyFileSync } from 'node:fs';
import path from 'node:path';
import { UserError } from '@pitcrew/toolkit';
import { hookPath } from '../../hook-path.ts';
import { listWithHook } from '../command.ts';
import type { Context, Runner } from '../runner.ts';

const PLUGIN = 'pitcrew_shard';

/** Makes the plugin importable, from a folder where Python may write its byte code. */
function providePlugin({ command, folder }: Context): NodeJS.ProcessEnv {
  if (/\bPYTHONPATH=/.test(command) && !/\$\{?PYTHONPATH/.test(command)) {
    throw new UserError(
      'The command replaces PYTHONPATH, which has a plugin for pytest. Add ":$PYTHONPATH" to its value.',
    );
  }
  copyFileSync(hookPath(`${PLUGIN}.py`), path.join(folder, `${PLUGIN}.py`));
  return { PYTHONPATH: [process.env.PYTHONPATH, folder].filter(Boolean).join(path.delimiter) };
}

// File arguments would add to those in the command, and bypass what the configuration ignores.
export const pytest: Runner = {
  defaultCommand: 'pytest',

  list: (context) =>
    listWithHook(context, {
      args: ['-p', PLUGIN, '--collect-only'],
      env: providePlugin(context),
    }),

  prepare: (context) => ({ args: ['-p', PLUGIN], env: providePlugin(context) }),
};
