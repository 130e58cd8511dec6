import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { foldersAbove } from '@pitcrew/install';
import { UserError } from '@pitcrew/toolkit';
import { semver } from '@pitcrew/vendor/semver';
import { findMembers, type Manifest, readManifest, type WorkspacePackage } from '@pitcrew/workspaces';
import type { Settings } from './interface.ts';
import { isManagerName, LOCKFILES, managerFor } from './managers/index.ts';
import type { Manager, ManagerName } from './managers/manager.ts';

export interface Project extends WorkspacePackage {
  members: WorkspacePackage[];
  manager: Manager;
  /** The version or range that package.json asks for, and the hash that it gives. */
  declared?: Declared;
  lockfiles: string[];
  /** Of all the lockfiles, and empty if there is none. */
  lockText: string;
}

interface Declared {
  name: ManagerName;
  version?: string;
  hash?: string;
}

export async function readProject(folder: string, settings: Settings): Promise<Project> {
  const directory = await findRoot(folder);
  const manifest = readManifest(directory);
  const declaration = declaredManager(manifest, directory);
  const name = chooseManager(directory, declaration, settings);
  const declared = declaration?.name === name ? declaration : undefined;

  const lockfiles = LOCKFILES[name].map((lock) => path.join(directory, lock)).filter((lock) => existsSync(lock));
  if (lockfiles.length === 0 && settings.useLockFile) {
    const others = lockfilesIn(directory).map(({ lock }) => lock);
    throw new UserError(
      `${directory} has no ${LOCKFILES[name][0]}${others.length > 0 ? `, only ${others.join(' and ')}` : ''}. ` +
        `Run "${name} install" and commit the lockfile, or set "useLockFile: false".`,
    );
  }
  // Leniently, since bun.lockb is no text.
  const lockText = lockfiles.map((file) => new TextDecoder().decode(readFileSync(file))).join('\n');
  const manager = managerFor(name, directory, declared?.version, lockText);
  const members = await findMembers(directory, name === 'pnpm' ? 'pnpm-workspace.yaml' : 'package.json');
  return { directory, manifest, members, manager, declared, lockfiles, lockText };
}

function lockfilesIn(directory: string): { name: ManagerName; lock: string }[] {
  return Object.entries(LOCKFILES)
    .flatMap(([name, locks]) => locks.map((lock) => ({ name: name as ManagerName, lock })))
    .filter(({ lock }) => existsSync(path.join(directory, lock)));
}

/** A member of a workspace has no lockfile of its own, and is installed from the workspace's root. */
async function findRoot(folder: string): Promise<string> {
  if (lockfilesIn(folder).length > 0) return folder;
  for (const above of foldersAbove(folder)) {
    if (lockfilesIn(above).length === 0) continue;
    if ((await findMembers(above)).some(({ directory }) => directory === folder)) return above;
  }
  return folder;
}

function declaredManager({ packageManager, devEngines }: Manifest, directory: string): Declared | undefined {
  if (!packageManager) {
    // A list names alternatives.
    const allowed = [devEngines?.packageManager].flat();
    const { name, version } =
      lockfilesIn(directory)
        .map((lock) => allowed.find((one) => one?.name === lock.name))
        .find(Boolean) ??
      allowed[0] ??
      {};
    return isManagerName(name) ? { name, version: typeof version === 'string' ? version : undefined } : undefined;
  }
  // Corepack needs an exact version, but the setup actions of Node, pnpm and Bun do not.
  const [, name, version, hash] =
    (typeof packageManager === 'string' && /^\^?(\w+)(?:@([^+]+)(?:\+(.+))?)?$/.exec(packageManager)) || [];
  if (isManagerName(name) && semver.validRange(version ?? '*')) return { name, version, hash };
  throw new UserError(
    `"packageManager" in ${path.join(directory, 'package.json')} is ${JSON.stringify(packageManager)}: ` +
      'expected npm, pnpm, yarn or bun with a version, such as "pnpm@10.0.0".',
  );
}

function chooseManager(directory: string, declared: Declared | undefined, settings: Settings): ManagerName {
  const chosen = [settings['package-manager'], settings['install-command']?.[0], declared?.name].find(isManagerName);
  if (chosen) return chosen;
  const locks = lockfilesIn(directory);
  if (new Set(locks.map(({ name }) => name)).size <= 1) return locks[0]?.name ?? 'npm';
  throw new UserError(
    `${directory} has the lockfiles of several managers: ${locks.map(({ lock }) => lock).join(', ')}. ` +
      'Delete the ones that you do not use, or set "packageManager" in package.json or the "package-manager" input.',
  );
}
