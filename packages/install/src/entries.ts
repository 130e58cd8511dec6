import { lstatSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { formatBytes, job, log, messageOf } from '@pitcrew/toolkit';
import { Cache, type Contents, DamagedEntryError, type Lookup, type Query, type Restore } from '@pitcrew/toolkit/cache';
import { FORMAT } from './keys.ts';

/** The first file of every entry. It lists the others, so an entry's paths need not be known before the install. */
interface EntryRecord<Data> {
  format: number;
  /** Relative to the workspace. */
  roots: string[];
  shared: string[];
  data: Data;
}

export interface Restored<Data> {
  outcome: Restore;
  /** Set when the entry was read, whether or not its files were taken. */
  data?: Data;
  /** What undoes the restore when it is removed. */
  roots: string[];
}

/** Whether an entry may write this file or folder. The job decides that: an entry is not signed, and can say anything. */
export type MayWrite = (root: string) => boolean | Promise<boolean>;

/** What the log calls a kind of entry, where that is not its name. The name is part of the entry's cache version. */
const TITLES: Record<string, string> = { 'installed tree': 'installed packages', 'download store': 'download cache' };

/** One kind of cache entry: folders, with a little data about them. */
export class Entries<Data> {
  readonly #title: string;
  readonly #cache: Cache;
  readonly #recordFile: string;
  readonly #mayWrite: MayWrite;

  private constructor(title: string, cache: Cache, recordFile: string, mayWrite: MayWrite) {
    this.#title = title;
    this.#cache = cache;
    this.#recordFile = recordFile;
    this.#mayWrite = mayWrite;
  }

  /**
   * @param places folders that must be where they were when an entry was saved
   * @param mayWrite by default, an entry may write the `places` alone
   */
  static async open<Data>(
    name: string,
    places: readonly string[],
    mayWrite: MayWrite = (root) => places.some((place) => path.resolve(place) === root),
  ): Promise<Entries<Data>> {
    const recordFile = path.join(job.temp, `pitcrew-${name.replaceAll(' ', '-')}.json`);
    const identity = [recordFile, ...places].map((file) => path.relative(job.workspace, file));
    return new Entries(TITLES[name] ?? name, await Cache.open(identity, { lean: true }), recordFile, mayWrite);
  }

  lookup(query: Query): Promise<Lookup> {
    return this.#cache.lookup(query);
  }

  /** Takes a query, or the result of a look-up. The files are put in place only if `wanted` agrees. */
  async restore(
    query: Query | Lookup,
    replace: boolean,
    wanted: (data: Data, shared: string[]) => boolean = () => true,
  ): Promise<Restored<Data>> {
    let data: Data | undefined;
    let roots: string[] = [];
    let overwritten = new Set<string>();
    const select = async (staged: (file: string) => string): Promise<string[]> => {
      const record = readRecord<Data>(staged(this.#recordFile));
      const absolute = (root: string): string => path.resolve(job.workspace, root);
      const [listed, shared] = [record.roots.map(absolute), record.shared.map(absolute)];
      const refused = await this.findRefused(listed, staged);
      if (refused) throw new DamagedEntryError(`it would write ${refused}, which is no place of this install`);
      const missing = listed.find((root) => !lstatSync(staged(root), { throwIfNoEntry: false }));
      if (missing) throw new DamagedEntryError(`it lacks ${missing}`);
      data = record.data;
      if (!wanted(data, shared)) return [];
      const additions = listed.filter((root) => shared.includes(root)).flatMap((root) => additionsTo(root, staged));
      overwritten = new Set(additions.filter((file) => lstatSync(file, { throwIfNoEntry: false })));
      roots = [...listed.filter((root) => !shared.includes(root)), ...additions];
      return roots;
    };
    // The paths that the cache was opened with are only labels. Nothing but what `select` gives is put in place.
    const options = { select, replace, confined: false };
    const outcome = await ('key' in query
      ? this.#cache.restore(query, options)
      : this.#cache.restoreFound(query, options));
    if (outcome.result === 'damaged')
      log.warning(`The cache entry of the ${this.#title} is damaged: ${outcome.reason}. Going on without it.`);
    if (!('bytes' in outcome)) return { outcome, roots: [] };
    if (roots.length > 0)
      log.info(`Restored the ${this.#title} (${formatBytes(outcome.bytes)}) from ${outcome.entry.key}`);
    return { outcome, data, roots: roots.filter((root) => !overwritten.has(root)) };
  }

  /**
   * The first of the roots that an entry may not write.
   * @param staged where a path of a downloaded entry is for now
   */
  async findRefused(roots: readonly string[], staged?: (file: string) => string): Promise<string | undefined> {
    for (const root of roots) {
      // A link could lead this restore, or a later one, to any other place.
      const isLinked = staged ? hasStagedLink(root, staged) : isLink(root);
      if (isLinked || !(await this.#mayWrite(root))) return root;
    }
    return undefined;
  }

  async save(key: string, contents: Contents & { shared?: string[] }, data: Data, replace: boolean): Promise<void> {
    const roots = contents.roots.filter((root) => lstatSync(root, { throwIfNoEntry: false }));
    const relative = (root: string): string => path.relative(job.workspace, root);
    const record = { format: FORMAT, roots: roots.map(relative), shared: (contents.shared ?? []).map(relative), data };
    const withRecord = (): Contents => {
      writeFileSync(this.#recordFile, JSON.stringify(record satisfies EntryRecord<Data>));
      return { ...contents, roots: [this.#recordFile, ...roots] };
    };
    const saved = await this.#cache
      .save(key, withRecord, { replace })
      .finally(() => rmSync(this.#recordFile, { force: true }));
    if (saved.result === 'unavailable')
      log.info(`The cache entry of the ${this.#title} was not saved: ${saved.reason}`);
    if (saved.result === 'saved' && roots.length > 0)
      log.info(`Saved the ${this.#title} (${formatBytes(saved.bytes)}) as ${key}`);
  }
}

function isLink(file: string): boolean {
  return lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink() ?? false;
}

/** Whether the entry has a link at this path, or in the place of a folder above it. */
function hasStagedLink(file: string, staged: (file: string) => string): boolean {
  const folder = path.dirname(file);
  return folder !== file && (hasStagedLink(folder, staged) || isLink(staged(file)));
}

/** The staged files and folders that can go into `file` without displacing a folder. */
function additionsTo(file: string, staged: (file: string) => string): string[] {
  const isFolder = (name: string): boolean => lstatSync(name, { throwIfNoEntry: false })?.isDirectory() ?? false;
  if (!isFolder(file) || !isFolder(staged(file))) return [file];
  return readdirSync(staged(file)).flatMap((name) => additionsTo(path.join(file, name), staged));
}

function readRecord<Data>(file: string): EntryRecord<Data> {
  try {
    const record = JSON.parse(readFileSync(file, 'utf8')) as EntryRecord<Data>;
    if (record.format !== FORMAT || !Array.isArray(record.roots)) throw new Error('its format is not known');
    return record;
  } catch (error) {
    throw new DamagedEntryError(`its record cannot be read (${messageOf(error)})`);
  }
}
