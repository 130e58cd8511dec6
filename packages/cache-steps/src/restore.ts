import { formatBytes, formatDuration, type Inputs, job, log, messageOf } from '@pitcrew/toolkit';
import { Cache, digestContents, digestIn, type Entry, isSameKey } from '@pitcrew/toolkit/cache';
import {
  hasCacheService,
  type Lookup,
  whyNoCacheAccess,
  ownStore,
  type Restore,
  selectContents,
} from '@pitcrew/toolkit/cache';
import { explainMiss } from './explain.ts';
import { type restoreInputs, type Target, targetOf } from './inputs.ts';
import { deleteEntry, listEntries } from './listing.ts';
import { writeEntryState } from './entry-state.ts';
import { tryApi } from './optional-api.ts';

export const restoreOutputs = ['cache-hit', 'cache-result', 'cache-primary-key', 'cache-matched-key'] as const;

export interface Restored {
  outputs: Record<(typeof restoreOutputs)[number], string | boolean | undefined>;
  /** Set when `fail-on-cache-miss` is to fail the step. */
  failure?: string;
}

/** The restore step. `update` says that a save in this job will compare the content with what is restored now. */
export async function restorePaths(inputs: Inputs<typeof restoreInputs>, update = false): Promise<Restored> {
  const started = performance.now();
  const target = targetOf(inputs);
  const { key } = target;
  const query = { key, restoreKeys: inputs['restore-keys'], exact: inputs.exact };
  const cache = await Cache.open(target.paths, target);
  const outcome: Lookup | Restore = await (inputs['lookup-only'] ? cache.lookup(query) : cache.restore(query));
  let matched: string | undefined;

  if ('passedOver' in outcome && outcome.passedOver) {
    const { entry, reason } = outcome.passedOver;
    log.warning(
      `The cache entry ${entry.key} is not used: ${reason}. No file was changed. A save of ${key} in this job takes its place.`,
    );
    if (isSameKey(entry.key, key)) writeEntryState(cache, key, { damaged: true });
  } else if (outcome.result === 'miss') {
    log.info(`Cache not found for ${[key, ...query.restoreKeys].join(', ')}.`);
    await explainMiss(target, query);
  } else if (outcome.result === 'unavailable') {
    (whyNoCacheAccess('read') ? log.info : log.warning)(`Cache not restored: ${outcome.reason.replace(/\.$/, '')}.`);
  } else if (outcome.result === 'damaged') {
    log.warning(`The cache entry ${outcome.entry.key} is damaged: ${outcome.reason}. No file was changed.`);
    if (isSameKey(outcome.entry.key, key)) writeEntryState(cache, key, { damaged: true });
    await deleteDamaged(cache, target, outcome.entry);
  } else if ('bytes' in outcome) {
    matched = outcome.entry.key;
    const took = formatDuration(performance.now() - started);
    log.info(`Cache restored from ${matched} (${formatBytes(outcome.bytes)} in ${took}).`);
    const digest = outcome.result === 'hit' && (digestIn(outcome.entry.storedKey) ?? (update && digestNow(target)));
    if (digest) writeEntryState(cache, key, { digest });
  } else {
    matched = outcome.entry.key;
    log.info(`Cache found for ${matched}, and not downloaded.`);
  }

  const { result } = outcome;
  const fails = !matched && inputs['fail-on-cache-miss'];
  return {
    outputs: {
      // Unset on a miss, because workflows written for actions/cache tell a miss from a partial hit by that.
      'cache-hit': matched || !hasCacheService() ? result === 'hit' : undefined,
      'cache-result': result,
      'cache-primary-key': key,
      'cache-matched-key': matched,
    },
    failure: fails ? `No cache was restored for ${key} (${result}), and "fail-on-cache-miss" is set.` : undefined,
  };
}

/** For an entry that was saved without a digest. Without one it is saved once more, which does no harm. */
function digestNow({ paths }: Target): string | undefined {
  try {
    return digestContents(selectContents(paths));
  } catch (error) {
    log.debug(`The restored content has no digest: ${messageOf(error)}`);
    return undefined;
  }
}

/** Frees the key for workflows in which the job that saves never downloads, and so never sees the damage. */
function deleteDamaged(cache: Cache, { token }: Target, damaged: Entry): Promise<void> {
  const { storedKey, version: storedVersion = cache.version } = damaged;
  const whenDenied =
    'A save of this key in this job replaces the entry. With "actions: write" under "permissions:" it is deleted.';
  // On GitHub the token decides. In the user's own store a job changes only its own ref.
  const writable = whyNoCacheAccess('write') ? [] : [job.ref];
  return tryApi(token, whenDenied, async (github) => {
    for (const ref of ownStore() ? writable : job.readableRefs) {
      const { entries } = await listEntries(github, { key: storedKey, ref, version: storedVersion });
      const entry = entries.find(({ key, version }) => isSameKey(key, storedKey) && version === storedVersion);
      if (!entry) continue;
      await deleteEntry(github, entry);
      return log.info(`Deleted the damaged entry from ${ref}.`);
    }
  });
}
