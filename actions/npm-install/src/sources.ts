import path from 'node:path';
import { at, describeFiles, describeSettings, describeVariables, digest, existingFiles } from '@pitcrew/install';
import { expandVariables, publicLines, walk } from '@pitcrew/install';
import { dependenciesOf } from '@pitcrew/workspaces';
import { LOCKFILES } from './managers/index.ts';
import type { Project } from './project.ts';
import { findNamedFiles, findSettingsFiles } from './settings-files.ts';

/** Patterns for the names of the variables that can change an install. */
const VARIABLE_NAMES = [
  ...['NODE_ENV', 'CI', 'HUSKY', 'NODE_AUTH_TOKEN', 'NPM_TOKEN', 'ESBUILD_BINARY_PATH'],
  ...['CC', 'CXX', 'CFLAGS', 'CXXFLAGS', 'LDFLAGS', 'XDG_CACHE_HOME', 'XDG_DATA_HOME'],
  ...['npm_config', 'pnpm_config', 'YARN', 'BUN', 'PUPPETEER', 'PRISMA', 'SHARP'].map((tool) => `${tool}_.+`),
  // Their other variables are for running tests, and often differ in every job.
  ...['INSTALL_BINARY', 'CACHE_FOLDER', 'BROWSERS_PATH', 'MIRROR', 'SKIP_.+', 'DOWNLOAD_.+', 'CUSTOM_.+'].map(
    (setting) => `(CYPRESS|PLAYWRIGHT|ELECTRON)_${setting}`,
  ),
];
const VARIABLES = new RegExp(`^(${VARIABLE_NAMES.join('|')})$`, 'i');
/** In pnpm-workspace.yaml. Like a manifest's dependencies, their effect is all in the lockfile. */
export const VERSION_SECTIONS = /^(?:catalogs?|overrides):.*(?:\r?\n(?:[ \t#].*)?$)*/gm;
const YARN_CODE = /[\\/]\.yarn[\\/](plugins|releases)[\\/]/;
const NOT_SEARCHED = /[\\/](node_modules|\.git|\.yarn[\\/](cache|unplugged))$/;
const LOCAL_SPECIFIER = /(?<![\w-])(?:file|portal|exec):([^\s"',:()#{}]+)/g;
const PROJECT_FILES = ['package.json', ...Object.values(LOCKFILES).flat()];
/** The fields of package.json that can name a file for the manager to read. */
const FIELDS_WITH_FILES = ['pnpm', 'patchedDependencies', 'resolutions'];
/** Yarn Berry and Bun take variables from these. */
const ENV_FILES = { yarn: ['.env.yarn'], bun: ['.env', '.env.local', '.env.production'], npm: [], pnpm: [] };

/** What an install depends on, besides the lockfile. The texts may hold credentials. */
export interface Sources {
  manifests: string[];
  settingsFiles: string[];
  /** The text of each. */
  settings: string[];
  variables: string[];
  files: string[];
  /** The manifests and lockfiles of the projects below this one that are not its members. */
  otherProjectFiles: string[];
  /** A dependency that is a folder outside the workspace's members, and so can change unseen. */
  localFolder?: string;
}

export function findSources(project: Project, command: readonly string[] = []): Sources {
  const { directory, manager, lockfiles } = project;
  const folders = [project, ...project.members].map((owner) => owner.directory);
  const known = new Set(folders);
  const manifests = folders.map((folder) => path.join(folder, 'package.json'));
  const settingsFiles = findSettingsFiles(project);
  const settings = describeSettings(settingsFiles);
  const variables = describeVariables(VARIABLES);

  const inputFiles = ENV_FILES[manager.name].map((name) => path.join(directory, name));
  const otherProjectFiles: string[] = [];
  // The dot leads through a `working-directory` that is a link.
  walk(`${directory}${path.sep}.`, (found, kind) => {
    if (kind.isDirectory()) return !NOT_SEARCHED.test(found);
    const file = path.normalize(found);
    if (file.endsWith('.patch') || YARN_CODE.test(file)) inputFiles.push(file);
    if (PROJECT_FILES.includes(path.basename(file)) && !known.has(path.dirname(file))) otherProjectFiles.push(file);
    return true;
  });

  const fields = FIELDS_WITH_FILES.map((field) => JSON.stringify(at(project.manifest, field) ?? ''));
  const named = findNamedFiles([...settings, ...variables, ...fields, ...command], [directory]);
  const patches = [project, ...project.members].flatMap(({ directory: folder, manifest }) => {
    const specifiers = dependenciesOf(manifest).map(([, specifier]) => specifier);
    return findNamedFiles(
      specifiers.filter((one) => one.startsWith('patch:')),
      [folder, directory],
    );
  });
  const { tarballs, localFolder } = findLocalDependencies(project, folders);
  const describedElsewhere = new Set([...manifests, ...lockfiles, ...settingsFiles]);
  const files = [...existingFiles(inputFiles), ...named, ...patches, ...tarballs].filter(
    (file) => !describedElsewhere.has(file),
  );
  return { manifests, settingsFiles, settings, variables, files: [...new Set(files)], otherProjectFiles, localFolder };
}

/** The settings without their credentials, and with their variables filled in. */
export function describeSettingsInKey({ settings }: Sources): string[] {
  const lines = publicLines(settings.map((text) => text.replace(VERSION_SECTIONS, '')));
  return publicLines(lines.map(expandVariables));
}

/** A hash of the files that the install reads, as they are now. */
export function describeInputs(project: Project, sources: Sources): string {
  const files = describeFiles([...project.lockfiles, ...sources.manifests, ...sources.files]);
  return digest([files, publicLines(sources.settings)]);
}

function findLocalDependencies(project: Project, folders: string[]): { tarballs: string[]; localFolder?: string } {
  const known = new Set(folders);
  const tarballs: string[] = [];
  let localFolder: string | undefined;
  for (const local of localPaths(project)) {
    // A lockfile does not say which package's folder a path starts from.
    const places = folders.map((folder) => path.resolve(folder, local));
    const found = /\.(tgz|tar|gz)$/.test(local) ? existingFiles(places) : [];
    const isLinkedMember = project.manager.name === 'npm' && places.some((place) => known.has(place));
    tarballs.push(...found);
    if (found.length === 0 && !isLinkedMember) localFolder ??= local;
  }
  return { tarballs, localFolder };
}

function localPaths({ manifest, members, lockText }: Project): Set<string> {
  const specifiers = [manifest, ...members.map((member) => member.manifest)]
    .flatMap(dependenciesOf)
    .map(([, specifier]) => specifier);
  const direct = specifiers.flatMap(
    (specifier) => /^(?:(?:file|portal|exec):|(?=\.{0,2}\/))(.+)$/.exec(specifier)?.[1] ?? [],
  );
  const locked = [...lockText.matchAll(LOCAL_SPECIFIER)].map(([, local = '']) => local);
  return new Set([...direct, ...locked]);
}
