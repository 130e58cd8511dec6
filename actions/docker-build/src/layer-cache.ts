import type { Progress, Steps } from './buildx/progress.ts';
import type { BuildRun } from './buildx/run-build.ts';

/** A place for layers, as the build sees it. None of this throws for the cache's sake. */
export interface LayerCache {
  /** What has gone wrong with reading it, if anything. */
  readonly trouble: 'damaged' | 'unavailable' | undefined;
  /** The flags for the next run of buildx. */
  flags(): Promise<string[]>;
  /** Whether the running build should be begun again with new flags. */
  wantsRestart?(progress: Progress): boolean;
  /** After a failed run: whether the cache may be to blame. If so, the next flags avoid the cause. */
  recover(failed: BuildRun): Promise<boolean>;
  /** After a build that worked. Gives the bytes that the scope's layers now take in GitHub's cache, if known. */
  save(built: BuildRun, steps: Steps): Promise<number>;
  close?(): void;
}

export const NO_LAYER_CACHE: LayerCache = {
  trouble: undefined,
  flags: () => Promise.resolve([]),
  recover: () => Promise.resolve(false),
  save: () => Promise.resolve(0),
};

export const IMPORTING = /^importing cache manifest/;
export const EXPORTING = /^exporting (content )?cache|^exporting to GitHub Actions Cache/i;

/** Whether a step's own command failed, which no cache is to blame for. */
export function isStepFailure({ error }: BuildRun): boolean {
  return /did not complete successfully: exit code/.test(error);
}
