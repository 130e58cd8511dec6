import type { Manifest } from '../index.ts';
import { readBunGraph } from './bun.ts';
import { compareGraphs } from './compare.ts';
import type { Graph } from './graph.ts';
import { readNpmGraph } from './npm.ts';
import { readPnpmGraph } from './pnpm.ts';
import { readYarnGraph } from './yarn.ts';

export { namesInBunKey, parseBunLockfile } from './bun.ts';
export { splitId } from './graph.ts';

/** By folder, relative to the workspace's root. That of the root is `.`. */
type Manifests = Map<string, Manifest>;

const READERS: Record<string, (text: string, manifests: Manifests) => Graph | Promise<Graph>> = {
  'package-lock.json': readNpmGraph,
  'npm-shrinkwrap.json': readNpmGraph,
  'pnpm-lock.yaml': readPnpmGraph,
  'yarn.lock': readYarnGraph,
  'bun.lock': readBunGraph,
};

/** The binary bun.lockb is not among them. */
export const READABLE_LOCKFILES = Object.keys(READERS);

/** Git hands over a file as it was saved: with a byte-order mark, or any kind of line end. */
function normalize(text: string): string {
  return text.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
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
  const read = READERS[name];
  if (!read) throw new Error('its format is not known');
  if (!before.trim() || !after.trim()) throw new Error('it is empty');
  const folders = [...manifests.keys()].filter((folder) => folder !== '.');
  return compareGraphs(await read(normalize(before), manifests), await read(normalize(after), manifests), folders);
}
