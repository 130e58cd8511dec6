import { cancellation, log, mapConcurrently, messageOf, plural } from '@pitcrew/toolkit';
import { DamagedEntryError } from '@pitcrew/toolkit/cache';
import { digestOf, hexOf, verified } from '../storage/digests.ts';
import type { Scope } from '../scope.ts';
import type { Found, Store } from '../storage/store.ts';
import { DownloadQueue } from './download-queue.ts';
import { findIndexes, type FoundIndex, seriesOf } from './find-indexes.ts';
import { readChains, type StoredLayer } from './layer-index.ts';
import { mergeConfigs } from './merge-configs.ts';

const PARALLEL_LOOKUPS = 16;
const QUEUED_FROM_BYTES = 16 * 1024 * 1024;
// The address of an entry is signed for a limited time.
const ADDRESS_LIFE_MS = 60_000;

/** One index, as BuildKit is offered it. */
export interface Offer {
  config: Buffer;
  digests: string[];
  /** Whether it is of the build's own scope. */
  isOwn: boolean;
}

/** The layers that a build starts from. One that turns out to be missing or damaged drops out. */
export class StoredLayers {
  /** By digest. */
  readonly usable = new Map<string, StoredLayer>();
  /** The entries that have failed. Their keys may be taken, so the same content has to be saved under a new one. */
  readonly lostEntries = new Set<string>();
  indexes: FoundIndex[] = [];
  /** The scope's own first. */
  offers: Offer[] = [];
  isDamaged = false;
  readonly #store: Store;
  readonly #queue = new DownloadQueue();
  readonly #merged: Offer[] = [];
  readonly #chains: string[][] = [];
  readonly #found = new Map<string, { entry: Found | undefined; at: number }>();

  constructor(store: Store) {
    this.#store = store;
  }

  /** Reads the indexes, and looks up each entry that they name, which also keeps those from expiring. */
  async load(scope: Scope): Promise<void> {
    try {
      this.indexes = await findIndexes(this.#store, scope);
      const layers = this.indexes.flatMap(({ content }) => (content instanceof Error ? [] : content.layers));
      await mapConcurrently([...new Set(layers.map(({ entry }) => entry))], PARALLEL_LOOKUPS, async (name) => {
        if (!(await this.#find(name))) this.lostEntries.add(name);
      });
      for (const layer of layers.toReversed()) {
        if (!this.lostEntries.has(layer.entry)) this.usable.set(layer.descriptor.digest, layer);
      }
    } catch (error) {
      if (this.#store.outage) return;
      throw error;
    }

    for (const { series, content } of this.indexes) {
      if (content instanceof Error) continue;
      const digests = content.layers.map(({ descriptor }) => descriptor.digest);
      this.offers.push({ config: Buffer.from(content.config), digests, isOwn: series === seriesOf(scope.parts) });
      this.#chains.push(...readChains(content.config));
    }
    // What other scopes have lost is for them to report and repair.
    const nearest = this.indexes[0]?.content;
    if (nearest instanceof Error) return this.#damaged(nearest.message);
    const missing = nearest?.layers.filter(({ descriptor }) => !this.usable.has(descriptor.digest)).length ?? 0;
    if (missing > 0) this.#damaged(`${plural(missing, 'layer has', 'layers have')} been evicted or deleted`);
  }

  layersOf({ digests }: Offer): StoredLayer[] {
    return digests.flatMap((digest) => this.usable.get(digest) ?? []);
  }

  /** Several offers as one. */
  merge(offers: readonly Offer[]): Offer {
    const [first] = offers;
    if (first && offers.length === 1) return first;
    const configs = offers.map(({ config }) => config.toString());
    const config = Buffer.from(mergeConfigs(configs, (digest) => this.usable.has(digest)));
    const merged = { config, digests: [...new Set(offers.flatMap(({ digests }) => digests))], isOwn: false };
    this.#merged.push(merged);
    return merged;
  }

  /** The config with this digest. BuildKit does not send back one that it was given. */
  config(digest: string): Buffer | undefined {
    return [...this.offers, ...this.#merged].find(({ config }) => digestOf(config) === digest)?.config;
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
