import { cancellation, log, mapConcurrently, messageOf, orWarn } from '@pitcrew/toolkit';
import { findEarlierRegistry, isStepFailure } from '../buildx/failures.ts';
import { writeOptions } from '../buildx/options.ts';
import type { Output } from '../buildx/outputs.ts';
import type { Progress, Steps } from '../buildx/progress.ts';
import type { BuildRun } from '../buildx/run-build.ts';
import { EXPORTING, IMPORTING, type LayerCache, type SaveOptions } from '../layer-cache.ts';
import type { LeakCheck } from '../leaks/leak-check.ts';
import { reusedSecretStep } from '../leaks/leftovers.ts';
import { type Scope, shortHash } from '../scope.ts';
import type { Store } from '../storage/store.ts';
import { BlobFolder, type TaggedManifest } from './blob-folder.ts';
import { builderMayHoldZstd, type Compression, noteZstdInBuilder, planCompression } from './compression.ts';
import { seriesOf } from './find-indexes.ts';
import { writeManifest } from './layer-index.ts';
import { LocalRegistry } from './local-registry.ts';
import { saveExport } from './save-export.ts';
import { sizeOf } from './size-limit.ts';
import type { Offer, StoredLayers } from './stored-layers.ts';

export interface LayersOptions {
  store: Store;
  stored: StoredLayers;
  scope: Scope;
  folder: string;
  mode: string;
  saves: boolean;
  maxSize: number;
  leaks: LeakCheck;
  /** Where the builder can reach this process, if it can. */
  hostAddress: string | undefined;
  outputs: readonly Output[];
}

interface Places {
  from: Record<string, string>[];
  to: Record<string, string>;
}

const EXPORT_TAG = 'built';
const IMPORT_TAG = 'stored';
const PARALLEL_DOWNLOADS = 4;
// All the layers in a folder are downloaded beforehand, so it gets fewer scopes than a registry.
const MAX_OFFERS_IN_FOLDER = 3;
// A firewall that drops the builder's connection would hold the build up for a minute.
const CONTACT_TIMEOUT_MS = 10_000;

/** `cache: layers`. BuildKit talks to a registry in this process if it can reach that, and otherwise to a folder. */
export class LayersCache implements LayerCache {
  readonly offersZstd: boolean;
  readonly #options: LayersOptions;
  readonly #folder: BlobFolder;
  readonly #compression: Compression;
  #registry: LocalRegistry | undefined;
  #usableAtStart = 0;
  #importBegan: number | undefined;

  constructor(options: LayersOptions) {
    const { stored, hostAddress } = options;
    this.#options = options;
    this.#folder = new BlobFolder(options.folder);
    if (hostAddress) this.#registry = new LocalRegistry(hostAddress, stored, this.#folder);

    this.#compression = planCompression(options.outputs, [...stored.usable.values()]);
    const { acceptsZstd } = this.#compression;
    const inZstd = [...stored.usable.values()].filter(({ isOwnZstd }) => isOwnZstd);
    if (!acceptsZstd) for (const { descriptor } of inZstd) stored.usable.delete(descriptor.digest);
    this.offersZstd = acceptsZstd && (inZstd.length > 0 || builderMayHoldZstd());
  }

  get trouble(): LayerCache['trouble'] {
    return this.#options.stored.isDamaged ? 'damaged' : undefined;
  }

  get savesFailed(): LayerCache['savesFailed'] {
    return this.#options.saves && !this.#options.store.outage ? 'stages' : undefined;
  }

