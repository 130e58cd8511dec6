import { backoffDelay, formatDuration, log, sleep } from '@pitcrew/toolkit';
import { commandFor, KEEP_FINISHED } from './buildx/arguments.ts';
import { findEarlierRegistry, isConnectionBroken, isServerBusy, isTimeOut } from './buildx/failures.ts';
import type { BuildInputs } from './buildx/inputs.ts';
import { destinationsFor, withGzipForced } from './buildx/outputs.ts';
import { countSteps, type Progress, type Steps } from './buildx/progress.ts';
import { findPushed, withoutPushed } from './buildx/pushes.ts';
import { readResult, recordPushedDigests, type Result, resultFlags } from './buildx/result.ts';
import { type BuildRun, runBuild } from './buildx/run-build.ts';
import { type Caches, returnToEngine } from './caches.ts';
import { builderMayHoldZstd } from './layers/compression.ts';

export interface Build extends Result {
  last: BuildRun;
  steps: Steps;
}

// About a minute in all.
const RETRIES = 5;
const BACKOFF = { firstDelayMs: 2000, jitter: 0.25 };

/** Builds, and begins again when the caches ask for that or are to blame for a failure, or after a transient error. */
export async function build(inputs: BuildInputs, caches: Caches, folder: string): Promise<Build> {
  const runs: Progress[] = [];
  const pushed = new Map<string, string>();
  const mayHoldZstd = builderMayHoldZstd();
  let retries = 0;
  let settings = inputs.settings;
  let last: BuildRun;

  async function waitToRetry({ error }: BuildRun): Promise<boolean> {
    if (retries === RETRIES) return false;
    retries++;
    const waitMs = backoffDelay(retries, BACKOFF);
    log.info(`Retrying in ${formatDuration(waitMs)} (${retries} of ${RETRIES}) after a transient error: ${error}`);
    await sleep(waitMs);
    return true;
  }

  async function prepareAnotherTry(failed: BuildRun): Promise<boolean> {
    const isBusy = isServerBusy(failed);
    const isBroken = isConnectionBroken(failed);
    // After a time-out the engine comes first, as it may have a proxy that this builder lacks.
    if (!isBusy && !isBroken && returnToEngine(caches, failed)) return true;
    // A damaged layer also shows as a broken connection.
    if (!isBusy && (await caches.layers.recover(failed))) return true;
    const isTransient = isBusy || isBroken || isTimeOut(failed);
    return isTransient && ((await waitToRetry(failed)) || returnToEngine(caches, failed));
  }

  for (;;) {
    const { builder, layers, mounts } = caches;
    let destinations = destinationsFor(settings, builder);
    if (builder.exportsCache && (layers.offersZstd ?? mayHoldZstd)) destinations = withGzipForced(destinations);
    if (pushed.size > 0) destinations = withoutPushed(destinations, pushed);
    const current = { ...inputs, settings: { ...settings, ...destinations } };
    const args = commandFor(current, builder, await layers.flags(), resultFlags(destinations, folder));
    await log.group('docker buildx build', () => log.info(args.join('\n')));
    const shouldInterrupt = (now: Progress): boolean => {
      if (now.isExporting) mounts?.beginArchives(() => countSteps([...runs, now]).ran);
      return layers.wantsRestart?.(now) || mounts?.areDue(now) || false;
    };
    last = await runBuild(args, { env: { ...inputs.secrets.env, ...layers.variables?.() }, shouldInterrupt });
    runs.push(last.progress);
    if (last.outcome === 'built') break;
    await mounts?.dropArchives();

    if (last.outcome === 'interrupted') {
      if (!mounts?.areDue(last.progress)) continue;
      log.info('A step with a cache mount is about to run, so the build waits for the mounts.');
      await mounts.restore(last.progress);
      continue;
    }
    if (!(await prepareAnotherTry(last))) {
      if (settings['no-cache'] || !findEarlierRegistry(last)) break;
      log.info("A layer in the builder's own cache can no longer be fetched, so every step runs.");
      settings = { ...inputs.settings, 'no-cache': true };
      continue;
    }
    const isSameBuilder = caches.builder === builder;
    settings = last.progress.isExporting && isSameBuilder ? { ...settings, ...KEEP_FINISHED } : inputs.settings;
    for (const [name, digest] of findPushed(last.progress)) {
      log.warning(`Already pushed, and not pushed again: ${name}@${digest}`);
      pushed.set(name, digest);
    }
  }

  const pushedLast = findPushed(last.progress);
  const { imitatesEngine = false } = caches.builder;
  if (last.outcome === 'built' && imitatesEngine) await recordPushedDigests(pushedLast);
  // A second try can give another digest, which is in no registry unless something was left to push.
  const [pushedDigest] = pushed.size > 0 || imitatesEngine ? [...pushedLast.values(), ...pushed.values()] : [];
  return { last, steps: countSteps(runs), ...readResult(folder, { pushedDigest, imitatesEngine }) };
}
