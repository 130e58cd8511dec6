import { rmSync } from 'node:fs';
import { log } from '@pitcrew/toolkit';
import { DamagedEntryError } from '@pitcrew/toolkit/cache';
import { findLeak } from './credentials.ts';
import { Entries } from './entries.ts';
import { changedParts, type Keys } from './keys.ts';
import type { Capture, Installation, Obstacle, Tree } from './types.ts';

/** A tree that turned out not to be trustworthy leaves an entry with the reason alone, so later runs need not try. */
type Data<Note> = { note: Note } | Obstacle;

export type TreeState =
  | { state: 'hit' | 'absent' | 'outdated' | 'damaged' }
  | { state: 'unavailable'; reason: string }
  | ({ state: 'distrusted'; recorded: boolean } & Obstacle);

/** The cache entry of one project's installed tree. */
export class TreeEntry<Note> {
  readonly #entries: Entries<Data<Note>>;
  readonly #installation: Installation<Note>;
  readonly #tree: Tree<Note>;
  readonly #keys: Keys;

  private constructor(entries: Entries<Data<Note>>, installation: Installation<Note>, tree: Tree<Note>, keys: Keys) {
    this.#entries = entries;
    this.#installation = installation;
    this.#tree = tree;
    this.#keys = keys;
  }

  static async open<Note>(installation: Installation<Note>, tree: Tree<Note>, keys: Keys): Promise<TreeEntry<Note>> {
    return new TreeEntry(await Entries.open<Data<Note>>('installed tree'), installation, tree, keys);
  }

  /** Unless the state is `hit`, nothing of the entry is left on disk. */
  async restore(): Promise<TreeState> {
    let outdated: string | undefined;
    const isCurrent = (data: Data<Note>): boolean => 'note' in data && !(outdated = this.#tree.outdated?.(data.note));
    const { outcome, data, roots } = await this.#entries.restore({ key: this.#keys.key, exact: true }, true, isCurrent);
    if (outcome.result === 'unavailable') return { state: 'unavailable', reason: outcome.reason };
    if (!data) return { state: outcome.result === 'damaged' ? 'damaged' : 'absent' };
    if ('obstacle' in data) return { state: 'distrusted', recorded: true, ...data };
    if (outdated) {
      log.info(`The cached tree is not used, because ${outdated}.`);
      return { state: 'outdated' };
    }

    const state = await this.#complete(data.note);
    if (state.state !== 'hit') for (const root of roots) rmSync(root, { recursive: true, force: true });
    return state;
  }

  async explainMiss(): Promise<void> {
    const { key, nearest } = this.#keys;
    const found = await this.#entries.lookup({ key, restoreKeys: nearest });
    const changed = 'entry' in found ? changedParts(Object.keys(this.#installation.parts), key, found.entry.key) : [];
    const why = changed.length > 0 ? ` Changed since the nearest one: ${changed.join(', ')}.` : '';
    log.info(`No cached tree for this project yet.${why}`);
  }

  /** The capture, unless it holds a credential. */
  screen(capture: Capture<Note> | Obstacle): Capture<Note> | Obstacle {
    const leak = 'roots' in capture && findLeak(capture, this.#installation.credentials);
    return leak ? { obstacle: `${leak} holds a credential` } : capture;
  }

  save(capture: Capture<Note> | Obstacle, replace: boolean): Promise<void> {
    const { key } = this.#keys;
    if ('obstacle' in capture) return this.#entries.save(key, { roots: [] }, { obstacle: capture.obstacle }, replace);
    return this.#entries.save(key, capture, { note: capture.note }, replace);
  }

  async #complete(note: Note): Promise<TreeState> {
    try {
      const problem = await this.#tree.complete(note);
      return problem ? { state: 'distrusted', recorded: false, ...problem } : { state: 'hit' };
    } catch (error) {
      if (!(error instanceof DamagedEntryError)) throw error;
      log.warning(`The cached installed tree is damaged: ${error.message}. Going on without it.`);
      return { state: 'damaged' };
    }
  }
}
