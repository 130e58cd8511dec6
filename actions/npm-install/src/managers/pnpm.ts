import { existsSync, rmSync } from 'node:fs';
import path from 'node:path';
import { at } from '@pitcrew/install';
import { anyOf, readJsonFile, sequenceOf } from '@pitcrew/toolkit';
import { semver } from '@pitcrew/vendor/semver';
import { dependenciesOf, type WorkspacePackage } from '@pitcrew/workspaces';
import { INSTALL_EVENTS, PREPARE_EVENTS } from '../scripts/events.ts';
import type { Manager, ScriptShellUser, Session } from './manager.ts';

const EVENTS = [...INSTALL_EVENTS, ...PREPARE_EVENTS];
const RECORD_FILES = ['.pnpm-workspace-state-v1.json', '.pnpm-workspace-state.json'];
const CHECKSUM = sequenceOf(
  [/^/, anyOf([/ {4}hash/, 'packageExtensionsChecksum', 'pnpmfileChecksum']), /: (\S+)/],
  'm',
);

/** From pnpm 9 on, the number of the lockfile's format no longer tells which versions can read it. */
function findCompatibleVersions(lockfile: string): string {
  const format = Number(/^lockfileVersion: ['"]?([\d.]+)/m.exec(lockfile)?.[1] ?? 9);
  if (format < 9) return format >= 6 ? '8' : '7';
  // A first document for pnpm's own packages, or a patch without its path.
  if (/^---\r?$/m.test(lockfile) || /^patchedDependencies:\s+\S.*: [\da-f]{64}\r?$/m.test(lockfile)) return '>=11';
  const hash = CHECKSUM.exec(lockfile)?.[1];
  if (!hash) return '>=9';
  // pnpm 10 went from MD5 to SHA-256.
  return hash.length > 32 ? '>=10' : '9';
}

/** Before a script or another install, pnpm compares the workspace with its record. If they differ it installs again. */
function findRecordFault({ root, members, lockText }: Session): string | undefined {
  const file = RECORD_FILES.map((name) => path.join(root.directory, 'node_modules', name)).find(existsSync);
  if (!file || !isWorkspace(root)) return undefined;
  const record = readJsonFile(file);
  for (const { directory, manifest } of [root, ...members]) {
    const recorded = at(record, 'projects', directory, 'version');
    if (recorded && recorded !== manifest.version) return "pnpm's record of them has another version of the project";
  }
  // A record with this field has the patches' hashes.
  const comparesTimes = /^patchedDependencies:/m.test(lockText) && !at(record, 'validation');
  return comparesTimes ? 'this pnpm would take the patches of a new checkout for changed' : undefined;
}

/** pnpm skips an install while it has its record, which a plain install writes only once the scripts have passed. */
export function removePnpmRecord(root: string): void {
  for (const name of RECORD_FILES) rmSync(path.join(root, 'node_modules', name), { force: true });
}

function isWorkspace({ directory }: WorkspacePackage): boolean {
  return existsSync(path.join(directory, 'pnpm-workspace.yaml'));
}

const scriptShell: ScriptShellUser = {
  // It links a project's programs again just before that project's scripts.
  linksAfter: ({ owner }, member, root) =>
    [root, ...root.members].some(
      (user) => user !== owner && dependenciesOf(user.manifest).some(([name]) => name === member.manifest.name),
    ),
  exportsManifest: (version) => parseInt(version) < 10,
  copiesBuilds: ({ configuration }) => /node[-_]?linker\W+hoisted/i.test(configuration),
};

export const pnpm: Manager = {
  name: 'pnpm',
  package: 'pnpm',
  majors: [8, 9, 10, 11, 12],
  compatible: findCompatibleVersions,
  // Later majors read the same lockfile, but no longer the settings that such a project may keep in .npmrc.
  preferred: ['10', '9', '11'],
  settingsFiles: ['.npmrc', 'npmrc', 'rc', 'config.yaml', 'pnpm-workspace.yaml'],
  variablePrefixes: ['npm_config_', 'pnpm_config_'],
  frozenArgs: ['install', '--frozen-lockfile'],
  staleLockfile: anyOf([
    'ERR_PNPM_OUTDATED_LOCKFILE',
    'ERR_PNPM_LOCKFILE_CONFIG_MISMATCH',
    'ERR_PNPM_LOCKFILE_MISSING_DEPENDENCY',
  ]),
  optionalFailure: anyOf(['skipped as optional', /(pre|post)?install: Failed/], 'i'),
  events: { root: ['pnpm:devPreinstall', ...EVENTS], member: EVENTS },
  scriptShell,
  findRecordFault,

  async findBlockedScripts(session) {
    // Before 10.1 there is no such command.
    const listing = semver.gte(session.version, '10.1.0') ? await session.ask('ignored-builds') : '';
    const names = listing.split('\n').map((line) => line.trim());
    return ({ manifest: { name = '', version } }) => names.includes(name) || names.includes(`${name}@${version}`);
  },

  describeVersions({ root, members, version }) {
    const isRecorded = isWorkspace(root) && parseInt(version) >= 10;
    return isRecorded ? [root, ...members].map(({ manifest }) => manifest.version) : undefined;
  },

  storeFlag: '--store-dir',
  findStore: async (session, flags) => [await session.ask('store', 'path', ...flags)],
};
