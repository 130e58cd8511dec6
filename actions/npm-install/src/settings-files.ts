// Where the managers read their settings, and the files that those settings name.
import { existsSync, realpathSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';
import { existingFiles, expandVariables } from '@pitcrew/install';
import { orUndefined } from '@pitcrew/toolkit';
import type { Project } from './project.ts';

const IN_EVERY_FOLDER = ['.npmrc', '.yarnrc', '.yarnrc.yml', '.yarnclean', 'pnpm-workspace.yaml', 'bunfig.toml'];
const IN_HOME = ['.npmrc', '.yarnrc', '.yarnrc.yml', '.bunfig.toml'];
const IN_CONFIG_FOLDER = [
  'pnpm/rc',
  'pnpm/config.yaml',
  'pnpm/config/rc',
  'pnpm/config/config.yaml',
  'yarn/config',
  '.bunfig.toml',
  '.npmrc',
];
const IN_PREFIX = [
  'etc/npmrc',
  'etc/yarnrc',
  'share/.yarnrc',
  'share/.npmrc',
  'node_modules/npm/npmrc',
  'lib/node_modules/npm/npmrc',
];

// These decide whether a download succeeds, and not what it gives.
const CERTIFICATE = /\.(pem|crt|cer|key)$/;

/** The settings files that exist, lowest precedence first. */
export function findSettingsFiles({ directory, members }: Project): string[] {
  const { env } = process;
  const home = homedir();
  const configFolders = [
    env.XDG_CONFIG_HOME,
    env.LOCALAPPDATA,
    path.join(home, '.config'),
    path.join(home, 'Library/Preferences'),
  ];
  const prefixes = ['/', '/usr/local', env.PREFIX, variable('npm_config_prefix'), nodePrefix()];
  const folders = [...members.map((member) => member.directory), ...ancestorsOf(directory), directory];
  const within = (parents: (string | undefined)[], names: string[]): string[] =>
    parents.flatMap((parent) => (parent ? names.map((name) => path.join(parent, name)) : []));
  return existingFiles([
    ...within(prefixes, IN_PREFIX),
    ...within(configFolders, IN_CONFIG_FOLDER),
    ...within([home], IN_HOME),
    ...listChosenFiles(),
    ...within(folders, IN_EVERY_FOLDER),
  ]);
}

/** The settings files that variables name. */
export function listChosenFiles(): string[] {
  return ['npm_config_globalconfig', 'npm_config_userconfig'].flatMap((name) => variable(name) ?? []);
}

function variable(name: string): string | undefined {
  return process.env[name.toUpperCase()] ?? process.env[name];
}

/** npm's global settings lie beside the Node on PATH. */
function nodePrefix(): string | undefined {
  const isWindows = process.platform === 'win32';
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const node = folders.map((folder) => path.join(folder, isWindows ? 'node.exe' : 'node')).find(existsSync);
  return node && path.resolve(realpathSync(node), isWindows ? '..' : '../..');
}

export function ancestorsOf(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [] : [...ancestorsOf(parent), parent];
}

/**
 * Every file that a word of the texts names, from one of the folders: a patch, a plugin, a list of allowed builds.
 */
export function findNamedFiles(texts: readonly string[], folders: readonly string[]): string[] {
  const words = new Set(
    texts.flatMap((text) => expandVariables(text).match(/[^\s"'=,:#()[\]{}]*[./][^\s"'=,:#()[\]{}]*/g) ?? []),
  );
  const candidates = [...words].flatMap((word) => [
    ...folders.map((folder) => path.resolve(folder, word.replace(/^~\//, ''))),
    ...(word.startsWith('~/') ? [path.join(homedir(), word.slice(2))] : []),
  ]);
  const files = candidates.filter((file) => !CERTIFICATE.test(file));
  // A word need not be a valid path.
  return files.flatMap((file) => orUndefined(() => existingFiles([file])) ?? []);
}
