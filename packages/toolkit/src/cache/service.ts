import { getCacheMode, getCacheServiceURL, getCacheServiceVersion } from '@pitcrew/vendor/cache';
import { isCacheReadable, isCacheWritable } from '@pitcrew/vendor/cache';
import { log } from '../log.ts';
import { CacheRefusedError } from './errors.ts';
import { protocolV1 } from './protocol-v1.ts';
import { loadBlobClient, protocolV2 } from './protocol-v2.ts';

export interface FoundEntry {
  key: string;
  /** Signed: pass it to `download`, and never show it. */
  url: string;
}

/** The cache service as a store of files. Unlike `Cache`, it throws when the service fails. */
export interface CacheService {
  /** The best entry for these keys: each as it is, then as a prefix, in the order given. */
  find(keys: readonly string[], version: string): Promise<FoundEntry | undefined>;
  /** False when the key is taken, by an entry or by another job's upload. */
  upload(key: string, version: string, file: string, chunkBytes?: number): Promise<boolean>;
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

/** Starts loading the code that an upload needs. If that fails, the upload says so. */
export function prepareUpload(): void {
  if (getCacheServiceVersion() === 'v2') loadBlobClient().catch(() => undefined);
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
    upload: async (...call) => protocol('write').upload(...call),
  };
}
