import { job, mapConcurrently } from '../../index.ts';
import { GrowingFile } from '../growing-file.ts';
import type { ByteRange, CacheService, FoundEntry, UploadOptions } from '../types.ts';
import { storeAddress } from './address.ts';
import { Bucket } from './bucket.ts';
import { Folder } from './folder.ts';
import { refFolder, refOf, repositoryFolder, versionFolder } from './names.ts';
import type { Objects } from './objects.ts';
import { Scope, type ScopedEntry } from './scope.ts';

export interface StoreEntry extends ScopedEntry {
  ref: string;
  version: string;
}

export interface StoreFilter {
  /** A prefix. */
  key?: string;
  ref?: string;
  version?: string;
}

/** The scheme of the `url` that a look-up gives. It holds no credentials, and only `download` can read it. */
const SCHEME = 'pitcrew-store:';
const PARALLEL_LISTINGS = 16;
const DAY_MS = 86_400_000;

let opened: { url: string | undefined; store: OwnStore | undefined } | undefined;

/**
 * The store that `PITCREW_CACHE_URL` names, if it is set. Throws if it is malformed.
 * @internal
 */
export function ownStore(): OwnStore | undefined {
  const url = process.env.PITCREW_CACHE_URL;
  if (!opened || opened.url !== url) {
    const address = storeAddress();
    const objects = address && ('folder' in address ? new Folder(address.folder) : new Bucket(address));
    opened = { url, store: objects && new OwnStore(objects) };
  }
  return opened.store;
}

/** The entry's bytes, if the address is one of a store's. */
export function readStored(url: string, range?: ByteRange): AsyncGenerator<Buffer> | undefined {
  return url.startsWith(SCHEME) ? ownStore()?.read(url, range) : undefined;
}

/** A bucket or a folder, with the rules of GitHub's cache. */
export class OwnStore implements CacheService {
  readonly objects: Objects;

  constructor(objects: Objects) {
    this.objects = objects;
  }

  /** All the keys on one ref, and then on the next. The first page of each is asked for at once. */
  async find(keys: readonly string[], version: string): Promise<FoundEntry | undefined> {
    const searches = job.readableRefs.flatMap((ref) => {
      const scope = this.#scope(refFolder(ref), versionFolder(version));
      return [...new Set(keys)].map((key) => ({ scope, key, firstPage: scope.firstPage(key) }));
    });
    // Its error is thrown later, when it is awaited.
    for (const { firstPage } of searches) firstPage.catch(() => undefined);
    for (const { scope, key, firstPage } of searches) {
      const entry = await scope.find(key, await firstPage);
      if (entry) return { key: entry.key, url: `${SCHEME}${entry.path} ${entry.tag}` };
    }
    return undefined;
  }

  async upload(key: string, version: string, path: string, { written }: UploadOptions = {}): Promise<boolean> {
    const scope = this.#scope(refFolder(job.ref), versionFolder(version));
    const file = new GrowingFile(path, written);
    // This check only avoids a needless upload. `create` decides a race.
    if (await scope.findExact(key)) return false;
    return scope.create(key, file);
  }

  read(url: string, range?: ByteRange): AsyncGenerator<Buffer> {
    const [path = '', tag] = url.slice(SCHEME.length).split(' ');
    return this.objects.read(path, { tag, range });
  }

  /** The repository's entries. Without a ref and a version, it takes a request for each that there is. */
  async list({ key = '', ...filter }: StoreFilter): Promise<StoreEntry[]> {
    const lists = await mapConcurrently(await this.#scopes(filter), PARALLEL_LISTINGS, async ([ref, version]) => {
      const entries = await this.#scope(ref, version).list(key);
      return entries.map((entry) => ({ ...entry, ref: filter.ref ?? refOf(ref), version: version.slice(0, -1) }));
    });
    return lists.flat();
  }

  /** Removes what deleted entries and killed jobs have left, once it is a day old. */
  async tidy(): Promise<void> {
    const before = Date.now() - DAY_MS;
    for (const [ref, version] of await this.#scopes({})) await this.#scope(ref, version).tidy(before);
    await this.objects.removeUploads(repositoryFolder(), before);
  }

  #scope(ref: string, version: string): Scope {
    return new Scope(this.objects, repositoryFolder() + ref + version);
  }

  /** The folders of the refs and versions that there are. */
  async #scopes({ ref, version }: StoreFilter): Promise<[ref: string, version: string][]> {
    const below = async (folders: string[]): Promise<[string, string][]> => {
      const found = await mapConcurrently(folders, PARALLEL_LISTINGS, async (folder) => {
        const names = await this.objects.subfolders(repositoryFolder() + folder);
        return names.map((name): [string, string] => [folder, name]);
      });
      return found.flat();
    };
    const joined = (pairs: string[][]): string[] => pairs.map((pair) => pair.join(''));
    const refs = ref === undefined ? joined(await below(joined(await below([''])))) : [refFolder(ref)];
    return version === undefined ? below(refs) : refs.map((folder) => [folder, versionFolder(version)]);
  }
}
