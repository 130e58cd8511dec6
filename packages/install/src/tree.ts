import { log, removeTree } from '@pitcrew/toolkit';
import { DamagedEntryError, type Lookup, type Query } from '@pitcrew/toolkit/cache';
import { findLeak } from './credentials.ts';
import { Entries } from './entries.ts';
import { changedParts, resolvedKey, treeKeys, type TreeKeys } from './keys.ts';
import type { CacheSettings, Capture, Installation, Obstacle, Tree } from './types.ts';

/** If the packages turn out not to be cacheable, the entry holds only the reason, so that later runs need not try. */
type Data<Metadata> = { note: Metadata } | Obstacle;

export type TreeState =
  | { state: 'hit' | 'absent' | 'outdated' | 'damaged' }
  | { state: 'unavailable'; reason: string }
  | ({ state: 'distrusted'; recorded: boolean } & Obstacle);

/** The cache entry of one project's installed packages. */
export class TreeEntry<Metadata> {
  readonly keys: TreeKeys;
  /** The key of this install's entry, which a resolution extends. */
  key: string;
  readonly #entries: Entries<Data<Metadata>>;
  readonly #installation: Installation<Metadata>;
  readonly #tree: Tree<Metadata>;
  readonly #settings: CacheSettings;

  private constructor(
    entries: Entries<Data<Metadata>>,
    installation: Installation<Metadata>,
    tree: Tree<Metadata>,
    settings: CacheSettings,
  ) {
    this.keys = treeKeys(installation, settings);
    this.key = this.keys.key;
    this.#entries = entries;
    this.#installation = installation;
    this.#tree = tree;
    this.#settings = settings;
  }

  static async open<Metadata>(
    installation: Installation<Metadata>,
    tree: Tree<Metadata>,
    settings: CacheSettings,
  ): Promise<TreeEntry<Metadata>> {
    const entries = await Entries.open<Data<Metadata>>('installed tree', [], (root) => tree.mayWrite(root));
    return new TreeEntry(entries, installation, tree, settings);
  }

  /** Unless the state is `hit`, nothing of the entry is left on disk. */
  async restore(): Promise<TreeState> {
    const anyResolved = { key: resolvedKey(this.keys.key), sameCompression: true };
    if (this.#tree.resolve && 'entry' in (await this.#entries.lookup(anyResolved))) {
      const resolution = await this.#tree.resolve();
      if (!resolution) return { state: 'absent' };
      this.key = resolvedKey(this.keys.key, resolution);
    }
    return this.#restoreFrom({ key: this.key, exact: true });
  }

  async #restoreFrom(query: Query | Lookup): Promise<TreeState> {
    using downloaded = await this.#entries.download(query, true);
    const { result, reason, staged } = downloaded;
    if (reason) return { state: 'unavailable', reason };
    if (!staged) return { state: result === 'damaged' ? 'damaged' : 'absent' };
    const { data } = staged;
    if ('obstacle' in data) return { state: 'distrusted', recorded: true, ...data };
    const refusal = await this.#tree.admit?.(data.note);
    if (refusal) {
      log.info(`The cached packages are not used, because ${refusal}.`);
      return { state: 'outdated' };
    }
    if (!staged.commit()) return { state: 'absent' };

    const state = await this.#complete(data.note);
    if (state.state !== 'hit') staged.roots.forEach(removeTree);
    return state;
  }

  /**
   * Tries the entries that earlier formats have for this install, and gives the key of the one that it restored.
   * @param addedParts what the engine has added to the installation's own parts
   */
  async restoreOlder(addedParts: Record<string, unknown>): Promise<string | undefined> {
    const lookups = (this.#tree.listOlderKeys?.() ?? []).map(({ format, parts, updatableParts }) => {
      const older = { ...this.#installation, format, parts: { ...parts, ...addedParts }, updatableParts };
      return this.#entries.lookup({ key: treeKeys(older, this.#settings).key, exact: true });
    });
    for (const found of await Promise.all(lookups)) {
      if (found.result !== 'hit') continue;
      const restored = await this.#restoreFrom(found);
      if (restored.state === 'hit') return found.entry.key;
      if (restored.state === 'distrusted') log.info(`An older cache entry is not used, because ${restored.obstacle}.`);
    }
    return undefined;
  }

  findNearest(): Promise<Lookup> {
    return this.#entries.lookup({ key: this.keys.key, restoreKeys: this.keys.nearest });
  }

  explainMiss(nearest: Lookup): void {
    const names = Object.keys(this.#installation.parts);
    const changed = 'entry' in nearest ? changedParts(names, this.keys.key, nearest.entry.key) : [];
    const isReleased = 'entry' in nearest && nearest.entry.key.startsWith(resolvedKey(this.keys.key));
    if (isReleased) changed.push('what the requirements resolve to');
    const why = changed.length > 0 ? ` Changed since the nearest one: ${changed.join(', ')}.` : '';
    log.info(`No exact match in the cache.${why}`);
  }

  /** Restores an earlier tree and brings it up to date. Unless it gives true, nothing of that tree is left on disk. */
  async update(earlier: Lookup): Promise<boolean> {
    const { updater } = this.#tree;
    const { updatable } = this.keys;
    if (!updater || !updatable || !('entry' in earlier) || !earlier.entry.key.startsWith(updatable)) return false;
    using downloaded = await this.#entries.download(earlier, true);
    const { staged } = downloaded;
    if (!staged || 'obstacle' in staged.data) return false;

    const { note } = staged.data;
    let reason = updater.findBlocker(note) ?? (await this.#tree.admit?.(note));
    if (!reason && !staged.commit()) return false;
    reason ??= (await updater.apply(note))?.obstacle;
    if (reason) log.info(`Doing a clean install, because ${reason}.`);
    return reason === undefined;
  }

  /** The installed tree, unless it holds a credential or a restore would refuse it. */
  async capture(credentials: string[]): Promise<Capture<Metadata> | Obstacle> {
    const capture = await this.#tree.capture();
    if ('obstacle' in capture) return capture;
    if (capture.resolution) this.key = resolvedKey(this.keys.key, capture.resolution);
    const refused = await this.#entries.findRefused(capture.roots);
    if (refused) return { obstacle: `${refused} is not in a place that a cache entry may write` };
    const leak = await findLeak(capture, credentials);
    return leak ? { obstacle: `${leak} holds a credential` } : capture;
  }

  async save(capture: Capture<Metadata> | Obstacle, replace: boolean): Promise<void> {
    const { key } = this;
    if ('obstacle' in capture && capture.transient) return;
    if ('obstacle' in capture) return this.#entries.save(key, { roots: [] }, { obstacle: capture.obstacle }, replace);
    return this.#entries.save(key, capture, { note: capture.note }, replace);
  }

  async #complete(note: Metadata): Promise<TreeState> {
    try {
      const problem = await this.#tree.complete(note);
      return problem ? { state: 'distrusted', recorded: false, ...problem } : { state: 'hit' };
    } catch (error) {
      if (!(error instanceof DamagedEntryError)) throw error;
      log.warning(`The cache entry of the installed packages is damaged: ${error.message}. Going on without it.`);
      return { state: 'damaged' };
    }
  }
}
