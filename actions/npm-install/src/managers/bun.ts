import { existsSync } from 'node:fs';
import path from 'node:path';
import { readBunPackages } from '../lockfiles/bun.ts';
import { INSTALL_EVENTS, PREPARE_EVENTS } from '../own-scripts/events.ts';
import type { Manager, Patcher } from './manager.ts';

const EVENTS = [...INSTALL_EVENTS, ...PREPARE_EVENTS];

const patcher: Patcher = {
  needsStore: false,
  supports: () => true,
  args: ({ installArgs }) => installArgs,
  // Settings, flags, the lockfile and Bun's version choose the linker. Its folder shows which one they chose.
  async around({ root }, update) {
    const isIsolated = (): boolean => existsSync(path.join(root.directory, 'node_modules/.bun'));
    if (!isIsolated()) await update();
    return isIsolated() ? "Bun's isolated linker keeps links that a clean install does not make" : undefined;
  },
};

export const bun: Manager = {
  name: 'bun',
  package: 'bun',
  compatible: () => '1',
  frozenArgs: ['install', '--frozen-lockfile'],
  staleLockfile: /lockfile had changes, but lockfile is frozen/,
  readPackages: readBunPackages,
  describeLockfile: ({ lockText, installArgs }) =>
    installArgs.includes('--frozen-lockfile') && readBunPackages(lockText)
      ? lockText.replace(/^ {6}"version": "[^"]*",\r?\n/gm, '')
      : undefined,
  findStore: async (session) => [await session.ask('pm', 'cache')],
  scripts: { events: { root: EVENTS, member: EVENTS }, run: (session) => session.run(session.installArgs) },
  patcher,
};
