import { CacheServiceClientJSON } from '@pitcrew/vendor/cache';
import { request, UserError } from '../index.ts';
import { CacheRefusedError } from './errors.ts';
import { GrowingFile } from './growing-file.ts';
import { PART_BYTES } from './parts.ts';
import { failureOf } from './replies.ts';
import type { CacheService, Endpoint } from './types.ts';
import { uploadBlob } from './upload.ts';

/** The protocol of github.com: the client of @actions/cache over the toolkit's HTTP, and Azure blob storage. */
export function protocolV2({ url, token }: Endpoint): CacheService {
  const client = new CacheServiceClientJSON({
    async request(service, method, _contentType, json) {
      const response = await request(new URL(`/twirp/${service}/${method}`, url).href, {
        method: 'POST',
        headers: { authorization: `Bearer ${token}` },
        json,
        idempotent: true,
      });
      if (response.status === 409) return { ok: false };
      if (!response.ok) throw failureOf(response);
      const reply = response.json<object>();
      if (!reply) throw new UserError('the cache service answered with something other than JSON');
      return reply;
    },
  });

  return {
    async find([key = '', ...restoreKeys], version) {
      const reply = await client.GetCacheEntryDownloadURL({ key, restoreKeys, version });
      return reply.ok ? { key: reply.matchedKey, url: reply.signedDownloadUrl } : undefined;
    },

    async upload(key, version, path, { written } = {}) {
      const file = new GrowingFile(path, written);
      // The key is reserved only when there is something to send, because a reservation cannot be given back.
      await file.reach(PART_BYTES);
      const created = await client.CreateCacheEntry({ key, version });
      if (!created.ok) {
        if (!created.message || /already exists/i.test(created.message)) return false;
        throw new CacheRefusedError(created.message);
      }
      const size = await uploadBlob(created.signedUploadUrl, file);
      const finalized = await client.FinalizeCacheEntryUpload({ key, version, sizeBytes: String(size) });
      if (!finalized.ok) throw new CacheRefusedError(finalized.message || 'the cache service did not keep the upload');
      return true;
    },
  };
}
