import path from 'node:path';
import { at, firstText, readLines, readToml, toolFiles, type VersionSource, voltaPin } from '@pitcrew/install';
import { readJsonFile, sequenceOf, UserError } from '@pitcrew/toolkit';
import { readManifest } from '@pitcrew/workspaces';
import { toSemverRange } from './python-range.ts';

export interface Runtime {
  title: string;
  /** The files that make a folder a project. */
  markers: string[];
  /** What version managers obey, best first. The first also stands for a `version-file` of any other name. */
  pins: [VersionSource, ...VersionSource[]];
  /** What the project declares that it supports. */
  ranges: VersionSource[];
}

/** nvm allows `key=value` lines beside the version. */
function nvmrc(file: string): string | undefined {
  return readLines(file).find((line) => !/^\w+\s*=/.test(line));
}

/** The Node that pnpm runs the project's scripts with. */
function pnpmSetting(file: string): string | undefined {
  const key = /^["']?(?:use-node-version|useNodeVersion)["']?/;
  const setting = sequenceOf([key, /\s*[=:]\s*/, /["']?([^\s"';]+)/]);
  return firstText(...readLines(file).map((line) => setting.exec(line)?.[1]));
}

function pnpmExecutionEnv(file: string): string | undefined {
  return firstText(at(readJsonFile(file), 'pnpm', 'executionEnv', 'nodeVersion'));
}

function engines(file: string): string | undefined {
  const manifest = readManifest(path.dirname(file));
  const runtime = [at(manifest, 'devEngines', 'runtime')].flat().find((entry) => at(entry, 'name') === 'node');
  return firstText(at(runtime, 'version'), at(manifest, 'engines', 'node'));
}

/** The first line is the default, as for pyenv and uv. After a slash comes the name of a pyenv environment. */
function pythonVersion(file: string): string | undefined {
  const [line = ''] = readLines(file);
  if (/^[<>=~!]/.test(line)) return pythonRange(line, file);
  // `uv python pin --resolved` writes the path of an interpreter on the author's machine.
  return /^(\/|[a-z]:\\)/i.test(line) ? /python(\d\.\d+t?)$/.exec(line)?.[1] : line.split('/')[0];
}

function pipfile(file: string): string | undefined {
  const requires = at(readToml(file), 'requires');
  return firstText(at(requires, 'python_full_version'), at(requires, 'python_version'));
}

function pyproject(file: string): string | undefined {
  const data = readToml(file);
  const specifier = firstText(
    at(data, 'project', 'requires-python'),
    at(data, 'tool', 'poetry', 'dependencies', 'python'),
  );
  return specifier && pythonRange(specifier, file);
}

function pythonRange(specifier: string, file: string): string {
  const range = toSemverRange(specifier);
  if (range) return range;
  throw new UserError(
    `${file} asks for Python "${specifier}", which no version satisfies. Set the version as an input.`,
  );
}

export const RUNTIMES: Record<'node' | 'python', Runtime> = {
  node: {
    title: 'Node',
    markers: ['package.json'],
    pins: [
      ['.nvmrc', nvmrc],
      ['.node-version', nvmrc],
      ...toolFiles('node', 'nodejs'),
      ['package.json', (file) => voltaPin('node', file)],
      ['.npmrc', pnpmSetting],
      ['pnpm-workspace.yaml', pnpmSetting],
      ['package.json', pnpmExecutionEnv],
    ],
    ranges: [['package.json', engines]],
  },
  python: {
    title: 'Python',
    markers: ['pyproject.toml', 'Pipfile', 'requirements.txt', 'setup.py'],
    pins: [['.python-version', pythonVersion], ...toolFiles('python'), ['Pipfile', pipfile]],
    ranges: [['pyproject.toml', pyproject]],
  },
};

/** Turns the spellings of nvm, mise and uv into those of the setup actions. */
export function respell(version: string, runtime: keyof typeof RUNTIMES): string {
  const plain = version.replace(/^prefix:/, '');
  if (runtime === 'python') {
    return plain
      .replace(/^latest$/, '3.x')
      .replace(/^(?:c?python|(pypy|graalpy))[-@]?/, '$1')
      .replace(/-(linux|macos|windows)-.*/, '')
      .replace('+freethreaded', 't');
  }
  return plain
    .replace(/^v(?=\d)/, '')
    .replace(/^lts$/, 'lts/*')
    .replace(/^lts-/, 'lts/')
    .replace(/^stable$/, 'latest');
}
