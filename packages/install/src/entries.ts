import { lstatSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { formatBytes, job, log, messageOf } from '@pitcrew/toolkit';
import { Cache, type Contents, type Lookup, type Query, type StagedFiles } from '@pitcrew/toolkit/cache';
import { FORMAT } from './keys.ts';
import type { Outcome } from './types.ts';

/** The first file of every entry. It lists the others, so an entry's paths need not be known before the install. */
interface EntryRecord<Data> {
  format: number;
  /** Relative to the workspace. */
  roots: string[];
  /** Folders of the home that were taken for a dependency's downloads. No new entry has any. */
  shared: string[];
  data: Data;
}

/** An entry that is not in place yet. Disposal removes what was not committed. */
export interface Downloaded<Data> extends Disposable {
  result: Outcome['result'];
  /** Why the cache is unavailable, if it is. */
  reason?: string;
  /** Set for a hit or a partial one. */
  staged?: StagedEntry<Data>;
}

export interface StagedEntry<Data> {
  data: Data;
  roots: string[];
  /** Puts the files in place. If it gives false, the disk is as it was. */
  commit(): boolean;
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

  /**
   * Takes a query, or the result of a look-up.
   * @param replace whether the entry's folders will replace those on the disk, or add to them
   */
  async download(query: Query | Lookup, replace: boolean): Promise<Downloaded<Data>> {
    // The paths that the cache was opened with are only labels. Nothing but the record's roots is put in place.
    const outcome = await this.#cache.download(query, { replace, confined: false });
    const dispose = { [Symbol.dispose]: () => ('files' in outcome ? outcome.files[Symbol.dispose]() : undefined) };
    const reject = (reason: string): Downloaded<Data> => {
      log.warning(`The cache entry of the ${this.#title} is damaged: ${reason}. Going on without it.`);
      return { ...dispose, result: 'damaged' };
    };
    if (outcome.result === 'damaged') return reject(outcome.reason);
    if (!('files' in outcome)) return { ...dispose, ...outcome };
    try {
      const staged = await this.#check(outcome.files, `(${formatBytes(outcome.bytes)}) from ${outcome.entry.key}`);
      return { ...dispose, result: staged ? outcome.result : 'miss', staged };
    } catch (error) {
      return reject(messageOf(error));
    }
  }

  /** Downloads an entry and puts it in place. */
  async restore(query: Query, replace: boolean): Promise<Outcome['result']> {
    using downloaded = await this.download(query, replace);
    return downloaded.staged?.commit() === false ? 'unavailable' : downloaded.result;
  }

  /** Throws for an entry that is damaged or forged. */
  async #check(files: StagedFiles, origin: string): Promise<StagedEntry<Data> | undefined> {
    const record = readRecord<Data>(files.find(this.#recordFile));
    if (record.shared.length > 0) {
      log.info(`The cache entry of the ${this.#title} is not used, because it holds files of the home folder.`);
      return undefined;
    }
    const roots = record.roots.map((root) => path.resolve(job.workspace, root));
    const refused = await this.findRefused(roots, files);
    if (refused) throw new Error(`it would write ${refused}, which is no place of this install`);
    const missing = roots.find((root) => !lstatSync(files.find(root), { throwIfNoEntry: false }));
    if (missing) throw new Error(`it lacks ${missing}`);

    const commit = (): boolean => {
      try {
        files.place(roots);
      } catch (error) {
        log.warning(`The ${this.#title} cannot be restored: ${messageOf(error)}. Going on without the cache entry.`);
        return false;
      }
      if (roots.length > 0) log.info(`Restored the ${this.#title} ${origin}`);
      return true;
    };
    return { data: record.data, roots, commit };
  }

  /** The first of the roots that an entry may not write. */
  async findRefused(roots: readonly string[], staged?: StagedFiles): Promise<string | undefined> {
    for (const root of roots) {
      // A link could lead this restore, or a later one, to any other place.
      const isLinked = staged ? hasStagedLink(root, staged) : isLink(root);
      if (isLinked || !(await this.#mayWrite(root))) return root;
    }
    return undefined;
  }

  async save(key: string, contents: Contents, data: Data, replace: boolean): Promise<void> {
    const roots = contents.roots.filter((root) => lstatSync(root, { throwIfNoEntry: false }));
    const relative = (root: string): string => path.relative(job.workspace, root);
    const record = { format: FORMAT, roots: roots.map(relative), shared: [], data };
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
function hasStagedLink(file: string, staged: StagedFiles): boolean {
  const folder = path.dirname(file);
  return folder !== file && (hasStagedLink(folder, staged) || isLink(staged.find(file)));
}

function readRecord<Data>(file: string): EntryRecord<Data> {
  try {
    const record = JSON.parse(readFileSync(file, 'utf8')) as EntryRecord<Data>;
    if (record.format !== FORMAT || !Array.isArray(record.roots)) throw new Error('its format is not known');
    return record;
  } catch (error) {
    throw new Error(`its record cannot be read (${messageOf(error)})`, { cause: error });
  }
}
