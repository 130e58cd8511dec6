// A project's requirements files, and what their names say that they are for.
import { existsSync } from 'node:fs';
import path from 'node:path';
import { UserError } from '@pitcrew/toolkit';
import { globSync, isDynamicPattern } from '@pitcrew/vendor/tinyglobby';
import { readRequirements } from './requirements.ts';

export const REQUIREMENT_PATTERNS = [
  '{requirements,reqs}/*.{txt,in,pip}',
  '{requirements,reqs}{,[-_.]*}.{txt,in,pip}',
  '*[-_.]requirements.{txt,in,pip}',
];
export const TEST_NAMES = ['test', 'tests', 'testing', 'dev', 'develop', 'development'];

const TEST_FILE_NAMES = [...TEST_NAMES, 'devel', 'local', 'unit', 'unittest', 'unittests', 'pytest'];
/** What a project needs to run, best first. A name that says nothing, such as requirements.in, comes last. */
const BASE_NAMES = ['base', 'main', 'common', 'default', 'prod', 'production', 'core', 'app', 'runtime', ''];
const TOOL_NAMES = ['build', 'ci', 'constraints', 'doc', 'docs', 'lint', 'optional', 'release', 'typing'];

/** `dev` for requirements-dev.txt, dev_requirements.in and requirements/dev.txt. */
function readPurpose(file: string): string[] {
  const words = file.toLowerCase().split(/[-_./]/);
  return words.slice(0, -1).filter((word) => word !== 'requirements' && word !== 'reqs');
}

/** Relative to the project. Without those that are the source of a compiled file. */
export function findRequirementFiles(directory: string): string[] {
  const patterns = [...REQUIREMENT_PATTERNS, '{test,tests,testing}/{,*[-_]}requirements*.txt'];
  const files = globSync(patterns, { cwd: directory }).sort();
  const compiled = files.filter((file) => file.endsWith('.txt')).map((file) => readPurpose(file).join());
  return files.filter((file) => file.endsWith('.txt') || !compiled.includes(readPurpose(file).join()));
}

/** The file with what the project needs to run. An empty requirements.txt is only a placeholder. */
export function findBaseFile(directory: string, files: string[]): string | undefined {
  const isFilled = files.includes('requirements.txt') && hasRequirements('requirements.txt', directory);
  if (isFilled) return 'requirements.txt';
  const others = files.filter((file) => file !== 'requirements.txt');
  return BASE_NAMES.flatMap((name) => others.filter((file) => readPurpose(file).join() === name))[0];
}

export function hasRequirements(file: string, directory: string): boolean {
  return readRequirements(['-r', file], directory).lines.length > 0;
}

export function findTestFiles(files: string[]): string[] {
  const forTests = files.filter((file) => {
    const words = readPurpose(file);
    return words.length > 0 && words.every((word) => TEST_FILE_NAMES.includes(word));
  });
  // Beside those, a file for CI usually holds what starts the tests, such as tox.
  return forTests.length > 0 ? forTests : files.filter((file) => readPurpose(file).join() === 'ci');
}

export function isForTooling(file: string): boolean {
  return readPurpose(file).some((word) => TEST_FILE_NAMES.includes(word) || TOOL_NAMES.includes(word));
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
