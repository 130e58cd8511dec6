import { existsSync, readdirSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';
import { describeSettings, describeVariables } from '@pitcrew/install';
import { orUndefined } from '@pitcrew/toolkit';
import type { Project } from './project.ts';
import { ARCHIVE, readRequirements, type Requirements } from './requirements.ts';
import { dotenvVariables, inConfigFolders, settingsFiles, uvPyprojects } from './settings.ts';

const VARIABLES = [
  // The managers' own, and where they put an environment.
  '(PIP|UV|POETRY|PIPENV|PDM|VIRTUALENV)_.+',
  'WORKON_HOME',
  'XDG_(CACHE|DATA)_HOME',
  // What a package that is built from source commonly reads.
  'CC|CXX|C(XX|PP)?FLAGS|LDFLAGS|ARCHFLAGS|RUSTFLAGS',
  '(CMAKE|SKBUILD|MATURIN)_.+',
  // pip takes the packages that it finds there for installed.
  'PYTHONPATH',
];
const METADATA_FILES = ['pyproject.toml', 'setup.py', 'setup.cfg', 'Pipfile', '.python-version'];
const REQUIREMENTS_FILE = /requirements.*\.(txt|in)$/;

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

export function findSources(project: Project, calls: string[][]): Sources {
  const { directory, root, lockfile, manager } = project;
  const { env } = process;
  const requirements = lockfile ? undefined : readRequirements(calls.flat(), directory, manager);
  const usesProject = lockfile !== undefined || calls.flat().some((word) => word.startsWith('--group'));
  const local = [
    ...(usesProject ? [directory, root] : []),
    ...(requirements?.local ?? []),
    ...(lockfile?.packages.flatMap(({ local }) => local ?? []) ?? []),
  ];

  const pathsIn = (...values: (string | undefined)[]): string[] =>
    (values.join(' ').match(/[^\s,]+/g) ?? []).map((name) => path.resolve(directory, name));
  // An archive in such a folder is often built by the job itself, under the same name each time.
  const links = requirements ? [...requirements.links, ...pathsIn(env.PIP_FIND_LINKS, env.UV_FIND_LINKS)] : [];
  const constraints = pathsIn(env.PIP_CONSTRAINT, env.UV_CONSTRAINT).filter((file) => existsSync(file));
  const included = constraints.flatMap((file) => readRequirements(['-c', file], directory).files);
  return {
    requirements,
    files: [
      ...[...new Set(local)].flatMap(shapingFiles),
      ...[...new Set(links)].flatMap((folder) => filesIn(folder) ?? []).filter((file) => ARCHIVE.test(file)),
      ...(manager === 'uv' ? uvPyprojects(directory, root) : []),
    ],
    settings: describeSettings([...settingsFiles(project), ...included]),
    variables: [...describeVariables(new RegExp(`^(${VARIABLES.join('|')})$`)), ...dotenvVariables(project)],
    logins: describeSettings([
      env.NETRC,
      ...['.netrc', '_netrc'].map((name) => path.join(homedir(), name)),
      ...inConfigFolders('pypoetry/auth.toml'),
      env.POETRY_CONFIG_DIR && path.join(env.POETRY_CONFIG_DIR, 'auth.toml'),
    ]),
  };
}

function filesIn(folder: string): string[] | undefined {
  return orUndefined(() => readdirSync(folder))?.map((name) => path.join(folder, name));
}

/** An archive itself, or the files from which a folder's build can take its dependencies. */
function shapingFiles(local: string): string[] {
  const isMetadata = (name: string): boolean => METADATA_FILES.includes(name) || REQUIREMENTS_FILE.test(name);
  const metadata = filesIn(local)?.filter((file) => isMetadata(path.basename(file)));
  return metadata ? [...metadata, ...(filesIn(path.join(local, 'requirements')) ?? [])] : [local];
}
