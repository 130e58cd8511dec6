import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { log } from '@pitcrew/toolkit';
import { buildArguments } from './buildx/arguments.ts';
import { readOptions } from './buildx/options.ts';
import { countSteps, type Progress, type Steps } from './buildx/progress.ts';
import { findPushed, withoutPushed } from './buildx/pushes.ts';
import { type BuildRun, runBuild } from './buildx/run-build.ts';
import { prepareSecrets } from './buildx/secrets.ts';
import { type Caches, returnToEngine } from './caches.ts';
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
  const secrets = prepareSecrets(given, source);
  const [idFile, metadataFile] = [path.join(folder, 'image-id'), path.join(folder, 'metadata.json')];
  const runs: Progress[] = [];
  const pushed = new Map<string, string>();
  let last: BuildRun;

  for (;;) {
    const { builder, layers, mounts } = caches;
    const settings = pushed.size > 0 ? { ...given, ...withoutPushed(given, pushed) } : given;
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
    last = await runBuild(args, secrets.env, (now) => {
      if (now.isExporting) mounts?.beginArchives(() => countSteps([...runs, now]).ran);
      return layers.wantsRestart?.(now) || mounts?.areDue(now) || false;
    });
    runs.push(last.progress);
    if (last.outcome === 'built') break;
    await mounts?.dropArchives();

    if (last.outcome === 'interrupted') {
      if (!mounts?.areDue(last.progress)) continue;
      log.info('A step with a cache mount is about to run, so the build waits for the mounts.');
      await mounts.restore(last.progress);
    } else if (returnToEngine(caches, given, last) || (await layers.recover(last))) {
      for (const [name, digest] of findPushed(last.progress)) {
        log.warning(`Already pushed, and not pushed again: ${name}@${digest}`);
        pushed.set(name, digest);
      }
    } else {
      break;
    }
  }

  const metadata = readIfThere(metadataFile);
  const { 'containerimage.digest': digest } = JSON.parse(metadata ?? '{}') as Record<string, string | undefined>;
  // A second try can give another digest, which is in no registry unless something was left to push.
  const [pushedDigest] = [...findPushed(last.progress).values(), ...pushed.values()];
  const result = { imageid: readIfThere(idFile), digest: pushed.size > 0 ? pushedDigest : digest, metadata };
  return { last, steps: countSteps(runs), ...result };
}
