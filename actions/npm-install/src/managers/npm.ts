import { existsSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { anyOf } from '@pitcrew/toolkit';
import { which } from '@pitcrew/vendor/io';
import { semver } from '@pitcrew/vendor/semver';
import { readManifest, type WorkspacePackage } from '@pitcrew/workspaces';
import { type NpmEntry, parseNpmLockfile, readNpmPackages } from '../lockfiles/npm.ts';
import { eventsOf, INSTALL_EVENTS, PREPARE_EVENTS, strayHook, withoutHooks } from '../own-scripts/events.ts';
import type { Manager, Patcher, ScriptRunner, Session } from './manager.ts';

const WORKSPACE_FLAG = /(^|\s)(-ws?|--(no-)?workspaces?)\b/;
const WORKSPACE_SETTING = /^\s*(npm_config_)?workspaces?\s*=/;
const SELECTS_WORKSPACES = anyOf([WORKSPACE_FLAG, WORKSPACE_SETTING], 'im');

const ROOT_EVENTS = [...INSTALL_EVENTS, 'prepublish', ...PREPARE_EVENTS];
const MEMBER_EVENTS = [...INSTALL_EVENTS, 'prepare'];

function earlyEvents(version: string): string[] {
  return parseInt(version) >= 12 ? ['preinstall'] : [];
}

function isCi({ installArgs }: Session): boolean {
  return ['ci', 'clean-install'].includes(installArgs[0] ?? '');
}

function locationOf({ root }: Session, member: WorkspacePackage): string {
  return path.relative(root.directory, member.directory).replaceAll(path.sep, '/');
}

// npm trusts its record of node_modules only while that is newer than every package's folder.
function refresh(session: Session): void {
  const file = path.join(session.root.directory, 'node_modules', '.package-lock.json');
  const text = existsSync(file) ? readFileSync(file, 'utf8') : '';
  const record = parseNpmLockfile(text);
  if (!record) return;
  // `npm ci` copies the lockfile's version, even where package.json has another.
  if (record.version) record.version = parseNpmLockfile(session.lockText)?.version;
  for (const member of session.members) {
    const location = locationOf(session, member);
    const entry = record.packages[location];
    if (entry?.version) entry.version = member.manifest.version;
    // The scripts were hidden when npm wrote it.
    if (entry && eventsOf(member, INSTALL_EVENTS).length > 0) record.packages[location] = withScriptFlag(entry);
  }
  const [, newline = '\n', indent = ''] = /^\{(\r?\n)([ \t]*)/.exec(text) ?? [];
  writeFileSync(file, `${JSON.stringify(record, null, indent)}\n`.replaceAll('\n', newline));
}

/** In npm's order: name and version, then plain values by name, then objects. */
function withScriptFlag(entry: NpmEntry): NpmEntry {
  const comesFirst = ([key, value]: [string, unknown]): boolean =>
    ['name', 'version'].includes(key) ||
    (key < 'hasInstallScript' && (typeof value !== 'object' || Array.isArray(value)));
  return { ...Object.fromEntries(Object.entries(entry).filter(comesFirst)), hasInstallScript: true, ...entry };
}

const scripts: ScriptRunner = {
  events: { root: ROOT_EVENTS, member: MEMBER_EVENTS },
  earlyEvents,

  obstacle(session) {
    const { root, members, version, installArgs, configuration } = session;
    if (!isCi(session)) return `"npm ${installArgs[0]}" records the project's scripts in the lockfile`;
    if (SELECTS_WORKSPACES.test(configuration))
      return 'the project has scripts, and only some workspaces are installed';
    if (members.some(({ manifest }) => !manifest.name)) return 'the project has scripts, and a workspace has no name';
    const late = ROOT_EVENTS.filter((event) => !earlyEvents(version).includes(event));
    return strayHook(root, late);
  },

  async run(session, early) {
    const flags = session.installArgs.slice(1);
    if (session.members.some((member) => eventsOf(member, MEMBER_EVENTS).length > 0)) {
      // This runs the members' scripts in the order of an install, and links the programs that they have built.
      const chosen = session.members.filter((one) => 'bin' in one.manifest || eventsOf(one, MEMBER_EVENTS).length > 0);
      await session.run(['rebuild', ...chosen.map(({ manifest }) => `./node_modules/${manifest.name}`), ...flags]);
      refresh(session);
    }
    // `run` goes ahead even where scripts are switched off.
    const mayBeOff = /ignore[-_]scripts/i.test(session.configuration);
    if (mayBeOff && (await session.ask('config', 'get', 'ignore-scripts', ...flags)) === 'true') return;
    const events = eventsOf(session.root, ROOT_EVENTS).filter((event) => !early.includes(event));
    for (const event of withoutHooks(events)) await session.run(['run', event, ...flags]);
  },
};

const patcher: Patcher = {
  needsStore: false,
  // Older versions delete node_modules even in a dry run.
  supports: (session) =>
    semver.gte(session.version, '10.8.0') &&
    isCi(session) &&
    !/install[-_](strategy|links)|bundling|global[-_]style/i.test(session.configuration),
  checkLockfile: (session) => session.ask(...session.installArgs, '--dry-run', '--ignore-scripts'),
  prepare: refresh,
  async around(session, update) {
    await update();
    refresh(session);
    return undefined;
  },
  args: ({ installArgs }) => ['install', ...installArgs.slice(1), '--no-save', '--package-lock'],
};

export const npm: Manager = {
  name: 'npm',
  package: 'npm',
  compatible: () => '*',
  frozenArgs: ['ci', '--no-audit', '--no-fund'],
  frozenArgsInKeys: 'ci --prefer-offline --no-audit --no-fund',
  staleLockfile: anyOf(['can only install packages when your package.json and', 'can only install with an existing']),
  readPackages: readNpmPackages,
  recordedFields: ['license', 'funding'],
  scripts,
  patcher,
  refresh,

  // npm never hands over to another version, as the others and a version manager's shim may.
  async readVersion() {
    const program = realpathSync(await which('npm', true));
    return program.endsWith('/npm/bin/npm-cli.js') ? readManifest(path.resolve(program, '../..')).version : undefined;
  },

  describeLockfile(session) {
    const lockfile = isCi(session) ? parseNpmLockfile(session.lockText) : undefined;
    if (!lockfile) return undefined;
    const { '': root, ...packages } = lockfile.packages;
    const ranges = Object.values(packages).flatMap((entry) => [entry.dependencies, entry.peerDependencies]);
    for (const member of session.members) {
      const { name = '', version = '' } = member.manifest;
      const entry = packages[locationOf(session, member)];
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
