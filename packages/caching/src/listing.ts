import { job } from '@pitcrew/toolkit';
import { type GitHub, statusOf } from '@pitcrew/toolkit/github';

const PAGE_SIZE = 100;

/** An entry as the REST API lists it. Times are in milliseconds. */
export interface ListedEntry {
  id: number;
  ref: string;
  key: string;
  version: string;
  size: number;
  createdAt: number;
  usedAt: number;
}

/**
 * One page of entries, newest first. The default order is by last use, which changes between two pages.
 * @param key a prefix
 */
export async function listEntries(
  github: GitHub,
  filter: { key?: string; ref?: string; page?: number },
): Promise<{ entries: ListedEntry[]; more: boolean }> {
  const query = { ...job.repository, ...filter, sort: 'created_at', per_page: PAGE_SIZE } as const;
  const { data, headers } = await github.rest.actions.getActionsCacheList(query);
  const entries = data.actions_caches.map((entry) => ({
    id: entry.id ?? 0,
    ref: entry.ref ?? '',
    key: entry.key ?? '',
    version: entry.version ?? '',
    size: entry.size_in_bytes ?? 0,
    createdAt: Date.parse(entry.created_at ?? '') || 0,
    usedAt: Date.parse(entry.last_accessed_at ?? '') || 0,
  }));
  return { entries, more: headers.link?.includes('rel="next"') ?? false };
}

/** False if it was gone already. By id, because deleting by key takes every version of it. */
export async function deleteEntry(github: GitHub, { id }: ListedEntry): Promise<boolean> {
  try {
    await github.rest.actions.deleteActionsCacheById({ ...job.repository, cache_id: id });
    return true;
  } catch (error) {
    if (statusOf(error) === 404) return false;
    throw error;
  }
}
