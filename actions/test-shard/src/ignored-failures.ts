// A threshold that is left to the merge fails the run. That is right only if the runner's failure would have.
// Nothing can be watched to find out, as the runner does not fail. So a sign in the text chooses the slower way.
import path from 'node:path';
import { findFiles } from '@pitcrew/sharding/reports';
import type { StartQuestion } from '@pitcrew/sharding/command';
import { readTextFile } from '@pitcrew/toolkit';
import type { CommandTask } from './task.ts';

const IN_SHELL = /\|\||\bset \+e/;
/** Nearly every Makefile ignores the failure of `rm`. */
const IN_MAKEFILE = /^\t[@+]*-(?!@?rm )|\|\| *(true|:)|^\.IGNORE/m;

export function mayIgnoreFailure({ command, directory }: CommandTask, callers: StartQuestion['env'][]): boolean {
  const scripts = [command, ...callers.flatMap((env) => env.npm_lifecycle_script ?? [])];
  if (scripts.some((script) => IN_SHELL.test(script))) return true;
  const makefiles = callers.some((env) => env.MAKELEVEL) ? findFiles(['{GNUm,M,m}akefile'], directory) : [];
  return makefiles.some((file) => IN_MAKEFILE.test(readTextFile(path.join(directory, file))));
}
