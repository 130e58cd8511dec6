import { createHash } from 'node:crypto';
import { closeSync, lstatSync, openSync, readSync } from 'node:fs';
import path from 'node:path';
import { job } from '../index.ts';
import { type Contents, listContents } from './contents.ts';
import { native, readLink, withSlashes } from './file-names.ts';

const OWNER_EXECUTES = 0o100;

/**
 * Sixteen hex digits that follow names, bytes, link targets and the executable bit.
 * Times and other mode bits are left out, so a restored entry has the digest that it was saved with.
 */
export function digestContents(contents: Contents): string {
  const hash = createHash('sha256');
  const buffer = Buffer.allocUnsafe(1024 * 1024);
  const { workspace } = job;
  for (const file of listContents(contents).sort()) {
    const stats = lstatSync(native(file));
    const name = withSlashes(path.relative(workspace, file));
    if (stats.isDirectory()) hash.update(native(`folder\0${name}\0`));
    if (stats.isSymbolicLink()) hash.update(native(`link\0${name}\0${readLink(file)}\0`));
    if (!stats.isFile()) continue;
    hash.update(native(`file\0${name}\0${stats.mode & OWNER_EXECUTES}\0${stats.size}\0`));
    const descriptor = openSync(native(file), 'r');
    try {
      for (;;) {
        const length = readSync(descriptor, buffer);
        if (length === 0) break;
        hash.update(buffer.subarray(0, length));
      }
    } finally {
      closeSync(descriptor);
    }
  }
  return hash.digest('hex').slice(0, 16);
}
