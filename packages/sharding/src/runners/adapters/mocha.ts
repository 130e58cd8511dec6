import path from 'node:path';
import { hookPath } from '../../hook-path.ts';
import { findFiles } from '../../reports/index.ts';
import { listWithHook } from '../command.ts';
import type { Runner } from '../runner.ts';

const DEFAULT_SPEC = 'test/*.{js,cjs,mjs}';

const hook = (): string => `--require=${hookPath('mocha-hook.cjs')}`;

// Mocha adds file arguments to the `spec` of its configuration, so a hook selects in their place.
export const mocha: Runner = {
  defaultCommand: 'mocha',

  list: (context) => listWithHook(context, { args: [hook()] }),

  prepare({ directory }, { planned, isListed, everything }) {
    // Mocha stops before it calls the hook unless it finds some file itself. But an argument replaces its default.
    const needsFile = !isListed && !everything && findFiles([DEFAULT_SPEC], directory).length === 0;
    const anyFile = needsFile ? planned.slice(0, 1).map((file) => path.resolve(directory, file)) : [];
    return { args: [hook(), ...anyFile] };
  },
};
