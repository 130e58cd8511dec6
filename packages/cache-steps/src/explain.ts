import { job, log } from '@pitcrew/toolkit';
import { isSameKey, logicalKey, ownStore, type Query } from '@pitcrew/toolkit/cache';
import { CompressionMethod, getCacheVersion } from '@pitcrew/vendor/cache';
import type { Target } from './inputs.ts';
import { type ListedEntry, listEntries } from './listing.ts';
import { tryApi } from './optional-api.ts';

const SHOWN = 5;

/** A version is a hash, so what sets another apart is found by trying each compression and platform. */
function versionDifference(version: string, { paths, crossOs }: Target): string | undefined {
  const isSavedWith = (...markers: string[]): boolean =>
    [CompressionMethod.ZstdWithoutLong, CompressionMethod.Gzip].some(
      (method) => getCacheVersion([...paths, method, ...markers], undefined, true) === version,
    );
  const isForWindows = isSavedWith('windows-only');
  if (!isForWindows && !isSavedWith()) {
    return 'was saved with another "path". Its lines must be the same, in spelling and order';
  }
  if (isForWindows === (process.platform === 'win32' && !crossOs)) return undefined;
  return `was saved for ${isForWindows ? 'Windows only' : 'other systems'}. Set "enableCrossOsArchive: true" on both sides`;
}

function reasonFor(entry: ListedEntry, target: Target, { key, exact }: Query): string {
  const difference = versionDifference(entry.version, target);
  if (difference) return difference;
  const refs = job.readableRefs;
  if (!refs.includes(entry.ref)) return `is out of reach. This job reads only from ${refs.join(' and ')}`;
  if (!exact) return 'has been saved since the look-up';
  return isSameKey(logicalKey(entry.key), key) ? 'is hidden by a longer key on a nearer ref' : 'is not the exact key';
}

/** Says why entries with a matching key were of no use. */
export async function explainMiss(target: Target, query: Query): Promise<void> {
  // In the user's own store this would take a request for each ref and version.
  if (ownStore()) return;
  const whenDenied = 'With "actions: read" under "permissions:", this step says why a key is not found.';
  return tryApi(target.token, whenDenied, async (github) => {
    // The last restore key is the widest.
    for (const key of [query.key, ...(query.restoreKeys ?? []).slice(-1)]) {
      const { entries } = await listEntries(github, { key });
      const isPrimary = (entry: ListedEntry): number => Number(isSameKey(logicalKey(entry.key), key));
      const lines = entries
        .sort((a, b) => isPrimary(b) - isPrimary(a))
        .map((entry) => `${logicalKey(entry.key)} on ${entry.ref} ${reasonFor(entry, target, query)}.`);
      if (lines.length > 0) return log.info([...new Set(lines)].slice(0, SHOWN).join('\n'));
    }
    log.info('No branch has an entry for this key. It was never saved, or it has been evicted.');
  });
}
