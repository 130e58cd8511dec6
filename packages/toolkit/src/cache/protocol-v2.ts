import { statSync } from 'node:fs';
import { CacheServiceClientJSON } from '@pitcrew/vendor/cache';
import { cancellation } from '../cancellation.ts';
import { messageOf, UserError } from '../errors.ts';
import { networkTimeoutMs, request } from '../http.ts';
import { log } from '../log.ts';
import { reportProgress } from '../progress.ts';
import { CacheRefusedError } from './errors.ts';
import { failureOf } from './replies.ts';
import type { CacheService, Endpoint } from './service.ts';

const BLOCK_BYTES = 8 * 1024 * 1024;
const PARALLEL_BLOCKS = 8;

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

    async upload(key, version, file) {
      const created = await client.CreateCacheEntry({ key, version });
      if (!created.ok) {
        if (!created.message || /already exists/i.test(created.message)) return false;
        throw new CacheRefusedError(created.message);
      }
      const { size } = statSync(file);
      await uploadBlob(created.signedUploadUrl, file, size);
      const finalized = await client.FinalizeCacheEntryUpload({ key, version, sizeBytes: String(size) });
      if (!finalized.ok) throw new CacheRefusedError(finalized.message || 'the cache service did not keep the upload');
      return true;
    },
  };
}

export function loadBlobClient(): Promise<typeof import('@pitcrew/vendor/storage-blob')> {
  return import(/* webpackIgnore: true */ '@pitcrew/vendor/storage-blob');
}

async function uploadBlob(signedUrl: string, file: string, size: number): Promise<void> {
  log.mask(new URL(signedUrl).searchParams.get('sig') ?? '');
  const { BlockBlobClient } = await loadBlobClient();
  const retryOptions = { maxTries: 3, retryDelayInMs: 500, maxRetryDelayInMs: 2000 };
  const progress = reportProgress('Uploaded', size);
  // The SDK has no time-out, and shows progress only when one of the parallel blocks is through.
  const stalled = new AbortController();
  const watchdog = setTimeout(() => stalled.abort(), PARALLEL_BLOCKS * networkTimeoutMs());
  try {
    await new BlockBlobClient(signedUrl, undefined, { retryOptions }).uploadFile(file, {
      blockSize: BLOCK_BYTES,
      maxSingleShotSize: BLOCK_BYTES,
      concurrency: PARALLEL_BLOCKS,
      abortSignal: AbortSignal.any([stalled.signal, cancellation]),
      onProgress({ loadedBytes }) {
        watchdog.refresh();
        progress(loadedBytes);
      },
    });
  } catch (error) {
    throw new UserError(stalled.signal.aborted ? 'the upload stalled' : `the upload failed: ${messageOf(error)}`);
  } finally {
    clearTimeout(watchdog);
  }
}
