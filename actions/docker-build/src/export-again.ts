// BuildKit exports a cache only as part of a build. These builds have no output, and run no step.
import { log } from '@pitcrew/toolkit';
import type { Build } from './build.ts';
import { commandFor, KEEP_FINISHED } from './buildx/arguments.ts';
import { lastFinishedStage } from './buildx/failures.ts';
import type { BuildInputs } from './buildx/inputs.ts';
import { isStep } from './buildx/progress.ts';
import { type BuildRun, runBuild } from './buildx/run-build.ts';
import type { Caches } from './caches.ts';
import type { Settings } from './interface.ts';

/** Gives undefined if it did not work. */
export async function exportAgain(
  inputs: BuildInputs,
  { builder, layers }: Caches,
  cacheFlags: readonly string[],
  target = inputs.settings.target,
): Promise<BuildRun | undefined> {
  const settings: Settings = {
    ...inputs.settings,
    ...KEEP_FINISHED,
    ...{ tags: [], push: false, load: false, outputs: ['type=cacheonly'], 'cache-to': [], pull: false },
    ...{ attests: [], provenance: 'false', sbom: undefined, annotations: [] },
    target,
  };
  const run = await runBuild(commandFor({ ...inputs, settings }, builder, cacheFlags), {
    env: { ...inputs.secrets.env, ...layers.variables?.() },
    quiet: true,
    shouldInterrupt: ({ vertices }) => vertices.some((vertex) => isStep(vertex) && vertex.state === 'ran'),
  });
  if (run.outcome === 'built') return run;
  log.info(`Nothing was saved: ${run.outcome === 'failed' ? run.error : 'a step would have run again'}.`);
  return undefined;
}

/** A build that fails exports no cache, so this exports what had finished. Gives undefined if there is nothing to keep. */
export async function exportFinished(
  inputs: BuildInputs,
  caches: Caches,
  failed: Build,
): Promise<BuildRun | undefined> {
  const { savesFailed } = caches.layers;
  const { progress } = failed.last;
  const stage = savesFailed === 'stages' && !progress.isExporting ? lastFinishedStage(progress) : undefined;
  if (!savesFailed || failed.steps.ran.length === 0 || !(progress.isExporting || stage)) return undefined;

  log.info(`The build failed, but ${stage ? `the stage "${stage}" finished` : 'its steps finished'}. That is saved.`);
  return exportAgain(inputs, caches, await caches.layers.flags(), stage);
}
