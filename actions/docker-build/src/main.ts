import { rmSync } from 'node:fs';
import { job, log, UserError } from '@pitcrew/toolkit';
import { type Build, build } from './build.ts';
import { readOptions } from './buildx/options.ts';
import { type Caches, openCaches } from './caches.ts';
import type { Settings } from './interface.ts';
import { annotateChecks, report } from './report.ts';
import { findSource } from './source.ts';
import { rotate } from './storage/rotation.ts';

async function save(settings: Settings, { last, steps }: Build, { store, layers, mounts }: Caches): Promise<void> {
  mounts?.beginArchives(() => steps.ran);
  const layerBytes = await layers.save(last, steps);
  await mounts?.save(settings['cache-max-size'] - layerBytes);
  if (store.hasWritten && settings['github-token']) await rotate(settings['github-token']);
}

export async function main(settings: Settings): Promise<void> {
  if (settings.push && settings.tags.length === 0 && !settings.outputs.some((text) => readOptions(text).name)) {
    throw new UserError('Input "push" is "true": that needs "tags".');
  }
  const source = findSource(settings);
  const folder = job.makeTempDirectory('docker');
  let caches: Caches | undefined;
  try {
    caches = await openCaches(settings, source, folder);
    const built = await build(settings, source, caches, folder);
    annotateChecks(built, source);
    const { outage } = caches.store;
    if (outage) log.warning(`GitHub's cache is unavailable, so the build went without it: ${outage}`);
    if (built.last.outcome === 'built') await save(settings, built, caches);
    report(settings, built, caches, outage && caches.kind === 'layers' ? 'unavailable' : caches.layers.trouble);
    if (built.last.outcome !== 'built') throw new UserError(`The build failed: ${built.last.error}`);
  } finally {
    caches?.layers.close?.();
    rmSync(folder, { recursive: true, force: true });
  }
}
