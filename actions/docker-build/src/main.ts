import { rmSync } from 'node:fs';
import { job, log, UserError } from '@pitcrew/toolkit';
import { checkCacheUrl } from '@pitcrew/toolkit/cache';
import { type Build, build, exportFinished } from './build.ts';
import type { BuildInputs } from './buildx/local-images.ts';
import { readOptions } from './buildx/options.ts';
import { prepareSecrets } from './buildx/secrets.ts';
import { type Caches, openCaches } from './caches.ts';
import { prepareWorkspace } from './context/workspace.ts';
import type { Settings } from './interface.ts';
import { annotateChecks, report } from './report.ts';
import { findSource } from './source.ts';
import { rotate } from './storage/rotation.ts';

async function save(inputs: BuildInputs, built: Build, caches: Caches): Promise<void> {
  const { settings } = inputs;
  const { store, layers, mounts } = caches;
  const { last, steps } = built;
  const exported = last.outcome === 'built' ? last : await exportFinished(inputs, caches, built);
  if (!exported) return;
  // A step that failed or was cut short may have left its mounts half written.
  const isPartial = last.outcome !== 'built' && !last.progress.isExporting;
  if (!isPartial) mounts?.beginArchives(() => steps.ran);
  const layerBytes = await layers.save(exported, steps, { isPartial });
  await mounts?.save(settings['cache-max-size'] - layerBytes);
  if (store.hasWritten && settings['github-token']) await rotate(settings['github-token']);
}

export async function main(settings: Settings): Promise<void> {
  checkCacheUrl();
  if (settings.push && settings.tags.length === 0 && !settings.outputs.some((text) => readOptions(text).name)) {
    throw new UserError('Input "push" is "true": that needs "tags".');
  }
  const source = findSource(settings);
  const secrets = prepareSecrets(settings, source);
  const folder = job.makeTempDirectory('docker');
  let caches: Caches | undefined;
  try {
    const { dockerfile } = source;
    const workspace =
      dockerfile && !settings.context ? await prepareWorkspace(dockerfile, settings, folder) : undefined;
    const inputs = { settings: { ...settings, file: workspace?.file ?? settings.file }, source, secrets };
    caches = await openCaches(inputs, folder);
    const built = await build(inputs, caches, folder);
    annotateChecks(built, source);
    workspace?.warnOfUncommitted(built.last.progress);
    const { outage } = caches.store;
    if (outage) log.warning(`The cache is unavailable, so the build went without it: ${outage}`);
    await save(inputs, built, caches);
    report(settings, built, caches, outage && caches.kind === 'layers' ? 'unavailable' : caches.layers.trouble);
    if (built.last.outcome !== 'built') throw new UserError(`The build failed: ${built.last.error}`);
  } finally {
    caches?.layers.close?.();
    rmSync(folder, { recursive: true, force: true });
  }
}
