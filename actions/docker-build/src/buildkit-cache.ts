import { job, log } from '@pitcrew/toolkit';
import { obstacleTo } from '@pitcrew/toolkit/cache';
import { writeOptions } from './buildx/options.ts';
import type { BuildRun } from './buildx/run-build.ts';
import { EXPORTING, IMPORTING, isStepFailure, type LayerCache } from './layer-cache.ts';
import { type Scope, shortHash } from './scope.ts';

type Options = Record<string, string>;

// BuildKit does not say where a layer came from when it cannot read it.
const MAY_BE_CACHE = /cache|blob|digest|sha256:|failed to (copy|extract|get reader|read)|unexpected EOF|gzip|token/i;

/** One of BuildKit's own back ends. A build that it fails is tried without reading it, and then without it at all. */
export class BuildKitCache implements LayerCache {
  trouble: LayerCache['trouble'];
  #from: Options[];
  #to: Options[];

  private constructor(from: Options[], to: Options[], mode: string) {
    this.#from = from;
    this.#to = to.map((options) => ({ ...options, mode, 'ignore-error': 'true' }));
  }

  static gha(scope: Scope, mode: string): BuildKitCache {
    const options = { type: 'gha', scope: `pitcrew-docker-1-${scope.flat}`, timeout: '2m' };
    return new BuildKitCache(obstacleTo('read') ? [] : [options], obstacleTo('write') ? [] : [options], mode);
  }

  /** A registry knows no branches, so each ref has a tag, and reads those that GitHub's cache would let it read. */
  static registry(scope: Scope, mode: string, repository: string): BuildKitCache {
    const { GITHUB_REF: own, GITHUB_BASE_REF: base } = process.env;
    const main = job.event<{ repository: { default_branch?: string } }>().repository?.default_branch;
    const refs = new Set([own, ...[base, main].filter(Boolean).map((branch) => `refs/heads/${branch}`)]);
    const tags = [...refs].map((ref) => `pitcrew-docker-1-${scope.flat}-${shortHash(ref ?? '')}`);
    const from = tags.map((tag) => ({ type: 'registry', ref: `${repository}:${tag}` }));
    // Some registries refuse the index that BuildKit wrote by default before 0.21.
    const to = from.slice(0, 1).map((options) => ({ ...options, 'image-manifest': 'true' }));
    return new BuildKitCache(from, to, mode);
  }

  flags(): Promise<string[]> {
    return Promise.resolve([
      ...this.#from.map((options) => `--cache-from=${writeOptions(options)}`),
      ...this.#to.map((options) => `--cache-to=${writeOptions(options)}`),
    ]);
  }

  recover(failed: BuildRun): Promise<boolean> {
    const isInUse = this.#from.length + this.#to.length > 0;
    if (!isInUse || isStepFailure(failed) || !MAY_BE_CACHE.test(failed.error)) return Promise.resolve(false);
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
