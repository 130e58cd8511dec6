import { createHash } from 'node:crypto';
import { closeSync, existsSync, openSync, readFileSync, readSync, statSync } from 'node:fs';
import { release } from 'node:os';
import path from 'node:path';
import { job } from '@pitcrew/toolkit';

export function existingFiles(files: readonly string[]): string[] {
  return [...new Set(files)].filter((file) => existsSync(file) && statSync(file).isFile());
}

const chunk = Buffer.allocUnsafe(256 * 1024);

/** In pieces, since a local wheel can have gigabytes. */
function hashOf(file: string): string {
  const hash = createHash('sha256');
  const descriptor = openSync(file, 'r');
  try {
    let length = readSync(descriptor, chunk);
    while (length > 0) {
      hash.update(chunk.subarray(0, length));
      length = readSync(descriptor, chunk);
    }
  } finally {
    closeSync(descriptor);
  }
  return hash.digest('hex');
}

/** The name and hash of each file that exists. */
export function describeFiles(files: readonly string[]): string[] {
  return existingFiles(files)
    .map((file) => `${path.relative(job.workspace, file)} ${hashOf(file)}`)
    .sort();
}

/** The text of each settings file that exists. It may hold credentials. */
export function describeSettings(files: readonly (string | undefined)[]): string[] {
  return existingFiles(files.filter((file) => file !== undefined)).map((file) => readFileSync(file, 'utf8'));
}

/** A `NAME=value` line for each matching variable. It may hold credentials. */
export function describeVariables(names: RegExp): string[] {
  return Object.entries(process.env)
    .filter(([name]) => names.test(name))
    .map(([name, value]) => `${name}=${value}`)
    .sort();
}

/** What compiled code depends on: the distribution's release, which also settles the C library. */
export function describeSystem(): string {
  if (process.platform !== 'linux') return `${process.platform} ${release().split('.')[0]}`;
  const text = existsSync('/etc/os-release') ? readFileSync('/etc/os-release', 'utf8') : '';
  return (text.match(/^(ID|VERSION_ID)=.*$/gm) ?? []).sort().join(' ');
}
