import { existsSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { at } from '@pitcrew/install';
import { anyOf, readJsonFile, removeTree } from '@pitcrew/toolkit';
import { semver } from '@pitcrew/vendor/semver';
import { pnpmVersionsFor, readPnpmPackages } from '../lockfiles/pnpm.ts';
import { eventsOf, INSTALL_EVENTS, PREPARE_EVENTS } from '../own-scripts/events.ts';
import { withoutEarlyScripts } from '../own-scripts/hide.ts';
import type { Manager, Session } from './manager.ts';
import { withCleanShims } from './pnpm-shims.ts';

const EVENTS = [...INSTALL_EVENTS, 'prepublish', ...PREPARE_EVENTS];
const ROOT_EVENTS = ['pnpm:devPreinstall', ...EVENTS];
const STATE_FILES = ['.pnpm-workspace-state-v1.json', '.pnpm-workspace-state.json'];
const OTHER_LAYOUTS = [
  /node[-_]?linker\W+(hoisted|pnp)/i,
  /shared[-_]?workspace/i,
  /virtual[-_]?store[-_]?dir\b/i,
  /prefer[-_]?symlinked/i,
];
// With an up-to-date record, pnpm would skip the install.
const IN_FULL = '--config.optimistic-repeat-install=false';

// The lockfile was checked against the registry when node_modules was first installed.
async function installAgain(session: Session): Promise<void> {
  await withCleanShims(session, () => session.run([...session.installArgs, IN_FULL, '--config.trust-lockfile=true']));
}

/** pnpm checks its record before a script: patches and pnpmfiles by their times, the projects by their versions. */
function isRecordOutdated({ root, members, lockText, configuration }: Session): boolean {
  const file = STATE_FILES.map((name) => path.join(root.directory, 'node_modules', name)).find(existsSync);
  if (!file) return false;
  if (/^(patchedDependencies|pnpmfileChecksum):/m.test(lockText) || /configDependencies/.test(configuration))
    return true;
  const state = readJsonFile(file);
  if (at(state, 'pnpmfiles', '0') ?? at(state, 'pnpmfileExists')) return true;
  return [root, ...members].some(({ directory, manifest }) => {
    const recorded = at(state, 'projects', directory);
    return recorded !== undefined && at(recorded, 'version') !== manifest.version;
  });
}

function canPatch({ configuration, version, lockText }: Session): boolean {
  if (process.platform === 'win32' || OTHER_LAYOUTS.some((setting) => setting.test(configuration))) return false;
  if (parseInt(version) >= 12) return true;
  // See forgetHoisting. With hoisting settings, and in pnpm 11, it would make pnpm delete node_modules.
  return (
    semver.satisfies(version, '^10.33.0') && !/hoist/i.test(configuration) && !/^patchedDependencies:/m.test(lockText)
  );
}

/**
 * In an update, pnpm 10 and 11 hoist only the packages that changed, so `.pnpm/node_modules` differs from a clean
 * install's. pnpm 10 looks at all of them when its record has another hoisting pattern than the settings.
 */
function forgetHoisting({ root, version }: Session): void {
  if (parseInt(version) >= 12) return;
  const modules = path.join(root.directory, 'node_modules');
  const file = path.join(modules, '.modules.yaml');
  const record = readJsonFile(file) as object;
  writeFileSync(file, JSON.stringify({ ...record, hoistedDependencies: {}, publicHoistPattern: ['-'] }));
  removeTree(path.join(modules, '.pnpm', 'node_modules'));
}

export const pnpm: Manager = {
  name: 'pnpm',
  package: 'pnpm',
  compatible: pnpmVersionsFor,
  // Later majors read the same lockfile, but no longer the settings that such a project may keep in .npmrc.
  preferred: ['10', '9', '11'],
  frozenArgs: ['install', '--frozen-lockfile'],
  // A restored side-effects cache would skip scripts that install outside node_modules, such as Cypress's.
  env: (version) => ({ [`${parseInt(version) > 10 ? 'pnpm' : 'npm'}_config_side_effects_cache`]: 'false' }),
  staleLockfile: anyOf([
    'ERR_PNPM_OUTDATED_LOCKFILE',
    'ERR_PNPM_LOCKFILE_CONFIG_MISMATCH',
    'ERR_PNPM_LOCKFILE_MISSING_DEPENDENCY',
  ]),
  optionalFailure: anyOf(['skipped as optional', /(pre|post)?install: Failed/], 'i'),
  readPackages: readPnpmPackages,
  storeFlag: '--store-dir',
  findStore: async (session, flags) => [await session.ask('store', 'path', ...flags)],

  treeObstacle: ({ configuration }) =>
    /git[-_]?branch[-_]?lockfile|lockfile[-_]?dir/i.test(configuration)
      ? 'the settings make pnpm read another lockfile'
      : undefined,

  async refresh(session) {
    // Running the project's scripts renews the record too.
    const hasScripts =
      eventsOf(session.root, ROOT_EVENTS).length > 0 ||
      session.members.some((member) => eventsOf(member, EVENTS).length > 0);
    if (!hasScripts && isRecordOutdated(session)) await installAgain(session);
  },

  scripts: {
    events: { root: ROOT_EVENTS, member: EVENTS },
    earlyEvents: (version) => ['pnpm:devPreinstall', ...(parseInt(version) >= 11 ? ['preinstall'] : [])],
    earlyArgs: (event) => [
      '--config.verify-deps-before-run=false',
      '--config.enable-pre-post-scripts=false',
      'run',
      event,
    ],
    run: (session, events) =>
      withoutEarlyScripts({ directory: session.root.directory, events }, () => installAgain(session)),
  },

  patcher: {
    needsStore: false,
    supports: canPatch,
    // The hoisted shims are read before their folder is removed.
    around: (session, update) =>
      withCleanShims(session, () => {
        forgetHoisting(session);
        return update();
      }),
    args: ({ installArgs }) => [...installArgs, IN_FULL, '--config.modules-cache-max-age=0'],
  },
};
