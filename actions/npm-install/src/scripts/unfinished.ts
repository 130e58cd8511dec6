// A manager takes a held script for done. If the step ends before it has run, no later install may believe that.
import { existsSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { log, orUndefined, removeTree } from '@pitcrew/toolkit';

/** It is saved with node_modules, and so is there after a restore too. */
const MARKER = path.join('node_modules', '.pitcrew-scripts-pending');

export function markUnfinished(root: string): void {
  // Without a node_modules there is nothing to believe.
  orUndefined(() => writeFileSync(path.join(root, MARKER), ''));
}

export function markFinished(root: string): void {
  rmSync(path.join(root, MARKER), { force: true });
}

/** @param owners the folders of the root, which is first, and of the members */
export function removeUnfinished(owners: string[]): void {
  if (!owners.some((folder) => existsSync(path.join(folder, MARKER)))) return;
  log.info('Removing the node_modules of an earlier run, whose install scripts did not finish.');
  for (const folder of owners.toReversed()) removeTree(path.join(folder, 'node_modules'));
}
