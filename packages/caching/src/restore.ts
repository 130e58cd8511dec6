import { formatBytes, formatDuration, type Inputs, log, messageOf } from '@pitcrew/toolkit';
import { Cache, digestContents, digestIn, type Entry, isSameKey } from '@pitcrew/toolkit/cache';
import { type Lookup, obstacleTo, type Restore } from '@pitcrew/toolkit/cache';
import { getCacheServiceURL } from '@pitcrew/vendor/cache';
import { explainMiss } from './explain.ts';
import { type restoreInputs, type Target, targetOf } from './inputs.ts';
import { deleteEntry, listEntries } from './listing.ts';
import { writeNote } from './notes.ts';
import { tryApi } from './optional-api.ts';
import { compilePatterns, selectContents } from './patterns.ts';
import { readableRefs } from './refs.ts';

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

  if (outcome.result === 'miss') {
    log.info(`Cache not found for ${[key, ...query.restoreKeys].join(', ')}.`);
    await explainMiss(cache, target, query);
  } else if (outcome.result === 'unavailable') {
    (obstacleTo('read') ? log.info : log.warning)(`Cache not restored: ${outcome.reason.replace(/\.$/, '')}.`);
  } else if (outcome.result === 'damaged') {
    log.warning(`The cache entry ${outcome.entry.key} is damaged: ${outcome.reason}. No file was changed.`);
    if (isSameKey(outcome.entry.key, key)) writeNote(cache, key, { damaged: true });
    await deleteDamaged(cache, target, outcome.entry);
  } else if ('bytes' in outcome) {
    matched = outcome.entry.key;
    const took = formatDuration(performance.now() - started);
    log.info(`Cache restored from ${matched} (${formatBytes(outcome.bytes)} in ${took}).`);
    const digest = outcome.result === 'hit' && (digestIn(outcome.entry.storedKey) ?? (update && digestNow(target)));
    if (digest) writeNote(cache, key, { digest });
  } else {
    matched = outcome.entry.key;
    log.info(`Cache found for ${matched}, and not downloaded.`);
  }

  const { result } = outcome;
  const fails = !matched && inputs['fail-on-cache-miss'];
  return {
    outputs: {
      // Unset on a miss, because workflows written for actions/cache tell a miss from a partial hit by that.
      'cache-hit': matched || !getCacheServiceURL() ? result === 'hit' : undefined,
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
    return digestContents(selectContents(compilePatterns(paths)));
  } catch (error) {
    log.debug(`The restored content has no digest: ${messageOf(error)}`);
    return undefined;
  }
}

/** Frees the key for workflows in which the job that saves never downloads, and so never sees the damage. */
function deleteDamaged(cache: Cache, { token }: Target, { storedKey }: Entry): Promise<void> {
  const whenDenied =
    'A save of this key in this job replaces the entry. With "actions: write" under "permissions:" it is deleted.';
  return tryApi(token, whenDenied, async (github) => {
    for (const ref of readableRefs()) {
      const { entries } = await listEntries(github, { key: storedKey, ref });
      const entry = entries.find(({ key, version }) => isSameKey(key, storedKey) && version === cache.version);
      if (!entry) continue;
      await deleteEntry(github, entry);
      return log.info(`Deleted the damaged entry from ${ref}.`);
    }
  });
}
