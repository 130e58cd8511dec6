import { existsSync, readdirSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';
import { describeSettings, describeVariables } from '@pitcrew/install';
import type { Project } from './project.ts';
import { readRequirements, type Requirements } from './requirements.ts';

const VARIABLES =
  /^((PIP|UV|POETRY|PIPENV|VIRTUALENV)_.+|WORKON_HOME|XDG_(CACHE|DATA)_HOME|CC|CXX|C(XX|PP)?FLAGS|LDFLAGS)$/;
const METADATA = /^(pyproject\.toml|setup\.(py|cfg)|Pipfile|\.python-version|.*requirements.*\.(txt|in))$/;
const LOCKED_PATH = [
  /\b(?:editable|directory|virtual|path) = "([^"]+)"/g,
  /^type = "(?:directory|file)"\nurl = "([^"]+)"/gm,
  /"(?:path|file)": "([^"]+)"/g,
];

/** What shapes a project's environment, beside its lockfile. The texts may hold credentials. */
export interface Sources {
  requirements?: Requirements;
  /** The metadata of the project and of its local packages, and local archives. */
  files: string[];
  settings: string[];
  variables: string[];
  /** Files that hold nothing but credentials. */
  logins: string[];
}

export function findSources({ directory, lockfile, targets, args }: Project): Sources {
  const requirements = lockfile ? undefined : readRequirements([...targets, ...args], directory);
  const locked = LOCKED_PATH.flatMap((pattern) => [...(lockfile?.text ?? '').matchAll(pattern)]);
  const usesProject = lockfile !== undefined || args.some((word) => word.startsWith('--group'));
  const local = [
    ...(usesProject ? [directory] : []),
    ...(requirements?.local ?? []),
    ...locked.map(([, name = '']) => path.resolve(directory, name)),
  ];

  const home = homedir();
  const { env } = process;
  const configFolders = [
    env.XDG_CONFIG_HOME ?? path.join(home, '.config'),
    env.APPDATA,
    path.join(home, 'Library/Application Support'),
    '/etc',
  ];
  const inConfig = (...names: string[]): string[] =>
    configFolders.flatMap((folder) => (folder ? names.map((name) => path.join(folder, name)) : []));
  return {
    requirements,
    files: [...new Set(local)].flatMap(shapingFiles),
    settings: describeSettings([
      ...inConfig('pip/pip.conf', 'pip/pip.ini', 'pip.conf', 'uv/uv.toml', 'pypoetry/config.toml'),
      path.join(home, '.pip/pip.conf'),
      env.PIP_CONFIG_FILE,
      env.UV_CONFIG_FILE,
      ...[env.PIP_CONSTRAINT, env.UV_CONSTRAINT, env.UV_OVERRIDE]
        .flatMap((files) => files?.split(' ') ?? [])
        .map((file) => path.resolve(directory, file)),
      ...['uv.toml', 'poetry.toml'].map((name) => path.join(directory, name)),
    ]),
    variables: describeVariables(VARIABLES),
    logins: describeSettings([env.NETRC ?? path.join(home, '.netrc'), ...inConfig('pypoetry/auth.toml')]),
  };
}

/** An archive itself, or the files from which a folder's build can take its dependencies. */
function shapingFiles(local: string): string[] {
  if (!statSync(local, { throwIfNoEntry: false })?.isDirectory()) return [local];
  const lists = path.join(local, 'requirements');
  const names = [
    ...readdirSync(local).filter((name) => METADATA.test(name)),
    ...(existsSync(lists) && statSync(lists).isDirectory()
      ? readdirSync(lists).map((name) => path.join('requirements', name))
      : []),
  ];
  return names.map((name) => path.join(local, name));
}
