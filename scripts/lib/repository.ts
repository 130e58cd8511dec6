import { globSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { parse } from 'yaml';

export const root = path.resolve(import.meta.dirname, '../..');

export interface ActionManifest {
  name: string;
  description: string;
  inputs?: Record<string, { description: string; default?: string | number | boolean; required?: boolean }>;
  outputs?: Record<string, { description: string }>;
  runs: { using: string; pre?: string; main?: string; post?: string };
}

export interface ActionFolder {
  /** As written after `actions/` in a `uses:` line. */
  name: string;
  directory: string;
  manifest: ActionManifest;
}

/** Absolute paths, in an order that does not depend on the file system. */
export function find(pattern: string, directory = root): string[] {
  return globSync(pattern, { cwd: directory })
    .sort()
    .map((file) => path.join(directory, file));
}

export function relative(from: string, to: string): string {
  return path.relative(from, to).replaceAll(path.sep, '/');
}

export function findActions(): ActionFolder[] {
  return find('actions/**/action.yml').map((file) => ({
    name: relative(path.join(root, 'actions'), path.dirname(file)),
    directory: path.dirname(file),
    manifest: parse(readFileSync(file, 'utf8')) as ActionManifest,
  }));
}
