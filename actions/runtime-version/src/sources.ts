import path from 'node:path';
import { messageOf, readJsonFile, readTextFile, UserError } from '@pitcrew/toolkit';
import { parse } from '@pitcrew/vendor/toml';
import { toSemverRange } from './python-range.ts';

/** A file that can name a version, and how to read it. */
type Source = [name: string, read: (file: string) => string | undefined];

export interface Runtime {
  title: string;
  /** The files that make a folder a project. */
  markers: string[];
  /** What version managers obey, best first. The first also stands for a `version-file` of any other name. */
  pins: [Source, ...Source[]];
  /** What the project declares that it supports. */
  ranges: Source[];
}

function lines(file: string): string[] {
  return readTextFile(file)
    .split('\n')
    .map((line) => line.replace(/#.*/, '').trim())
    .filter(Boolean);
}

function readToml(file: string): unknown {
  const text = readTextFile(file);
  try {
    return parse(text);
  } catch (error) {
    throw new UserError(`${file} is not valid TOML: ${messageOf(error)}`);
  }
}

function at(data: unknown, ...keys: string[]): unknown {
  return keys.reduce((parent, key) => (parent as Record<string, unknown> | null | undefined)?.[key], data);
}

function firstText(...values: unknown[]): string | undefined {
  return values.filter((value) => typeof value === 'string').find((value) => value.trim());
}

/** The files of asdf and mise. */
function toolFiles(...names: string[]): Source[] {
  const mise = (file: string): string | undefined => {
    const tools = at(readToml(file), 'tools');
    const [first] = names.flatMap((name) => at(tools, name) ?? []);
    return firstText(first, at(first, 'version'));
  };
  const asdf = (file: string): string | undefined =>
    lines(file)
      .map((line) => line.split(/\s+/))
      .find(([name = '']) => names.includes(name))?.[1];
  return [
    ['.tool-versions', asdf],
    ['mise.toml', mise],
    ['.mise.toml', mise],
  ];
}

/** nvm allows `key=value` lines beside the version. */
function nvmrc(file: string): string | undefined {
  return lines(file).find((line) => !/^\w+\s*=/.test(line));
}

function volta(file: string, seen: string[] = []): string | undefined {
  const settings = at(readJsonFile(file), 'volta');
  const parent = firstText(at(settings, 'extends'));
  const isNew = parent && !seen.includes(file);
  return (
    firstText(at(settings, 'node')) ?? (isNew ? volta(path.resolve(file, '..', parent), [...seen, file]) : undefined)
  );
}

function engines(file: string): string | undefined {
  const manifest = readJsonFile(file);
  const runtime = [at(manifest, 'devEngines', 'runtime')].flat().find((entry) => at(entry, 'name') === 'node');
  return firstText(at(runtime, 'version'), at(manifest, 'engines', 'node'));
}

/** The first line is the default, as for pyenv and uv. After a slash comes the name of a pyenv environment. */
function pythonVersion(file: string): string | undefined {
  const [line = ''] = lines(file);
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
    pins: [['.nvmrc', nvmrc], ['.node-version', nvmrc], ...toolFiles('node', 'nodejs'), ['package.json', volta]],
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
