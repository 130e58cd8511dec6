import { statSync } from 'node:fs';
import path from 'node:path';
import { CompressionMethod, getCacheVersion, getCompressionMethod } from '@pitcrew/vendor/cache';
import { cancellation, errorCode, job, messageOf, removeTree } from '../index.ts';
import { type Contents, listContents } from './contents.ts';
import { download } from './download.ts';
import { CacheRefusedError, DamagedEntryError, ForeignEntryError } from './errors.ts';
import { isSameKey, logicalKey, MAX_KEYS, newRevision, revisionPrefix } from './keys.ts';
import { pack } from './pack.ts';
import { openCacheService, whyNoCacheAccess } from './service.ts';
import type { FoundEntry, UploadOptions } from './types.ts';
import { type StagedFiles, unpack, type UnpackOptions } from './unpack.ts';

export interface Query {
  key: string;
  restoreKeys?: readonly string[];
  /** Keeps a longer key that starts with `key` from matching, unless a restore key asks for it. */
  exact?: boolean;
  /** Passes over entries from machines with the other compression, which a save on this one leaves as they are. */
  sameCompression?: boolean;
}

export interface Entry {
  /** The key that it was saved for. */
  key: string;
  /** The key that the service lists it under, which differs for a revision. */
  storedKey: string;
  url: string;
  /** Set if it differs from the cache's own, because the entry has the other compression. */
  version?: string;
}

type Unavailable = { result: 'unavailable'; reason: string };

export type Lookup = { result: 'hit' | 'partial'; entry: Entry } | { result: 'miss' } | Unavailable;

type Restored = { result: 'hit' | 'partial'; entry: Entry; bytes: number };

export type Restore =
  | Restored
  | { result: 'damaged'; entry: Entry; reason: string }
  | { result: 'miss'; passedOver?: { entry: Entry; reason: string } }
  | Unavailable;

export type Save = { result: 'saved'; storedKey: string; bytes: number } | { result: 'exists' | 'empty' } | Unavailable;

export type RestoreOptions = Pick<UnpackOptions, 'confined'>;

export type DownloadOptions = Pick<UnpackOptions, 'replace' | 'confined'>;

/** Like `Restore`, but the files are not in place yet. The caller disposes of them. */
export type Download = (Restored & { files: StagedFiles }) | Exclude<Restore, Restored>;

export interface SaveOptions extends Pick<UploadOptions, 'chunkBytes'> {
  /** Saves a revision, which takes the place of the key's entry for later look-ups. */
  replace?: boolean;
  /** From `digestContents`. A revision carries it in its key, where `digestIn` finds it. */
  digest?: string;
  /** False saves on the job's own ref even if the key has an entry on another that the job can read. */
  lookFirst?: boolean;
}

let compression: Promise<CompressionMethod> | undefined;
// Once the service has failed, this process does not wait for it again.
let outage: string | undefined;

/** Cache entries of files and folders. A cache failure never throws: it is returned as a result. */
export class Cache {
  /** The version that entries are saved with. They are also found under the one for the other compression. */
  readonly version: string;
  readonly compression: CompressionMethod;
  readonly #otherVersion: string;
  readonly #paths: readonly string[];
  readonly #lean: boolean;
  readonly #service = openCacheService();

  private constructor(paths: readonly string[], method: CompressionMethod, crossOs: boolean, lean: boolean) {
    const other = method === CompressionMethod.Gzip ? CompressionMethod.ZstdWithoutLong : CompressionMethod.Gzip;
    this.version = getCacheVersion([...paths], method, crossOs);
    this.compression = method;
    this.#otherVersion = getCacheVersion([...paths], other, crossOs);
    this.#paths = [...paths];
    this.#lean = lean;
  }

  /**
   * @param paths what sets these entries apart from others with the same key: for actions/cache, the paths as written.
   *   What was saved under one of them is restored under it, wherever this job has its home and its workspace.
   * @param lean drops the files' owners and the fractions of a second in their times, and is quicker for it
   */
  static async open(paths: readonly string[], { crossOs = false, lean = false } = {}): Promise<Cache> {
    compression ??= getCompressionMethod();
    return new Cache(paths, await compression, crossOs, lean);
  }

