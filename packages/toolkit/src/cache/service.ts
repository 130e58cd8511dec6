import { getCacheMode, getCacheServiceURL, getCacheServiceVersion } from '@pitcrew/vendor/cache';
import { isCacheReadable, isCacheWritable } from '@pitcrew/vendor/cache';
import { job, log, TRUSTED_EVENTS } from '../index.ts';
import { CacheRefusedError, NoReservationError } from './errors.ts';
import { isSameKey, MAX_KEYS } from './keys.ts';
import { protocolV1 } from './protocol-v1.ts';
import { protocolV2 } from './protocol-v2.ts';
import { ownStore } from './stores/store.ts';
import type { CacheService } from './types.ts';

/** Throws if `PITCREW_CACHE_URL` is malformed. That is the user's mistake, and so, unlike an outage, fails the step. */
export function checkCacheUrl(): void {
  ownStore();
}

/** @internal */
export function hasCacheService(): boolean {
  return Boolean(ownStore() ?? getCacheServiceURL());
}

/** Whether anyone can start this job, although it runs on a branch that others read from. GitHub lets it only read. */
function isUntrusted(): boolean {
  if (job.eventName === 'pull_request_target') return true;
  return job.ref === `refs/heads/${job.defaultBranch}` && !TRUSTED_EVENTS.includes(job.eventName);
}

/**
 * Why this job may not read or write the cache, if it may not.
 * @internal
 */
export function whyNoCacheAccess(access: 'read' | 'write'): string | undefined {
  const isOwn = ownStore() !== undefined;
  if (!isOwn && !(getCacheServiceURL() && process.env.ACTIONS_RUNTIME_TOKEN))
    return 'this runner offers no cache service';
  if (isOwn && access === 'write' && !getCacheMode() && isUntrusted()) {
    return `a job that ${job.eventName} starts may only read the cache of ${job.ref}`;
  }
  const allowed = access === 'read' ? isCacheReadable : isCacheWritable;
  return allowed(getCacheMode()) ? undefined : `the job's cache mode is "${getCacheMode()}"`;
}

export function openCacheService(): CacheService {
  const store = ownStore();
  const protocol = (access: 'read' | 'write'): CacheService => {
    const denial = whyNoCacheAccess(access);
    if (denial) throw new CacheRefusedError(denial);
    if (store) return store;
    const endpoint = { url: getCacheServiceURL(), token: process.env.ACTIONS_RUNTIME_TOKEN ?? '' };
    return getCacheServiceVersion() === 'v2' ? protocolV2(endpoint) : protocolV1(endpoint);
  };
  return {
    async find(keys, version) {
      // Only a restore key is sure to match as a prefix, so the key is repeated as the first of them.
      const asked = keys.length < MAX_KEYS ? [...keys.slice(0, 1), ...keys] : keys;
      const entry = await protocol('read').find(asked, version);
      if (entry && !store) log.mask(URL.parse(entry.url)?.searchParams.get('sig') ?? '');
      return entry;
    },
    async upload(key, version, ...rest) {
      try {
        return await protocol('write').upload(key, version, ...rest);
      } catch (error) {
        // When the answer to the last call is lost, its repetition finds the reservation used up.
        const mayBeSaved = error instanceof NoReservationError && !whyNoCacheAccess('read');
        const found = mayBeSaved && (await protocol('read').find([key], version));
        if (found && isSameKey(found.key, key)) return true;
        throw error;
      }
    },
  };
}
