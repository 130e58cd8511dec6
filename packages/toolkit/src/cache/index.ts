export type { Contents } from './archive.ts';
export { Cache, type Entry, type Lookup, type Query, type Restore, type RestoreOptions, type Save } from './cache.ts';
export { download } from './download.ts';
export { CacheRefusedError, DamagedEntryError } from './errors.ts';
export { checkKey, logicalKey } from './keys.ts';
export { type CacheService, type FoundEntry, openCacheService } from './service.ts';
