import { log } from '@pitcrew/toolkit';
import { type Cache, isSameKey, logicalKey, type Query } from '@pitcrew/toolkit/cache';
import { CompressionMethod, getCacheVersion } from '@pitcrew/vendor/cache';
import type { Target } from './inputs.ts';
import { type ListedEntry, listEntries } from './listing.ts';
import { tryApi } from './optional-api.ts';
import { readableRefs } from './refs.ts';

const SHOWN = 5;

/** A version is a hash, so what sets another apart is found by trying the other compression and platform. */
function versionDifference(version: string, paths: string[], compression: CompressionMethod): string {
  for (const method of [CompressionMethod.ZstdWithoutLong, CompressionMethod.Gzip]) {
    for (const marker of [[], ['windows-only']]) {
      if (getCacheVersion([...paths, method, ...marker], undefined, true) !== version) continue;
      if (method === compression) {
        return `was saved ${marker.length > 0 ? 'for Windows only' : 'for other systems'}. Set "enableCrossOsArchive: true" on both sides`;
      }
      return method === CompressionMethod.Gzip
        ? 'was saved with gzip, and this runner uses zstd. Install zstd where it is saved'
        : 'was saved with zstd, which this runner lacks. Install zstd';
    }
  }
  return 'was saved with another "path". Its lines must be the same, in spelling and order';
}

function reasonFor(entry: ListedEntry, cache: Cache, target: Target, { key, exact }: Query): string {
  if (entry.version !== cache.version) return versionDifference(entry.version, target.paths, cache.compression);
  const refs = readableRefs();
  if (!refs.includes(entry.ref)) return `is out of reach. This job reads only from ${refs.join(' and ')}`;
  if (!exact) return 'has been saved since the look-up';
  return isSameKey(logicalKey(entry.key), key) ? 'is hidden by a longer key on a nearer ref' : 'is not the exact key';
}

/** Says why entries with a matching key were of no use. */
export function explainMiss(cache: Cache, target: Target, query: Query): Promise<void> {
  const whenDenied = 'With "actions: read" under "permissions:", this step says why a key is not found.';
  return tryApi(target.token, whenDenied, async (github) => {
    // The last restore key is the widest.
    for (const key of [query.key, ...(query.restoreKeys ?? []).slice(-1)]) {
      const { entries } = await listEntries(github, { key });
      const isPrimary = (entry: ListedEntry): number => Number(isSameKey(logicalKey(entry.key), key));
      const lines = entries
        .sort((a, b) => isPrimary(b) - isPrimary(a))
        .map((entry) => `${logicalKey(entry.key)} on ${entry.ref} ${reasonFor(entry, cache, target, query)}.`);
      if (lines.length > 0) return log.info([...new Set(lines)].slice(0, SHOWN).join('\n'));
    }
    log.info('No branch has an entry for this key. It was never saved, or it has been evicted.');
  });
}
