import { cancellation, log, mapConcurrently, messageOf, plural } from '@pitcrew/toolkit';
import { DamagedEntryError } from '@pitcrew/toolkit/cache';
import { hexOf, verified } from '../storage/digests.ts';
import type { Scope } from '../scope.ts';
import type { Found, Store } from '../storage/store.ts';
import { DownloadQueue } from './download-queue.ts';
import { decodeIndex, readChains, type StoredLayer } from './layer-index.ts';

const PARALLEL_LOOKUPS = 16;
const QUEUED_FROM_BYTES = 16 * 1024 * 1024;
// The address of an entry is signed for a limited time.
const ADDRESS_LIFE_MS = 60_000;

/** The layers that a build starts from. One that turns out to be missing or damaged drops out. */
export class StoredLayers {
  /** By digest. */
  readonly usable = new Map<string, StoredLayer>();
  /** The entries that have failed. Their keys may be taken, so the same content has to be saved under a new one. */
  readonly lostEntries = new Set<string>();
  config: Buffer | undefined;
  /** False if the index is a neighbour's. */
  isOwn = false;
  isDamaged = false;
  readonly #store: Store;
  readonly #queue = new DownloadQueue();
  #chains: string[][] = [];
  readonly #found = new Map<string, { entry: Found | undefined; at: number }>();

  constructor(store: Store) {
    this.#store = store;
  }

  /** Reads the index, and looks up each entry that it names, which also keeps them from expiring. */
  async load({ parts: [image, ...rest] }: Scope): Promise<void> {
    try {
      const found = await this.#store.findNearest(`index-${image}`, rest);
      if (!found) return;
      const { config, layers } = decodeIndex(Buffer.concat(await Array.fromAsync(this.#store.read(found))));
      const names = [...new Set(layers.map(({ entry }) => entry))];
      await mapConcurrently(names, PARALLEL_LOOKUPS, async (name) => {
        if (!(await this.#find(name))) this.lostEntries.add(name);
      });
      for (const layer of layers)
        if (!this.lostEntries.has(layer.entry)) this.usable.set(layer.descriptor.digest, layer);
      this.config = Buffer.from(config);
      this.#chains = readChains(config);
      this.isOwn = found.isOwn;
      const missing = layers.length - this.usable.size;
      if (missing > 0) this.#damaged(`${plural(missing, 'layer has', 'layers have')} been evicted or deleted`);
    } catch (error) {
      if (error instanceof DamagedEntryError) this.#damaged(error.message);
      else if (!this.#store.outage) throw error;
    }
  }

  /** A layer's bytes. They end with an error unless they are right. */
  async *read({ descriptor: { digest, size }, entry, offset }: StoredLayer): AsyncGenerator<Buffer> {
    const depth = this.#chains.find(([top]) => top === digest)?.length ?? 0;
    const endTurn = size >= QUEUED_FROM_BYTES ? await this.#queue.turn(depth) : undefined;
    try {
      const found = await this.#find(entry);
      if (!found) throw new DamagedEntryError('it has been evicted or deleted');
      yield* verified(this.#store.read(found, offset === undefined ? undefined : { offset, size }), hexOf(digest));
    } catch (error) {
      cancellation.throwIfAborted();
      if (this.usable.delete(digest) && error instanceof DamagedEntryError) {
        this.lostEntries.add(entry);
        this.#damaged(`the layer ${hexOf(digest).slice(0, 12)} is of no use, as ${messageOf(error)}`);
      }
      throw error;
    } finally {
      endTurn?.();
    }
  }

  async #find(name: string): Promise<Found | undefined> {
    const known = this.#found.get(name);
    if (known && Date.now() - known.at < ADDRESS_LIFE_MS && !this.#store.outage) return known.entry;
    const entry = await this.#store.findContent(name);
    this.#found.set(name, { entry, at: Date.now() });
    return entry;
  }

  #damaged(reason: string): void {
    this.isDamaged = true;
    log.warning(`The layer cache is damaged: ${reason}. What it held is rebuilt when it is needed.`);
  }
}
