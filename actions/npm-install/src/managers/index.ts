import { existsSync } from 'node:fs';
import path from 'node:path';
import { bun } from './bun.ts';
import type { Manager, ManagerName } from './manager.ts';
import { npm } from './npm.ts';
import { pnpm } from './pnpm.ts';
import { berry } from './yarn-berry.ts';
import { yarnClassic } from './yarn-classic.ts';

/** The usual one is first. Which of two is read depends on the manager's version, so both count. */
export const LOCKFILES: Record<ManagerName, string[]> = {
  npm: ['package-lock.json', 'npm-shrinkwrap.json'],
  pnpm: ['pnpm-lock.yaml'],
  yarn: ['yarn.lock'],
  bun: ['bun.lock', 'bun.lockb'],
};

export function isManagerName(name: unknown): name is ManagerName {
  return typeof name === 'string' && Object.hasOwn(LOCKFILES, name);
}

export function managerFor(name: ManagerName, directory: string, version?: string, lockfile?: string): Manager {
  if (name !== 'yarn') return { npm, pnpm, bun }[name];
  if (version) return /^\D*1(\.|$)/.test(version) ? yarnClassic : berry;
  const isBerry = lockfile ? /^__metadata:/m.test(lockfile) : existsSync(path.join(directory, '.yarnrc.yml'));
  return isBerry ? berry : yarnClassic;
}
