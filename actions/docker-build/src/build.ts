import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { log } from '@pitcrew/toolkit';
import { buildArguments } from './buildx/arguments.ts';
import { readOptions } from './buildx/options.ts';
import { countSteps, type Progress, type Steps } from './buildx/progress.ts';
import { findPushed, withoutPushed } from './buildx/pushes.ts';
import { type BuildRun, runBuild } from './buildx/run-build.ts';
import { prepareSecrets } from './buildx/secrets.ts';
import type { Caches } from './caches.ts';
import type { Settings } from './interface.ts';
import type { Source } from './source.ts';

export interface Build {
  last: BuildRun;
  steps: Steps;
  imageid: string | undefined;
  digest: string | undefined;
  metadata: string | undefined;
}

/** buildx refuses to write an image ID for a build that exports only files. */
function exportsFiles({ outputs }: Settings): boolean {
  return outputs.some((output) => ['local', 'tar'].includes(readOptions(output).type ?? 'local'));
}

function readIfThere(file: string): string | undefined {
  return (existsSync(file) && readFileSync(file, 'utf8').trim()) || undefined;
}

/** Builds, and begins again when the caches ask for that or are to blame for a failure. */
export async function build(given: Settings, source: Source, caches: Caches, folder: string): Promise<Build> {
  const { builder, layers, mounts } = caches;
  const secrets = prepareSecrets(given, source);
  const [idFile, metadataFile] = [path.join(folder, 'image-id'), path.join(folder, 'metadata.json')];
  const runs: Progress[] = [];
  let settings = given;
  let pushedDigest: string | undefined;
  let last: BuildRun;

  for (;;) {
    const args = [
      `--builder=${builder.name}`,
      // With several cache exports, buildx gives each local folder the manifest of the last. The user's must be right.
      ...(await layers.flags()),
      ...buildArguments(settings, builder),
      ...secrets.args,
      ...(exportsFiles(settings) ? [] : [`--iidfile=${idFile}`]),
      ...[`--metadata-file=${metadataFile}`, '--', source.context],
    ];
    await log.group('docker buildx build', () => log.info(args.join('\n')));
    last = await runBuild(args, secrets.env, (now) => layers.wantsRestart?.(now) || mounts?.areDue(now) || false);
    runs.push(last.progress);

    if (last.outcome === 'interrupted') {
      if (!mounts?.areDue(last.progress)) continue;
      log.info('A step with a cache mount is about to run, so the build waits for the mounts.');
      await mounts.restore(last.progress);
    } else if (last.outcome === 'failed' && (await layers.recover(last))) {
      const pushed = findPushed(last.progress);
      if (pushed.names.length > 0) log.warning(`Already pushed, and not pushed again: ${pushed.names.join(', ')}`);
      settings = withoutPushed(settings, pushed);
      pushedDigest ??= pushed.digest;
    } else {
      break;
    }
  }

  const metadata = readIfThere(metadataFile);
  const { 'containerimage.digest': digest } = JSON.parse(metadata ?? '{}') as Record<string, string | undefined>;
  return { last, steps: countSteps(runs), imageid: readIfThere(idFile), digest: pushedDigest ?? digest, metadata };
}