  /** The key's own entry wins over any other. Between equals, this machine's compression wins. */
  async lookup(query: Query): Promise<Lookup> {
    const own = await this.#lookupIn(this.version, query);
    if (own.result === 'hit' || own.result === 'unavailable' || query.sameCompression) return own;
    const other = await this.#lookupIn(this.#otherVersion, query);
    const isBetter = other.result === 'hit' || (other.result === 'partial' && own.result === 'miss');
    return isBetter ? { ...other, entry: { ...other.entry, version: this.#otherVersion } } : own;
  }

  /** Unless the result is a hit or a partial one, the disk is as it was. */
  async restore(query: Query, options?: RestoreOptions): Promise<Restore> {
    const downloaded = await this.download(query, options);
    if (!('files' in downloaded)) return downloaded;
    const { files, ...restored } = downloaded;
    using staged = files;
    try {
      staged.place();
      return restored;
    } catch (error) {
      return unavailable(error);
    }
  }

  /** The first half of `restore`, for a caller that looks at an entry before it takes any of it. */
  async download(query: Query | Lookup, options: DownloadOptions = {}): Promise<Download> {
    if (!('key' in query)) return this.#stage(query, options);
    const downloaded = await this.#stage(await this.lookup(query), options);
    if (downloaded.result !== 'damaged') return downloaded;
    // An entry that is replaced or evicted during the download looks damaged too.
    const now = await this.lookup(query);
    const isGone = 'entry' in now ? now.entry.storedKey !== downloaded.entry.storedKey : now.result === 'miss';
    return isGone ? this.#stage(now, options) : downloaded;
  }

  async #stage(found: Lookup, options: DownloadOptions): Promise<Download> {
    if (!('entry' in found)) return found;
    const { entry } = found;
    const chunks = download(entry.url, () => this.#newAddress(entry));
    let bytes = 0;
    async function* counted(): AsyncGenerator<Buffer> {
      for await (const chunk of chunks) {
        bytes += chunk.length;
        yield chunk;
      }
    }
    try {
      const files = await unpack(counted(), { ...options, paths: this.#paths, lean: this.#lean });
      return { ...found, bytes, files };
    } catch (error) {
      if (error instanceof DamagedEntryError) return { result: 'damaged', entry, reason: error.message };
      if (error instanceof ForeignEntryError) return { result: 'miss', passedOver: { entry, reason: error.message } };
      return unavailable(error);
    }
  }

  /** Saves unless the key has an entry, which is checked before anything is archived. */
  async save(key: string, contents: Contents | (() => Contents), options: SaveOptions = {}): Promise<Save> {
    const { replace = false, lookFirst = !replace, digest, chunkBytes } = options;
    const denial = whyNoCacheAccess('write');
    if (denial) return { result: 'unavailable', reason: denial };
    // A job that may only write cannot look, and goes ahead.
    if (lookFirst && (await this.#lookupIn(this.version, { key })).result === 'hit') return { result: 'exists' };
    if (outage) return { result: 'unavailable', reason: outage };

    let directory: string | undefined;
    let written: Promise<unknown> | undefined;
    const stopPacking = new AbortController();
    try {
      directory = job.makeTempDirectory('save');
      const files = listContents(typeof contents === 'function' ? contents() : contents);
      if (files.length === 0) return { result: 'empty' };
      const archive = path.join(directory, 'archive');
      written = pack(files, archive, { compression: this.compression, lean: this.#lean, signal: stopPacking.signal });
      const storedKey = (replace && newRevision(key, digest)) || key;
      const saved = await this.#service.upload(storedKey, this.version, archive, { written, chunkBytes });
      return saved ? { result: 'saved', storedKey, bytes: statSync(archive).size } : { result: 'exists' };
    } catch (error) {
      return unavailable(error);
    } finally {
      // An upload that is refused ends before the archive is whole.
      stopPacking.abort();
      await written?.catch(() => undefined);
      if (directory) removeTree(directory);
    }
  }

  async #lookupIn(version: string, { key, restoreKeys = [], exact = false }: Query): Promise<Lookup> {
    if (outage) return { result: 'unavailable', reason: outage };
    const find = (first: string, ...others: string[]): Promise<FoundEntry | undefined> =>
      this.#find([...revisionsOf(first), ...others], version);
    try {
      let found = await find(key, key, ...restoreKeys);
      if (found && exact && isLonger(found.key, key)) found = await find(key, ...restoreKeys);
      // A restore key that names an entry in full matches it ahead of its revisions.
      const named = restoreKeys.find((other) => found && isSameKey(other, found.key) && !isSameKey(other, key));
      if (named) found = await find(named, named);
      if (!found) return { result: 'miss' };
      const entry = { key: logicalKey(found.key), storedKey: found.key, url: found.url };
      return { result: isSameKey(entry.key, key) ? 'hit' : 'partial', entry };
    } catch (error) {
      if (!(error instanceof CacheRefusedError)) outage = messageOf(error);
      return unavailable(error);
    }
  }

  /** Undefined if the key now leads to other content, which must not be joined to what has been read. */
  async #newAddress({ storedKey, url, version = this.version }: Entry): Promise<string | undefined> {
    const found = await this.#service.find([storedKey], version);
    return found && new URL(found.url).pathname === new URL(url).pathname ? found.url : undefined;
  }

  async #find(keys: readonly string[], version: string): Promise<FoundEntry | undefined> {
    // The service gets the first key twice.
    const atOnce = MAX_KEYS - 1;
    for (let start = 0; start < keys.length; start += atOnce) {
      const found = await this.#service.find(keys.slice(start, start + atOnce), version);
      if (found) return found;
    }
    return undefined;
  }
}

function revisionsOf(key: string): string[] {
  const prefix = revisionPrefix(key);
  return prefix ? [prefix] : [];
}

function isLonger(storedKey: string, key: string): boolean {
  return !isSameKey(logicalKey(storedKey), key) && isSameKey(storedKey.slice(0, key.length), key);
}

function unavailable(error: unknown): Unavailable {
  cancellation.throwIfAborted();
  // After a time-out of the storage, the next entry would wait just as long.
  if (errorCode((error as Error | undefined)?.cause) === 'ETIMEDOUT') outage = messageOf(error);
  return { result: 'unavailable', reason: messageOf(error) };
}
