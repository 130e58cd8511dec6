import { text } from 'node:stream/consumers';
import { mapConcurrently } from '../../index.ts';
import { DamagedEntryError } from '../errors.ts';
import type { GrowingFile } from '../growing-file.ts';
import {
  ENTRIES,
  foldCase,
  isHashed,
  keyIn,
  LONG_KEYS,
  Names,
  readRecentName,
  RECENT,
  recentName,
  startOfTime,
} from './names.ts';
import { listAll, type Objects, type Page, type StoredObject } from './objects.ts';

export interface ScopedEntry extends StoredObject {
  key: string;
  path: string;
}

const PARALLEL_REQUESTS = 16;
const CLOCK_SKEW_MS = 45_000;

/** The entries of one repository, ref and version. Only these can replace one another. */
export class Scope {
  readonly #objects: Objects;
  readonly #folder: string;
  readonly #names: Names;

  constructor(objects: Objects, folder: string) {
    this.#objects = objects;
    this.#folder = folder;
    this.#names = new Names(objects.maxNameLength);
  }

  /** The one request that most look-ups need, for `find`. */
  firstPage(key: string): Promise<Page> {
    return this.#objects.list(this.#folder + ENTRIES, this.#names.startOf(key).start);
  }

  /** The entry of this key, or else the newest whose key starts with it. */
  async find(key: string, first: Page): Promise<ScopedEntry | undefined> {
    const exact = first.next ? await this.findExact(key) : await this.#exactAmong(first.objects, key);
    if (exact) return exact;

    // A listing goes by name, and may have a hundred pages. So the recent entries are read beside it, and whichever
    // gives the answer first ends the search.
    const listed = [...first.objects];
    let recent: Page | undefined;
    let nextRecent: Page['next'] = () => this.#objects.list(this.#folder + RECENT, '');
    for (let next = first.next; next;) {
      let page: Page;
      [page, recent] = await Promise.all([next(), nextRecent?.()]);
      const newest = recent && (await this.#firstMatch(recent, key));
      if (newest) return newest;
      listed.push(...page.objects);
      next = page.next;
      nextRecent = recent?.next;
    }
    return this.#newest(listed, key);
  }

  async findExact(key: string): Promise<ScopedEntry | undefined> {
    return this.#exactAmong(await listAll(this.#objects, this.#folder + ENTRIES, this.#names.startOfExact(key)), key);
  }

  async list(prefix: string): Promise<ScopedEntry[]> {
    const listed = await listAll(this.#objects, this.#folder + ENTRIES, this.#names.startOf(prefix).start);
    return this.#matching(listed, prefix);
  }

  async create(key: string, file: GrowingFile): Promise<boolean> {
    const name = this.#names.of(key);
    if (isHashed(name)) await this.#objects.create(this.#folder + LONG_KEYS + name, key);
    // Beside the upload, as a look-up passes over a mark that has no entry.
    const mark = file
      .whole()
      .then(() => this.#objects.create(this.#folder + RECENT + recentName(name, Date.now()), ''));
    const marked = mark.catch(() => false);
    const created = await this.#objects.create(this.#folder + ENTRIES + name, file);
    await marked;
    return created;
  }

  /** Deletes the marks and long keys whose entries are gone. A younger one may belong to an upload under way. */
  async tidy(createdBefore: number): Promise<void> {
    const all = (folder: string): Promise<StoredObject[]> => listAll(this.#objects, this.#folder + folder, '');
    const present = new Set((await all(ENTRIES)).map(({ name }) => name));
    const isLeftOver = ({ createdAt }: StoredObject, name: string): boolean =>
      createdAt < createdBefore && !present.has(name);
    const marks = (await all(RECENT)).filter((mark) => isLeftOver(mark, readRecentName(mark.name).name));
    const keys = (await all(LONG_KEYS)).filter((key) => isLeftOver(key, key.name));
    const paths = [...marks.map(({ name }) => RECENT + name), ...keys.map(({ name }) => LONG_KEYS + name)];
    await mapConcurrently(paths, PARALLEL_REQUESTS, (path) => this.#objects.delete(this.#folder + path));
  }

  async #exactAmong(listed: readonly StoredObject[], key: string): Promise<ScopedEntry | undefined> {
    const start = this.#names.startOfExact(key);
    const entries = await this.#matching(
      listed.filter(({ name }) => name.startsWith(start)),
      key,
    );
    // Two jobs that spell a key differently can both save it. The first one's counts.
    return entries.sort((a, b) => a.createdAt - b.createdAt).find((entry) => foldCase(entry.key) === foldCase(key));
  }

  async #newest(listed: readonly StoredObject[], prefix: string): Promise<ScopedEntry | undefined> {
    const byTime = Map.groupBy(listed, ({ createdAt }) => createdAt);
    for (const time of [...byTime.keys()].sort((a, b) => b - a)) {
      const entries = await this.#matching(byTime.get(time) ?? [], prefix);
      if (entries.length === 1) return entries[0];
      if (entries.length === 0) continue;
      return (await this.#lastMarked(entries, time)) ?? entries.at(-1);
    }
    return undefined;
  }

  /** S3's times are whole seconds. The marks have the order within one, unless a runner's clock is far off. */
  async #lastMarked(entries: readonly ScopedEntry[], time: number): Promise<ScopedEntry | undefined> {
    const byName = new Map(entries.map((entry) => [entry.name, entry]));
    const starts = new Set([startOfTime(time + CLOCK_SKEW_MS), startOfTime(time - CLOCK_SKEW_MS)]);
    const marks = await Promise.all([...starts].map((start) => listAll(this.#objects, this.#folder + RECENT, start)));
    return marks
      .flat()
      .map((mark) => byName.get(readRecentName(mark.name).name))
      .find(Boolean);
  }

  async #firstMatch(recent: Page, prefix: string): Promise<ScopedEntry | undefined> {
    const { start } = this.#names.startOf(prefix);
    for (const mark of recent.objects) {
      const { name } = readRecentName(mark.name);
      if (!name.startsWith(start)) continue;
      const { objects } = await this.#objects.list(this.#folder + ENTRIES, name);
      const [entry] = await this.#matching(
        objects.filter((object) => object.name === name),
        prefix,
      );
      if (entry) return entry;
    }
    return undefined;
  }

  async #matching(listed: readonly StoredObject[], prefix: string): Promise<ScopedEntry[]> {
    const entries = await mapConcurrently(listed, PARALLEL_REQUESTS, async (object) => {
      const key = isHashed(object.name) ? await this.#longKey(object.name) : keyIn(object.name);
      const matches = key !== undefined && foldCase(key).startsWith(foldCase(prefix));
      return matches ? [{ ...object, key, path: this.#folder + ENTRIES + object.name }] : [];
    });
    return entries.flat();
  }

  async #longKey(name: string): Promise<string | undefined> {
    try {
      return await text(this.#objects.read(this.#folder + LONG_KEYS + name));
    } catch (error) {
      // A lifecycle rule may take it a moment before its entry.
      if (error instanceof DamagedEntryError) return undefined;
      throw error;
    }
  }
}
