import { readBunPackages } from '../lockfiles/bun.ts';
import { INSTALL_EVENTS, PREPARE_EVENTS } from '../own-scripts/events.ts';
import type { Manager } from './manager.ts';

const EVENTS = [...INSTALL_EVENTS, ...PREPARE_EVENTS];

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
  patcher: { needsStore: false, supports: () => true, args: ({ installArgs }) => installArgs },
};
