import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { isInside } from '@pitcrew/install';
import { job, UserError } from '@pitcrew/toolkit';
import { findMembers, type Manifest, readManifest, type WorkspacePackage } from '@pitcrew/workspaces';
import type { Settings } from './interface.ts';
import { isManagerName, LOCKFILES, managerFor } from './managers/index.ts';
import type { Manager, ManagerName } from './managers/manager.ts';

export interface Project extends WorkspacePackage {
  members: WorkspacePackage[];
  manager: Manager;
  /** The version or range that package.json asks for, and the hash that it gives. */
  declared?: Declared;
  lockfile?: { file: string; text: string };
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

  const file = LOCKFILES[name].map((lock) => path.join(directory, lock)).find((lock) => existsSync(lock));
  if (!file && settings.useLockFile) {
    const others = lockfilesIn(directory).map(({ lock }) => lock);
    throw new UserError(
      `${directory} has no ${LOCKFILES[name].at(-1)}${others.length > 0 ? `, only ${others.join(' and ')}` : ''}. ` +
        `Run "${name} install" and commit the lockfile, or set "useLockFile: false".`,
    );
  }
  const lockfile = file ? { file, text: readFileSync(file, 'utf8') } : undefined;
  const manager = managerFor(name, directory, declared?.version, lockfile?.text);
  const members = await findMembers(directory, name === 'pnpm' ? 'pnpm-workspace.yaml' : 'package.json');
  return { directory, manifest, members, manager, declared, lockfile };
}

function lockfilesIn(directory: string): { name: ManagerName; lock: string }[] {
  return Object.entries(LOCKFILES)
    .flatMap(([name, locks]) => locks.map((lock) => ({ name: name as ManagerName, lock })))
    .filter(({ lock }) => existsSync(path.join(directory, lock)));
}

/** A member of a workspace has no lockfile of its own, and is installed from the workspace's root. */
async function findRoot(folder: string): Promise<string> {
  if (lockfilesIn(folder).length > 0) return folder;
  for (let above = path.dirname(folder); isInside(above, job.workspace); above = path.dirname(above)) {
    if (lockfilesIn(above).length === 0) continue;
    if ((await findMembers(above)).some(({ directory }) => directory === folder)) return above;
  }
  return folder;
}

function declaredManager({ packageManager, devEngines }: Manifest, directory: string): Declared | undefined {
  if (packageManager === undefined) {
    const { name, version } = devEngines?.packageManager ?? {};
    return isManagerName(name) ? { name, version } : undefined;
  }
  const [, name, version, hash] = /^(\w+)@(\d+\.\d+\.\d+(?:-[\w.-]+)?)(?:\+(.+))?$/.exec(String(packageManager)) ?? [];
  if (isManagerName(name)) return { name, version, hash };
  throw new UserError(
    `"packageManager" in ${path.join(directory, 'package.json')} is ${JSON.stringify(packageManager)}: ` +
      'expected npm, pnpm, yarn or bun with an exact version, such as "pnpm@10.0.0".',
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
