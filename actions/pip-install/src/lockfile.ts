import { existsSync } from 'node:fs';
import path from 'node:path';
import { at, foldersAbove, readToml } from '@pitcrew/install';
import { readJsonFile, readTextFile } from '@pitcrew/toolkit';
import { listAt, normalName, tableAt, textAt, textsAt } from './data.ts';

export const LOCKFILES = { uv: 'uv.lock', poetry: 'poetry.lock', pipenv: 'Pipfile.lock', pdm: 'pdm.lock' } as const;

export interface LockedPackage {
  name: string;
  /** The folder or archive on this machine that it comes from. */
  local?: string;
}

export interface Lockfile {
  file: string;
  text: string;
  data: unknown;
  packages: LockedPackage[];
}

// Where each format has the path of a local package.
const PATH_FIELDS = [
  ...['source.editable', 'source.directory', 'source.virtual', 'source.path'], // uv.lock
  ...['directory.path', 'archive.path', 'sdist.path'], // pylock.toml
  ...['path', 'file'], // Pipfile.lock and pdm.lock
];

/** PEP 751's names: `pylock.toml` and `pylock.<name>.toml`. */
export function isPylock(file: string): boolean {
  return /^pylock(\.[^.]+)?\.toml$/.test(path.basename(file));
}

export function readLockfile(file: string): Lockfile {
  const isPipenv = path.basename(file) === LOCKFILES.pipenv;
  const data = isPipenv ? readJsonFile(file) : readToml(file);
  const entries = isPipenv ? pipenvEntries(data) : [...listAt(data, 'package'), ...listAt(data, 'packages')];
  const packages = entries.map((entry) => {
    const local = localPathOf(entry);
    return { name: normalName(textAt(entry, 'name') ?? ''), local: local && path.resolve(file, '..', local) };
  });
  return { file, text: readTextFile(file), data, packages };
}

function pipenvEntries(data: unknown): object[] {
  return Object.keys(tableAt(data))
    .filter((category) => category !== '_meta')
    .flatMap((category) =>
      Object.keys(tableAt(data, category)).map((name) => ({ ...tableAt(data, category, name), name })),
    );
}

function localPathOf(entry: unknown): string | undefined {
  const isLocalInPoetry = ['directory', 'file'].includes(textAt(entry, 'source', 'type') ?? '');
  const fields = isLocalInPoetry ? ['source.url'] : PATH_FIELDS;
  return fields.map((field) => textAt(entry, ...field.split('.'))).find(Boolean);
}

/** The folders of a uv workspace's members. */
export function membersOf({ data, packages }: Lockfile): string[] {
  const members = textsAt(data, 'manifest', 'members');
  return packages.flatMap(({ name, local }) => (local && members.includes(name) ? local : []));
}

/** Whether packages come from a folder of archives, whose content can change under the same lockfile. */
export function usesLocalIndex({ data }: Lockfile): boolean {
  const registries = listAt(data, 'package').map((entry) => textAt(entry, 'source', 'registry') ?? 'https:');
  const wheels = listAt(data, 'packages').flatMap((entry) => listAt(entry, 'wheels'));
  return registries.some((url) => !/^https?:/.test(url)) || wheels.some((wheel) => at(wheel, 'path'));
}

/** The uv.lock further up that has this folder as a member of its workspace. */
export function findWorkspaceLock(directory: string): Lockfile | undefined {
  return foldersAbove(directory)
    .map((above) => path.join(above, LOCKFILES.uv))
    .filter((file) => existsSync(file))
    .map(readLockfile)
    .find((lockfile) => membersOf(lockfile).includes(directory));
}
