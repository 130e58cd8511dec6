// Finding a project's folder and its requirements files.
import { existsSync } from 'node:fs';
import path from 'node:path';
import { locateProject } from '@pitcrew/install';
import { job, orUndefined, UserError } from '@pitcrew/toolkit';
import { globSync, isDynamicPattern } from '@pitcrew/vendor/tinyglobby';
import type { Settings } from './interface.ts';

const MARKERS = ['requirements.txt', 'pyproject.toml', 'Pipfile', 'setup.py'];
/** These also make a folder a project, but not ahead of a folder that has one of the markers. */
const OTHER_FILES = ['requirements/*.txt', 'requirements[-_.]*.txt', '*[-_.]requirements.txt', 'pylock.toml'];
/** Folders whose requirements are not those of the project itself. */
const SIDE_FOLDERS = [
  'benchmarks',
  'ci',
  'demo',
  'doc',
  'docs',
  'documentation',
  'example',
  'examples',
  'samples',
  'scripts',
  'test',
  'tests',
  'tools',
];
const SEARCH_DEPTH = 4;

function isSideFolder(folder: string): boolean {
  const names = path.relative(job.workspace, folder).split(path.sep);
  return names.some((name) => SIDE_FOLDERS.includes(name.toLowerCase()));
}

export function findProjectFolder({ 'working-directory': given, requirements }: Settings): string {
  if (given !== undefined || requirements.length > 0) return job.workingDirectory(given);
  const marked = orUndefined(() => locateProject(undefined, MARKERS));
  if (marked && !isSideFolder(marked)) return marked;

  const patterns = OTHER_FILES.map((pattern) => `**/${pattern}`);
  const files = globSync(patterns, { cwd: job.workspace, deep: SEARCH_DEPTH, ignore: ['**/node_modules'] });
  const found = files.map((file) =>
    path.resolve(job.workspace, path.posix.dirname(file).replace(/(^|\/)requirements$/, '')),
  );
  const folders = new Set(found.filter((folder) => !isSideFolder(folder)));
  if (folders.has(path.resolve(job.workspace))) return job.workspace;
  const [only] = folders;
  // Without exactly one such folder, `locateProject` throws the error.
  return only && folders.size === 1 ? only : locateProject(undefined, MARKERS);
}

/** The requirements files of a project, relative to it. */
export function findRequirementFiles(directory: string): string[] {
  const patterns = ['requirements.txt', ...OTHER_FILES, '{test,tests}/requirements*.txt'];
  return globSync(patterns, { cwd: directory })
    .filter((file) => file.endsWith('.txt'))
    .sort();
}

/** The files that the input `requirements` names, in its order. A line that starts with `!` takes some out. */
export function expandRequirements(lines: readonly string[], directory: string): string[] {
  const ignore = lines.filter((line) => line.startsWith('!')).map((line) => line.slice(1));
  const files = lines.flatMap((line) => {
    if (existsSync(path.resolve(directory, line))) return line;
    if (line.startsWith('!')) return [];
    const options = { cwd: directory, ignore: [...ignore, '**/node_modules'], expandDirectories: false };
    const matches = isDynamicPattern(line) ? globSync(line, options).sort() : [];
    if (matches.length > 0) return matches;
    throw new UserError(`Input "requirements" names "${line}": there is no such file in ${directory}.`);
  });
  if (lines.length > 0 && files.length === 0) throw new UserError('Input "requirements" only takes files out.');
  return [...new Set(files)];
}
