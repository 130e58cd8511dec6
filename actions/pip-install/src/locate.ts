// Finding a project's folder.
import path from 'node:path';
import { locateProject } from '@pitcrew/install';
import { job, orUndefined } from '@pitcrew/toolkit';
import { globSync } from '@pitcrew/vendor/tinyglobby';
import type { Settings } from './interface.ts';
import { REQUIREMENT_PATTERNS } from './requirement-files.ts';

const MARKERS = ['requirements.txt', 'pyproject.toml', 'Pipfile', 'setup.py'];
/** These also make a folder a project, but not ahead of a folder that has one of the markers. */
const OTHER_FILES = [...REQUIREMENT_PATTERNS, 'pylock.toml'];
/** Folders whose requirements are not those of the project itself. */
const SIDE_FOLDER = /^(benchmarks|ci|demo|docs?|documentation|examples?|samples|scripts|tests?|tools)$/i;
const SEARCH_DEPTH = 4;

function isSideFolder(folder: string): boolean {
  const names = path.relative(job.workspace, path.resolve(job.workspace, folder)).split(path.sep);
  return names.some((name) => SIDE_FOLDER.test(name));
}

export function findProjectFolder({ 'working-directory': given, requirements }: Settings): string {
  if (given !== undefined || requirements.length > 0) return job.workingDirectory(given);
  const marked = orUndefined(() => locateProject(undefined, MARKERS));
  if (marked && !isSideFolder(marked)) return marked;

  const patterns = OTHER_FILES.map((pattern) => `**/${pattern}`);
  const files = globSync(patterns, { cwd: job.workspace, deep: SEARCH_DEPTH, ignore: ['**/node_modules'] });
  const parents = files.map((file) => path.posix.dirname(file).replace(/(^|\/)(requirements|reqs)$/, ''));
  const folders = new Set(parents.filter((one) => !isSideFolder(one)).map((one) => path.resolve(job.workspace, one)));
  if (folders.has(path.resolve(job.workspace))) return job.workspace;
  const [only] = folders;
  // Without exactly one such folder, `locateProject` throws the error.
  return only && folders.size === 1 ? only : locateProject(undefined, MARKERS);
}

/** The requirements.txt files of the folders just below, other than those of documentation, examples and the like. */
export function findNestedFiles(directory: string): string[] {
  return globSync('*/requirements.txt', { cwd: directory }).filter((file) => !isSideFolder(file));
}
