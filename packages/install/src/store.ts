import { log } from '@pitcrew/toolkit';
import { findLeak } from './credentials.ts';
import { Entries } from './entries.ts';
import { storeKeys } from './keys.ts';
import type { CacheSettings, Installation, Outcome } from './types.ts';
import { sizeOf } from './walk.ts';

// A store that is carried from lockfile to lockfile keeps every old version. At this multiple of its size when it was
// last filled from nothing, it starts afresh.
const MAX_GROWTH = 2;
// When the installed packages are cached too, the downloads are rarely read, so a few new ones are not worth an upload.
const GROWTH_WORTH_SAVING = 1.1;

interface Sizes {
  bytes: number;
  firstBytes: number;
}

export interface Store {
  key: string;
  result: Outcome['result'];
  /** Why it is unavailable, if it is. */
  reason?: string;
  save(isTreeCached: boolean): Promise<void>;
}

/** Restores the nearest download cache. */
export async function restoreStore(installation: Installation<unknown>, settings: CacheSettings): Promise<Store> {
  const { key, nearest } = storeKeys(installation, settings);
  const roots = await installation.findStore();
  if (roots.length === 0) return { key, result: 'miss', save: () => Promise.resolve() };

  const entries = await Entries.open<Sizes>('download store', roots);
  const isLean = ({ bytes, firstBytes }: Sizes): boolean => bytes <= firstBytes * MAX_GROWTH;
  // Asked for alone first, because a near entry on this branch would otherwise win over the exact one on the default.
  const exact = await entries.lookup({ key });
  const isThere = exact.result === 'hit';
  const { outcome, data } = await entries.restore(
    isThere ? exact : { key, restoreKeys: nearest },
    false,
    (sizes) => isThere || isLean(sizes),
  );
  const previous = data && (isThere || isLean(data)) ? data : undefined;
  if (data && !previous) log.info('The nearest download cache has doubled in size, so it starts empty again.');

  return {
    key,
    result: data && !previous ? 'miss' : outcome.result,
    reason: outcome.result === 'unavailable' ? outcome.reason : undefined,
    async save(isTreeCached) {
      if (outcome.result === 'hit') return;
      const bytes = sizeOf(roots);
      if (bytes === 0 || (isTreeCached && previous && bytes < previous.bytes * GROWTH_WORTH_SAVING)) return;
      const leak = await findLeak({ roots }, installation.credentials);
      if (leak) return log.warning(`The download cache is not saved, because ${leak} holds a credential.`);
      const replace = isThere && outcome.result === 'damaged';
      await entries.save(key, { roots }, { bytes, firstBytes: previous?.firstBytes ?? bytes }, replace);
    },
  };
}
