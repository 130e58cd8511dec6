import { anyOf } from '@pitcrew/toolkit';
import type { Progress, Steps } from './buildx/progress.ts';
import type { BuildRun } from './buildx/run-build.ts';

export interface SaveOptions {
  /** Whether only some stages have finished. */
  isPartial: boolean;
  /** Has BuildKit export the build's cache once more, with these flags. Gives undefined if that did not work. */
  exportTo: (flags: string[]) => Promise<BuildRun | undefined>;
}

/** A place for layers, as the build sees it. A cache failure never throws. */
export interface LayerCache {
  /** What has gone wrong with reading it, if anything. */
  readonly trouble: 'damaged' | 'unavailable' | undefined;
  /** What it saves of a build that failed: the stages that finished, a build whose steps all did, or nothing. */
  readonly savesFailed?: 'stages' | 'whole';
  /** Whether it offers layers in zstd, which an image must not inherit. */
  readonly offersZstd?: boolean;
  /** The flags for the next run of buildx. */
  flags(): Promise<string[]>;
  /** The variables that go with those flags. */
  variables?(): Record<string, string>;
  /** Whether the running build should be begun again with new flags. */
  wantsRestart?(progress: Progress): boolean;
  /** After a failed run: whether the cache may be to blame. If so, the next flags avoid the cause. */
  recover(failed: BuildRun): Promise<boolean>;
  /** After a run that worked. Gives the bytes that the scope's layers now take in the cache, if known. */
  save(built: BuildRun, steps: Steps, options: SaveOptions): Promise<number>;
  close?(): void;
}

export const NO_LAYER_CACHE: LayerCache = {
  trouble: undefined,
  flags: () => Promise.resolve([]),
  recover: () => Promise.resolve(false),
  save: () => Promise.resolve(0),
};

export const IMPORTING = /^importing cache manifest/;
export const EXPORTING = anyOf([/^exporting (content )?cache/, /^exporting to GitHub Actions Cache/], 'i');
