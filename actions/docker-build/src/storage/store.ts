import { statSync } from 'node:fs';
import { ENTRY_VERSION, indexVersion, KEY_PREFIX, stamp } from '@pitcrew/docker/keys';
import { cancellation, job, messageOf, UserError } from '@pitcrew/toolkit';
import { CacheRefusedError, DamagedEntryError, openCacheService, readEntry } from '@pitcrew/toolkit/cache';
import type { ByteRange, FoundEntry } from '@pitcrew/toolkit/cache';

export interface Found {
  /** Its key, without the prefix that all of them have. */
  name: string;
  entry: FoundEntry;
}

/** The action's entries in the cache. */
export class Store {
  readonly moved = { down: 0, up: 0 };
  /** Set once the service has failed. Later calls then skip it. */
  outage: string | undefined;
  hasWritten = false;
  /** The version under which this job saves indexes. */
  readonly ownVersion = indexVersion(job.ref);
  /** The versions of the indexes that it may read, nearest ref first. */
  readonly versions = [...new Set([...job.readableRefs.map(indexVersion), ENTRY_VERSION])];
  readonly #service = openCacheService();

  /** The newest entry that starts with one of `prefixes`. A job that may not read the cache finds nothing. */
  async find(prefixes: readonly string[], version = ENTRY_VERSION): Promise<Found | undefined> {
    if (this.outage) throw new UserError(this.outage);
    const keys = prefixes.map((prefix) => KEY_PREFIX + prefix);
    try {
      const found = await this.#service.find(keys, version);
      return found && { name: found.key.slice(KEY_PREFIX.length), entry: found };
    } catch (error) {
      if (error instanceof CacheRefusedError) return undefined;
      throw this.#noted(error);
    }
  }

  /** The newest index that starts with `prefix`, of each ref that the job may read. */
  async findOnEachRef(prefix: string): Promise<Found[]> {
    const found = await Promise.all(this.versions.map((version) => this.find([prefix], version)));
    return found.filter((index) => index !== undefined);
  }

  /** An entry that is named after its content. If its plain key was unusable, the key also has a stamp. */
  findContent(name: string): Promise<Found | undefined> {
    return this.find([`${name}-`, name]);
  }

  async *read({ entry }: Found, range?: ByteRange): AsyncGenerator<Buffer> {
    try {
      for await (const chunk of readEntry(entry, range)) {
        this.moved.down += chunk.length;
        yield chunk;
      }
    } catch (error) {
      throw error instanceof DamagedEntryError ? error : this.#noted(error);
    }
  }

  async readWhole(found: Found): Promise<Buffer> {
    return Buffer.concat(await Array.fromAsync(this.read(found)));
  }

  async writeIndex(name: string, file: string): Promise<void> {
    await this.#write(name, file, this.ownVersion);
  }

  /** Saves an entry that is named after its content, unless it is there. With `isLost`, what is there is damaged. */
  async writeContent(name: string, file: string, { isLost }: { isLost: boolean }): Promise<void> {
    if (!isLost) {
      if ((await this.findContent(name)) || (await this.#write(name, file))) return;
      // The key is taken. That may be by a job which was cancelled and will never fill it.
      if (await this.findContent(name)) return;
    }
    await this.#write(`${name}-${stamp()}`, file);
  }

  /** False if the key is taken. */
  async #write(name: string, file: string, version = ENTRY_VERSION): Promise<boolean> {
    if (this.outage) throw new UserError(this.outage);
    try {
      if (!(await this.#service.upload(KEY_PREFIX + name, version, file))) return false;
    } catch (error) {
      throw this.#noted(error);
    }
    this.moved.up += statSync(file).size;
    this.hasWritten = true;
    return true;
  }

  #noted(error: unknown): unknown {
    cancellation.throwIfAborted();
    this.outage ??= messageOf(error);
    return error;
  }
}
