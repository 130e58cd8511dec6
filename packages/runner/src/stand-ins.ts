import { cpSync } from 'node:fs';
import path from 'node:path';
import type { StandIn } from './job/options.ts';

/** In place of actions/checkout: a copy of a local folder, less its installed packages. */
export function checkoutFrom(folder: string): StandIn {
  return ({ inputs, folders, log }) => {
    const target = path.resolve(folders.workspace, inputs.path ?? '');
    cpSync(folder, target, { recursive: true, filter: (file) => path.basename(file) !== 'node_modules' });
    log(`Copied ${folder} in place of a checkout.`);
  };
}
