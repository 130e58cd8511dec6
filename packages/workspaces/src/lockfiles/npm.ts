import path from 'node:path';
import { type Dependencies, type Graph, resolveAll } from './graph.ts';
import type { Locked, Platform } from './locked.ts';

export interface NpmEntry extends Dependencies, Platform {
  name?: string;
  version?: string;
  link?: boolean;
  resolved?: string;
  integrity?: string;
  hasInstallScript?: boolean;
}

export interface NpmLockfile {
  lockfileVersion: number;
  version?: string;
  /** By folder. That of the root is empty. */
  packages: Record<string, NpmEntry>;
}

export interface NpmPackage extends Omit<NpmEntry, keyof Locked>, Locked {
  location: string;
}

// These say who needs a package, and change when another package starts or stops to.
const USAGE_FLAGS = ['dev', 'optional', 'devOptional', 'peer', 'extraneous'];

export function parseNpmLockfile(text: string): NpmLockfile {
  const lockfile = JSON.parse(text) as NpmLockfile;
  if (!lockfile.packages || ![2, 3].includes(lockfile.lockfileVersion))
    throw new Error('only versions 2 and 3 are read');
  return lockfile;
}

export function listNpmPackages(text: string): NpmPackage[] {
  return Object.entries(parseNpmLockfile(text).packages)
    .filter(([location, { link }]) => location.includes('node_modules/') && !link)
    .map(([location, entry]) => ({
      ...entry,
      name: entry.name ?? location.replace(/^.*node_modules\//, ''),
      version: entry.version ?? '',
      location,
    }));
}

export function readNpmGraph(text: string): Graph {
  const { packages: entries, lockfileVersion } = parseNpmLockfile(text);

  function find(from: string, name: string): string | undefined {
    const location = path.posix.join(from, 'node_modules', name);
    const entry = entries[location];
    if (entry) return entry.link ? entry.resolved || '.' : location;
    return from === '.' ? undefined : find(path.posix.dirname(from), name);
  }

  const graph: Graph = { packages: new Map(), workspaces: new Map(), settings: lockfileVersion };
  for (const [location, entry] of Object.entries(entries)) {
    if (entry.link) continue;
    const key = location || '.';
    const isWorkspace = !key.split('/').includes('node_modules');
    const fields = Object.entries(entry).filter(([field]) => !USAGE_FLAGS.includes(field));
    const dependencies = resolveAll(entry, (name) => find(key, name));
    graph.packages.set(key, { content: isWorkspace ? key : JSON.stringify(fields), dependencies });
    if (isWorkspace) graph.workspaces.set(key, key);
  }
  return graph;
}
