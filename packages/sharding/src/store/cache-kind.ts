import { log } from '@pitcrew/toolkit';
import { ownStore } from '@pitcrew/toolkit/cache';

/** Which cache a job uses. The address is left out: it may be a secret, and runners may mount one folder differently. */
export type CacheKind = 'service' | 'bucket' | 'folder';

const DESCRIPTIONS: Record<CacheKind, string> = {
  service: "GitHub's cache",
  bucket: 'a bucket',
  folder: 'a folder',
};

export function currentCacheKind(): CacheKind {
  if (!ownStore()) return 'service';
  return /^\s*file:/i.test(process.env.PITCREW_CACHE_URL ?? '') ? 'folder' : 'bucket';
}

export function warnOfOtherCache(planned: CacheKind | undefined): void {
  const own = currentCacheKind();
  if (planned === undefined || planned === own) return;
  log.warning(
    `The plan looks for timings in ${DESCRIPTIONS[planned]}, but this job stores them in ${DESCRIPTIONS[own]}, so ` +
      'the shards are never balanced. Give the plan, shard and merge jobs the same PITCREW_CACHE_URL, and its login.',
  );
}
