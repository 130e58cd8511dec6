// Turns a mount's tar file into the entries to save: packs of the pieces that are not stored yet, and an index.
import { statSync } from 'node:fs';
import { pipeline } from 'node:stream';
import { constants, createZstdCompress } from 'node:zlib';
import { mapConcurrently } from '@pitcrew/toolkit';
import { CHUNK_BYTES, readChunks, readParts, writeHashed } from '../storage/digests.ts';
import type { MountIndex, Pack } from './mount-index.ts';
import { locatePieces, type Place, planPacks } from './pack-plan.ts';
import { cutIntoPieces, type Piece } from './pieces.ts';
import type { Restored } from './stored-mounts.ts';

export interface PackedMount {
  index: MountIndex;
  added: { pack: Pack; file: string }[];
}

const PARALLEL_PACKS = 3;
const MAX_ANCESTORS = 20;
const ZSTD = { chunkSize: CHUNK_BYTES, params: { [constants.ZSTD_c_compressionLevel]: 1 } };

async function writePack(tar: string, pieces: readonly Piece[], file: string): Promise<Pack> {
  // Neighbours are read together.
  const parts: { file: string; offset: number; size: number }[] = [];
  for (const { offset, size } of pieces) {
    const last = parts.at(-1);
    if (last && last.offset + last.size === offset) last.size += size;
    else parts.push({ file: tar, offset, size });
  }
  // An error in either stream is thrown when the last one is read.
  const sha256 = await writeHashed(
    pipeline(readParts(parts), createZstdCompress(ZSTD), () => undefined),
    file,
  );
  const unpackedSize = parts.reduce((sum, { size }) => sum + size, 0);
  return { entry: `pieces-${sha256}`, size: statSync(file).size, unpackedSize };
}

/** Gives undefined if the mount is as it was restored. */
export async function packMount(tar: string, restored: readonly Restored[]): Promise<PackedMount | undefined> {
  const pieces = await cutIntoPieces(readChunks(tar));
  const places = new Map<string, Place>();
  const packs = new Map<string, Pack>();
  for (const { file, index } of restored) {
    const before = await cutIntoPieces(readChunks(file));
    if (before.length === pieces.length && before.every(({ hash }, at) => hash === pieces[at]?.hash)) return undefined;
    if (!index) continue;
    // States share packs, and the plan tells packs apart by identity.
    for (const pack of index.packs) if (!packs.has(pack.entry)) packs.set(pack.entry, pack);
    const shared = index.packs.map((pack) => packs.get(pack.entry) ?? pack);
    for (const [hash, place] of locatePieces(before, { ...index, packs: shared })) places.set(hash, place);
  }

  const { kept, added: newPacks, ranges } = planPacks(pieces, places);
  const added = await mapConcurrently(newPacks, PARALLEL_PACKS, async (packPieces, number) => {
    const file = `${tar}.${number}.zst`;
    return { pack: await writePack(tar, packPieces, file), file };
  });
  const ancestors = restored.flatMap(({ stamp, index }) => [stamp, ...(index?.basedOn ?? [])]);
  const basedOn = [...new Set(ancestors)].sort().slice(-MAX_ANCESTORS);
  return { index: { packs: [...kept, ...added.map(({ pack }) => pack)], ranges, basedOn }, added };
}
