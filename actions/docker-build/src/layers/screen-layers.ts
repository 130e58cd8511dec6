import { formatBytes, log, mapConcurrently, plural } from '@pitcrew/toolkit';
import type { LeakCheck } from '../leaks/leak-check.ts';
import { hexOf } from '../storage/digests.ts';
import type { BlobFolder } from './blob-folder.ts';
import type { Layer } from './layer-index.ts';

// Decompressing runs on other threads than the search.
const PARALLEL_SEARCHES = 2;

/** The digests of the layers that have all those beneath them, and are thus of use. */
function findWhole(chains: readonly string[][], leftOut: ReadonlySet<string>): Set<string> {
  return new Set(chains.filter((chain) => !chain.some((digest) => leftOut.has(digest))).flat());
}

/**
 * The layers without those that hold a secret, and without those on top of one.
 * @param isNew whether a layer has yet to be stored. The others were searched when they were
 */
export async function screenLayers(
  layers: Layer[],
  chains: readonly string[][],
  { leaks, folder, isNew }: { leaks: LeakCheck; folder: BlobFolder; isNew: (digest: string) => boolean },
): Promise<Layer[]> {
  const leftOut = new Set<string>();
  await mapConcurrently(layers, PARALLEL_SEARCHES, async ({ descriptor }) => {
    const { digest, size } = descriptor;
    const inMetadata = leaks.findInText(JSON.stringify(descriptor));
    const reason = inMetadata ?? (isNew(digest) ? await leaks.findInFile(folder.file(digest)) : undefined);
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
