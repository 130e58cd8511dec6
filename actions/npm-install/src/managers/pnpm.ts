import { INSTALL_EVENTS, type Manager } from './manager.ts';

const EVENTS = [...INSTALL_EVENTS, 'prepublish', 'preprepare', 'prepare', 'postprepare'];

function lockfileVersion(lockfile: string): number {
  return Number(/^lockfileVersion: ['"]?([\d.]+)/m.exec(lockfile)?.[1] ?? 9);
}

function compatible(lockfile: string): string {
  const version = lockfileVersion(lockfile);
  if (version >= 9) return '>=9';
  return version >= 6 ? '8' : '7';
}

export const pnpm: Manager = {
  name: 'pnpm',
  package: 'pnpm',
  compatible,
  // Later majors read the same lockfile, but no longer the settings that such a project may keep in .npmrc.
  preferred: (lockfile) => (lockfileVersion(lockfile) >= 9 ? '10' : compatible(lockfile)),
  frozenArgs: ['install', '--frozen-lockfile'],
  // From a restored store, the side-effects cache would skip scripts that install outside the tree, such as Cypress's.
  env: (version) => ({ [`${parseInt(version) > 10 ? 'pnpm' : 'npm'}_config_side_effects_cache`]: 'false' }),
  staleLockfile: /ERR_PNPM_(OUTDATED_LOCKFILE|LOCKFILE_CONFIG_MISMATCH|LOCKFILE_MISSING_DEPENDENCY)/,
  events: { root: ['pnpm:devPreinstall', ...EVENTS], member: EVENTS },
  storeFlag: '--store-dir',
  findStore: async (session, flags) => [await session.ask('store', 'path', ...flags)],
  // An optimistic install would skip most scripts. The lockfile was checked against the registry when the tree was made.
  runOwnScripts: (session) =>
    session.run([...session.installArgs, '--config.optimistic-repeat-install=false', '--config.trust-lockfile=true']),
};
