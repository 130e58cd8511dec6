import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { at, isInside } from '@pitcrew/install';
import { anyOf, sequenceOf } from '@pitcrew/toolkit';
import { splitId } from '@pitcrew/workspaces/lockfiles';
import { INSTALL_EVENTS } from '../scripts/events.ts';
import type { Manager, Session } from './manager.ts';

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

export const berry: Manager = {
  name: 'yarn',
  package: '@yarnpkg/cli-dist',
  majors: [3, 4],
  compatible(lockfile) {
    const version = Number(/^__metadata:\s+version: (\d+)/m.exec(lockfile)?.[1] ?? 8);
    if (version > 6) return '>=4';
    return version > 4 ? '3' : '2';
  },
  settingsFiles: ['.yarnrc.yml'],
  variablePrefixes: ['yarn_'],
  frozenArgs: ['install', '--immutable'],
  staleLockfile: /YN0028/,
  optionalFailure: /couldn't be built successfully/,
  events: { root: INSTALL_EVENTS, member: INSTALL_EVENTS },

  async findBlockedScripts(session) {
    const isOff = (await session.ask('config', 'get', 'enableScripts', '--json')) === 'false';
    // A key is a name, with or without a version.
    const exceptions = Object.keys(at(session.root.manifest, 'dependenciesMeta') ?? {}).map((key) => splitId(key)[0]);
    return ({ manifest }) => isOff && !exceptions.includes(manifest.name ?? '');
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
