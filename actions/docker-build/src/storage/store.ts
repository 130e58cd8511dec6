import { statSync } from 'node:fs';
import { cancellation, messageOf, NetworkError, request, UserError } from '@pitcrew/toolkit';
import { CacheRefusedError, DamagedEntryError, download, openCacheService } from '@pitcrew/toolkit/cache';
import { ENTRY_VERSION, KEY_PREFIX } from './keys.ts';

export interface Found {
  /** Its key, without the prefix that all of them have. */
  name: string;
  url: string;
}

/** The action's entries in GitHub's cache. */
export class Store {
  readonly moved = { down: 0, up: 0 };
  /** Set once the service has failed, which is then not waited for again. */
  outage: string | undefined;
  hasWritten = false;
  readonly #service = openCacheService();

  /** The newest entry that starts with one of `prefixes`. A job that may not read the cache finds nothing. */
  async find(...prefixes: string[]): Promise<Found | undefined> {
    if (this.outage) throw new UserError(this.outage);
    const keys = prefixes.map((prefix) => KEY_PREFIX + prefix);
    try {
      const found = await this.#service.find(keys, ENTRY_VERSION);
      return found && { name: found.key.slice(KEY_PREFIX.length), url: found.url };
    } catch (error) {
      if (error instanceof CacheRefusedError) return undefined;
      throw this.#noted(error);
    }
  }

  /**
   * The newest entry of a scope, or else of its nearest neighbour. Each is a look-up of its own, because within one
   * the service prefers a neighbour on this branch to the scope itself on the default branch.
   */
  async findNearest(head: string, parts: readonly string[]): Promise<(Found & { isOwn: boolean }) | undefined> {
    for (let count = parts.length; count >= 0; count--) {
      const found = await this.find([head, ...parts.slice(0, count), ''].join('-'));
      if (found) return { ...found, isOwn: count === parts.length };
    }
    return undefined;
  }

  /** A layer or pack. One that was saved again after it was lost has a stamp. */
  findContent(name: string): Promise<Found | undefined> {
    return this.find(`${name}-`, name);
  }

  async *read({ url }: Found, range?: { offset: number; size: number }): AsyncGenerator<Buffer> {
    try {
      for await (const chunk of range ? [await readRange(url, range)] : download(url)) {
        this.moved.down += chunk.length;
        yield chunk;
      }
    } catch (error) {
      throw error instanceof DamagedEntryError ? error : this.#noted(error);
    }
  }

  /** A key that is taken is no failure: another build is saving the same content. */
  async write(name: string, file: string): Promise<void> {
    if (this.outage) throw new UserError(this.outage);
    try {
      if (!(await this.#service.upload(KEY_PREFIX + name, ENTRY_VERSION, file))) return;
    } catch (error) {
      throw this.#noted(error);
    }
    this.moved.up += statSync(file).size;
    this.hasWritten = true;
  }

  #noted(error: unknown): unknown {
    cancellation.throwIfAborted();
    this.outage ??= messageOf(error);
    return error;
  }
}

async function readRange(url: string, { offset, size }: { offset: number; size: number }): Promise<Buffer> {
  const { status, body } = await request(url, { headers: { range: `bytes=${offset}-${offset + size - 1}` } });
  if (status === 206) return body;
  if (status === 200) return body.subarray(offset, offset + size);
  if (status === 404 || status === 416) throw new DamagedEntryError('its content is missing from storage');
  throw new NetworkError(`the download was answered with ${status}`);
}
