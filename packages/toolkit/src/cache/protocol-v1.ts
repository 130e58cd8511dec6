import { createReadStream, statSync } from 'node:fs';
import {
  type HttpResponse,
  mapConcurrently,
  reportProgress,
  request,
  type RequestOptions,
  UserError,
} from '../index.ts';
import { failureOf } from './replies.ts';
import type { CacheService, Endpoint } from './types.ts';

const CHUNK_BYTES = 32 * 1024 * 1024;
const PARALLEL_CHUNKS = 4;

/** The protocol of GitHub Enterprise Server. */
export function protocolV1({ url, token }: Endpoint): CacheService {
  async function call(resource: string, options: RequestOptions = {}): Promise<HttpResponse> {
    const response = await request(`${url.replace(/\/?$/, '/')}_apis/artifactcache/${resource}`, {
      ...options,
      headers: {
        accept: 'application/json;api-version=6.0-preview.1',
        authorization: `Bearer ${token}`,
        ...options.headers,
      },
      idempotent: true,
    });
    const keyIsTaken = resource === 'caches' && response.status === 409;
    if (!response.ok && !keyIsTaken) throw failureOf(response);
    return response;
  }

  return {
    async find(keys, version) {
      const response = await call(`cache?keys=${encodeURIComponent(keys.join(','))}&version=${version}`);
      if (response.status === 204) return undefined;
      const { cacheKey, archiveLocation } = response.json<{ cacheKey: string; archiveLocation: string }>() ?? {};
      if (!cacheKey || !archiveLocation) throw new UserError('the cache service answered without an entry');
      return { key: cacheKey, url: archiveLocation };
    },

    async upload(key, version, file, { written, chunkBytes = CHUNK_BYTES } = {}) {
      await written;
      const { size } = statSync(file);
      const reserved = await call('caches', { method: 'POST', json: { key, version, cacheSize: size } });
      if (reserved.status === 409) return false;
      const id = reserved.json<{ cacheId: number }>()?.cacheId;
      if (id === undefined) throw new UserError('the cache service answered without a reservation');
      const resource = `caches/${id}`;

      const progress = reportProgress('Uploaded', size);
      let sent = 0;
      const starts = Array.from({ length: Math.ceil(size / chunkBytes) }, (_, index) => index * chunkBytes);
      await mapConcurrently(starts, PARALLEL_CHUNKS, async (start) => {
        const length = Math.min(chunkBytes, size - start);
        const end = start + length - 1;
        await call(resource, {
          method: 'PATCH',
          headers: {
            'content-type': 'application/octet-stream',
            'content-length': String(length),
            'content-range': `bytes ${start}-${end}/*`,
          },
          body: () => createReadStream(file, { start, end }),
        });
        sent += length;
        progress(sent);
      });
      await call(resource, { method: 'POST', json: { size } });
      return true;
    },
  };
}
