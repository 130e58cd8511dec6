import { randomBytes } from 'node:crypto';
import { closeSync, mkdirSync, openSync, readdirSync, statSync, writeSync } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { root } from '../support/tools.ts';

export const MEGABYTE = 1e6;
const SMALL_FILES = 20_000;
const LARGE_FILE_MB = 2000;

/** Pieces of real JavaScript of 0.2 to 8 KB, twenty to a folder. */
export async function writeSmallFiles(folder) {
  const text = await readFile(path.join(root, 'node_modules/typescript/lib/typescript.js'));
  for (let n = 0; n < SMALL_FILES; n++) {
    const file = path.join(folder, `package-${Math.floor(n / 20)}`, `${n}.js`);
    if (n % 20 === 0) mkdirSync(path.dirname(file), { recursive: true });
    const start = (n * 104_729) % (text.length - 8200);
    await writeFile(file, text.subarray(start, start + 200 + ((n * 7919) % 8000)));
  }
}

/** Half of each megabyte is random, so it compresses to half. */
export function writeLargeFile(folder) {
  mkdirSync(folder);
  const descriptor = openSync(path.join(folder, 'large'), 'w');
  for (let n = 0; n < LARGE_FILE_MB; n++) writeSync(descriptor, Buffer.concat([randomBytes(MEGABYTE / 2)], MEGABYTE));
  closeSync(descriptor);
}

export function measureFolder(folder) {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  return `${entries.length} ${entries.reduce((sum, { parentPath, name }) => sum + statSync(path.join(parentPath, name)).size, 0)}`;
}
