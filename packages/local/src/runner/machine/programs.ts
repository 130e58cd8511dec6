import { readdirSync, statSync } from 'node:fs';
import path from 'node:path';
import { orUndefined } from '@pitcrew/toolkit';

export function namesIn(folder: string): string[] {
  return orUndefined(() => readdirSync(folder)) ?? [];
}

/** Every file of that name on a PATH, first one first. */
export function findPrograms(name: string, searchPath = ''): string[] {
  return searchPath
    .split(path.delimiter)
    .map((folder) => path.join(folder, name))
    .filter((file) => path.isAbsolute(file) && orUndefined(() => statSync(file).isFile()));
}
