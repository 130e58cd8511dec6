import { existsSync, rmSync } from 'node:fs';
import { job, log, UserError } from '@pitcrew/toolkit';
import { checkCacheUrl } from '@pitcrew/toolkit/cache';
import { type Build, build } from './build.ts';
import { isFileMissing } from './buildx/failures.ts';
import type { BuildInputs } from './buildx/inputs.ts';
import { listResolvedImages } from './buildx/local-images.ts';
import { readOptions } from './buildx/options.ts';
import type { BuildRun } from './buildx/run-build.ts';
import { prepareSecrets } from './buildx/secrets.ts';
import { type Caches, openCaches } from './caches.ts';
import { checkEncoding } from './dockerfile.ts';
import { exportAgain, exportFinished } from './export-again.ts';
import type { Settings } from './interface.ts';
import { findPrivateImage } from './leaks/private-images.ts';
import { withLocalCommit } from './local-commit.ts';
import { annotateChecks, report } from './report.ts';
import { findSource, type Source } from './source.ts';
import { rotate } from './storage/rotation.ts';

/** Whether the default cache would hand a private base image to the forks of a public repository. */
async function wouldPublishBase(settings: Settings, { last }: Build): Promise<boolean> {
  if (settings.cache !== 'auto' || job.isPrivateRepository) return false;
  const image = await findPrivateImage(listResolvedImages(last.progress));
  if (!image) return false;
  log.info(
    `Nothing is saved to the cache, because ${image} could not be found without a login, and forks of a public ` +
      'repository can read its cache. If they may have it, set "cache: layers".',
  );
  return true;
}

async function save(inputs: BuildInputs, built: Build, caches: Caches): Promise<void> {
  const { settings } = inputs;
  const { store, layers, mounts } = caches;
  const { last, steps } = built;
  if (caches.saves && (await wouldPublishBase(settings, built))) return mounts?.dropArchives();
  const exported = last.outcome === 'built' ? last : await exportFinished(inputs, caches, built);
  if (!exported) return;
  // A step that failed or was cut short may have left its mounts half written.
  const isPartial = last.outcome !== 'built' && !last.progress.isExporting;
  if (!isPartial) mounts?.beginArchives(() => steps.ran);
  const layerBytes = await layers.save(exported, steps, {
    isPartial,
    exportTo: (flags) => exportAgain(inputs, caches, flags),
  });
  await mounts?.save(settings['cache-max-size'] - layerBytes);
  if (store.hasWritten && settings['github-token']) await rotate(settings['github-token']);
}

function explainFailure(run: BuildRun, settings: Settings, { dockerfile }: Source): UserError {
  // The checkout's copy shows what is wrong with the commit's.
  if (dockerfile && /dockerfile parse error/.test(run.error) && existsSync(dockerfile)) checkEncoding(dockerfile);
  const mayLackFile = settings.context === undefined && isFileMissing(run);
  const advice = '\nWith no "context" the commit is built. For files that earlier steps wrote, set "context: .".';
  return new UserError(`The build failed: ${run.error}${mayLackFile ? advice : ''}`);
}

export async function main(settings: Settings): Promise<void> {
  checkCacheUrl();
  if (settings.push && settings.tags.length === 0 && !settings.outputs.some((text) => readOptions(text).name)) {
    throw new UserError('Input "push" is "true": that needs "tags".');
  }
  const named = findSource(settings);
  const secrets = prepareSecrets(settings, named);
  const folder = job.makeTempDirectory('docker');
  let caches: Caches | undefined;
  try {
    const source = await withLocalCommit(named, settings, folder);
    const inputs = { settings: { ...settings, file: source.file ?? settings.file }, source, secrets };
    caches = await openCaches(inputs, folder);
    const built = await build(inputs, caches, folder);
    annotateChecks(built, source);
    const { outage } = caches.store;
    if (outage) log.warning(`The cache is unavailable, so the build went without it: ${outage}`);
    await save(inputs, built, caches);
    report(settings, built, caches, outage && caches.kind === 'layers' ? 'unavailable' : caches.layers.trouble);
    if (built.last.outcome !== 'built') throw explainFailure(built.last, settings, source);
  } finally {
    caches?.layers.close?.();
    rmSync(folder, { recursive: true, force: true });
  }
}
