import { cancellation, formatBytes, formatDuration, job, log, messageOf, plural } from '@pitcrew/toolkit';
import {
  Cache,
  digestContents,
  digestIn,
  isSameKey,
  logicalKey,
  type Save,
  selectContents,
  whyNoCacheAccess,
} from '@pitcrew/toolkit/cache';
import type { Target } from './inputs.ts';
import { deleteEntry, listEntries } from './listing.ts';
import { readEntryState, writeEntryState } from './entry-state.ts';
import { tryApi } from './optional-api.ts';

export interface SavePlan extends Target {
  update: boolean;
  chunkBytes?: number;
}

type Outcome = Save | { result: 'unchanged' };

/** The save step. It never fails: each outcome is reported and returned. */
export async function savePaths(plan: SavePlan): Promise<Outcome['result']> {
  const started = performance.now();
  const { key, paths } = plan;
  const cache = await Cache.open(paths, plan);
  const denial = whyNoCacheAccess('write');
  const outcome = await save(cache, plan, denial).catch((error: unknown): Outcome => {
    cancellation.throwIfAborted();
    return { result: 'unavailable', reason: messageOf(error) };
  });

  if (outcome.result === 'saved') {
    log.info(
      `Cache saved as ${key} (${formatBytes(outcome.bytes)} in ${formatDuration(performance.now() - started)}).`,
    );
    if (outcome.storedKey !== key) await deleteReplaced(cache, plan, outcome.storedKey);
  } else if (outcome.result === 'unavailable') {
    (denial ? log.info : log.warning)(`Cache not saved: ${outcome.reason.replace(/\.$/, '')}.`);
  } else if (outcome.result === 'empty') {
    log.warning(`Cache not saved: nothing matches ${paths.join(', ')}.`);
  } else if (outcome.result === 'exists') {
    log.info(`Cache not saved: ${key} has an entry, or another job is saving one.`);
  } else {
    log.info(`Cache not saved: the content of ${key} has not changed.`);
  }
  return outcome.result;
}

async function save(cache: Cache, { key, paths, update, chunkBytes }: SavePlan, denial?: string): Promise<Outcome> {
  if (denial) return { result: 'unavailable', reason: denial };
  const { damaged = false, digest: known } = readEntryState(cache, key);
  const currentKey = async (): Promise<string | undefined> => {
    const found = damaged ? undefined : await cache.lookup({ key, sameCompression: true });
    return found?.result === 'hit' ? found.entry.storedKey : undefined;
  };

  // A look-up does not say which ref it found an entry on, and a branch may save a key that the default branch has.
  const current = update ? undefined : await currentKey();
  const isOnDefaultBranch = job.ref === `refs/heads/${job.defaultBranch}`;
  if (current && (isOnDefaultBranch || !isSameKey(current, key))) return { result: 'exists' };

  const contents = selectContents(paths);
  if (contents.roots.length === 0) return { result: 'empty' };
  const digest = update ? digestContents(contents) : undefined;
  // Compare with what this job restored first: an unchanged copy must not undo what another job has saved since.
  if (digest && (digest === known || digest === digestIn((await currentKey()) ?? ''))) return { result: 'unchanged' };

  const saved = await cache.save(key, contents, { replace: update || damaged, lookFirst: false, digest, chunkBytes });
  if (saved.result === 'saved') writeEntryState(cache, key, { digest });
  return saved;
}

/** Only entries older than the new one go, so the newest survives however many jobs update the key at once. */
function deleteReplaced(cache: Cache, { key, token }: Target, storedKey: string): Promise<void> {
  const whenDenied = 'With "actions: write" under "permissions:", the entry that this replaces is deleted at once.';
  return tryApi(token, whenDenied, async (github) => {
    const { entries } = await listEntries(github, { key, ref: job.ref, version: cache.version });
    const ofKey = entries.filter((entry) => entry.version === cache.version && isSameKey(logicalKey(entry.key), key));
    const savedAt = ofKey.find((entry) => isSameKey(entry.key, storedKey))?.createdAt ?? 0;
    const replaced = ofKey.filter(({ createdAt }) => createdAt < savedAt);
    for (const entry of replaced) await deleteEntry(github, entry);
    if (replaced.length > 0) log.info(`Deleted ${plural(replaced.length, 'replaced entry', 'replaced entries')}.`);
  });
}
