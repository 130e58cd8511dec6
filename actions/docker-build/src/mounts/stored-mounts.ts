// Finds and downloads the stored states of a mount.
import { randomUUID } from 'node:crypto';
import { rmSync } from 'node:fs';
import path from 'node:path';
import { pipeline } from 'node:stream';
import { createZstdDecompress } from 'node:zlib';
import { splitIndexName, timeOf } from '@pitcrew/docker/keys';
import { mapConcurrently } from '@pitcrew/toolkit';
import { DamagedEntryError } from '@pitcrew/toolkit/cache';
import { type Scope, shortHash } from '../scope.ts';
import { CHUNK_BYTES, readParts, verified, writeChunks } from '../storage/digests.ts';
import type { Found, Store } from '../storage/store.ts';
import type { Mount } from './find-mounts.ts';
import { decodeMountIndex, type MountIndex } from './mount-index.ts';

/** One state of a mount, as a tar file on this machine. */
export interface Restored {
  file: string;
  stamp: string;
  /** Undefined for a mount that was stored as one archive. */
  index: MountIndex | undefined;
}

const PARALLEL_PACKS = 6;

export function mountSeries({ parts: [image, ...owner], toolchain }: Scope, mount: Mount): string {
  return ['mountindex', image, mount.hash, toolchain, shortHash(owner)].join('-');
}

export async function hasStoredMounts(store: Store, { parts: [image] }: Scope): Promise<boolean> {
  const prefixes = [`mountindex-${image}-`, `mount-${image}-`];
  const found = await Promise.all(store.versions.map((version) => store.find(prefixes, version).catch(() => false)));
  return found.some(Boolean);
}

/**
 * The states to lay over each other, oldest first: the scope's own, and newer ones of builds with the same toolchain.
 * That is what the mount would hold if those builds had shared a builder. With none, the nearest other state is taken.
 */
async function findStates(store: Store, scope: Scope, mount: Mount): Promise<Found[]> {
  const [image, variant, build] = scope.parts;
  const anyScope = `mountindex-${image}-${mount.hash}-`;
  const savedAt = ({ name }: Found): number => timeOf(splitIndexName(name).stamp);
  const [own, shared] = await Promise.all([
    store.findOnEachRef(`${mountSeries(scope, mount)}-`),
    store.findOnEachRef(`${anyScope}${scope.toolchain}-`),
  ]);
  const [nearest = shared[0]] = own;
  if (nearest) {
    const newer = [...own, ...shared].filter((found) => savedAt(found) > savedAt(nearest));
    const distinct = new Map([nearest, ...newer].map((found) => [found.name, found]));
    return [...distinct.values()].sort((a, b) => savedAt(a) - savedAt(b));
  }

  const oneArchive = `mount-${image}-${mount.hash}-`;
  const found =
    (await store.find([`${oneArchive}${variant}-${build}-`])) ??
    (await store.findOnEachRef(anyScope))[0] ??
    (await store.find([`${oneArchive}${variant}-`, oneArchive]));
  return found ? [found] : [];
}

/** The entry's name ends with the SHA-256 of its bytes. */
function unpack(store: Store, found: Found, name: string, file: string): Promise<void> {
  const packed = verified(store.read(found), name.slice(name.lastIndexOf('-') + 1));
  // An error in either stream is thrown when the last one is read.
  return writeChunks(
    pipeline(packed, createZstdDecompress({ chunkSize: CHUNK_BYTES }), () => undefined),
    file,
  );
}

/** Writes a mount's states into `folder`, oldest first. Packs that turn out to be of no use are added to `lost`. */
export async function downloadMount(
  mount: Mount,
  { store, scope, folder, lost }: { store: Store; scope: Scope; folder: string; lost: Set<string> },
): Promise<Restored[]> {
  const newFile = (): string => path.join(folder, randomUUID());
  const states = await findStates(store, scope, mount);
  const [first] = states;
  if (first?.name.startsWith('mount-')) {
    const file = newFile();
    await unpack(store, first, first.name, file);
    return [{ file, stamp: splitIndexName(first.name).stamp, index: undefined }];
  }

  const all = await Promise.all(
    states.map(async (found) => ({
      file: newFile(),
      stamp: splitIndexName(found.name).stamp,
      index: decodeMountIndex(await store.readWhole(found)),
    })),
  );
  const needed = all.filter(({ stamp }) => !all.some(({ index }) => index.basedOn.includes(stamp)));
  const packFiles = new Map(needed.flatMap(({ index }) => index.packs).map(({ entry }) => [entry, newFile()]));
  try {
    await mapConcurrently([...packFiles], PARALLEL_PACKS, async ([entry, file]) => {
      lost.add(entry);
      const found = await store.findContent(entry);
      if (!found) throw new DamagedEntryError('a part of it has been evicted or deleted');
      await unpack(store, found, entry, file);
      lost.delete(entry);
    });
    for (const { file, index } of needed) {
      const files = index.packs.map(({ entry }) => packFiles.get(entry));
      const parts = index.ranges.map(([pack, offset, size]) => ({ file: files[pack] ?? '', offset, size }));
      await writeChunks(readParts(parts), file);
    }
  } finally {
    for (const file of packFiles.values()) rmSync(file, { force: true });
  }
  return needed;
}
