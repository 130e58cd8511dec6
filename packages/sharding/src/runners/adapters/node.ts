import { listWithHook } from '../command.ts';
import type { Runner } from '../runner.ts';

const preload = ['node-hook.cjs'];

// Options must come before Node's patterns, and files would add to those. So a hook works on the real arguments.
export const node: Runner = {
  defaultCommand: 'node --test',

  list: (context) => listWithHook(context, { args: [], preload }),

  argumentLength: (file) => Buffer.byteLength(file),

  prepare: () => ({ args: [], preload }),
};
