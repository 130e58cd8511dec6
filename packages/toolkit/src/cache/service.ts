import { getCacheMode, getCacheServiceURL, getCacheServiceVersion } from '@pitcrew/vendor/cache';
import { isCacheReadable, isCacheWritable } from '@pitcrew/vendor/cache';
import { log } from '../index.ts';
import { CacheRefusedError, NoReservationError } from './errors.ts';
import { isSameKey } from './keys.ts';
import { protocolV1 } from './protocol-v1.ts';
import { protocolV2 } from './protocol-v2.ts';

export interface FoundEntry {
  key: string;
  /** Signed: pass it to `download`, and never show it. */
  url: string;
}

export interface UploadOptions {
  /** Settles when the file is whole. Until then, the part that is written may be sent. */
  written?: Promise<unknown>;
  /** The size of an upload's parts on Enterprise Server. */
  chunkBytes?: number;
}

/** The cache service as a store of files. Unlike `Cache`, it throws when the service fails. */
export interface CacheService {
  /** The best entry for these keys: each as it is, then as a prefix, in the order given. */
  find(keys: readonly string[], version: string): Promise<FoundEntry | undefined>;
  /** False when the key is taken, by an entry or by another job's upload. */
  upload(key: string, version: string, file: string, options?: UploadOptions): Promise<boolean>;
}

export interface Endpoint {
  url: string;
  token: string;
}

/** Why this job may not read or write the cache, if it may not. */
export function obstacleTo(access: 'read' | 'write'): string | undefined {
  if (!getCacheServiceURL() || !process.env.ACTIONS_RUNTIME_TOKEN) return 'this runner offers no cache service';
  const allowed = access === 'read' ? isCacheReadable : isCacheWritable;
  return allowed(getCacheMode()) ? undefined : `the job's cache mode is "${getCacheMode()}"`;
}

export function openCacheService(): CacheService {
  const protocol = (access: 'read' | 'write'): CacheService => {
    const obstacle = obstacleTo(access);
    if (obstacle) throw new CacheRefusedError(obstacle);
    const endpoint = { url: getCacheServiceURL(), token: process.env.ACTIONS_RUNTIME_TOKEN ?? '' };
    return getCacheServiceVersion() === 'v2' ? protocolV2(endpoint) : protocolV1(endpoint);
  };
  return {
    async find(keys, version) {
      const entry = await protocol('read').find(keys, version);
      if (entry) log.mask(URL.parse(entry.url)?.searchParams.get('sig') ?? '');
      return entry;
    },
    async upload(key, version, ...rest) {
      try {
        return await protocol('write').upload(key, version, ...rest);
      } catch (error) {
        // When the answer to the last call is lost, its repetition finds the reservation used up.
        const mayBeSaved = error instanceof NoReservationError && !obstacleTo('read');
        const found = mayBeSaved && (await protocol('read').find([key], version));
        if (found && isSameKey(found.key, key)) return true;
        throw error;
      }
    },
  };
}
