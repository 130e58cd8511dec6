import { INSTALL_EVENTS, type Manager } from './manager.ts';

const EVENTS = [...INSTALL_EVENTS, 'preprepare', 'prepare', 'postprepare'];

export const bun: Manager = {
  name: 'bun',
  package: 'bun',
  compatible: () => '1',
  frozenArgs: ['install', '--frozen-lockfile'],
  staleLockfile: /lockfile had changes, but lockfile is frozen/,
  events: { root: EVENTS, member: EVENTS },
  findStore: async (session) => [await session.ask('pm', 'cache')],
  runOwnScripts: (session) => session.run(session.installArgs),
};
