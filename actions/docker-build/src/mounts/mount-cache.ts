import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { indexName } from '@pitcrew/docker/keys';
import { formatBytes, log, mapConcurrently, orWarn } from '@pitcrew/toolkit';
import type { Progress, Vertex } from '../buildx/progress.ts';
import type { LeakCheck } from '../leaks/leak-check.ts';
import { hasMountFromBefore } from '../leaks/leftovers.ts';
import type { Scope } from '../scope.ts';
import type { Store } from '../storage/store.ts';
import { copyIntoMounts, copyOutOfMounts, isEmptyArchive } from './copier.ts';
import { findMounts, type Mount } from './find-mounts.ts';
import { encodeMountIndex, type Pack } from './mount-index.ts';
import { type PackedMount, packMount } from './pack-mount.ts';
import { downloadMount, mountSeries, type Restored } from './stored-mounts.ts';

export interface MountOptions {
  store: Store;
  scope: Scope;
  folder: string;
  builder: string;
  builderFlags: string[];
  /** Whether there is anything to restore. */
  hasStored: boolean;
  saves: boolean;
  leaks: LeakCheck;
}

interface Archive {
  mount: Mount;
  /** Undefined if it has not changed. */
  packed: PackedMount | undefined;
  /** What it takes in the cache. */
  size: number;
}

const PARALLEL_MOUNTS = 3;
const PARALLEL_UPLOADS = 4;
const GUESS_ADVICE =
  ' If its step did fill it, BuildKit has not shown the values of the variables in its options.' +
  ' The cause is an unpaired quote or a ${…} that only a shell knows, in the same line.';

function mountsOf(steps: readonly Vertex[]): Mount[] {
  return [...new Map(steps.flatMap(({ name }) => findMounts(name)).map((mount) => [mount.hash, mount])).values()];
}

function sizeOf(packs: readonly Pack[] = []): number {
  return packs.reduce((sum, { size }) => sum + size, 0);
}

/** Carries the contents of cache mounts between runs. A cache failure never throws. */
export class MountCache {
  readonly #options: MountOptions;
  readonly #tried = new Set<string>();
  /** By the mount's hash. */
  readonly #restored = new Map<string, Restored[]>();
  readonly #lostPacks = new Set<string>();
  #archives: Promise<Archive[]> | undefined;

  constructor(options: MountOptions) {
    this.#options = options;
  }

