import { job } from '@pitcrew/toolkit';
import { ownStore } from '@pitcrew/toolkit/cache';
import { type GitHub, statusOf } from '@pitcrew/toolkit/github';

const PAGE_SIZE = 100;

/** An entry as the REST API or the user's own store lists it. Times are in milliseconds. */
export interface ListedEntry {
  id: number;
  /** In the user's own store, which has no ids. */
  path?: string;
  ref: string;
  key: string;
  version: string;
  size: number;
  createdAt: number;
  usedAt: number;
}

/** S3 has no ids, and its times are whole seconds. The key of a revision or an index holds its time, so it settles a tie. */
export function newestFirst(a: ListedEntry, b: ListedEntry): number {
  return b.createdAt - a.createdAt || b.id - a.id || (a.key < b.key ? 1 : -1);
}

interface Filter {
  /** A prefix. */
  key?: string;
  ref?: string;
  /** Saves a request for each version in the user's own store. GitHub lists them all. */
  version?: string;
}

/**
 * One page of entries, newest first. The default order is by last use, which changes between two pages.
 */
export async function listEntries(
  github: GitHub,
  { ref, version, ...filter }: Filter & { page?: number },
): Promise<{ entries: ListedEntry[]; more: boolean }> {
  const stored = await ownStore()?.list({ key: filter.key, ref, version });
  if (stored) return { entries: stored.map((entry) => ({ ...entry, id: 0 })), more: false };

  // GitHub lists a tag's entries under refs/heads/refs/tags/, and older ones under refs/tags/.
  const asked = ref?.startsWith('refs/tags/') ? undefined : ref;
  const query = { ...job.repository, ...filter, ref: asked, sort: 'created_at', per_page: PAGE_SIZE } as const;
  const { data, headers } = await github.rest.actions.getActionsCacheList(query);
  const entries = data.actions_caches.map((entry) => ({
    id: entry.id ?? 0,
    ref: entry.ref?.replace(/^refs\/heads\/(?=refs\/tags\/)/, '') ?? '',
    key: entry.key ?? '',
    version: entry.version ?? '',
    size: entry.size_in_bytes ?? 0,
    createdAt: Date.parse(entry.created_at ?? '') || 0,
    usedAt: Date.parse(entry.last_accessed_at ?? '') || 0,
  }));
  const more = headers.link?.includes('rel="next"') ?? false;
  return { entries: entries.filter((entry) => ref === undefined || entry.ref === ref), more };
}

/** Every page. An entry that another job adds meanwhile repeats one, and one that it deletes hides one. */
export async function listAllEntries(github: GitHub, ...filters: Filter[]): Promise<ListedEntry[]> {
  const byId = new Map<number | string, ListedEntry>();
  for (const filter of filters) {
    for (let page = 1, more = true; more; page++) {
      const listed = await listEntries(github, { ...filter, page });
      for (const entry of listed.entries) byId.set(entry.path ?? entry.id, entry);
      more = listed.more;
    }
  }
  return [...byId.values()];
}

/** False if it was gone already. By id, because deleting by key takes every version of it. */
export async function deleteEntry(github: GitHub, { id, path }: ListedEntry): Promise<boolean> {
  if (path !== undefined) {
    await ownStore()?.objects.delete(path);
    return true;
  }
  try {
    await github.rest.actions.deleteActionsCacheById({ ...job.repository, cache_id: id });
    return true;
  } catch (error) {
    if (statusOf(error) === 404) return false;
    throw error;
  }
}
