import { homedir } from 'node:os';
import path from 'node:path';
import { describeSettings, describeVariables, existingFiles, walk } from '@pitcrew/install';
import { dependenciesOf } from '@pitcrew/workspaces';
import type { Project } from './project.ts';

const PROJECT_SETTINGS = ['.npmrc', '.yarnrc', '.yarnrc.yml', 'pnpm-workspace.yaml', 'bunfig.toml'];
const USER_SETTINGS = [
  '.npmrc',
  '.yarnrc',
  '.yarnrc.yml',
  '.bunfig.toml',
  '.config/pnpm/rc',
  '.config/pnpm/config.yaml',
];
const VARIABLES = new RegExp(
  `^(${[
    'NODE_ENV|CI|HUSKY|CC|CXX|C(XX)?FLAGS|LDFLAGS|XDG_(CACHE|DATA)_HOME|NODE_AUTH_TOKEN|NPM_TOKEN',
    '(p?npm_config|YARN|BUN|PUPPETEER|PRISMA|SHARP)_.+',
    // Their other variables are for running tests, and often differ in every job.
    '(CYPRESS|PLAYWRIGHT|ELECTRON)_(INSTALL_BINARY|CACHE_FOLDER|BROWSERS_PATH|MIRROR|(SKIP|DOWNLOAD|CUSTOM)_.+)',
  ].join('|')})$`,
  'i',
);
// Patches, code that the manager loads, and the schemas from which Prisma generates its client inside the tree.
const SHAPING_FILE = /\.(patch|prisma)$|[\\/](\.pnpmfile|prisma\.config)\.\w+$|[\\/]\.yarn[\\/](plugins|releases)[\\/]/;
const LOCAL_SPECIFIER = /(?<![\w-])(?:file|portal|exec):([^\s"',:()#{}]+)/g;

/** What shapes a project's tree, beside its lockfile. The texts may hold credentials. */
export interface Sources {
  manifests: string[];
  settings: string[];
  variables: string[];
  files: string[];
  /** A dependency that is a folder outside the workspace's members, and so can change unseen. */
  localFolder?: string;
}

export function findSources(project: Project): Sources {
  const folders = [project, ...project.members].map(({ directory }) => directory);
  const { NPM_CONFIG_USERCONFIG, npm_config_userconfig } = process.env;
  const settings = describeSettings([
    ...USER_SETTINGS.map((name) => path.join(homedir(), name)),
    NPM_CONFIG_USERCONFIG ?? npm_config_userconfig,
    // Yarn also reads the settings of the folders above.
    ...[...ancestorsOf(project.directory), ...folders].flatMap((folder) =>
      PROJECT_SETTINGS.map((name) => path.join(folder, name)),
    ),
  ]);

  const files: string[] = [];
  // The dot leads through a `working-directory` that is a link.
  walk(`${project.directory}${path.sep}.`, (file, kind) => {
    if (kind.isDirectory()) return !/[\\/](node_modules|\.git|\.yarn[\\/](cache|unplugged))$/.test(file);
    if (SHAPING_FILE.test(file)) files.push(path.normalize(file));
    return true;
  });

  let localFolder: string | undefined;
  const known = new Set(folders);
  for (const local of localDependencies(project)) {
    // A lockfile does not say which package's folder a path starts from.
    const tarballs = /\.(tgz|tar|gz)$/.test(local)
      ? existingFiles(folders.map((folder) => path.resolve(folder, local)))
      : [];
    const isLinkedMember =
      project.manager.name === 'npm' && folders.some((folder) => known.has(path.resolve(folder, local)));
    files.push(...tarballs);
    if (tarballs.length === 0 && !isLinkedMember) localFolder ??= local;
  }

  const manifests = folders.map((folder) => path.join(folder, 'package.json'));
  return { manifests, settings, variables: describeVariables(VARIABLES), files, localFolder };
}

function ancestorsOf(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [] : [...ancestorsOf(parent), parent];
}

function localDependencies({ manifest, members, lockText }: Project): Set<string> {
  const specifiers = [manifest, ...members.map((member) => member.manifest)]
    .flatMap(dependenciesOf)
    .map(([, specifier]) => specifier);
  const direct = specifiers.flatMap(
    (specifier) => /^(?:(?:file|portal|exec):|(?=\.{0,2}\/))(.+)$/.exec(specifier)?.[1] ?? [],
  );
  const locked = [...lockText.matchAll(LOCAL_SPECIFIER)].map(([, local = '']) => local);
  return new Set([...direct, ...locked]);
}
