import { log } from '@pitcrew/toolkit';
import { findLeak } from './credentials.ts';
import { Entries } from './entries.ts';
import { storeKeys } from './keys.ts';
import type { CacheSettings, Outcome, StoreSubject } from './types.ts';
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
  save(credentials: string[], isTreeCached: boolean): Promise<void>;
}

/**
 * Restores the nearest download cache.
 * @param isNarrow takes none that another install has saved
 */
export async function restoreStore(subject: StoreSubject, settings: CacheSettings, isNarrow = false): Promise<Store> {
  const { key, series, nearest } = storeKeys(subject, settings);
  const restoreKeys = isNarrow || subject.period ? [series] : nearest;
  const roots = await subject.findStore();
  if (roots.length === 0) return { key, result: 'miss', save: () => Promise.resolve() };

  const entries = await Entries.open<Sizes>('download store', roots);
  // Asked for alone too, because a near entry on this branch would otherwise win over the exact one on the default.
  const [exact, near] = await Promise.all([entries.lookup({ key }), entries.lookup({ key, restoreKeys })]);
  const isThere = exact.result === 'hit';
  using downloaded = await entries.download(isThere ? exact : near, false);
  const { staged, reason } = downloaded;
  const isBloated = staged && !isThere && staged.data.bytes > staged.data.firstBytes * MAX_GROWTH;
  if (isBloated) log.info('The nearest download cache has doubled in size, so it starts empty again.');
  const previous = !isBloated && staged?.commit() ? staged.data : undefined;
  const result = staged && !previous ? 'miss' : downloaded.result;

  return {
    key,
    result,
    reason,
    async save(credentials, isTreeCached) {
      if (result === 'hit') return;
      const bytes = sizeOf(roots);
      if (bytes === 0 || (isTreeCached && previous && bytes < previous.bytes * GROWTH_WORTH_SAVING)) return;
      const leak = await findLeak({ roots }, credentials);
      if (leak) return log.warning(`The download cache is not saved, because ${leak} holds a credential.`);
      const replace = isThere && result === 'damaged';
      await entries.save(key, { roots }, { bytes, firstBytes: previous?.firstBytes ?? bytes }, replace);
    },
  };
}
