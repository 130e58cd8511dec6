import { cancellation, log, orWarn } from '@pitcrew/toolkit';
import { Cache, checkCacheUrl, whyNoDefaultCache } from '@pitcrew/toolkit/cache';
import { describeKeyFiles } from './key-files.ts';
import { treeKeys } from './keys.ts';
import { restoreStore, type Store } from './store.ts';
import { TreeEntry } from './tree.ts';
import type { CacheSettings, Installation, Outcome, Tree } from './types.ts';
import { usesCache } from './uses-cache.ts';

type Result = Pick<Outcome, 'result' | 'kind' | 'key'>;

/** The first use of the cache starts a program. Called early, this lets it run while the project is looked at. */
export function prepareCache(settings: CacheSettings): void {
  checkCacheUrl();
  if (usesCache(settings)) {
    // A failure shows again when the cache is used.
    Cache.open([]).catch(() => undefined);
  } else if (settings.cache === 'auto') {
    log.info(`${whyNoDefaultCache()} Set "cache" to tree or store to use one.`);
  }
}

/** Installs one project: from its cached packages, by updating those of an earlier lockfile, or from cached downloads. */
export async function install<Metadata>(
  installation: Installation<Metadata>,
  settings: CacheSettings,
): Promise<Outcome> {
  const started = performance.now();
  const { directory, manager, version } = installation;
  const result = await choose(installation, settings);
  return { directory, manager, version, ...result, milliseconds: performance.now() - started };
}

async function choose<Metadata>(installation: Installation<Metadata>, settings: CacheSettings): Promise<Result> {
  const { tree } = installation;
  if (!usesCache(settings)) {
    await installation.install();
    return { result: 'miss', kind: 'none', key: '' };
  }
  if (settings.cache === 'store') return withStore(installation, settings);
  if ('obstacle' in tree) return withStore(installation, settings, tree.obstacle);
  if (tree.discouraged && settings.cache === 'auto') return withStore(installation, settings, tree.discouraged);
  const patterns = settings['cache-key-files'] ?? [];
  if (patterns.length === 0) return withTree(installation, tree, settings);
  const keyFiles = await describeKeyFiles(patterns);
  if ('obstacle' in keyFiles) return withStore(installation, settings, keyFiles.obstacle);
  const parts = { ...installation.parts, 'cache-key-files': keyFiles };
  return withTree({ ...installation, parts }, tree, settings);
}

/** Gives work beside the install, such as a script that installs more, a download cache of its own. */
export async function withDownloads(work: Installation<unknown>, settings: CacheSettings): Promise<void> {
  const store = usesCache(settings) ? await startStore(work, settings) : undefined;
  await work.install();
  if (settings.save) await optional(() => store?.save(false));
}

function explainStore(reason: string, settings: CacheSettings): void {
  const say = settings.cache === 'tree' ? log.warning : log.info;
  say(`Caching the downloads and not the installed packages, because ${reason}.`);
}

async function withStore<Metadata>(
  installation: Installation<Metadata>,
  settings: CacheSettings,
  reason?: string,
): Promise<Result> {
  if (reason) explainStore(reason, settings);
  const store = await startStore(installation, settings);
  if (store?.reason) log.warning(`The cache is unavailable: ${store.reason}. Installing without it.`);
  await installation.install();
  if (settings.save) await optional(() => store?.save(false));
  return { result: store?.result ?? 'unavailable', kind: 'store', key: store?.key ?? '' };
}

async function withTree<Metadata>(
  installation: Installation<Metadata>,
  tree: Tree<Metadata>,
  settings: CacheSettings,
): Promise<Result> {
  const keys = treeKeys(installation, settings, tree.patching?.parts);
  const entry = await TreeEntry.open(installation, tree, keys);
  const found = await entry.restore();
  if (found.state === 'hit') return { result: 'hit', kind: 'tree', key: keys.key };
  const hasKeyFiles = 'cache-key-files' in installation.parts;
  const firstRelease = found.state === 'absent' && !hasKeyFiles ? tree.firstRelease?.() : undefined;
  if (firstRelease) {
    const { key } = treeKeys({ ...installation, parts: firstRelease.parts }, settings);
    if (await entry.restoreFirstRelease(key, firstRelease)) return { result: 'hit', kind: 'tree', key };
  }
  if (found.state === 'distrusted') {
    const result = await withStore(installation, settings, found.obstacle);
    // Only now is it clear that the cached packages caused the failure, and not the project.
    if (settings.save && !found.recorded) await entry.save(found, true);
    return result;
  }

  if (found.state === 'unavailable') log.warning(`The cache is unavailable: ${found.reason}. Installing without it.`);
  const finishCapture = settings.save ? await optional(() => tree.watch()) : undefined;
  let restoring: Promise<Store | undefined> | undefined;
  const restoreOnce = (): Promise<Store | undefined> => {
    restoring ??= startStore(installation, settings);
    return restoring;
  };
  const isPatched = found.state === 'absent' && (await entry.patch(await entry.findNearest(), restoreOnce));
  if (!isPatched) {
    await restoreOnce();
    await installation.install();
  }
  const store = await restoring;

  // Saved at once, before a later step can change the tree.
  const capture = finishCapture && (await optional(async () => entry.screen(await finishCapture())));
  if (capture) {
    const isTree = !('obstacle' in capture);
    if (!isTree) explainStore(capture.obstacle, settings);
    const replace = found.state === 'damaged' || found.state === 'outdated';
    // If the job is cancelled, each must have cleaned up before the step ends.
    await Promise.allSettled([optional(() => entry.save(capture, replace)), optional(() => store?.save(isTree))]);
    cancellation.throwIfAborted();
  }

  const isPartial = isPatched || store?.result === 'hit' || store?.result === 'partial';
  const { key } = keys;
  if (found.state === 'damaged' || found.state === 'unavailable') return { result: found.state, kind: 'tree', key };
  return { result: isPartial ? 'partial' : 'miss', kind: 'tree', key };
}

function startStore<Metadata>(
  installation: Installation<Metadata>,
  settings: CacheSettings,
): Promise<Store | undefined> {
  return optional(() => restoreStore(installation, settings));
}

/** Work that only serves the cache must not fail the install. */
function optional<Value>(work: () => Promise<Value> | Value): Promise<Value | undefined> {
  return orWarn('A part of the caching is skipped', work);
}