  /** A mount matters only if its step runs, which shows when that step or one before it misses the cache. */
  areDue(progress: Progress): boolean {
    if (!this.#options.hasStored) return false;
    return progress.vertices.some((step) => this.#untried([step]).length > 0 && progress.followsMiss(step));
  }

  /** Fills the mounts of all the steps that may yet run, so that the build need not stop for them again. */
  async restore({ vertices }: Progress): Promise<void> {
    const wanted = this.#untried(vertices.filter(({ state }) => state !== 'cached'));
    for (const { hash } of wanted) this.#tried.add(hash);
    await orWarn('The cache mounts were not restored', async () => {
      const folder = mkdtempSync(path.join(this.#options.folder, 'restore-'));
      const from = { ...this.#options, folder, lost: this.#lostPacks };
      await mapConcurrently(wanted, PARALLEL_MOUNTS, async (mount) => {
        const states = await orWarn(`The cache mount ${mount.id} was not restored`, () => downloadMount(mount, from));
        if (states?.length) this.#restored.set(mount.hash, states);
      });
      const archives = wanted.flatMap((mount) => this.#statesOf(mount).map(({ file }) => ({ mount, file })));
      if (archives.length > 0) await copyIntoMounts({ ...this.#options, archives, folder });
      for (const { id } of new Set(archives.map(({ mount }) => mount))) log.info(`Restored the cache mount ${id}.`);
    });
  }

  /** Begins to take the contents of the mounts whose steps have run, which can go on while the build exports. */
  beginArchives(ran: () => readonly Vertex[]): void {
    // Only a cancellation rejects this, and that ends the step anyway.
    this.#archives ??= this.#archive(ran()).catch(() => []);
  }

  /** For a run that failed or was stopped. */
  async dropArchives(): Promise<void> {
    await this.#archives;
    this.#archives = undefined;
  }

  async #archive(ran: readonly Vertex[]): Promise<Archive[]> {
    const used = mountsOf(ran);
    for (const { id, hasBase } of used) if (hasBase) log.info(`The cache mount ${id} is not saved, as it has "from".`);
    const mounts = used.filter(({ hasBase }) => !hasBase);
    if (mounts.length === 0 || this.#options.store.outage || !this.#options.saves) return [];
    const archives = await orWarn('The cache mounts were not saved', async () => {
      if (await hasMountFromBefore(this.#options.builder, this.#options.leaks.knownSince)) {
        log.info(
          'No cache mount is saved, because the builder has those of earlier builds, whose secrets are not known.',
        );
        return [];
      }
      const folder = mkdtempSync(path.join(this.#options.folder, 'save-'));
      const copies = mounts.map((mount) => ({ mount, file: path.join(folder, `${mount.hash}.tar`) }));
      await copyOutOfMounts({ ...this.#options, archives: copies, folder });
      const empty = copies.filter(({ file }) => isEmptyArchive(file));
      for (const { mount } of empty)
        log.info(`The cache mount ${mount.id} is empty.${mount.isGuess ? GUESS_ADVICE : ''}`);
      const filled = copies.filter((copy) => !empty.includes(copy));
      return (await mapConcurrently(filled, PARALLEL_MOUNTS, ({ mount, file }) => this.#pack(mount, file))).flat();
    });
    return archives ?? [];
  }

  async #pack(mount: Mount, file: string): Promise<Archive[]> {
    const states = this.#statesOf(mount);
    const packed = await packMount(file, states);
    const leak = packed && (await this.#options.leaks.findInFile(file));
    rmSync(file);
    if (!leak) return [{ mount, packed, size: sizeOf((packed ?? states.at(-1))?.index?.packs) }];
    log.info(`The cache mount ${mount.id} is not saved, because ${leak}.`);
    return [];
  }

  /** Saves those that have changed and that fit into `room` bytes, smallest first. */
  async save(room: number): Promise<void> {
    const archives = (await this.#archives) ?? [];
    let taken = 0;
    for (const { mount, packed, size } of archives.toSorted((a, b) => a.size - b.size)) {
      const what = `cache mount ${mount.id} (${formatBytes(size)})`;
      taken += size;
      if (taken > room) {
        log.warning(`The ${what} was not saved: cache-max-size leaves no room for it beside the layers.`);
      } else if (packed && !this.#options.store.outage) {
        await orWarn(`The ${what} was not saved`, async () => {
          await this.#upload(mount, packed);
          log.info(`Saved the ${what}, of which ${formatBytes(sizeOf(packed.added.map(({ pack }) => pack)))} is new.`);
        });
      }
    }
  }

  async #upload(mount: Mount, { index, added }: PackedMount): Promise<void> {
    const { store, scope, folder } = this.#options;
    await mapConcurrently(added, PARALLEL_UPLOADS, ({ pack: { entry }, file }) =>
      store.writeContent(entry, file, { isLost: this.#lostPacks.has(entry) }),
    );
    const file = path.join(folder, 'mount-index');
    writeFileSync(file, encodeMountIndex(index));
    const entries = index.packs.map(({ entry }) => entry);
    await store.writeIndex(indexName(mountSeries(scope, mount), entries), file);
  }

  #statesOf({ hash }: Mount): Restored[] {
    return this.#restored.get(hash) ?? [];
  }

  #untried(steps: readonly Vertex[]): Mount[] {
    return mountsOf(steps).filter(({ hash, hasBase }) => !hasBase && !this.#tried.has(hash));
  }
}
