import { existsSync, readdirSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';
import { describeSettings, describeVariables } from '@pitcrew/install';
import type { Project } from './project.ts';
import { ARCHIVE, readRequirements, type Requirements } from './requirements.ts';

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

export function findSources({ directory, root, lockfile, targets, args }: Project): Sources {
  const requirements = lockfile ? undefined : readRequirements([...targets, ...args], directory);
  const locked = LOCKED_PATH.flatMap((pattern) => [...(lockfile?.text ?? '').matchAll(pattern)]);
  const usesProject = lockfile !== undefined || args.some((word) => word.startsWith('--group'));
  const local = [
    ...(usesProject ? [directory, root] : []),
    ...(requirements?.local ?? []),
    ...locked.map(([, name = '']) => path.resolve(root, name)),
  ];

  const home = homedir();
  const { env } = process;
  const configFolders = [
    env.XDG_CONFIG_HOME ?? path.join(home, '.config'),
    env.APPDATA,
    path.join(home, 'Library/Application Support'),
    '/etc',
  ];
  // An archive in such a folder is often built by the job itself, under the same name each time.
  const linked = `${env.PIP_FIND_LINKS ?? ''} ${env.UV_FIND_LINKS ?? ''}`.match(/[^\s,]+/g) ?? [];
  const links = requirements ? [...requirements.links, ...linked.map((name) => path.resolve(directory, name))] : [];
  const inConfig = (...names: string[]): string[] =>
    configFolders.flatMap((folder) => (folder ? names.map((name) => path.join(folder, name)) : []));
  return {
    requirements,
    files: [...[...new Set(local)].flatMap(shapingFiles), ...[...new Set(links)].flatMap(archivesIn)],
    settings: describeSettings([
      ...inConfig('pip/pip.conf', 'pip/pip.ini', 'pip.conf', 'uv/uv.toml', 'pypoetry/config.toml'),
      path.join(home, '.pip/pip.conf'),
      env.PIP_CONFIG_FILE,
      env.UV_CONFIG_FILE,
      ...[env.PIP_CONSTRAINT, env.UV_CONSTRAINT, env.UV_OVERRIDE]
        .flatMap((files) => files?.split(' ') ?? [])
        .map((file) => path.resolve(directory, file)),
      ...['uv.toml', 'poetry.toml'].map((name) => path.join(root, name)),
    ]),
    variables: describeVariables(VARIABLES),
    logins: describeSettings([
      env.NETRC,
      ...['.netrc', '_netrc'].map((name) => path.join(home, name)),
      ...inConfig('pypoetry/auth.toml'),
      env.POETRY_CONFIG_DIR && path.join(env.POETRY_CONFIG_DIR, 'auth.toml'),
    ]),
  };
}

function filesIn(folder: string): string[] | undefined {
  const isFolder = existsSync(folder) && statSync(folder).isDirectory();
  return isFolder ? readdirSync(folder).map((name) => path.join(folder, name)) : undefined;
}

function archivesIn(folder: string): string[] {
  return (filesIn(folder) ?? []).filter((file) => ARCHIVE.test(file));
}

/** An archive itself, or the files from which a folder's build can take its dependencies. */
function shapingFiles(local: string): string[] {
  const metadata = filesIn(local)?.filter((file) => METADATA.test(path.basename(file)));
  return metadata ? [...metadata, ...(filesIn(path.join(local, 'requirements')) ?? [])] : [local];
}
