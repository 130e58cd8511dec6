import path from 'node:path';
import { log, orWarn, UserError } from '@pitcrew/toolkit';
import { whyNoCacheAccess } from '@pitcrew/toolkit/cache';
import { BuildKitCache } from './buildkit-cache.ts';
import { type Builder, findHostAddress, inspectBuilder } from './buildx/builder.ts';
import { chooseBuilder } from './buildx/choose-builder.ts';
import { isOutOfReach } from './buildx/failures.ts';
import type { BuildInputs } from './buildx/inputs.ts';
import { destinationsFor, listOutputs } from './buildx/outputs.ts';
import type { BuildRun } from './buildx/run-build.ts';
import { type CacheKind, carriesMounts, chooseCache, reasonNotToSave } from './cache-choice.ts';
import { repositoryOf } from './image-names.ts';
import type { Settings } from './interface.ts';
import { type LayerCache, NO_LAYER_CACHE } from './layer-cache.ts';
import { LayersCache } from './layers/layers-cache.ts';
import { StoredLayers } from './layers/stored-layers.ts';
import { LeakCheck } from './leaks/leak-check.ts';
import { MountCache } from './mounts/mount-cache.ts';
import { hasStoredMounts } from './mounts/stored-mounts.ts';
import { findScope } from './scope.ts';
import { Store } from './storage/store.ts';

/** The caches of one build, and the builder that they work with. */
export interface Caches {
  kind: CacheKind;
  builder: Builder;
  store: Store;
  /** Whether the build may write to GitHub's cache or the user's store. */
  saves: boolean;
  layers: LayerCache;
  mounts: MountCache | undefined;
}

const UNAVAILABLE: LayerCache = { ...NO_LAYER_CACHE, trouble: 'unavailable' };

function cacheRepository(settings: Settings): string {
  const name = settings['cache-repository'] ?? settings.tags[0];
  if (!name) throw new UserError('Input "cache" is "registry": that needs "tags" or "cache-repository".');
  return repositoryOf(name);
}

export async function openCaches(inputs: BuildInputs, folder: string): Promise<Caches> {
  const { settings, source } = inputs;
  const kind = chooseCache(settings);
  const repository = kind === 'registry' ? cacheRepository(settings) : '';
  const scope = findScope(settings, source);
  const store = new Store();
  const stored = new StoredLayers(store);
  const denial = whyNoCacheAccess('read') && whyNoCacheAccess('write');
  const usesMounts = carriesMounts(settings, kind) && !denial;
  const mayRestore = !settings['no-cache'];
  const known = await orWarn("The secrets of the job's builds cannot be looked for", () => LeakCheck.open(settings));
  const leaks = known ?? new LeakCheck([]);
  const notSaving = known ? reasonNotToSave(settings) : 'it could hold a secret';
  const saves = !notSaving && !whyNoCacheAccess('write');
  if (notSaving && kind !== 'none') log.info(`This action saves nothing to the cache: ${notSaving}.`);

  const [current, hasStored] = await Promise.all([
    inspectBuilder(settings.builder),
    usesMounts && mayRestore && hasStoredMounts(store, scope),
    kind === 'layers' && mayRestore && stored.load(scope),
  ]);
  const inGitHub = kind === 'layers' || kind === 'gha';
  if (inGitHub && denial) log.info(`The build goes without a cache: ${denial}.`);
  const isAvailable = inGitHub ? !denial && !store.outage : kind === 'registry';
  const hasNothingToDo = kind === 'layers' && !saves && stored.usable.size === 0;
  const builder = await chooseBuilder(current, inputs, isAvailable && !hasNothingToDo);

  async function openLayers(): Promise<LayerCache> {
    const options = { scope, saves, leaks, mode: settings['cache-export'], folder: path.join(folder, 'layers') };
    if (kind === 'none' || kind === 'own') return NO_LAYER_CACHE;
    if (isAvailable && hasNothingToDo) return { ...NO_LAYER_CACHE, trouble: stored.isDamaged ? 'damaged' : undefined };
    if (!isAvailable || !builder.exportsCache) return UNAVAILABLE;
    if (kind === 'gha') return BuildKitCache.gha(options);
    if (kind === 'registry') return BuildKitCache.registry({ ...options, saves: !notSaving }, repository);
    return new LayersCache({
      ...options,
      store,
      stored,
      maxSize: settings['cache-max-size'],
      hostAddress: await findHostAddress(builder),
      outputs: listOutputs(destinationsFor(settings, builder)),
    });
  }
  const namespace = settings['build-args'].filter((text) => /^BUILDKIT_CACHE_MOUNT_NS(=|$)/.test(text));
  const builderFlags = [`--builder=${builder.name}`, ...namespace.map((text) => `--build-arg=${text}`)];
  const mounts = usesMounts
    ? new MountCache({ store, scope, folder, builder: builder.name, builderFlags, hasStored, saves, leaks })
    : undefined;
  return { kind, builder, store, saves: saves && kind !== 'none', layers: await openLayers(), mounts };
}

/**
 * A builder in a container lacks the engine's mirrors, proxy, certificates and insecure registries.
 * If that may have failed the build, this gives up the caches, and with them the reason for that builder.
 */
export function returnToEngine(caches: Caches, failed: BuildRun): boolean {
  const engine = caches.builder.fallback;
  if (!engine || !isOutOfReach(failed)) return false;
  log.warning(`The build is tried again on the builder "${engine.name}", which cannot export a cache: ${failed.error}`);
  caches.layers.close?.();
  Object.assign(caches, { builder: engine, layers: UNAVAILABLE, mounts: undefined });
  return true;
}
