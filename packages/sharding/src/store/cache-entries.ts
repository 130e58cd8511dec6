import { createHash } from 'node:crypto';
import { createWriteStream, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { cancellation, job, messageOf, UserError } from '@pitcrew/toolkit';
import { download, type FoundEntry, isSameKey, openCacheService } from '@pitcrew/toolkit/cache';
import { type Backend, NoRoomError, type StoredFile, waitForFile } from './backend.ts';
import { runPrefix } from './keys.ts';

// One for all runs, as cache-prune spares the newest entry of each version.
const VERSION = createHash('sha256').update('pitcrew-run').digest('hex');

async function downloadEntry({ key, url }: FoundEntry, file: string): Promise<void> {
  try {
    await pipeline(download(url), createWriteStream(file));
  } catch (error) {
    cancellation.throwIfAborted();
    throw new UserError(`Cannot download the cache entry ${key}: ${messageOf(error)}. Re-run all jobs.`);
  }
}

/** Keeps each file as an entry of GitHub's cache, or of the store that `PITCREW_CACHE_URL` names. */
export class CacheBackend implements Backend {
  /** Why a look-up failed. None is tried after that, as each would take all its retries. */
  whyUnreadable: string | undefined;
  readonly #prefix: string;

  constructor(suite: string) {
    this.#prefix = runPrefix(suite);
  }

  async find(names: string[]): Promise<StoredFile[]> {
    if (this.whyUnreadable) return [];
    const keys = names.map((name) => this.#prefix + name);
    try {
      const entry = await openCacheService().find(keys, VERSION);
      // The service also gives an entry whose key only starts with one of these.
      const name = entry && names.find((one) => isSameKey(entry.key, this.#prefix + one));
      return entry && name ? [{ name, download: (file) => downloadEntry(entry, file) }] : [];
    } catch (error) {
      cancellation.throwIfAborted();
      this.whyUnreadable = messageOf(error);
      return [];
    }
  }

  refresh(): void {
    // Each look-up asks the service.
  }

  /** Returns when a look-up finds the entry, so that the jobs after this one do too. */
  async upload(name: string, content: Buffer): Promise<Error | undefined> {
    try {
      if (!(await this.#save(name, content))) return new UserError(`The cache key ${this.#prefix}${name} is taken.`);
      const isFound = (await this.find([name])).length > 0;
      if (isFound || (!this.whyUnreadable && (await waitForFile(this, [name])))) return undefined;
      throw new UserError(this.whyUnreadable ?? 'it does not show what was saved');
    } catch (error) {
      cancellation.throwIfAborted();
      throw new NoRoomError(`The cache cannot take its place: ${messageOf(error).replace(/\.$/, '')}.`);
    }
  }

  #save(name: string, content: Buffer): Promise<boolean> {
    // A job that cannot read would not see that another has stored a plan.
    if (this.whyUnreadable) throw new UserError(this.whyUnreadable);
    return job.withTempDirectory('upload', (folder) => {
      const file = path.join(folder, 'content');
      writeFileSync(file, content);
      return openCacheService().upload(this.#prefix + name, VERSION, file);
    });
  }
}
