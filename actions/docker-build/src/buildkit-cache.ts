import { job, log } from '@pitcrew/toolkit';
import { whyNoCacheAccess } from '@pitcrew/toolkit/cache';
import { isStepFailure } from './buildx/failures.ts';
import { writeOptions } from './buildx/options.ts';
import type { BuildRun } from './buildx/run-build.ts';
import { EXPORTING, IMPORTING, type LayerCache } from './layer-cache.ts';
import { type Scope, shortHash } from './scope.ts';

type Options = Record<string, string>;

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

  private constructor(from: Options[], to: Options[], mode: string) {
    this.#from = from;
    this.#to = to.map((options) => ({ ...options, mode, 'ignore-error': 'true' }));
  }

  static gha(scope: Scope, mode: string, saves: boolean): BuildKitCache {
    const options = { type: 'gha', scope: `pitcrew-docker-1-${scope.flat}`, timeout: '2m' };
    return new BuildKitCache(whyNoCacheAccess('read') ? [] : [options], saves ? [options] : [], mode);
  }

  /** A registry knows no branches, so each ref has a tag, and reads those that GitHub's cache would let it read. */
  static registry(scope: Scope, mode: string, saves: boolean, repository: string): BuildKitCache {
    const tags = job.readableRefs.map((ref) => `pitcrew-docker-1-${scope.flat}-${shortHash(ref)}`);
    const from = tags.map((tag) => ({ type: 'registry', ref: `${repository}:${tag}` }));
    // Some registries refuse the index that BuildKit wrote by default before 0.21.
    const to = from.slice(0, saves ? 1 : 0).map((options) => ({ ...options, 'image-manifest': 'true' }));
    return new BuildKitCache(from, to, mode);
  }

  get savesFailed(): LayerCache['savesFailed'] {
    return this.#to.length > 0 ? 'whole' : undefined;
  }

  flags(): Promise<string[]> {
    return Promise.resolve([
      ...this.#from.map((options) => `--cache-from=${writeOptions(options)}`),
      ...this.#to.map((options) => `--cache-to=${writeOptions(options)}`),
    ]);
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

  save({ progress }: BuildRun): Promise<number> {
    const unread = progress.vertices.find(
      ({ name, error }) => IMPORTING.test(name) && error && !/not found$/.test(error),
    );
    if (unread) {
      this.trouble ??= 'unavailable';
      log.warning(`The layer cache could not be read: ${unread.error}`);
    }
    const unsaved = progress.errorOf(EXPORTING);
    if (unsaved) log.warning(`The layer cache was not saved: ${unsaved}`);
    return Promise.resolve(0);
  }
}
