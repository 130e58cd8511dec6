export { Cache, type Entry, type Lookup, type Query, type Restore, type RestoreOptions } from './cache.ts';
export type { Save, SaveOptions } from './cache.ts';
export type { Contents } from './contents.ts';
export { digestContents } from './digest.ts';
export { download } from './download.ts';
export { CacheRefusedError, DamagedEntryError } from './errors.ts';
export { checkKey, digestIn, isSameKey, logicalKey, MAX_LENGTH_WITH_DIGEST } from './keys.ts';
export { readEntry } from './read-entry.ts';
export { whyNoDefaultCache, whyNoReader } from './release-jobs.ts';
export type { StagedFiles } from './unpack.ts';
export { checkPaths, selectContents } from './selection.ts';
export { checkCacheUrl, hasCacheService, openCacheService, whyNoCacheAccess } from './service.ts';
// Its name in the first release.
export { whyNoCacheAccess as obstacleTo } from './service.ts';
export { keepStoreLogin, withStoreLogin } from './stores/post-login.ts';
export { ownStore } from './stores/store.ts';
export type { ByteRange, CacheService, FoundEntry } from './types.ts';
