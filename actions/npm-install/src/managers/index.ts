import { existsSync } from 'node:fs';
import path from 'node:path';
import { bun } from './bun.ts';
import type { Manager, ManagerName } from './manager.ts';
import { npm } from './npm.ts';
import { pnpm } from './pnpm.ts';
import { berry, yarnClassic } from './yarn.ts';

/** Where a manager has two, the first wins and the last is the usual one. */
export const LOCKFILES: Record<ManagerName, string[]> = {
  npm: ['npm-shrinkwrap.json', 'package-lock.json'],
  pnpm: ['pnpm-lock.yaml'],
  yarn: ['yarn.lock'],
  bun: ['bun.lockb', 'bun.lock'],
};

export function isManagerName(name: string | undefined): name is ManagerName {
  return name !== undefined && Object.hasOwn(LOCKFILES, name);
}

export function managerFor(name: ManagerName, directory: string, version?: string, lockfile?: string): Manager {
  if (name !== 'yarn') return { npm, pnpm, bun }[name];
  if (version) return /^\D*1(\.|$)/.test(version) ? yarnClassic : berry;
  const isBerry = lockfile ? /^__metadata:/m.test(lockfile) : existsSync(path.join(directory, '.yarnrc.yml'));
  return isBerry ? berry : yarnClassic;
}
