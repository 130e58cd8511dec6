import type { Manifest } from '../index.ts';
import { listBunPackages, readBunGraph } from './bun.ts';
import { compareGraphs } from './compare.ts';
import type { Graph } from './graph.ts';
import type { Locked } from './locked.ts';
import { listNpmPackages, readNpmGraph } from './npm.ts';
import { listPnpmPackages, readPnpmGraph } from './pnpm.ts';
import { listYarnPackages, readYarnGraph } from './yarn.ts';

export { splitId } from './graph.ts';
export type { Locked, Platform } from './locked.ts';
export { listNpmPackages, type NpmLockfile, type NpmPackage, parseNpmLockfile } from './npm.ts';
export { listYarnDescriptors } from './yarn.ts';

/** By folder, relative to the workspace's root. That of the root is `.`. */
type Manifests = Map<string, Manifest>;

interface Reader {
  readGraph(text: string, manifests: Manifests): Graph | Promise<Graph>;
  listPackages(text: string): Locked[] | Promise<Locked[]>;
}

const READERS: Record<string, Reader> = {
  'package-lock.json': { readGraph: readNpmGraph, listPackages: listNpmPackages },
  'npm-shrinkwrap.json': { readGraph: readNpmGraph, listPackages: listNpmPackages },
  'pnpm-lock.yaml': { readGraph: readPnpmGraph, listPackages: listPnpmPackages },
  'yarn.lock': { readGraph: readYarnGraph, listPackages: listYarnPackages },
  'bun.lock': { readGraph: readBunGraph, listPackages: listBunPackages },
};

/** The binary bun.lockb is not among them. */
export const READABLE_LOCKFILES = Object.keys(READERS);

/** Git hands over a file as it was saved: with a byte-order mark, or any kind of line end. */
function normalize(text: string): string {
  return text.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
}

function findReader(name: string): Reader {
  const reader = READERS[name];
  if (!reader) throw new Error('its format is not known');
  return reader;
}

/** The packages from outside the project in the lockfile of this name. Throws if it cannot be read. */
export async function listLockedPackages(name: string, text: string): Promise<Locked[]> {
  return findReader(name).listPackages(normalize(text));
}

/**
 * The folders of the packages whose resolved dependencies differ between two versions of a lockfile.
 * Throws, with the reason, if that cannot be told or the change may affect any package.
 */
export async function packagesAffectedBy(
  name: string,
  { before, after }: { before: string; after: string },
  manifests: Manifests,
): Promise<string[]> {
  const reader = findReader(name);
  const read = (text: string): Graph | Promise<Graph> => reader.readGraph(normalize(text), manifests);
  if (!before.trim() || !after.trim()) throw new Error('it is empty');
  const folders = [...manifests.keys()].filter((folder) => folder !== '.');
  return compareGraphs(await read(before), await read(after), folders);
}
