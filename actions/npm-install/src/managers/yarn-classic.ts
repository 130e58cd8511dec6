import { readdirSync } from 'node:fs';
import path from 'node:path';
import { orUndefined, readJsonFile } from '@pitcrew/toolkit';
import { listYarnDescriptors, type Platform } from '@pitcrew/workspaces/lockfiles';
import { INSTALL_EVENTS } from '../scripts/events.ts';
import type { Manager } from './manager.ts';

export const yarnClassic: Manager = {
  name: 'yarn',
  package: 'yarn',
  majors: [1],
  compatible: () => '1',
  settingsFiles: ['.npmrc', 'npmrc', '.yarnrc', 'yarnrc', 'config'],
  variablePrefixes: ['npm_config_', 'yarn_'],
  frozenArgs: ['install', '--frozen-lockfile'],
  frozenArgsInKeys: 'install --frozen-lockfile --prefer-offline',
  staleLockfile: /lockfile needs to be updated/,
  optionalFailure: /Error running install script for optional dependency/,
  recordedFields: ['version'],
  events: { root: [...INSTALL_EVENTS, 'prepublish', 'prepare'], member: INSTALL_EVENTS },

  // --frozen-lockfile checks only the root's dependencies, and resolves those of the members afresh.
  async findUnlocked(members, lockfile) {
    // Yarn reads more than we do, such as a lockfile with a merge conflict.
    const locked = members.length > 0 && (await listYarnDescriptors(lockfile).catch(() => undefined));
    if (!locked) return undefined;
    const names = new Set(members.map(({ manifest }) => manifest.name));
    return members
      .flatMap(({ manifest }) =>
        Object.entries({ ...manifest.devDependencies, ...manifest.dependencies, ...manifest.optionalDependencies }),
      )
      .filter(([name, range]) => !names.has(name) && !/^(file:|link:|\.|\/)/.test(range))
      .map(([name, range]) => `${name}@${range}`)
      .find((pattern) => !locked.includes(pattern));
  },

  // Yarn 1 downloads the packages of every platform, and then reads their manifests.
  async findPlatforms(session) {
    const store = await session.ask('--silent', 'cache', 'dir');
    const folders = readdirSync(store);
    return ({ name, version }) =>
      folders
        .filter((folder) => folder.includes(`${name.split('/').at(-1)}-${version}`))
        .map((folder) => path.join(store, folder, 'node_modules', name, 'package.json'))
        .map((file) => orUndefined(() => readJsonFile(file) as Platform))
        .find(Boolean);
  },

  storeFlag: '--cache-folder',
  findStore: async (session, flags) => [await session.ask('--silent', 'cache', 'dir', ...flags)],
};
