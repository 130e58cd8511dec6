import path from 'node:path';
import { connectHook, hookPath, listWithHook } from '../hook.ts';
import type { Runner } from '../runner.ts';

const hook = (): string => `--require=${hookPath('mocha-hook.cjs')}`;

// Mocha adds file arguments to the `spec` of its configuration, so a hook selects in their place.
export const mocha: Runner = {
  defaultCommand: 'mocha',

  list: (context) => listWithHook(context, { args: [hook()] }),

  prepare(context, request) {
    // Mocha stops before it calls the hook unless it finds some file itself.
    const anyFile = request.files.slice(0, 1).map((file) => path.resolve(context.directory, file));
    return { args: [hook(), ...anyFile], ...connectHook(context, request) };
  },
};
