import type { Layer } from './layer-index.ts';

const MEBIBYTE = 1024 * 1024;
const ALWAYS_PACKED_BELOW = MEBIBYTE;
// A packed layer is read into memory.
const NEVER_PACKED_FROM = 16 * MEBIBYTE;
const MAX_ALONE = 12;
const PACK_BYTES = 128 * MEBIBYTE;

/**
 * Splits new layers into entries. The largest get an entry each, which can be shared and deleted by itself.
 * The rest are packed, because GitHub allows a repository only 200 new entries a minute.
 */
export function planEntries(layers: readonly Layer[]): { alone: Layer[]; packs: Layer[][] } {
  const alone: Layer[] = [];
  const packs: Layer[][] = [];
  let room = -1;
  for (const layer of layers.toSorted((a, b) => b.descriptor.size - a.descriptor.size)) {
    const { size } = layer.descriptor;
    if (size >= NEVER_PACKED_FROM || (size >= ALWAYS_PACKED_BELOW && alone.length < MAX_ALONE)) {
      alone.push(layer);
      continue;
    }
    if (size > room) {
      packs.push([]);
      room = PACK_BYTES;
    }
    packs.at(-1)?.push(layer);
    room -= size;
  }
  return { alone, packs };
}
