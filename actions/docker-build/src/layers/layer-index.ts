// The index of format 1, and BuildKit's cache manifest, which it is made from and turned back into.
import { gunzipSync, gzipSync } from 'node:zlib';
import { DamagedEntryError } from '@pitcrew/toolkit/cache';
import { digestOf } from '../storage/digests.ts';

export interface Descriptor {
  mediaType: string;
  digest: string;
  size: number;
  annotations?: Record<string, string>;
}

export interface Layer {
  descriptor: Descriptor;
  /** How long its step took. */
  buildMs: number;
  /** Set if the build compressed it with zstd, and not if it came that way from a base image. */
  isOwnZstd?: boolean;
}

export interface StoredLayer extends Layer {
  /** `layer-<sha256>` or `pack-<sha256>`. */
  entry: string;
  /** Where it begins, in a pack. */
  offset?: number;
}

export interface LayerIndex {
  /** BuildKit's record of which step gave which layer, as it wrote it. */
  config: string;
  layers: StoredLayer[];
  /** The image's other indexes on this ref, each as `<series>-<stamp>`. The cache cannot list them. */
  others?: string[];
}

export const MANIFEST_TYPE = 'application/vnd.oci.image.index.v1+json';
const CONFIG_TYPE = 'application/vnd.buildkit.cacheconfig.v0';
const FORMAT = 1;
const MAX_INDEX_BYTES = 32 * 1024 * 1024;

export function encodeIndex(index: LayerIndex): Buffer {
  return gzipSync(JSON.stringify({ format: FORMAT, ...index }));
}

export function decodeIndex(bytes: Buffer): LayerIndex {
  try {
    const text = gunzipSync(bytes, { maxOutputLength: MAX_INDEX_BYTES }).toString();
    const { format, config, layers, others } = JSON.parse(text) as LayerIndex & { format: number };
    const isWhole = ({ descriptor, entry }: StoredLayer): boolean =>
      /^sha256:[0-9a-f]{64}$/.test(descriptor.digest) && /^(layer|pack)-[0-9a-f]{64}$/.test(entry);
    // It throws for a config that is not JSON, or whose layers rest on each other in a circle.
    readChains(config);
    const hasNames = (others ?? []).every((name) => /^index(-\w+){4}$/.test(name));
    if (format === FORMAT && typeof config === 'string' && layers.every(isWhole) && hasNames) {
      return { config, layers, others };
    }
  } catch {
    // Any kind of damage means that the index is rebuilt.
  }
  throw new DamagedEntryError('its index cannot be read');
}

/** In the shape that every BuildKit reads. The steps of a layer that is not listed miss the cache. */
export function writeManifest(config: Buffer, layers: readonly Layer[]): Buffer {
  const manifests = [
    ...layers.map(({ descriptor }) => descriptor),
    { mediaType: CONFIG_TYPE, digest: digestOf(config), size: config.length },
  ];
  return Buffer.from(JSON.stringify({ schemaVersion: 2, mediaType: MANIFEST_TYPE, manifests }));
}

/** Reads both shapes: BuildKit writes an image manifest from 0.21 on, and an index before. */
export function readManifest(bytes: Buffer): { config: Descriptor; layers: Descriptor[] } {
  const manifest = JSON.parse(bytes.toString()) as Partial<Record<'manifests' | 'layers', Descriptor[]>> & {
    config?: Descriptor;
  };
  const all = manifest.manifests ?? [...(manifest.layers ?? []), manifest.config ?? []].flat();
  const layers = all.filter(({ mediaType }) => mediaType !== CONFIG_TYPE);
  const config = all.find(({ mediaType }) => mediaType === CONFIG_TYPE);
  if (!config) throw new Error('BuildKit exported it in a format that this release does not know');
  return { config, layers: [...new Map(layers.map((layer) => [layer.digest, layer])).values()] };
}

/** For each place of a layer in the build: its digest, and those of all the layers beneath it. */
export function readChains(config: string): string[][] {
  const { layers = [] } = JSON.parse(config) as { layers?: { blob: string; parent?: number }[] };
  const chainAt = (index: number): string[] => {
    const layer = layers[index];
    return layer ? [layer.blob, ...chainAt(layer.parent ?? 0)] : [];
  };
  return layers.map((_, index) => chainAt(index));
}
