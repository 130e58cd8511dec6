import type { Blobs } from '../blobs.ts';
import { Refusal, type Route } from '../http/routes.ts';
import { twirpRoute } from '../http/twirp.ts';
import type { Jobs } from '../jobs.ts';
import type { CacheStore } from './store.ts';

interface Body {
  key: string;
  version: string;
  restore_keys: string[] | null;
  /** A string from @actions/cache, a number from BuildKit. */
  size_bytes: string | number;
}

export function cacheV2Routes(store: CacheStore, blobs: Blobs, jobs: Jobs): Route[] {
  return [
    twirpRoute('cache.lookup', 'CacheService/GetCacheEntryDownloadURL', async (request) => {
      const job = jobs.authenticate(request, 'runtimeToken');
      const { key = '', restore_keys: restoreKeys, version = '' } = await request.json<Body>();
      const entry = store.lookup(job, [key, ...(restoreKeys ?? [])], version);
      if (!entry) return { ok: false, signed_download_url: '', matched_key: '' };
      return { ok: true, signed_download_url: blobs.signedUrl(entry.blob, 'r'), matched_key: entry.key };
    }),

    twirpRoute('cache.reserve', 'CacheService/CreateCacheEntry', async (request) => {
      const job = jobs.authenticate(request, 'runtimeToken');
      const { key = '', version = '' } = await request.json<Body>();
      try {
        return { ok: true, signed_upload_url: blobs.signedUrl(store.reserve(job, key, version).blob, 'w') };
      } catch (error) {
        if (error instanceof Refusal && error.reply.status === 403) return { ok: false, message: error.message };
        throw error;
      }
    }),

    twirpRoute('cache.finalize', 'CacheService/FinalizeCacheEntryUpload', async (request) => {
      const job = jobs.authenticate(request, 'runtimeToken');
      const { key, version, size_bytes: size = 0 } = await request.json<Body>();
      const reservation = store.reservation(job, (other) => other.key === key && other.version === version);
      return { ok: true, entry_id: String(store.commit(reservation, Number(size)).id) };
    }),
  ];
}
