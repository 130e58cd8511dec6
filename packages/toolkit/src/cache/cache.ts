import { statSync } from 'node:fs';
import { type CompressionMethod, getCacheVersion, getCompressionMethod } from '@pitcrew/vendor/cache';
import { cancellation, errorCode, job, messageOf } from '../index.ts';
import { type Format, pack, unpack } from './archive.ts';
import type { Contents } from './contents.ts';
import { download } from './download.ts';
import { CacheRefusedError, DamagedEntryError, MissingFolderError } from './errors.ts';
import { isSameKey, logicalKey, MAX_KEYS, newRevision, revisionPrefix } from './keys.ts';
import { type FoundEntry, obstacleTo, openCacheService, type UploadOptions } from './service.ts';
import { mirrorLinkTargets, moveIntoPlace, namingFullDisk, removeTree, stagedPath, stagedRoots } from './staging.ts';

export interface Query {
  key: string;
  restoreKeys?: readonly string[];
  /** Keeps a longer key that starts with `key` from matching, unless a restore key asks for it. */
  exact?: boolean;
}

export interface Entry {
  /** The key that it was saved for. */
  key: string;
  /** The key that the service lists it under, which differs for a revision. */
  storedKey: string;
  url: string;
}

type Absent = { result: 'miss' } | { result: 'unavailable'; reason: string };

export type Lookup = { result: 'hit' | 'partial'; entry: Entry } | Absent;

export type Restore =
  | { result: 'hit' | 'partial'; entry: Entry; bytes: number }
  | { result: 'damaged'; entry: Entry; reason: string }
  | Absent;

export type Save =
  | { result: 'saved'; storedKey: string; bytes: number }
  | { result: 'exists' | 'empty' }
  | { result: 'unavailable'; reason: string };

export interface RestoreOptions {
  /**
   * Looks at the unpacked entry before anything is moved, and returns the absolute paths to take from it.
   * `staged` gives the place where a path is for now. Throwing `DamagedEntryError` rejects the entry.
   */
  select?: (staged: (file: string) => string) => string[] | Promise<string[]>;
  /** Replaces the selected folders instead of adding to them. */
  replace?: boolean;
}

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

/** Cache entries of files and folders. Nothing here throws for the cache's sake: each outcome is a result. */
export class Cache {
  /** Entries are found only under the version that they were saved with. */
  readonly version: string;
  readonly compression: CompressionMethod;
  readonly #format: Format;
  readonly #service = openCacheService();

  private constructor(version: string, format: Format) {
    this.version = version;
    this.compression = format.compression;
    this.#format = format;
  }

  /**
   * @param paths what sets these entries apart from others with the same key: for actions/cache, the paths as written
   * @param lean drops the files' owners and the fractions of a second in their times, and is quicker for it
   */
  static async open(paths: readonly string[], { crossOs = false, lean = false } = {}): Promise<Cache> {
    const method = await (compression ??= getCompressionMethod());
    return new Cache(getCacheVersion([...paths], method, crossOs), { compression: method, lean });
  }

  async lookup({ key, restoreKeys = [], exact = false }: Query): Promise<Lookup> {
    if (outage) return { result: 'unavailable', reason: outage };
    try {
      let found = await this.#find([...revisionsOf(key), key, ...restoreKeys]);
      if (found && exact && isLonger(found.key, key)) found = await this.#find([...revisionsOf(key), ...restoreKeys]);
      // A restore key that names an entry in full matches it ahead of its revisions.
      const named = restoreKeys.find((other) => found && isSameKey(other, found.key) && !isSameKey(other, key));
      if (named) found = await this.#find([...revisionsOf(named), named]);
      if (!found) return { result: 'miss' };
      const entry = { key: logicalKey(found.key), storedKey: found.key, url: found.url };
      return { result: isSameKey(entry.key, key) ? 'hit' : 'partial', entry };
    } catch (error) {
      if (!(error instanceof CacheRefusedError)) outage = messageOf(error);
      return unavailable(error);
    }
  }

