import { cpSync, renameSync, rmSync } from 'node:fs';
import { errorCode, removeTree } from '../index.ts';
import { native } from './file-names.ts';

const COPY = { recursive: true, verbatimSymlinks: true, preserveTimestamps: true, force: false };
const BUSY = ['EPERM', 'EBUSY'];
const BUSY_TRIES = 20;
const BUSY_PAUSE_MS = 100;

/** Moves a file or a folder to where nothing is. If that fails, the source is as it was. */
export function move(source: string, target: string): void {
  try {
    return rename(source, target);
  } catch (error) {
    // Even within one folder, a container cannot rename a folder that came with its image.
    if (errorCode(error) !== 'EXDEV') throw error;
  }
  let isCopied = false;
  try {
    cpSync(source, target, COPY);
    isCopied = true;
    removeTree(source);
  } catch (error) {
    if (isCopied) cpSync(target, source, COPY);
    removeTree(target);
    throw error;
  }
}

export function remove(file: string): void {
  if (file.isWellFormed()) removeTree(file);
  else rmSync(native(file), { recursive: true });
}

/** Windows refuses for as long as a virus scanner has one of the new files open. */
function rename(source: string, target: string): void {
  for (let tries = process.platform === 'win32' ? BUSY_TRIES : 1; ; tries--) {
    try {
      return renameSync(native(source), native(target));
    } catch (error) {
      if (tries === 1 || !BUSY.includes(errorCode(error) ?? '')) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, BUSY_PAUSE_MS);
    }
  }
}
