import { mkdtempSync, rmSync, statSync } from 'node:fs';
import path from 'node:path';
import { pipeline, type Transform } from 'node:stream';
import { constants, createZstdCompress, createZstdDecompress } from 'node:zlib';
import { cancellation, formatBytes, log, mapConcurrently, messageOf } from '@pitcrew/toolkit';
import { obstacleTo } from '@pitcrew/toolkit/cache';
import type { Progress, Vertex } from '../buildx/progress.ts';
import type { Scope } from '../scope.ts';
import { CHUNK_BYTES, readChunks, verified, writeChunks, writeHashed } from '../storage/digests.ts';
import { stamp } from '../storage/keys.ts';
import type { Store } from '../storage/store.ts';
import { archiveName, copyIntoMounts, copyOutOfMounts, isEmptyArchive } from './copier.ts';
import { findMounts, type Mount } from './find-mounts.ts';

export interface MountOptions {
  store: Store;
  scope: Scope;
  folder: string;
  builderFlags: string[];
  /** Whether there is anything to restore. */
  hasStored: boolean;
}

interface Archive {
  mount: Mount;
  file: string;
  sha256: string;
  size: number;
}

const PARALLEL_MOUNTS = 3;
const GUESS_ADVICE =
  ' If its step did fill it, BuildKit has not shown the values of the variables in its options.' +
  ' The cause is an unpaired quote or a ${…} that only a shell knows, in the same line.';

export async function hasStoredMounts(store: Store, { parts: [image] }: Scope): Promise<boolean> {
  return (await store.find(`mount-${image}-`).catch(() => undefined)) !== undefined;
}

function mountsOf(steps: readonly Vertex[]): Mount[] {
  return [...new Map(steps.flatMap(({ name }) => findMounts(name)).map((mount) => [mount.hash, mount])).values()];
}

/** A failure of either reaches whoever reads the result. */
function through(chunks: AsyncIterable<Buffer>, transform: Transform): AsyncIterable<Buffer> {
  return pipeline(chunks, transform, () => undefined);
}

async function orWarn<Result>(failure: string, work: () => Promise<Result>): Promise<Result | undefined> {
  try {
    return await work();
  } catch (error) {
    cancellation.throwIfAborted();
    log.warning(`${failure}: ${messageOf(error)}`);
    return undefined;
  }
}

/** Carries the contents of cache mounts between runs. None of this throws for the cache's sake. */
export class MountCache {
  readonly #options: MountOptions;
  readonly #tried = new Set<string>();
  /** The SHA-256 of what this scope has stored, by the mount's hash. */
  readonly #restored = new Map<string, string>();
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
      const arrived = await mapConcurrently(wanted, PARALLEL_MOUNTS, (mount) =>
        orWarn(`The cache mount ${mount.id} was not restored`, () => this.#download(mount, folder)),
      );
      const mounts = wanted.filter((_, index) => arrived[index]);
      if (mounts.length > 0) await copyIntoMounts({ ...this.#options, mounts, folder });
      for (const { id } of mounts) log.info(`Restored the cache mount ${id}.`);
      rmSync(folder, { recursive: true });
    });
  }

  /** Begins to take the contents of the mounts whose steps have run, which can go on while the build exports. */
  beginArchives(ran: () => readonly Vertex[]): void {
    // Only cancellation gets here, and that ends the step by itself.
    this.#archives ??= this.#archive(ran()).catch(() => []);
  }

  /** For a run that did not end well. */
  async dropArchives(): Promise<void> {
    await this.#archives;
    this.#archives = undefined;
  }

  async #archive(ran: readonly Vertex[]): Promise<Archive[]> {
    const used = mountsOf(ran);
    for (const { id, hasBase } of used) if (hasBase) log.info(`The cache mount ${id} is not saved, as it has "from".`);
    const mounts = used.filter(({ hasBase }) => !hasBase);
    if (mounts.length === 0 || this.#options.store.outage || obstacleTo('write')) return [];
    const archives = await orWarn('The cache mounts were not saved', async () => {
      const folder = mkdtempSync(path.join(this.#options.folder, 'save-'));
      await copyOutOfMounts({ ...this.#options, mounts, folder });
      const empty = mounts.filter((mount) => isEmptyArchive(path.join(folder, archiveName(mount))));
      for (const { id, isGuess } of empty) log.info(`The cache mount ${id} is empty.${isGuess ? GUESS_ADVICE : ''}`);
      const filled = mounts.filter((mount) => !empty.includes(mount));
      return mapConcurrently(filled, PARALLEL_MOUNTS, async (mount) => {
        const tar = path.join(folder, archiveName(mount));
        const zstd = createZstdCompress({ chunkSize: CHUNK_BYTES, params: { [constants.ZSTD_c_compressionLevel]: 1 } });
        const file = `${tar}.zst`;
        const sha256 = await writeHashed(through(readChunks(tar), zstd), file);
        rmSync(tar);
        return { mount, file, sha256, size: statSync(file).size };
      });
    });
    return archives ?? [];
  }

  /** Saves those that have changed and that fit into `room` bytes, smallest first. */
  async save(room: number): Promise<void> {
    const archives = (await this.#archives) ?? [];
    const { store, scope } = this.#options;
    const [image, ...rest] = scope.parts;
    let taken = 0;
    for (const { mount, file, sha256, size } of archives.toSorted((a, b) => a.size - b.size)) {
      const what = `cache mount ${mount.id} (${formatBytes(size)})`;
      if ((taken += size) > room) {
        log.warning(`The ${what} was not saved: cache-max-size leaves no room for it beside the layers.`);
      } else if (this.#restored.get(mount.hash) !== sha256 && !store.outage) {
        await orWarn(`The ${what} was not saved`, async () => {
          await store.write(['mount', image, mount.hash, ...rest, stamp(), sha256].join('-'), file);
          log.info(`Saved the ${what}.`);
        });
      }
    }
  }

  #untried(steps: readonly Vertex[]): Mount[] {
    return mountsOf(steps).filter(({ hash, hasBase }) => !hasBase && !this.#tried.has(hash));
  }

  async #download(mount: Mount, folder: string): Promise<boolean> {
    const { store, scope } = this.#options;
    const [image, ...rest] = scope.parts;
    const found = await store.findNearest(`mount-${image}-${mount.hash}`, rest);
    if (!found) return false;
    const sha256 = found.name.slice(found.name.lastIndexOf('-') + 1);
    const zstd = createZstdDecompress({ chunkSize: CHUNK_BYTES });
    const tar = through(verified(store.read(found), sha256), zstd);
    await writeChunks(tar, path.join(folder, archiveName(mount)));
    if (found.isOwn) this.#restored.set(mount.hash, sha256);
    return true;
  }
}
