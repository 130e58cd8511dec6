import { lstatSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { orUndefined, UserError } from '@pitcrew/toolkit';
import { glob, isExclusion } from './globs.ts';

/**
 * For a pattern that no path from git can match, the one that was meant.
 * @param isFolder whether a path is a folder of the repository
 */
export function meantPattern(pattern: string, isFolder: (name: string) => boolean): string | undefined {
  const sign = isExclusion(pattern) ? '!' : '';
  const written = pattern.slice(sign.length);
  let meant = written
    // A backslash before a letter or ** escapes nothing, so it is Windows' separator.
    .replace(/\\(?=\w|\*\*)/g, '/')
    .replace(/\/(\.?\/)+/g, '/')
    .replace(/^\//, '');
  if (meant === '' || meant === '.' || meant === './') meant = '**';
  else if (meant.endsWith('/')) meant = meant.endsWith('**/') ? meant.slice(0, -1) : `${meant}**`;
  else if (isFolder(meant) && !glob(meant)(`${meant}/file`)) meant = `${meant}/**`;
  return meant === written ? undefined : sign + meant;
}

/** A link or a submodule changes as one file. A submodule that is not checked out is an empty folder. */
function hasFilesIn(folder: string): boolean {
  const names = orUndefined(() => (lstatSync(folder).isDirectory() ? readdirSync(folder) : [])) ?? [];
  return names.length > 0 && !names.includes('.git');
}

/**
 * Such a pattern would have jobs skipped, and a skipped job counts as passed.
 * @param root the checkout, if there is one
 */
export function refuseDeadPatterns(where: string, patterns: string[], root: string | undefined): void {
  const isFolder = (name: string): boolean => root !== undefined && hasFilesIn(path.join(root, name));
  const problems: string[] = [];
  for (const pattern of new Set(patterns)) {
    const meant = meantPattern(pattern, isFolder);
    if (!meant || patterns.includes(meant)) continue;
    problems.push(`In ${where}, "${pattern}" can never match a file. Did you mean "${meant}"?`);
  }
  if (problems.length > 0) throw new UserError(problems.join('\n'));
}
