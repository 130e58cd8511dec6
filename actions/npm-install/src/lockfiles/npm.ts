import { orUndefined } from '@pitcrew/toolkit';
import type { Locked } from './locked.ts';

export interface NpmEntry extends Partial<Locked> {
  integrity?: string;
  resolved?: string;
  link?: boolean;
  peerDependencies?: Record<string, string>;
  optionalDependencies?: Record<string, string>;
}

export interface NpmLockfile {
  version?: string;
  packages: Record<string, NpmEntry>;
}

/** Undefined for two lockfiles in one text, and for npm 6's format, which says too little. */
export function parseNpmLockfile(text: string): NpmLockfile | undefined {
  const lockfile = orUndefined(() => JSON.parse(text) as Partial<NpmLockfile> | null);
  return lockfile?.packages ? (lockfile as NpmLockfile) : undefined;
}

export function readNpmPackages(text: string): Locked[] | undefined {
  const lockfile = parseNpmLockfile(text);
  if (!lockfile) return undefined;
  return Object.entries(lockfile.packages)
    .filter(([location, { link }]) => location.includes('node_modules/') && !link)
    .map(([location, entry]) => ({
      ...entry,
      name: entry.name ?? location.replace(/^.*node_modules\//, ''),
      version: entry.version ?? '',
      source: entry.integrity ?? entry.resolved ?? '',
      location,
    }));
}
