import { readdirSync } from 'node:fs';
import path from 'node:path';
import { orUndefined, readJsonFile } from '@pitcrew/toolkit';
import { inDependencyOrder } from '@pitcrew/workspaces';
import type { Platform } from '../lockfiles/locked.ts';
import { readYarnClassicPackages } from '../lockfiles/yarn.ts';
import { eventsOf, INSTALL_EVENTS, strayHook, withoutHooks } from '../own-scripts/events.ts';
import type { Manager, ScriptRunner } from './manager.ts';
import { prepareUpdate } from './yarn-classic-update.ts';

const LATE_EVENTS = ['install', 'postinstall', 'prepublish', 'prepare'];

const scripts: ScriptRunner = {
  events: { root: ['preinstall', ...LATE_EVENTS], member: INSTALL_EVENTS },
  earlyEvents: () => ['preinstall'],
  obstacle: ({ root, members }) =>
    [strayHook(root, LATE_EVENTS), ...members.map((member) => strayHook(member, INSTALL_EVENTS))].find(Boolean),

  // A repeated install would skip the members' scripts.
  async run(session) {
    const { root, members } = session;
    const record = readJsonFile(path.join(root.directory, 'node_modules/.yarn-integrity')) as { flags?: string[] };
    const { flags = [] } = record;
    if (flags.includes('ignoreScripts')) return;
    const isProduction = flags.includes('production');
    const shared = session.installArgs.filter((flag) => /^--(prod(uction)?|ignore-engines)\b/.test(flag));
    // Started in the root, which the scripts get as INIT_CWD.
    const run = (directory: string, event: string): Promise<void> =>
      session.run([...shared, '--cwd', directory, 'run', event]);

    for (const member of inDependencyOrder(members)) {
      for (const event of withoutHooks(eventsOf(member, INSTALL_EVENTS))) await run(member.directory, event);
    }
    const rootEvents = eventsOf(root, isProduction ? ['install', 'postinstall'] : LATE_EVENTS);
    for (const event of withoutHooks(rootEvents)) await run(root.directory, event);
  },
};

export const yarnClassic: Manager = {
  name: 'yarn',
  package: 'yarn',
  compatible: () => '1',
  frozenArgs: ['install', '--frozen-lockfile'],
  frozenArgsInKeys: 'install --frozen-lockfile --prefer-offline',
  staleLockfile: /lockfile needs to be updated/,
  optionalFailure: /Error running install script for optional dependency/,
  readPackages: readYarnClassicPackages,
  recordedFields: ['version'],
  scripts,
  patcher: { needsStore: true, supports: () => true, prepare: prepareUpdate, args: ({ installArgs }) => installArgs },

  // --frozen-lockfile checks only the root's dependencies, and resolves those of the members afresh.
  findUnlocked(members, lockfile) {
    const headers = lockfile.match(/^[^\s#].*(?=:\r?$)/gm) ?? [];
    const locked = new Set(headers.flatMap((line) => line.replaceAll('"', '').split(', ')));
    const names = new Set(members.map(({ manifest }) => manifest.name));
    return members
      .flatMap(({ manifest }) =>
        Object.entries({ ...manifest.devDependencies, ...manifest.dependencies, ...manifest.optionalDependencies }),
      )
      .filter(([name, range]) => !names.has(name) && !/^(file:|link:|\.|\/)/.test(range))
      .map(([name, range]) => `${name}@${range}`)
      .find((pattern) => !locked.has(pattern));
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
