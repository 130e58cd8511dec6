import { existsSync, readFileSync, realpathSync, utimesSync } from 'node:fs';
import path from 'node:path';
import { anyOf, cancellation, orUndefined } from '@pitcrew/toolkit';
import { which } from '@pitcrew/vendor/io';
import { semver } from '@pitcrew/vendor/semver';
import { readManifest, type WorkspacePackage } from '@pitcrew/workspaces';
import { type NpmLockfile, parseNpmLockfile } from '@pitcrew/workspaces/lockfiles';
import { INSTALL_EVENTS, PREPARE_EVENTS } from '../scripts/events.ts';
import type { Manager, Session } from './manager.ts';

const CHANGE_EVENTS = ['predependencies', 'dependencies', 'postdependencies'];
/** For a call that must run no script. npm 10 runs the members' `prepare` in spite of the first flag. */
export const NO_SCRIPTS = ['--ignore-scripts', '--script-shell=true', '--no-audit', '--no-fund'];

export function isCi({ installArgs }: Session): boolean {
  return ['ci', 'clean-install'].includes(installArgs[0] ?? '');
}

/** `npm ci` records the lockfile's version of the root, and npm's other commands that of package.json. */
export function hasLockedVersions(session: Session): boolean {
  return readLockfile(session)?.version === session.root.manifest.version;
}

/** npm trusts its record of node_modules only while that is newer than every package's folder. */
export function touchRecord(session: Session): void {
  const now = new Date();
  if (existsSync(recordFile(session))) utimesSync(recordFile(session), now, now);
}

function recordFile({ root }: Session): string {
  return path.join(root.directory, 'node_modules', '.package-lock.json');
}

/** Undefined for two lockfiles in one text, and for npm 6's format, which says too little. */
function readLockfile({ lockText }: Session): NpmLockfile | undefined {
  return orUndefined(() => parseNpmLockfile(lockText));
}

function locate({ root }: Session, member: WorkspacePackage): string {
  return path.relative(root.directory, member.directory).replaceAll(path.sep, '/');
}

/** Whether the record has the project's versions, which the key leaves out. */
function isRecordCurrent(session: Session): boolean {
  const record = orUndefined(() => parseNpmLockfile(readFileSync(recordFile(session), 'utf8')));
  const lockfile = readLockfile(session);
  if (!record || !lockfile || !isCi(session)) return true;
  if (record.version && record.version !== lockfile.version) return false;
  return session.members.every((member) => {
    const recorded = record.packages[locate(session, member)]?.version;
    return !recorded || recorded === member.manifest.version;
  });
}

export const npm: Manager = {
  name: 'npm',
  package: 'npm',
  majors: [9, 10, 11, 12],
  compatible: () => '*',
  settingsFiles: ['.npmrc', 'npmrc'],
  variablePrefixes: ['npm_config_'],
  frozenArgs: ['ci'],
  frozenArgsInKeys: 'ci --prefer-offline --no-audit --no-fund',
  staleLockfile: anyOf(['can only install packages when your package.json and', 'can only install with an existing']),
  recordedFields: ['license', 'funding'],
  events: { root: [...INSTALL_EVENTS, ...PREPARE_EVENTS, ...CHANGE_EVENTS], member: [...INSTALL_EVENTS, 'prepare'] },
  scriptShell: {
    linksAfter: ({ owner, event }, _, root) => owner !== root && ['preinstall', 'prepare'].includes(event),
  },

  // npm never hands over to another version, as the others and a version manager's shim may.
  async readVersion() {
    const program = realpathSync(await which('npm', true));
    return program.endsWith('/npm/bin/npm-cli.js') ? readManifest(path.resolve(program, '../..')).version : undefined;
  },

  async refresh(session) {
    touchRecord(session);
    if (isRecordCurrent(session)) return undefined;
    // With nothing to remove, this only writes the record.
    const args = ['prune', ...session.installArgs.slice(1), '--no-save', ...NO_SCRIPTS];
    await session.ask(...args).catch(() => cancellation.throwIfAborted());
    return isRecordCurrent(session) ? undefined : "npm's record of them has another version of the project";
  },

  describeLockfile(session) {
    const lockfile = isCi(session) ? readLockfile(session) : undefined;
    if (!lockfile) return undefined;
    const { '': root, ...packages } = lockfile.packages;
    const ranges = Object.values(packages).flatMap((entry) => [entry.dependencies, entry.peerDependencies]);
    for (const member of session.members) {
      const { name = '', version = '' } = member.manifest;
      const entry = packages[locate(session, member)];
      // A member's version counts where npm would find it at odds with the lockfile.
      const fits = ranges.every((byName) => !byName?.[name] || semver.satisfies(version, byName[name]));
      if (entry?.version === version && fits) delete entry.version;
      else if (entry) entry.version = `${entry.version} ${version}`;
    }
    const rootWithoutOwnFields = { ...root, version: undefined, license: undefined, hasInstallScript: undefined };
    return { ...lockfile, version: undefined, packages: { '': rootWithoutOwnFields, ...packages } };
  },

  storeFlag: '--cache',
  // Not the logs beside it, which record URLs with their passwords.
  findStore: async (session, flags) => [path.join(await session.ask('config', 'get', 'cache', ...flags), '_cacache')],
};
