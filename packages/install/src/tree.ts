import { log, removeTree } from '@pitcrew/toolkit';
import { DamagedEntryError, type Lookup } from '@pitcrew/toolkit/cache';
import { findLeak } from './credentials.ts';
import { Entries } from './entries.ts';
import { changedParts, type TreeKeys } from './keys.ts';
import type { Capture, FirstRelease, Installation, Obstacle, Tree } from './types.ts';

/** If the packages turn out not to be cacheable, the entry holds only the reason, so that later runs need not try. */
type Data<Metadata> = { note: Metadata } | Obstacle;

export type TreeState =
  | { state: 'hit' | 'absent' | 'outdated' | 'damaged' }
  | { state: 'unavailable'; reason: string }
  | ({ state: 'distrusted'; recorded: boolean } & Obstacle);

/** The cache entry of one project's installed packages. */
export class TreeEntry<Metadata> {
  readonly #entries: Entries<Data<Metadata>>;
  readonly #installation: Installation<Metadata>;
  readonly #tree: Tree<Metadata>;
  readonly #keys: TreeKeys;

  private constructor(
    entries: Entries<Data<Metadata>>,
    installation: Installation<Metadata>,
    tree: Tree<Metadata>,
    keys: TreeKeys,
  ) {
    this.#entries = entries;
    this.#installation = installation;
    this.#tree = tree;
    this.#keys = keys;
  }

  static async open<Metadata>(
    installation: Installation<Metadata>,
    tree: Tree<Metadata>,
    keys: TreeKeys,
  ): Promise<TreeEntry<Metadata>> {
    const entries = await Entries.open<Data<Metadata>>('installed tree', [], (root) => tree.mayWrite(root));
    return new TreeEntry(entries, installation, tree, keys);
  }

  /** Unless the state is `hit`, nothing of the entry is left on disk. */
  async restore(): Promise<TreeState> {
    let outdated: string | undefined;
    const isCurrent = (data: Data<Metadata>): boolean => {
      if (!('note' in data)) return false;
      outdated = this.#tree.outdated?.(data.note);
      return !outdated;
    };
    const { outcome, data, roots } = await this.#entries.restore({ key: this.#keys.key, exact: true }, true, isCurrent);
    if (outcome.result === 'unavailable') return { state: 'unavailable', reason: outcome.reason };
    if (!data) return { state: outcome.result === 'damaged' ? 'damaged' : 'absent' };
    if ('obstacle' in data) return { state: 'distrusted', recorded: true, ...data };
    if (outdated) {
      log.info(`The cached packages are not used, because ${outdated}.`);
      return { state: 'outdated' };
    }

    const state = await this.#complete(data.note);
    if (state.state !== 'hit') roots.forEach(removeTree);
    return state;
  }

  /** Tries the entry that the first release stored under `key`. Unless it gives true, nothing of it is left on disk. */
  async restoreFirstRelease(key: string, firstRelease: FirstRelease): Promise<boolean> {
    // Its shared folders may hold what another program wrote.
    const isWanted = (data: Data<Metadata>, shared: string[]): boolean => 'note' in data && shared.length === 0;
    const { data, roots } = await this.#entries.restore({ key, exact: true }, true, isWanted);
    if (!data || !('note' in data) || roots.length === 0) return false;
    const problem = await firstRelease.complete(data.note);
    if (!problem) return true;
    log.info(`The cached packages are not used, because ${problem.obstacle}.`);
    roots.forEach(removeTree);
    return false;
  }

  /**
   * Restores an earlier tree and brings it up to date. Unless it gives true, nothing of that tree is left on disk.
   * @param restoreStore called first, for a manager that needs its store
   */
  async patch(earlier: Lookup, restoreStore: () => Promise<unknown>): Promise<boolean> {
    const { patching } = this.#tree;
    const { patchable } = this.#keys;
    if (!patching || !patchable || !('entry' in earlier) || !earlier.entry.key.startsWith(patchable)) return false;
    const refuse = (reason: string): false => {
      log.info(`Doing a clean install, because ${reason}.`);
      return false;
    };
    const patch = await patching.prepare();
    if ('obstacle' in patch) return refuse(patch.obstacle);

    let refusal: string | undefined;
    const isWanted = (data: Data<Metadata>): boolean => {
      if (!('note' in data)) return false;
      refusal = patch.refusal(data.note);
      return !refusal;
    };
    const { data, roots } = await this.#entries.restore(earlier, true, isWanted);
    if (refusal) return refuse(refusal);
    if (!data || !('note' in data)) return false;
    if (patching.needsStore) await restoreStore();
    const problem = await patch.apply(data.note);
    if (!problem) return true;
    roots.forEach(removeTree);
    return refuse(problem.obstacle);
  }

  /** Looks for the nearest other tree, and says what has changed since. */
  async findNearest(): Promise<Lookup> {
    const { key, nearest } = this.#keys;
    const found = await this.#entries.lookup({ key, restoreKeys: nearest });
    const changed = 'entry' in found ? changedParts(Object.keys(this.#installation.parts), key, found.entry.key) : [];
    const why = changed.length > 0 ? ` Changed since the nearest one: ${changed.join(', ')}.` : '';
    log.info(`No exact match in the cache.${why}`);
    return found;
  }

  /** The capture, unless it holds a credential or a restore would refuse it. */
  async screen(capture: Capture<Metadata> | Obstacle): Promise<Capture<Metadata> | Obstacle> {
    if ('obstacle' in capture) return capture;
    const refused = await this.#entries.findRefused(capture.roots);
    if (refused) return { obstacle: `${refused} is not in a place that a cache entry may write` };
    const leak = await findLeak(capture, this.#installation.credentials);
    return leak ? { obstacle: `${leak} holds a credential` } : capture;
  }

  async save(capture: Capture<Metadata> | Obstacle, replace: boolean): Promise<void> {
    const { key } = this.#keys;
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
