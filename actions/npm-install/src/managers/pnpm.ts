import { existsSync, statSync, utimesSync } from 'node:fs';
import path from 'node:path';
import { at, isInside } from '@pitcrew/install';
import { anyOf, log, readJsonFile, sequenceOf } from '@pitcrew/toolkit';
import { dependenciesOf } from '@pitcrew/workspaces';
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

/** Before a script or another install, pnpm checks its record: the projects by their versions, patches by their times. */
function refresh({ root, members, lockText, files }: Session): string | undefined {
  const recordFile = RECORD_FILES.map((name) => path.join(root.directory, 'node_modules', name)).find(existsSync);
  if (!recordFile) return undefined;
  const record = readJsonFile(recordFile);
  for (const { directory, manifest } of [root, ...members]) {
    const recorded = at(record, 'projects', directory, 'version');
    if (recorded && recorded !== manifest.version) return "pnpm's record of them has another version of the project";
  }

  if (!/^patchedDependencies:/m.test(lockText)) return undefined;
  // The key shows that the patches are those that pnpm checked then.
  const checked = new Date(Number(at(record, 'lastValidatedTimestamp')) - 2000);
  const patches = files.filter((file) => isInside(file, root.directory) && statSync(file).mtime > checked);
  for (const file of patches) utimesSync(file, checked, checked);
  if (patches.length > 0) log.info("The patches are dated back to the cached install, for pnpm's check of them.");
  return undefined;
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
  // With it, the download cache would keep what a script did, or did not do while it was held back.
  env: (version) => ({ [`${parseInt(version) > 10 ? 'pnpm' : 'npm'}_config_side_effects_cache`]: 'false' }),
  staleLockfile: anyOf([
    'ERR_PNPM_OUTDATED_LOCKFILE',
    'ERR_PNPM_LOCKFILE_CONFIG_MISMATCH',
    'ERR_PNPM_LOCKFILE_MISSING_DEPENDENCY',
  ]),
  optionalFailure: anyOf(['skipped as optional', /(pre|post)?install: Failed/], 'i'),
  events: { root: ['pnpm:devPreinstall', ...EVENTS], member: EVENTS },
  scriptShell,
  refresh,

  describeVersions: ({ root, members }) =>
    existsSync(path.join(root.directory, 'pnpm-workspace.yaml'))
      ? [root, ...members].map(({ manifest }) => manifest.version)
      : undefined,

  treeObstacle: ({ configuration }) =>
    /side[-_]?effects[-_]?cache(?!\W+false)/i.test(configuration)
      ? "the settings make pnpm keep the results of the dependencies' scripts"
      : undefined,

  storeFlag: '--store-dir',
  findStore: async (session, flags) => [await session.ask('store', 'path', ...flags)],
};
