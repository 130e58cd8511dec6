import path from 'node:path';
import { log, UserError } from '@pitcrew/toolkit';
import { obstacleTo } from '@pitcrew/toolkit/cache';
import { BuildKitCache } from './buildkit-cache.ts';
import { isBuild } from './buildx/arguments.ts';
import { type Builder, inspectBuilder } from './buildx/builder.ts';
import { readOptions } from './buildx/options.ts';
import { replaceBuilder } from './buildx/own-builder.ts';
import type { BuildRun } from './buildx/run-build.ts';
import type { Settings } from './interface.ts';
import { isStepFailure, type LayerCache, NO_LAYER_CACHE } from './layer-cache.ts';
import { LayersCache } from './layers/layers-cache.ts';
import { StoredLayers } from './layers/stored-layers.ts';
import { hasStoredMounts, MountCache } from './mounts/mount-cache.ts';
import { findScope, repositoryOf } from './scope.ts';
import type { Source } from './source.ts';
import { Store } from './storage/store.ts';

/** `own` is the user's `cache-from` and `cache-to` alone. */
export type CacheKind = Exclude<Settings['cache'], 'auto'> | 'own';

/** The caches of one build, and the builder that they work with. */
export interface Caches {
  kind: CacheKind;
  builder: Builder;
  store: Store;
  layers: LayerCache;
  mounts: MountCache | undefined;
}

const UNAVAILABLE: LayerCache = { ...NO_LAYER_CACHE, trouble: 'unavailable' };
const OUT_OF_REACH = /failed to resolve source metadata|failed to push .*failed to do request|x509: /;

function hasOwnExport(settings: Settings): boolean {
  return settings['cache-to'].some((text) => readOptions(text).type !== 'inline');
}

function cacheKind(settings: Settings): CacheKind {
  if (!isBuild(settings)) return 'none';
  if (settings.cache !== 'auto') return settings.cache;
  return settings['cache-from'].length + settings['cache-to'].length > 0 ? 'own' : 'layers';
}

function cacheRepository(settings: Settings): string {
  const name = settings['cache-repository'] ?? settings.tags[0];
  if (!name) throw new UserError('Input "cache" is "registry": that needs "tags" or "cache-repository".');
  return repositoryOf(name);
}

export async function openCaches(settings: Settings, source: Source, folder: string): Promise<Caches> {
  const kind = cacheKind(settings);
  const repository = kind === 'registry' ? cacheRepository(settings) : '';
  const scope = findScope(settings, source);
  const store = new Store();
  const stored = new StoredLayers(store);
  const obstacle = obstacleTo('read') && obstacleTo('write');
  const usesMounts = kind !== 'none' && settings['cache-mounts'] && !obstacle;
  const mayRestore = !settings['no-cache'];

  const [current, hasStored] = await Promise.all([
    inspectBuilder(settings.builder),
    usesMounts && mayRestore && hasStoredMounts(store, scope),
    kind === 'layers' && mayRestore && stored.load(scope),
  ]);
  const inGitHub = kind === 'layers' || kind === 'gha';
  if (inGitHub && obstacle) log.info(`The build goes without a cache: ${obstacle}.`);
  const wantsLayers = inGitHub ? !obstacle && !store.outage : kind === 'registry';
  const mustExport = wantsLayers || hasOwnExport(settings);
  const builder = mustExport && !current.exportsCache ? await replaceBuilder(current, settings, source) : current;

  function openLayers(): LayerCache {
    const mode = settings['cache-export'];
    if (kind === 'none' || kind === 'own') return NO_LAYER_CACHE;
    if (!wantsLayers || !builder.exportsCache) return UNAVAILABLE;
    if (kind === 'gha') return BuildKitCache.gha(scope, mode);
    if (kind === 'registry') return BuildKitCache.registry(scope, mode, repository);
    const where = { folder: path.join(folder, 'layers'), builderIsLocal: builder.isLocal };
    return new LayersCache({ store, stored, scope, mode, maxSize: settings['cache-max-size'], ...where });
  }
  const namespace = settings['build-args'].filter((text) => /^BUILDKIT_CACHE_MOUNT_NS(=|$)/.test(text));
  const builderFlags = [`--builder=${builder.name}`, ...namespace.map((text) => `--build-arg=${text}`)];
  const mounts = usesMounts ? new MountCache({ store, scope, folder, builderFlags, hasStored }) : undefined;
  return { kind, builder, store, layers: openLayers(), mounts };
}

/**
 * A builder in a container lacks the engine's images, mirrors, proxy, certificates and insecure registries.
 * If that may have failed the build, this gives up the caches, and with them the reason for that builder.
 */
export function returnToEngine(caches: Caches, settings: Settings, failed: BuildRun): boolean {
  const engine = caches.builder.replaces;
  const engineWouldRefuse = hasOwnExport(settings) || settings.platforms.length > 1;
  if (!engine || engineWouldRefuse || isStepFailure(failed) || !OUT_OF_REACH.test(failed.error)) return false;
  log.warning(`The build is tried again on the builder "${engine.name}", which cannot export a cache: ${failed.error}`);
  caches.layers.close?.();
  Object.assign(caches, { builder: engine, layers: UNAVAILABLE, mounts: undefined });
  return true;
}