  /** Unless the result is a hit or a partial one, the disk is as it was. */
  async restore(query: Query, options?: RestoreOptions): Promise<Restore> {
    const restored = await this.restoreFound(await this.lookup(query), options);
    if (restored.result !== 'damaged') return restored;
    // An entry that is replaced or evicted during the download looks damaged too.
    const now = await this.lookup(query);
    const isGone = 'entry' in now ? now.entry.storedKey !== restored.entry.storedKey : now.result === 'miss';
    return isGone ? this.restoreFound(now, options) : restored;
  }

  /** The second half of `restore`, for a caller that has looked the entry up already. */
  async restoreFound(found: Lookup, { select, replace = false }: RestoreOptions = {}): Promise<Restore> {
    if (!('entry' in found)) return found;
    let stage: string | undefined;
    let bytes = 0;
    async function* counted(url: string): AsyncGenerator<Buffer> {
      bytes = 0;
      for await (const chunk of download(url)) {
        bytes += chunk.length;
        yield chunk;
      }
    }
    try {
      const folder = (stage = job.makeTempDirectory('restore'));
      const fill = (): Promise<void> => unpack(counted(found.entry.url), this.#format, folder);
      await fill().catch((error: unknown) => {
        if (error instanceof MissingFolderError && mirrorLinkTargets(folder)) return fill();
        throw error instanceof DamagedEntryError ? error : namingFullDisk(error, folder);
      });
      if (bytes === 0) throw new DamagedEntryError('it is empty');
      if (select) moveIntoPlace(folder, await select((file) => stagedPath(folder, file)), replace);
      else moveIntoPlace(folder, stagedRoots(folder), false);
      return { ...found, bytes };
    } catch (error) {
      if (error instanceof DamagedEntryError) return { result: 'damaged', entry: found.entry, reason: error.message };
      return unavailable(error);
    } finally {
      if (stage) removeTree(stage);
    }
  }

  /** Saves unless the key has an entry, which is checked before anything is archived. */
  async save(key: string, contents: Contents | (() => Contents), options: SaveOptions = {}): Promise<Save> {
    const { replace = false, lookFirst = !replace, digest, chunkBytes } = options;
    const obstacle = obstacleTo('write');
    if (obstacle) return { result: 'unavailable', reason: obstacle };
    // A job that may only write cannot look, and goes ahead.
    if (lookFirst && (await this.lookup({ key })).result === 'hit') return { result: 'exists' };
    if (outage) return { result: 'unavailable', reason: outage };

    let directory: string | undefined;
    let written: Promise<unknown> | undefined;
    try {
      directory = job.makeTempDirectory('save');
      const archive = pack(typeof contents === 'function' ? contents() : contents, this.#format, directory);
      if (!archive) return { result: 'empty' };
      written = archive.written;
      const storedKey = (replace && newRevision(key, digest)) || key;
      const saved = await this.#service.upload(storedKey, this.version, archive.file, { written, chunkBytes });
      return saved ? { result: 'saved', storedKey, bytes: statSync(archive.file).size } : { result: 'exists' };
    } catch (error) {
      return unavailable(error);
    } finally {
      // An upload that is refused ends before tar does.
      await written?.catch(() => undefined);
      if (directory) removeTree(directory);
    }
  }

  async #find(keys: readonly string[]): Promise<FoundEntry | undefined> {
    for (let start = 0; start < keys.length; start += MAX_KEYS) {
      const found = await this.#service.find(keys.slice(start, start + MAX_KEYS), this.version);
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

function unavailable(error: unknown): { result: 'unavailable'; reason: string } {
  cancellation.throwIfAborted();
  // Storage that has gone silent would cost the next entry the same wait.
  if (errorCode((error as Error | undefined)?.cause) === 'ETIMEDOUT') outage = messageOf(error);
  return { result: 'unavailable', reason: messageOf(error) };
}
