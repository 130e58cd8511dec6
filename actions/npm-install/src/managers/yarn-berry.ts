import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { isInside } from '@pitcrew/install';
import { anyOf, sequenceOf } from '@pitcrew/toolkit';
import { inDependencyOrder } from '@pitcrew/workspaces';
import { readBerryPackages } from '../lockfiles/yarn.ts';
import { eventsOf, INSTALL_EVENTS } from '../own-scripts/events.ts';
import { textOfScripts } from '../own-scripts/text.ts';
import type { Manager, ScriptRunner, Session } from './manager.ts';

const LOCAL_STORE = '.yarn/cache';
const LINKER_SETTING = sequenceOf([anyOf([/^\ufeff?nodeLinker:\s*["']?/, /^YARN_NODE_LINKER=/]), /([\w-]+)/], 'gm');

function linkerOf({ configuration }: Session): string | undefined {
  const settings = [...configuration.matchAll(LINKER_SETTING)];
  // The text has the nearest setting last.
  return settings.at(-1)?.[1];
}

function holdsPackages(store: string): boolean {
  return existsSync(store) && readdirSync(store).some((name) => name.endsWith('.zip'));
}

const scripts: ScriptRunner = {
  events: { root: INSTALL_EVENTS, member: INSTALL_EVENTS },
  obstacle: ({ members }) =>
    members.some((member) => textOfScripts(member, INSTALL_EVENTS).includes('INIT_CWD'))
      ? "a workspace's script reads INIT_CWD, which only a real install sets right"
      : undefined,

  // A repeated install would fetch the whole store first.
  async run(session) {
    if (session.installArgs.some((word) => word.endsWith('skip-build'))) return;
    for (const member of inDependencyOrder([...session.members, session.root])) {
      for (const event of eventsOf(member, INSTALL_EVENTS)) await session.run(['run', event], member.directory);
    }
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
  optionalFailure: /couldn't be built successfully/,
  readPackages: readBerryPackages,
  scripts,
  patcher: {
    needsStore: true,
    supports: (session) => linkerOf(session) === 'node-modules',
    args: ({ installArgs }) => installArgs,
  },

  // Without the global cache, the downloads are a part of the workspace.
  stateFiles: ({ root }) => [
    '.yarn/install-state.gz',
    '.yarn/build-state.yml',
    ...(holdsPackages(path.join(root.directory, LOCAL_STORE)) ? [] : [LOCAL_STORE]),
  ],

  treeObstacle: (session) =>
    (linkerOf(session) ?? 'pnp') === 'pnp' ? "Plug'n'Play runs packages straight from the download cache" : undefined,

  async findStore(session) {
    const store = await session.ask('config', 'get', 'cacheFolder');
    const isCommitted = isInside(store, session.root.directory) && holdsPackages(store);
    return isCommitted ? [] : [store];
  },
};
