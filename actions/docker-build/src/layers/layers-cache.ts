import { cancellation, log, mapConcurrently, messageOf } from '@pitcrew/toolkit';
import { obstacleTo } from '@pitcrew/toolkit/cache';
import { writeOptions } from '../buildx/options.ts';
import type { Progress, Steps } from '../buildx/progress.ts';
import type { BuildRun } from '../buildx/run-build.ts';
import { EXPORTING, IMPORTING, isStepFailure, type LayerCache } from '../layer-cache.ts';
import type { Scope } from '../scope.ts';
import type { Store } from '../storage/store.ts';
import { BlobFolder } from './blob-folder.ts';
import { writeManifest } from './layer-index.ts';
import { EXPORT_TAG, IMPORT_TAG, LoopbackRegistry } from './loopback-registry.ts';
import { saveExport } from './save-export.ts';
import { sizeOf } from './size-limit.ts';
import type { StoredLayers } from './stored-layers.ts';

export interface LayersOptions {
  store: Store;
  stored: StoredLayers;
  scope: Scope;
  folder: string;
  mode: string;
  maxSize: number;
  builderIsLocal: boolean;
}

interface Places {
  from?: Record<string, string>;
  to: Record<string, string>;
}

const PARALLEL_DOWNLOADS = 4;

/** `cache: layers`. BuildKit talks to a registry on loopback if it can reach that, and otherwise to a folder. */
export class LayersCache implements LayerCache {
  readonly #options: LayersOptions;
  readonly #folder: BlobFolder;
  #registry: LoopbackRegistry | undefined;
  #usableAtStart = 0;

  constructor(options: LayersOptions) {
    this.#options = options;
    this.#folder = new BlobFolder(options.folder);
    if (options.builderIsLocal) this.#registry = new LoopbackRegistry(options.stored, this.#folder);
  }

  get trouble(): LayerCache['trouble'] {
    return this.#options.stored.isDamaged ? 'damaged' : undefined;
  }

  async flags(): Promise<string[]> {
    const { store, stored, mode } = this.#options;
    const { from, to } = await (this.#registry ? this.#serve(this.#registry) : this.#fillFolder());
    this.#usableAtStart = stored.usable.size;
    const mayWrite = !store.outage && !obstacleTo('write');
    return [
      ...(from ? [`--cache-from=${writeOptions(from)}`] : []),
      ...(mayWrite ? [`--cache-to=${writeOptions({ ...to, mode, 'ignore-error': 'true' })}`] : []),
    ];
  }

  /** A builder can have this machine's name and still not its network, as with rootless Docker. */
  wantsRestart(progress: Progress): boolean {
    if (!this.#registry || this.#registry.hasBeenReached) return false;
    if (!progress.errorOf(new RegExp(`${IMPORTING.source}.*:${IMPORT_TAG}$`))) return false;
    this.close();
    this.#registry = undefined;
    return true;
  }

  async recover(failed: BuildRun): Promise<boolean> {
    if (this.#options.stored.usable.size === this.#usableAtStart || isStepFailure(failed)) return false;
    log.info('A cached layer could not be read. The others are checked, and the build goes on without it.');
    await this.#downloadAll();
    return true;
  }

  async save({ progress }: BuildRun, steps: Steps): Promise<number> {
    try {
      const manifest = this.#registry ? this.#registry.exported : this.#folder.manifest(EXPORT_TAG);
      const failure = progress.errorOf(EXPORTING);
      if (manifest) return await saveExport(manifest, steps.ran, { ...this.#options, folder: this.#folder });
      if (failure) throw new Error(failure);
    } catch (error) {
      cancellation.throwIfAborted();
      log.warning(`The layer cache was not saved: ${messageOf(error)}`);
    }
    return sizeOf([...this.#options.stored.usable.values()]);
  }

  close(): void {
    this.#registry?.close();
  }

  async #serve(registry: LoopbackRegistry): Promise<Places> {
    const repository = await registry.open();
    const at = (tag: string): Record<string, string> => ({ type: 'registry', ref: `${repository}:${tag}` });
    // Also when there is nothing to import, as that shows at the build's start whether the builder can reach it.
    return { from: at(IMPORT_TAG), to: at(EXPORT_TAG) };
  }

  async #fillFolder(): Promise<Places> {
    const { config, usable } = this.#options.stored;
    const to = { type: 'local', dest: this.#folder.path, tag: EXPORT_TAG };
    if (!config) return { to };
    if (!this.#folder.manifest(IMPORT_TAG)) {
      log.info(
        "The builder is not on this machine's network, so all cached layers are downloaded first. " +
          'A docker-container builder with the driver option network=host downloads only those that it needs.',
      );
    }
    await this.#downloadAll();
    this.#folder.publish(IMPORT_TAG, writeManifest(config, [...usable.values()]), config);
    return { from: { type: 'local', src: this.#folder.path, tag: IMPORT_TAG }, to };
  }

  async #downloadAll(): Promise<void> {
    const { stored } = this.#options;
    await mapConcurrently([...stored.usable], PARALLEL_DOWNLOADS, async ([digest, layer]) => {
      try {
        if (!this.#folder.has(digest)) await this.#folder.add(digest, stored.read(layer));
      } catch (error) {
        cancellation.throwIfAborted();
        if (stored.usable.delete(digest)) log.warning(`A cached layer could not be downloaded: ${messageOf(error)}`);
      }
    });
  }
}
