import { cancellation, log, messageOf } from '@pitcrew/toolkit';
import { Cache } from '@pitcrew/toolkit/cache';
import { treeKeys } from './keys.ts';
import { restoreStore, type Store } from './store.ts';
import { TreeEntry } from './tree.ts';
import type { CacheSettings, Installation, Outcome, Tree } from './types.ts';

type Result = Pick<Outcome, 'result' | 'kind' | 'key'>;

/** The first use of the cache starts a program. Called early, this lets it run while the project is looked at. */
export function prepareCache({ cache }: CacheSettings): void {
  if (cache !== 'none') void Cache.open([]);
}

/** Installs one project: from its cached tree if there is one, and otherwise from the nearest download store. */
export async function install<Note>(installation: Installation<Note>, settings: CacheSettings): Promise<Outcome> {
  const started = performance.now();
  const { directory, manager, version } = installation;
  const result = await choose(installation, settings);
  return { directory, manager, version, ...result, milliseconds: performance.now() - started };
}

async function choose<Note>(installation: Installation<Note>, settings: CacheSettings): Promise<Result> {
  const { tree } = installation;
  if (settings.cache === 'none') {
    await installation.install();
    return { result: 'miss', kind: 'none', key: '' };
  }
  if (settings.cache === 'store') return withStore(installation, settings);
  if ('obstacle' in tree) return withStore(installation, settings, tree.obstacle);
  if (tree.discouraged && settings.cache === 'auto') return withStore(installation, settings, tree.discouraged);
  return withTree(installation, tree, settings);
}

function explainStore(reason: string, settings: CacheSettings): void {
  const say = settings.cache === 'tree' ? log.warning : log.info;
  say(`Caching the download store and not the installed tree, because ${reason}.`);
}

async function withStore<Note>(
  installation: Installation<Note>,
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

async function withTree<Note>(
  installation: Installation<Note>,
  tree: Tree<Note>,
  settings: CacheSettings,
): Promise<Result> {
  const keys = treeKeys(installation, settings);
  const entry = await TreeEntry.open(installation, tree, keys);
  const found = await entry.restore();
  if (found.state === 'hit') return { result: 'hit', kind: 'tree', key: keys.key };
  if (found.state === 'distrusted') {
    const result = await withStore(installation, settings, found.obstacle);
    // Only now is it clear that the tree was at fault, and not the project.
    if (settings.save && !found.recorded) await entry.save(found, true);
    return result;
  }

  if (found.state === 'unavailable') log.warning(`The cache is unavailable: ${found.reason}. Installing without it.`);
  const [store] = await Promise.all([
    startStore(installation, settings),
    found.state === 'absent' && entry.explainMiss(),
  ]);
  const finishCapture = settings.save ? await optional(() => tree.watch()) : undefined;
  await installation.install();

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

  const fromStore = store?.result === 'hit' || store?.result === 'partial' ? 'partial' : 'miss';
  const failed = found.state === 'damaged' || found.state === 'unavailable';
  return { result: failed ? (found.state as 'damaged' | 'unavailable') : fromStore, kind: 'tree', key: keys.key };
}

function startStore<Note>(installation: Installation<Note>, settings: CacheSettings): Promise<Store | undefined> {
  return optional(() => restoreStore(installation, settings));
}

/** Work that is done only for the cache's sake must not fail the install. */
async function optional<Value>(work: () => Promise<Value> | Value): Promise<Value | undefined> {
  try {
    return await work();
  } catch (error) {
    cancellation.throwIfAborted();
    log.warning(`A part of the caching is skipped: ${messageOf(error)}`);
    return undefined;
  }
}
