import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { foldersAbove } from '@pitcrew/install';
import { UserError } from '@pitcrew/toolkit';
import { findMembers, readManifest, type WorkspacePackage } from '@pitcrew/workspaces';
import { type Declared, declaredManager, enginesRange, findCommittedYarn, pinnedVersion } from './declared.ts';
import type { Settings } from './interface.ts';
import { isManagerName, LOCKFILES, managerFor } from './managers/index.ts';
import type { Manager, ManagerName } from './managers/manager.ts';

export interface Project extends WorkspacePackage {
  members: WorkspacePackage[];
  manager: Manager;
  /** The version or range that the project or the workflow asks for. */
  declared?: Declared;
  /** The versions that `engines` allows. */
  engines?: string;
  /** It lies in a pnpm workspace that does not list it. */
  isOutsider: boolean;
  lockfiles: string[];
  /** Of all the lockfiles, and empty if there is none. */
  lockText: string;
}

export async function readProject(folder: string, settings: Settings): Promise<Project> {
  const directory = await findRoot(folder);
  const manifest = readManifest(directory);
  const declaration = declaredManager(directory, managersLockedIn(directory));
  const name = chooseManager(directory, declaration, settings);
  const members = await findMembers(directory, name === 'pnpm' ? 'pnpm-workspace.yaml' : 'package.json');

  // With sharedWorkspaceLockfile off, each of pnpm's members has a lockfile.
  const locking = [directory, ...(name === 'pnpm' ? members.map((member) => member.directory) : [])];
  const lockfiles = locking.flatMap((one) => lockfilesIn(one, [name]));
  if (lockfiles.length === 0 && settings.useLockFile) {
    const others = lockfilesIn(directory).map((file) => path.basename(file));
    throw new UserError(
      `${directory} has no ${LOCKFILES[name][0]}${others.length > 0 ? `, only ${others.join(' and ')}` : ''}. ` +
        `Run "${name} install" and commit the lockfile, or set "useLockFile: false".`,
    );
  }
  // Invalid UTF-8 is allowed, because bun.lockb is binary.
  const lockText = lockfiles.map((file) => new TextDecoder().decode(readFileSync(file))).join('\n');

  const declared = chooseVersion(name, directory, declaration, settings, lockText);
  const manager = managerFor(name, directory, declared?.version, lockText);
  const engines = enginesRange(name, directory);
  const isOutsider = name === 'pnpm' && ![undefined, directory].includes(pnpmWorkspaceAround(directory));
  return { directory, manifest, members, manager, declared, engines, isOutsider, lockfiles, lockText };
}

const ALL_MANAGERS = Object.keys(LOCKFILES) as ManagerName[];

function lockfilesIn(directory: string, managers = ALL_MANAGERS): string[] {
  const files = managers.flatMap((name) => LOCKFILES[name]).map((lock) => path.join(directory, lock));
  return files.filter((file) => existsSync(file));
}

function managersLockedIn(directory: string): ManagerName[] {
  return ALL_MANAGERS.filter((name) => lockfilesIn(directory, [name]).length > 0);
}

function pnpmWorkspaceAround(folder: string): string | undefined {
  return [folder, ...foldersAbove(folder)].find((one) => existsSync(path.join(one, 'pnpm-workspace.yaml')));
}

/** A member of a workspace is installed from the workspace's root. Only pnpm's members can have a lockfile. */
async function findRoot(folder: string): Promise<string> {
  const locked = managersLockedIn(folder);
  let candidates: (string | undefined)[] = [];
  if (locked.length === 0) candidates = foldersAbove(folder).filter((above) => lockfilesIn(above).length > 0);
  if (locked.join() === 'pnpm') candidates = [pnpmWorkspaceAround(folder)];
  for (const above of candidates) {
    if (above && (await findMembers(above)).some(({ directory }) => directory === folder)) return above;
  }
  return folder;
}

function chooseManager(directory: string, declared: Declared | undefined, settings: Settings): ManagerName {
  const chosen = [settings['package-manager'], settings['install-command']?.[0], declared?.name].find(isManagerName);
  if (chosen) return chosen;
  const locked = managersLockedIn(directory);
  if (locked.length <= 1) return locked[0] ?? 'npm';

  const isNamed = (name: ManagerName): boolean =>
    Boolean(pinnedVersion(name, directory) ?? enginesRange(name, directory)) ||
    (name === 'yarn' && findCommittedYarn(directory) !== undefined);
  const [only, ...others] = locked.filter(isNamed);
  if (only && others.length === 0) return only;
  const names = lockfilesIn(directory).map((file) => path.basename(file));
  throw new UserError(
    `${directory} has the lockfiles of several managers: ${names.join(', ')}. ` +
      'Delete the ones that you do not use, or set "packageManager" in package.json or the "package-manager" input.',
  );
}

function chooseVersion(
  name: ManagerName,
  directory: string,
  declaration: Declared | undefined,
  settings: Settings,
  lockText: string,
): Declared | undefined {
  const given = settings['package-manager-version'];
  if (given) return { name, version: given };
  const declared = declaration?.name === name ? declaration : undefined;
  if (declared?.version) return declared;
  if (name === 'yarn' && findCommittedYarn(directory)) return declared;

  const version = pinnedVersion(name, directory);
  // A pin above may be meant for another folder's project, with the other kind of Yarn.
  const fits = managerFor(name, directory, version, lockText) === managerFor(name, directory, undefined, lockText);
  return version && (fits || !lockText) ? { name, version } : declared;
}
