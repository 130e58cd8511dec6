// Decides which pieces of a mount stay where they are stored, and which are uploaded.
import type { MountIndex, Pack, Range } from './mount-index.ts';
import type { Piece } from './pieces.ts';

export interface Place {
  pack: Pack;
  offset: number;
}

export interface PackPlan {
  kept: Pack[];
  /** The pieces of each new pack. In `ranges`, these packs are numbered after those that are kept. */
  added: Piece[][];
  ranges: Range[];
}

// Packs are compressed and moved in parallel.
const PACK_BYTES = 64 * 1024 * 1024;
const SMALL_PACK_BYTES = PACK_BYTES / 4;
// A pack is downloaded whole. Below this share in use, the rest of it is uploaded anew.
const MIN_SHARE_IN_USE = 0.5;
const MAX_SMALL_PACKS = 16;

/** Where the pieces of a restored mount are stored, by their hash. */
export function locatePieces(pieces: readonly Piece[], { packs, ranges }: MountIndex): Map<string, Place> {
  const places = new Map<string, Place>();
  let next = 0;
  let start = 0;
  for (const [number, offset, size] of ranges) {
    const pack = packs[number];
    for (let piece = pieces[next]; piece && piece.offset < start + size; piece = pieces[next]) {
      const isInside = piece.offset + piece.size <= start + size;
      if (pack && isInside) places.set(piece.hash, { pack, offset: offset + piece.offset - start });
      next++;
    }
    start += size;
  }
  return places;
}

function packsToKeep(distinct: readonly Piece[], places: ReadonlyMap<string, Place>): Pack[] {
  const inUse = new Map<Pack, number>();
  for (const { hash, size } of distinct) {
    const pack = places.get(hash)?.pack;
    if (pack) inUse.set(pack, (inUse.get(pack) ?? 0) + size);
  }
  const kept = [...inUse]
    .filter(([pack, bytes]) => bytes >= pack.unpackedSize * MIN_SHARE_IN_USE)
    .map(([pack]) => pack)
    .sort((a, b) => b.unpackedSize - a.unpackedSize);
  // Each save adds a pack, so now and then the smallest are merged into the new one.
  const small = kept.filter(({ unpackedSize }) => unpackedSize < SMALL_PACK_BYTES).length;
  return small < MAX_SMALL_PACKS ? kept : kept.slice(0, MAX_SMALL_PACKS / 2 - small);
}

export function planPacks(pieces: readonly Piece[], places: ReadonlyMap<string, Place>): PackPlan {
  const distinct = [...new Map(pieces.map((piece) => [piece.hash, piece])).values()];
  const kept = packsToKeep(distinct, places);
  const added: Piece[][] = [];
  const starts = new Map<string, [pack: number, offset: number]>();
  let filled = Infinity;
  for (const piece of distinct) {
    const place = places.get(piece.hash);
    if (place && kept.includes(place.pack)) {
      starts.set(piece.hash, [kept.indexOf(place.pack), place.offset]);
      continue;
    }
    if (filled >= PACK_BYTES) {
      added.push([]);
      filled = 0;
    }
    added.at(-1)?.push(piece);
    starts.set(piece.hash, [kept.length + added.length - 1, filled]);
    filled += piece.size;
  }

  const ranges: Range[] = [];
  for (const { hash, size } of pieces) {
    const [pack = 0, offset = 0] = starts.get(hash) ?? [];
    const last = ranges.at(-1);
    if (last?.[0] === pack && last[1] + last[2] === offset) last[2] += size;
    else ranges.push([pack, offset, size]);
  }
  return { kept, added, ranges };
}
