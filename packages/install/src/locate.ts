import { existsSync } from 'node:fs';
import path from 'node:path';
import { job, UserError } from '@pitcrew/toolkit';
import { isInside, walk } from './walk.ts';

const SEARCH_DEPTH = 4;

/**
 * The folder that `working-directory` names. Without it: the workspace if one of `markers` is there, and otherwise
 * the one outermost folder below it that has one.
 */
export function locateProject(given: string | undefined, markers: readonly string[]): string {
  const hasMarker = (folder: string): boolean => markers.some((name) => existsSync(path.join(folder, name)));
  if (given !== undefined) return job.workingDirectory(given);

  const found: string[] = [];
  walk(job.workspace, (file, kind, depth) => {
    if (!kind.isDirectory() || (depth > 0 && /^(\.|node_modules$)/.test(path.basename(file)))) return false;
    if (!hasMarker(file)) return depth < SEARCH_DEPTH;
    found.push(file);
    return false;
  });
  const [only, ...others] = found;
  if (only && others.length === 0) return only;
  if (!only) {
    throw new UserError(
      `There is no ${markers.join(' or ')} in the workspace. Does actions/checkout run before this step?`,
    );
  }
  const names = found.slice(0, 10).map((folder) => path.relative(job.workspace, folder));
  throw new UserError(`There are several projects (${names.join(', ')}). Choose with "working-directory".`);
}

/** The parent folders, nearest first, up to the workspace. */
export function foldersAbove(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent !== folder && isInside(parent, job.workspace) ? [parent, ...foldersAbove(parent)] : [];
}
