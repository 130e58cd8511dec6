import { globSync } from 'node:fs';
import path from 'node:path';
import { job, log } from '@pitcrew/toolkit';
import { whyNoCacheAccess } from '@pitcrew/toolkit/cache';
import { isStepFailure } from './buildx/failures.ts';
import { writeOptions } from './buildx/options.ts';
import type { Steps } from './buildx/progress.ts';
import type { BuildRun } from './buildx/run-build.ts';
import { EXPORTING, IMPORTING, type LayerCache, type SaveOptions } from './layer-cache.ts';
import type { LeakCheck } from './leaks/leak-check.ts';
import { type Scope, shortHash } from './scope.ts';

type Options = Record<string, string>;

export interface BackEndOptions {
  scope: Scope;
  mode: string;
  saves: boolean;
  leaks: LeakCheck;
  /** For a trial export. */
  folder: string;
}

// BuildKit does not say where a layer came from when it cannot read it.
const SIGNS_OF_CACHE = [
  'cache',
  'blob',
  'digest',
  'sha256:',
  'failed to copy',
  'failed to extract',
  'failed to get reader',
  'failed to read',
  'unexpected eof',
  'gzip',
  'token',
];

/** One of BuildKit's own back ends. A build that it fails is tried without reading it, and then without it at all. */
export class BuildKitCache implements LayerCache {
  trouble: LayerCache['trouble'];
  #from: Options[];
  #to: Options[];
  readonly #options: BackEndOptions;

  private constructor(from: Options[], to: Options[], options: BackEndOptions) {
    this.#from = from;
    this.#to = to.map((place) => ({ ...place, mode: options.mode, 'ignore-error': 'true' }));
    this.#options = options;
  }

  static gha(options: BackEndOptions): BuildKitCache {
    const place = { type: 'gha', scope: `pitcrew-docker-1-${options.scope.flat}`, timeout: '2m' };
    return new BuildKitCache(whyNoCacheAccess('read') ? [] : [place], options.saves ? [place] : [], options);
  }

  /** A registry knows no branches, so each ref has a tag, and reads those that GitHub's cache would let it read. */
  static registry(options: BackEndOptions, repository: string): BuildKitCache {
    const tags = job.readableRefs.map((ref) => `pitcrew-docker-1-${options.scope.flat}-${shortHash(ref)}`);
    const from = tags.map((tag) => ({ type: 'registry', ref: `${repository}:${tag}` }));
    // Some registries refuse the index that BuildKit wrote by default before 0.21.
    const to = from.slice(0, options.saves ? 1 : 0).map((place) => ({ ...place, 'image-manifest': 'true' }));
    return new BuildKitCache(from, to, options);
  }

  get savesFailed(): LayerCache['savesFailed'] {
    return this.#to.length > 0 ? 'whole' : undefined;
  }

  flags(): Promise<string[]> {
    // BuildKit uploads by itself, so a build with secrets exports only once its layers have been searched.
    return Promise.resolve(this.#flagsFor(this.#options.leaks.hasSecrets ? [] : this.#to));
  }

  recover(failed: BuildRun): Promise<boolean> {
    const isInUse = this.#from.length + this.#to.length > 0;
    const mayBeCache = SIGNS_OF_CACHE.some((sign) => failed.error.toLowerCase().includes(sign));
    if (!isInUse || isStepFailure(failed) || !mayBeCache) return Promise.resolve(false);
    this.trouble = this.#from.length > 0 ? 'damaged' : 'unavailable';
    if (this.#from.length === 0) this.#to = [];
    this.#from = [];
    log.warning(`The cache may have failed the build, which is tried again without it: ${failed.error}`);
    return Promise.resolve(true);
  }

  async save(built: BuildRun, steps: Steps, { exportTo }: SaveOptions): Promise<number> {
    const unread = built.progress.vertices.find(
      ({ name, error }) => IMPORTING.test(name) && error && !/not found$/.test(error),
    );
    if (unread) {
      this.trouble ??= 'unavailable';
      log.warning(`The layer cache could not be read: ${unread.error}`);
    }
    const isPutOff = this.#options.leaks.hasSecrets && this.#to.length > 0 && steps.ran.length > 0;
    const exported = isPutOff ? await this.#exportIfClean(exportTo) : built;
    const unsaved = exported?.progress.errorOf(EXPORTING);
    if (unsaved) log.warning(`The layer cache was not saved: ${unsaved}`);
    return 0;
  }

  async #exportIfClean(exportTo: SaveOptions['exportTo']): Promise<BuildRun | undefined> {
    const { leaks, folder, mode } = this.#options;
    if (!(await exportTo(this.#flagsFor([{ type: 'local', dest: folder, mode }])))) return undefined;
    for (const blob of globSync('blobs/*/*', { cwd: folder })) {
      const leak = await leaks.findInFile(path.join(folder, blob));
      if (!leak) continue;
      log.info(`No layer is saved, because ${leak}. "cache: layers" would save the others.`);
      return undefined;
    }
    return exportTo(this.#flagsFor(this.#to));
  }

  #flagsFor(to: readonly Options[]): string[] {
    return [
      ...this.#from.map((place) => `--cache-from=${writeOptions(place)}`),
      ...to.map((place) => `--cache-to=${writeOptions(place)}`),
    ];
  }
}
