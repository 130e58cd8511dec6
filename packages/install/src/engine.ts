import { cancellation, log, orWarn } from '@pitcrew/toolkit';
import { Cache, checkCacheUrl, whyNoDefaultCache, whyNoReader } from '@pitcrew/toolkit/cache';
import { describeKeyFiles } from './key-files.ts';
import { restoreStore, type Store } from './store.ts';
import { TreeEntry } from './tree.ts';
import type { CacheSettings, Installation, Logins, Obstacle, Outcome, StoreSubject, Tree } from './types.ts';
import { usesCache } from './uses-cache.ts';
import { sizeOf } from './walk.ts';

type Result = Pick<Outcome, 'result' | 'kind' | 'key'>;

/** The first use of the cache starts a program. Called early, this lets it run while the project is looked at. */
export function prepareCache(settings: CacheSettings): void {
  checkCacheUrl();
  if (!usesCache(settings)) {
    if (settings.cache === 'auto') log.info(`${whyNoDefaultCache()} Set "cache" to tree or store to use one.`);
    return;
  }
  // A failure shows again when the cache is used.
  Cache.open([]).catch(() => undefined);
  const reason = !settings.save && whyNoReader();
  if (reason) log.info(`Nothing is saved to the cache, because ${reason}. "save: true" saves for this run's jobs.`);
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

/** Gives work beside the install, such as a script that installs more, a download cache of its own. */
export async function withDownloads<Value>(
  subject: StoreSubject,
  settings: CacheSettings,
  { credentials, maySave }: Logins,
  work: () => Promise<Value>,
): Promise<Value> {
  const folders = await subject.findStore();
  const findStore = (): Promise<string[]> => Promise.resolve(folders);
  const store = await optional(() => restoreStore({ ...subject, findStore }, settings, true));
  if (!maySave || store?.result === 'hit') return work();
  const sizeBefore = sizeOf(folders);
  const value = await work();
  const hasDownloaded = sizeOf(folders) > sizeBefore;
  if (hasDownloaded) await optional(() => store?.save(credentials, false));
  return value;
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
  if (patterns.length === 0) return withTree(installation, tree, settings, {});
  const keyFiles = await describeKeyFiles(patterns);
  if ('obstacle' in keyFiles) return withStore(installation, settings, keyFiles.obstacle);
  return withTree(installation, tree, settings, { 'cache-key-files': keyFiles });
}

async function withStore<Metadata>(
  installation: Installation<Metadata>,
  settings: CacheSettings,
  reason?: string,
): Promise<Result> {
  if (reason) explainStore(reason, settings);
  const store = await optional(() => restoreStore(installation, settings));
  if (store?.reason) log.warning(`The cache is unavailable: ${store.reason}. Installing without it.`);
  await installation.install();
  const { credentials, maySave } = reviewLogins(installation, settings);
  if (maySave) await optional(() => store?.save(credentials, false));
  return { result: store?.result ?? 'unavailable', kind: 'store', key: store?.key ?? '' };
}

async function withTree<Metadata>(
  installation: Installation<Metadata>,
  tree: Tree<Metadata>,
  settings: CacheSettings,
  addedParts: Record<string, unknown>,
): Promise<Result> {
  const parts = { ...installation.parts, ...addedParts };
  const entry = await TreeEntry.open({ ...installation, parts }, tree, settings);
  const { series } = entry.keys;

  async function distrust(problem: Obstacle, isRecorded: boolean): Promise<Result> {
    const result = await withStore(installation, settings, problem.obstacle);
    // Only now is it clear that the cached packages caused the failure, and not the project.
    if (settings.save && !isRecorded) await entry.save(problem, true);
    return result;
  }

  const found = await entry.restore();
  if (found.state === 'hit') return { result: 'hit', kind: 'tree', key: entry.key };
  if (found.state === 'distrusted') return distrust(found, found.recorded);
  if (found.state === 'unavailable') log.warning(`The cache is unavailable: ${found.reason}. Installing without it.`);

  let isUpdated = false;
  let isFirst = false;
  if (found.state === 'absent') {
    const [olderKey, nearest] = await Promise.all([entry.restoreOlder(addedParts), entry.findNearest()]);
    if (olderKey) return { result: 'hit', kind: 'tree', key: olderKey };
    entry.explainMiss(nearest);
    isFirst = !('entry' in nearest && nearest.entry.key.startsWith(series));
    isUpdated = await entry.update(nearest);
  }

  let store: Store | undefined;
  if (!isUpdated) {
    store = await optional(() => restoreStore(installation, settings));
    await (settings.save && tree.build ? tree.build() : installation.install());
  }

  // Saved at once, before a script or a later step can change the tree.
  const { credentials, maySave } = reviewLogins(installation, settings);
  const capture = maySave ? await optional(() => entry.capture(credentials)) : undefined;
  if (capture) {
    const isTree = !('obstacle' in capture);
    if (!isTree) explainStore(capture.obstacle, settings);
    const saves = [optional(() => entry.save(capture, found.state === 'damaged' || found.state === 'outdated'))];
    // Beside a tree, the downloads are worth a second upload only once this install has been seen to change.
    if (!isTree || !isFirst) saves.push(optional(() => store?.save(credentials, isTree)));
    // If the job is cancelled, each must have cleaned up before the step ends.
    await Promise.allSettled(saves);
    cancellation.throwIfAborted();
  }
  const problem = await tree.finish?.();
  if (problem) return distrust(problem, !maySave);

  let used: Pick<Result, 'kind' | 'key'> = { kind: 'tree', key: entry.key };
  if (store && capture && 'obstacle' in capture) used = { kind: 'store', key: store.key };
  if (found.state === 'damaged' || found.state === 'unavailable') return { result: found.state, ...used };
  const isPartial = isUpdated || store?.result === 'hit' || store?.result === 'partial';
  return { result: isPartial ? 'partial' : 'miss', ...used };
}

function reviewLogins(installation: Installation<unknown>, settings: CacheSettings): Logins {
  const reviewed = settings.save ? installation.reviewLogins?.() : undefined;
  return reviewed ?? { credentials: installation.credentials, maySave: settings.save };
}

function explainStore(reason: string, settings: CacheSettings): void {
  const say = settings.cache === 'tree' ? log.warning : log.info;
  say(`Caching the downloads and not the installed packages, because ${reason}.`);
}

/** Work that only serves the cache must not fail the install. */
function optional<Value>(work: () => Promise<Value> | Value): Promise<Value | undefined> {
  return orWarn('A part of the caching is skipped', work);
}
