import { createHash } from 'node:crypto';
import { existsSync, lstatSync, readdirSync, readFileSync, readlinkSync } from 'node:fs';
import path from 'node:path';

/** Everything in a folder by relative path: each file's mode and hash, and each link's target. */
export function snapshot(folder, ignore = /^$/) {
  const found = {};
  const visit = (name) => {
    if (name && ignore.test(name)) return;
    const file = path.join(folder, name);
    const stats = lstatSync(file);
    if (stats.isSymbolicLink()) found[name] = `-> ${readlinkSync(file)}`;
    else if (stats.isDirectory()) for (const child of readdirSync(file)) visit(path.join(name, child));
    else found[name] = `${stats.mode.toString(8)} ${createHash('sha1').update(readFileSync(file)).digest('hex')}`;
  };
  if (existsSync(folder)) visit('');
  return found;
}

/** The paths at which two snapshots differ. */
export function differences(a, b) {
  return [...new Set([...Object.keys(a), ...Object.keys(b)])].filter((name) => a[name] !== b[name]);
}
