import { timestamp } from '@pitcrew/local/payloads';
import type { CacheEntry, CacheStore } from '../cache/store.ts';
import { Refusal } from '../http/routes.ts';
import type { Endpoint, RestCall } from './api.ts';
import { page } from './paging.ts';

const SORT_FIELDS: Record<string, 'createdAt' | 'lastAccessedAt' | 'size'> = {
  created_at: 'createdAt',
  last_accessed_at: 'lastAccessedAt',
  size_in_bytes: 'size',
};

function listJson(entries: CacheEntry[], total: number): object {
  return {
    total_count: total,
    actions_caches: entries.map(({ id, ref, key, version, size, createdAt, lastAccessedAt }) => ({
      id,
      ref,
      key,
      version,
      size_in_bytes: size,
      created_at: timestamp(createdAt),
      last_accessed_at: timestamp(lastAccessedAt),
    })),
  };
}

export function cacheEndpoints(store: CacheStore): Endpoint[] {
  function entriesFor({ repository, query }: RestCall): CacheEntry[] {
    const ref = query.get('ref');
    const fullRef = ref && (ref.startsWith('refs/') ? ref : `refs/heads/${ref}`);
    return store.entries().filter((entry) => entry.repository === repository && (!fullRef || entry.ref === fullRef));
  }

  return [
    {
      operation: 'caches.list',
      route: 'GET /repos/{owner}/{repo}/actions/caches',
      needs: 'actions: read',
      handle(call) {
        const field = SORT_FIELDS[call.query.get('sort') ?? 'last_accessed_at'];
        if (!field) throw new Refusal(422, 'Validation Failed');
        const prefix = call.query.get('key')?.toLowerCase() ?? '';
        const entries = entriesFor(call)
          .filter(({ key }) => key.toLowerCase().startsWith(prefix))
          .sort((a, b) => a[field] - b[field]);
        if (call.query.get('direction') !== 'asc') entries.reverse();
        return page(call, entries, (shown) => listJson(shown, entries.length));
      },
    },
    {
      operation: 'caches.delete',
      route: 'DELETE /repos/{owner}/{repo}/actions/caches/{cache_id}',
      needs: 'actions: write',
      handle({ params, repository }) {
        const entry = store.get(Number(params.cache_id));
        if (entry?.repository !== repository) throw new Refusal(404, 'Not Found');
        store.delete(entry);
        return { status: 204 };
      },
    },
    {
      operation: 'caches.deleteByKey',
      route: 'DELETE /repos/{owner}/{repo}/actions/caches',
      needs: 'actions: write',
      handle(call) {
        const wanted = call.query.get('key')?.toLowerCase();
        if (!wanted) throw new Refusal(422, 'Missing required query parameter key');
        const entries = entriesFor(call).filter(({ key }) => key.toLowerCase() === wanted);
        if (entries.length === 0) throw new Refusal(404, 'Not Found');
        for (const entry of entries) store.delete(entry);
        return { status: 200, json: listJson(entries, entries.length) };
      },
    },
    {
      operation: 'caches.usage',
      route: 'GET /repos/{owner}/{repo}/actions/cache/usage',
      needs: 'actions: read',
      handle(call) {
        const entries = entriesFor(call);
        const json = {
          full_name: call.repository,
          active_caches_count: entries.length,
          active_caches_size_in_bytes: entries.reduce((sum, { size }) => sum + size, 0),
        };
        return { status: 200, json };
      },
    },
  ];
}