  async flags(): Promise<string[]> {
    const { store, stored, mode, saves } = this.#options;
    const { from, to } = await (this.#registry ? this.#serve(this.#registry) : this.#fillFolder());
    this.#usableAtStart = stored.usable.size;
    const imports = from.map((options) => `--cache-from=${writeOptions(options)}`);
    const compression = this.#compression.ofNewLayers;
    if (this.offersZstd || (saves && compression === 'zstd')) noteZstdInBuilder();
    if (!saves || store.outage) return imports;
    return [...imports, `--cache-to=${writeOptions({ ...to, mode, compression, 'ignore-error': 'true' })}`];
  }

  variables(): Record<string, string> {
    return this.#registry?.variables ?? {};
  }

  /**
   * A builder can seem to be on this machine and still not reach it, as with rootless Docker or a firewall.
   * And a buildx before 0.26 does not log in.
   */
  wantsRestart({ vertices }: Progress): boolean {
    if (!this.#registry || this.#registry.hasBeenReached) return false;
    const first = vertices.find(({ name }) => IMPORTING.test(name) && name.endsWith(`:${IMPORT_TAG}`));
    if (!first) return false;
    this.#importBegan ??= performance.now();
    if (!first.error && performance.now() - this.#importBegan < CONTACT_TIMEOUT_MS) return false;
    this.close();
    this.#registry = undefined;
    return true;
  }

  async recover(failed: BuildRun): Promise<boolean> {
    const { store, stored } = this.#options;
    const earlier = findEarlierRegistry(failed);
    if (earlier && (await this.#registry?.takeOver(earlier))) {
      log.info("The builder asked for a layer at an earlier build's address. This step now answers there too.");
      return true;
    }
    if (stored.usable.size === this.#usableAtStart || isStepFailure(failed)) return false;
    log.info('A cached layer could not be read. The others are checked, and the build goes on without it.');
    const hasLost = (offer: Offer): boolean => stored.layersOf(offer).length < offer.digests.length;
    await this.#download(store.outage ? stored.offers : stored.offers.filter(hasLost));
    return true;
  }

  async save({ progress }: BuildRun, steps: Steps, { isPartial }: SaveOptions): Promise<number> {
    const { stored, scope } = this.#options;
    const [image, variant, build] = scope.parts;
    // Part of a build must not take the place of the last whole one.
    const series = seriesOf([image, variant, isPartial ? shortHash([build, 'partial']) : build]);
    const saved = await orWarn('The layer cache was not saved', () => {
      const manifest = this.#registry ? this.#registry.exported : this.#folder.manifest(EXPORT_TAG);
      const destination = {
        ...this.#options,
        series,
        folder: this.#folder,
        reusesSecretStep: reusedSecretStep(progress),
      };
      if (manifest) return saveExport(manifest, steps.ran, destination);
      const failure = progress.errorOf(EXPORTING);
      if (failure) throw new Error(failure);
      return undefined;
    });
    return saved ?? sizeOf(stored.offers.slice(0, 1).flatMap((offer) => stored.layersOf(offer)));
  }

  close(): void {
    this.#registry?.close();
  }

  #manifests(offers: readonly Offer[]): TaggedManifest[] {
    if (offers.length === 0) return [];
    const { stored } = this.#options;
    const offer = stored.merge(offers);
    return [{ tag: IMPORT_TAG, config: offer.config, manifest: writeManifest(offer.config, stored.layersOf(offer)) }];
  }

  async #serve(registry: LocalRegistry): Promise<Places> {
    const manifests = this.#manifests(this.#options.stored.offers);
    const repository = await registry.open(manifests);
    // BuildKit speaks plain HTTP to loopback by itself.
    const plain = repository.startsWith('127.') ? undefined : { 'registry.insecure': 'true' };
    const at = (tag: string): Record<string, string> => ({ type: 'registry', ref: `${repository}:${tag}`, ...plain });
    // Also when there is nothing to import, as that shows at the build's start whether the builder can reach it.
    return { from: [at(IMPORT_TAG)], to: at(EXPORT_TAG) };
  }

  async #fillFolder(): Promise<Places> {
    const offers = this.#options.stored.offers.slice(0, MAX_OFFERS_IN_FOLDER);
    const to = { type: 'local', dest: this.#folder.path, tag: EXPORT_TAG };
    if (offers.length === 0) return { from: [], to };
    if (!this.#folder.manifest(IMPORT_TAG)) {
      log.info(
        'The builder cannot reach this job, so all cached layers are downloaded first. ' +
          'With buildx 0.26 or newer, a docker-container builder on this machine downloads only those that it needs.',
      );
    }
    await this.#download(offers);
    const manifests = this.#manifests(offers);
    this.#folder.publish(manifests);
    return { from: manifests.map(({ tag }) => ({ type: 'local', src: this.#folder.path, tag })), to };
  }

  async #download(offers: readonly Offer[]): Promise<void> {
    const { stored } = this.#options;
    const layers = new Set(offers.flatMap((offer) => stored.layersOf(offer)));
    await mapConcurrently([...layers], PARALLEL_DOWNLOADS, async (layer) => {
      const { digest } = layer.descriptor;
      try {
        if (!this.#folder.has(digest)) await this.#folder.add(digest, stored.read(layer));
      } catch (error) {
        cancellation.throwIfAborted();
        if (stored.usable.delete(digest)) log.warning(`A cached layer could not be downloaded: ${messageOf(error)}`);
      }
    });
  }
}
