import { formatBytes, log, mapConcurrently, plural } from '@pitcrew/toolkit';
import type { LeakCheck } from '../leaks/leak-check.ts';
import { hexOf } from '../storage/digests.ts';
import type { BlobFolder } from './blob-folder.ts';
import type { Descriptor, Layer } from './layer-index.ts';
import type { StoredLayers } from './stored-layers.ts';

// Decompressing runs on other threads than the search.
const PARALLEL_SEARCHES = 2;

/** The digests of the layers that have all those beneath them, and are thus of use. */
function findWhole(chains: readonly string[][], leftOut: ReadonlySet<string>): Set<string> {
  return new Set(chains.filter((chain) => !chain.some((digest) => leftOut.has(digest))).flat());
}

export interface Screening {
  leaks: LeakCheck;
  /** Holds the blobs that BuildKit has exported. */
  folder: BlobFolder;
  stored: StoredLayers;
  /** Whether a step that mounts a secret was not run by this build. */
  reusesSecretStep: boolean;
}

/** The same for a layer in any compression. */
function identify({ digest, annotations }: Descriptor): string {
  return annotations?.['containerd.io/uncompressed'] ?? digest;
}

/** The layers without those that may hold a secret, and without those on top of one. */
export async function screenLayers(
  layers: Layer[],
  chains: readonly string[][],
  { leaks, folder, stored, reusesSecretStep }: Screening,
): Promise<Layer[]> {
  const indexed = stored.indexes.flatMap(({ content }) => (content instanceof Error ? [] : content.layers));
  const fromCache = new Set(indexed.map(({ descriptor }) => identify(descriptor)));

  async function findReason(descriptor: Descriptor): Promise<string | undefined> {
    const inMetadata = leaks.findInText(JSON.stringify(descriptor));
    // A stored layer was searched when it was saved.
    if (inMetadata || stored.usable.has(descriptor.digest)) return inMetadata;
    const isOfThisJob = Date.parse(descriptor.annotations?.['buildkit/createdat'] ?? '') >= leaks.knownSince;
    if (reusesSecretStep && !isOfThisJob && !fromCache.has(identify(descriptor))) {
      return 'the builder has it from an earlier build, whose secrets are not known';
    }
    return leaks.findInFile(folder.file(descriptor.digest));
  }

  const leftOut = new Set<string>();
  await mapConcurrently(layers, PARALLEL_SEARCHES, async ({ descriptor }) => {
    const { digest, size } = descriptor;
    const reason = await findReason(descriptor);
    if (!reason) return;
    leftOut.add(digest);
    log.info(`The layer ${hexOf(digest).slice(0, 12)} (${formatBytes(size)}) is not saved, because ${reason}.`);
  });
  if (leftOut.size === 0) return layers;

  const whole = findWhole(chains, leftOut);
  const kept = layers.filter(({ descriptor }) => whole.has(descriptor.digest));
  const onTop = layers.length - kept.length - leftOut.size;
  if (onTop > 0) log.info(`Also left out: ${plural(onTop, 'layer')} on top of that.`);
  return kept;
}
