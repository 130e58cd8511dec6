import { randomUUID } from 'node:crypto';
import { constants, existsSync, type Stats } from 'node:fs';
import { copyFile, link, mkdir, open, readdir, rename, rm, stat, utimes, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { cancellation, errorCode, mapConcurrently, messageOf, UserError } from '../../index.ts';
import { CacheRefusedError, DamagedEntryError } from '../errors.ts';
import type { GrowingFile } from '../growing-file.ts';
import type { ByteRange } from '../types.ts';
import { repositoryFolder } from './names.ts';
import type { Objects, Page, StoredObject } from './objects.ts';

const PAGE_SIZE = 1000;
const PARALLEL_STATS = 16;
const CHUNK_BYTES = 1024 * 1024;
/** In the repository's folder. A ref's folder never starts with a dot. */
const UPLOADS = '.uploads';
const DAY_MS = 86_400_000;
// Some file systems keep times to two seconds, so a younger folder may have changed without a sign.
const SETTLED_MS = 3000;
const DENIED = ['EACCES', 'EPERM', 'EROFS'];
const FULL = ['ENOSPC', 'EDQUOT'];

/** A folder on a disk or a shared mount. */
export class Folder implements Objects {
  // File systems allow 255 bytes.
  readonly maxNameLength = 240;
  readonly #root: string;
  /** A step may search one large folder many times. */
  readonly #listings = new Map<string, { changedAt: number; names: Promise<string[]> }>();

  constructor(root: string) {
    this.#root = root;
  }

  async list(folder: string, prefix: string): Promise<Page> {
    const names = (await this.#namesIn(folder)).filter((name) => name.startsWith(prefix)).sort();
    const describe = async (name: string): Promise<StoredObject[]> => {
      const stats = await this.#ifPresent(stat(path.join(this.#root, folder, name)));
      if (!stats?.isFile()) return [];
      return [{ name, size: stats.size, createdAt: stats.mtimeMs, usedAt: stats.atimeMs, tag: tagOf(stats) }];
    };
    const pageAt = async (start: number): Promise<Page> => {
      const end = start + PAGE_SIZE;
      const objects = (await mapConcurrently(names.slice(start, end), PARALLEL_STATS, describe)).flat();
      return { objects, next: end < names.length ? () => pageAt(end) : undefined };
    };
    return pageAt(0);
  }

  async subfolders(folder: string): Promise<string[]> {
    const entries = (await this.#ifPresent(readdir(path.join(this.#root, folder), { withFileTypes: true }))) ?? [];
    return entries.filter((entry) => entry.isDirectory() && entry.name !== UPLOADS).map(({ name }) => `${name}/`);
  }

  async create(name: string, content: GrowingFile | string): Promise<boolean> {
    if (typeof content !== 'string') await content.whole();
    const file = path.join(this.#root, name);
    const draft = path.join(this.#root, repositoryFolder(), UPLOADS, randomUUID());
    try {
      for (const folder of [draft, file]) await mkdir(path.dirname(folder), { recursive: true });
      if (typeof content === 'string') {
        await writeFile(draft, content, { flush: content !== '' });
      } else {
        await this.removeUploads(repositoryFolder(), Date.now() - DAY_MS);
        await copyToDisk(content.path, draft);
      }
      cancellation.throwIfAborted();
      return await publish(draft, file);
    } catch (error) {
      throw this.#explained(error, 'write');
    } finally {
      await rm(draft, { force: true }).catch(() => undefined);
    }
  }

  async *read(name: string, { tag, range }: { tag?: string; range?: ByteRange } = {}): AsyncGenerator<Buffer> {
    const file = path.join(this.#root, name);
    const handle = await this.#ifPresent(open(file));
    try {
      const stats = await handle?.stat();
      if (!handle || !stats || (tag && tag !== tagOf(stats)))
        throw new DamagedEntryError('its content is missing from storage');
      // cache-prune goes by this time, which many mounts do not keep by themselves. Only the file's owner may set it.
      if (!range) await utimes(file, Date.now() / 1000, stats.mtimeMs / 1000).catch(() => undefined);
      const part = range && { start: range.offset, end: range.offset + range.size - 1 };
      const stream = handle.createReadStream({
        ...part,
        highWaterMark: CHUNK_BYTES,
        autoClose: false,
        signal: cancellation,
      });
      yield* stream as AsyncIterable<Buffer>;
    } finally {
      await handle?.close();
    }
  }

  async delete(name: string): Promise<void> {
    await rm(path.join(this.#root, name), { force: true }).catch((error: unknown) => {
      throw this.#explained(error, 'write');
    });
  }

  async removeUploads(folder: string, startedBefore: number): Promise<void> {
    const uploads = path.join(this.#root, folder, UPLOADS);
    for (const name of (await this.#ifPresent(readdir(uploads))) ?? []) {
      const stats = await this.#ifPresent(stat(path.join(uploads, name)));
      if (stats && stats.mtimeMs < startedBefore) await rm(path.join(uploads, name)).catch(() => undefined);
    }
  }

  async #namesIn(name: string): Promise<string[]> {
    const folder = path.join(this.#root, name);
    const changedAt = (await this.#ifPresent(stat(folder)))?.mtimeMs;
    if (changedAt === undefined) return [];
    const known = this.#listings.get(folder);
    if (known?.changedAt === changedAt) return known.names;
    const names = this.#ifPresent(readdir(folder)).then((found) => found ?? []);
    if (Date.now() - changedAt > SETTLED_MS) this.#listings.set(folder, { changedAt, names });
    return names;
  }

  async #ifPresent<Result>(reading: Promise<Result>): Promise<Result | undefined> {
    try {
      return await reading;
    } catch (error) {
      if (errorCode(error) === 'ENOENT') return undefined;
      throw this.#explained(error, 'read');
    }
  }

  #explained(error: unknown, access: 'read' | 'write'): Error {
    cancellation.throwIfAborted();
    const code = errorCode(error) ?? '';
    const folder = `the cache folder ${this.#root}`;
    if (FULL.includes(code)) return new CacheRefusedError(`${folder} is full (${code})`);
    if (!DENIED.includes(code)) return new UserError(`${folder} failed: ${messageOf(error)}`);
    const message = `the job's user needs permission to ${access} ${folder} (${code})`;
    return access === 'write' ? new CacheRefusedError(message) : new UserError(message);
  }
}

function tagOf({ ino, size }: Stats): string {
  return `${ino}-${size}`;
}

/** On the disk before it gets its name, so that a power cut cannot leave half an entry. */
async function copyToDisk(source: string, target: string): Promise<void> {
  await copyFile(source, target, constants.COPYFILE_FICLONE);
  const handle = await open(target, 'r+');
  try {
    // A copy has its source's mode, which may keep the other users of a shared folder out.
    await handle.chmod((await stat(path.dirname(target))).mode & 0o666).catch(() => undefined);
    await handle.sync();
  } finally {
    await handle.close();
  }
}

/** A hard link fails if the name is taken, which a rename does not. Some mounts have none. */
async function publish(draft: string, file: string): Promise<boolean> {
  try {
    await link(draft, file);
  } catch (error) {
    if (errorCode(error) === 'EEXIST' || existsSync(file)) return false;
    await rename(draft, file);
  }
  return true;
}
