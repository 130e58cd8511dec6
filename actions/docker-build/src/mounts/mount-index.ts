// A stored mount is a list of ranges in packs of pieces. End to end, the ranges are its tar file.
import { gunzipSync, gzipSync } from 'node:zlib';
import { DamagedEntryError } from '@pitcrew/toolkit/cache';

export interface Pack {
  /** `pieces-<sha256>`. */
  entry: string;
  /** As it is stored, in zstd. */
  size: number;
  unpackedSize: number;
}

/** `pack` is a place in the index's list of packs. */
export type Range = [pack: number, offset: number, size: number];

export interface MountIndex {
  packs: Pack[];
  ranges: Range[];
  /** The stamps of the latest stored mounts that this one grew out of. */
  basedOn: string[];
}

const FORMAT = 1;
const MAX_INDEX_BYTES = 128 * 1024 * 1024;

export function encodeMountIndex(index: MountIndex): Buffer {
  return gzipSync(JSON.stringify({ format: FORMAT, ...index }));
}

export function decodeMountIndex(bytes: Buffer): MountIndex {
  try {
    const text = gunzipSync(bytes, { maxOutputLength: MAX_INDEX_BYTES }).toString();
    const { format, packs, ranges, basedOn } = JSON.parse(text) as MountIndex & { format: number };
    const hasPacks = packs.every(({ entry }) => /^pieces-[0-9a-f]{64}$/.test(entry));
    const isInPack = ([pack, offset, size]: Range): boolean =>
      offset >= 0 && size > 0 && offset + size <= (packs[pack]?.unpackedSize ?? 0);
    if (format === FORMAT && hasPacks && ranges.every(isInPack) && Array.isArray(basedOn)) {
      return { packs, ranges, basedOn };
    }
  } catch {
    // After any kind of damage the mount starts empty.
  }
  throw new DamagedEntryError('its index cannot be read');
}
