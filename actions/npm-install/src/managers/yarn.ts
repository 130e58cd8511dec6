import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { isInside } from '@pitcrew/install';
import { readJsonFile } from '@pitcrew/toolkit';
import { inDependencyOrder } from '@pitcrew/workspaces';
import { eventsOf, INSTALL_EVENTS, type Manager, withoutHooks } from './manager.ts';

export const yarnClassic: Manager = {
  name: 'yarn',
  package: 'yarn',
  compatible: () => '1',
  frozenArgs: ['install', '--frozen-lockfile', '--prefer-offline'],
  staleLockfile: /lockfile needs to be updated/,
  events: { root: [...INSTALL_EVENTS, 'prepublish', 'prepare'], member: INSTALL_EVENTS },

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

  // `yarn run` would add these hooks, or run them out of turn.
  treeObstacle: (_, root) =>
    eventsOf(root, ['preprepare', 'postprepare']).length > 0 || eventsOf(root, ['preinstall', 'install']).length > 1
      ? "Yarn 1 cannot run the project's scripts again in the order of an install"
      : undefined,

  storeFlag: '--cache-folder',
  findStore: async (session, flags) => [await session.ask('--silent', 'cache', 'dir', ...flags)],

  // A repeated install would skip the members' scripts.
  async runOwnScripts(session) {
    const { root, members } = session;
    const { flags = [] } = readJsonFile(path.join(root.directory, 'node_modules/.yarn-integrity')) as {
      flags?: string[];
    };
    if (flags.includes('ignoreScripts')) return;
    const rootEvents = withoutHooks(eventsOf(root, flags.includes('production') ? INSTALL_EVENTS : this.events.root));
    const [early, late] = rootEvents[0] === 'preinstall' ? [['preinstall'], rootEvents.slice(1)] : [[], rootEvents];
    for (const event of early) await session.run(['run', event]);
    for (const member of inDependencyOrder(members)) {
      for (const event of withoutHooks(eventsOf(member, INSTALL_EVENTS)))
        await session.run(['run', event], member.directory);
    }
    for (const event of late) await session.run(['run', event]);
  },
};

export const berry: Manager = {
  name: 'yarn',
  package: '@yarnpkg/cli-dist',
  compatible(lockfile) {
    const version = Number(/^__metadata:\s+version: (\d+)/m.exec(lockfile)?.[1] ?? 8);
    if (version > 6) return '>=4';
    return version > 4 ? '3' : '2';
  },
  frozenArgs: ['install', '--immutable'],
  staleLockfile: /YN0028/,
  events: { root: INSTALL_EVENTS, member: INSTALL_EVENTS },
  stateFiles: ['.yarn/install-state.gz'],

  treeObstacle: (settings) =>
    /^(\ufeff?nodeLinker:\s*["']?|YARN_NODE_LINKER=)(node-modules|pnpm)\b/m.test(settings)
      ? undefined
      : "Plug'n'Play runs packages straight from the store",

  async findStore(session) {
    const store = await session.ask('config', 'get', 'cacheFolder');
    const isCommitted =
      isInside(store, session.root.directory) &&
      existsSync(store) &&
      readdirSync(store).some((name) => name.endsWith('.zip'));
    return isCommitted ? [] : [store];
  },

  // A repeated install would skip them all, and fetch the whole store first.
  async runOwnScripts(session) {
    if (session.installArgs.some((word) => word.endsWith('skip-build'))) return;
    for (const member of inDependencyOrder([...session.members, session.root])) {
      for (const event of eventsOf(member, INSTALL_EVENTS)) await session.run(['run', event], member.directory);
    }
  },
};
