export { Cache, type Entry, type Lookup, type Query, type Restore, type RestoreOptions } from './cache.ts';
export type { Save, SaveOptions } from './cache.ts';
export type { Contents } from './contents.ts';
export { digestContents } from './digest.ts';
export { download } from './download.ts';
export { CacheRefusedError, DamagedEntryError } from './errors.ts';
export { checkKey, digestIn, isSameKey, logicalKey, MAX_LENGTH_WITH_DIGEST } from './keys.ts';
export { type CacheService, type FoundEntry, obstacleTo, openCacheService } from './service.ts';
