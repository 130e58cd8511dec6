import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { indexName } from '@pitcrew/docker/keys';
import { formatBytes, log, plural } from '@pitcrew/toolkit';
import type { Vertex } from '../buildx/progress.ts';
import type { Store } from '../storage/store.ts';
import { findOwnZstd } from './compression.ts';
import { listOthers } from './find-indexes.ts';
import { type Descriptor, encodeIndex, type Layer, readChains, readManifest } from './layer-index.ts';
import { type Screening, screenLayers } from './screen-layers.ts';
import { keepWithin, sizeOf } from './size-limit.ts';
import { uploadLayers } from './upload.ts';

const LARGEST_GAP_MS = 5000;

interface Destination extends Screening {
  store: Store;
  /** The new index takes the place of this series' last one. */
  series: string;
  maxSize: number;
}

/**
 * How long each layer took, by digest. BuildKit does not say which step made a layer, but it dates the layer as the
 * step ends. buildx shifts the steps' times a little, so the nearest is taken.
 */
function timesToBuild(layers: readonly Descriptor[], ran: readonly Vertex[]): Map<string, number> {
  const times = new Map<string, number>();
  for (const { started = NaN, completed = NaN } of ran) {
    const [nearest] = layers
      .map(({ digest, annotations }) => ({
        digest,
        gap: Math.abs(Date.parse(annotations?.['buildkit/createdat'] ?? '') - completed),
      }))
      .filter(({ gap }) => gap < LARGEST_GAP_MS)
      .sort((a, b) => a.gap - b.gap);
    if (nearest) times.set(nearest.digest, (times.get(nearest.digest) ?? 0) + completed - started);
  }
  return times;
}

/** Saves the new layers of an export, and then its index. Gives the size of all the layers that the index names. */
export async function saveExport(manifest: Buffer, ran: readonly Vertex[], destination: Destination): Promise<number> {
  const { store, stored, series, folder, maxSize, leaks } = destination;
  const exported = readManifest(manifest);
  const { digest: configDigest } = exported.config;
  const config = String(stored.config(configDigest) ?? readFileSync(folder.file(configDigest)));
  const leak = leaks.findInText(config);
  if (leak) {
    log.info(`No layer is saved, because of BuildKit's record of the steps: ${leak}.`);
    return 0;
  }
  const chains = readChains(config);
  const ownZstd = findOwnZstd(exported.layers, chains);
  const times = timesToBuild(exported.layers, ran);
  const available = exported.layers
    .filter(({ digest }) => stored.usable.has(digest) || folder.has(digest))
    .map((descriptor): Layer => {
      const { digest } = descriptor;
      const added = { descriptor, buildMs: times.get(digest) ?? 0, ...(ownZstd.has(digest) && { isOwnZstd: true }) };
      return stored.usable.get(digest) ?? added;
    });
  const layers = await screenLayers(available, chains, destination);
  const kept = keepWithin(layers, chains, maxSize);
  const size = sizeOf(kept);
  if (kept.length < layers.length) {
    log.warning(
      `The layers take ${formatBytes(sizeOf(layers))}, more than the cache-max-size of ${formatBytes(maxSize)}. ` +
        `Kept are the ${kept.length} of ${layers.length} (${formatBytes(size)}) that save the most build time.`,
    );
  }

  const known = kept.flatMap(({ descriptor }) => stored.usable.get(descriptor.digest) ?? []);
  const added = kept.filter(({ descriptor }) => !stored.usable.has(descriptor.digest));
  const digests = new Set(kept.map(({ descriptor }) => descriptor.digest));
  const isKnown = stored.offers.some(
    (offer) => offer.isOwn && digests.symmetricDifference(new Set(offer.digests)).size === 0,
  );
  if (ran.length === 0 && added.length === 0 && isKnown && !stored.isDamaged) return size;

  const all = [...known, ...(await uploadLayers(added, { store, folder, lostEntries: stored.lostEntries }))];
  const others = await listOthers(store, series, stored.indexes);
  const file = path.join(folder.path, 'pitcrew-index');
  const entries = all.map(({ entry }) => entry);
  writeFileSync(file, encodeIndex({ config, layers: all, others }));
  await store.writeIndex(indexName(series, entries), file);
  log.info(`Saved ${plural(added.length, 'new layer')}. This scope now has ${all.length} (${formatBytes(size)}).`);
  return size;
}
