import { createWriteStream, writeFileSync } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import type { Blobs } from '../blobs.ts';
import { Refusal, type Reply, type Request, type Route } from '../http/routes.ts';
import type { Grant, Jobs } from '../jobs.ts';
import type { CacheStore, Reservation } from './store.ts';

export function cacheV1Routes(store: CacheStore, blobs: Blobs, jobs: Jobs): Route[] {
  const route = (
    operation: string,
    method: string,
    resource: string,
    handle: (request: Request, job: Grant) => Reply | Promise<Reply>,
  ): Route => ({
    operation,
    method,
    path: new RegExp(`^/_apis/artifactcache/${resource}$`),
    handle: (request) => handle(request, jobs.authenticate(request, 'runtimeToken')),
  });
  const reserved = ({ params }: Request, job: Grant): Reservation =>
    store.reservation(job, ({ id }) => id === Number(params.id));

  return [
    route('cache.lookup', 'GET', 'cache', ({ url: { searchParams: query } }, job) => {
      const entry = store.lookup(job, (query.get('keys') ?? '').split(','), query.get('version') ?? '');
      if (!entry) return { status: 204 };
      const archiveLocation = blobs.signedUrl(entry.blob, 'r');
      return { status: 200, json: { cacheKey: entry.key, scope: entry.ref, archiveLocation } };
    }),

    route('cache.list', 'GET', 'caches', ({ url }, job) => {
      const artifactCaches = store
        .entries()
        .filter(({ repository }) => repository === job.github.repository)
        .filter(({ key }) => key.startsWith(url.searchParams.get('key') ?? ''))
        .map(({ key, version, ref, createdAt }) => ({
          cacheKey: key,
          cacheVersion: version,
          scope: ref,
          creationTime: new Date(createdAt),
        }));
      return { status: 200, json: { totalCount: artifactCaches.length, artifactCaches } };
    }),

    route('cache.reserve', 'POST', 'caches', async (request, job) => {
      const { key = '', version = '' } = await request.json<{ key: string; version: string }>();
      const { id, blob } = store.reserve(job, key, version);
      writeFileSync(blobs.file(blob), '');
      return { status: 201, json: { cacheId: id } };
    }),

    route('blob.upload', 'PATCH', 'caches/(?<id>\\d+)', async (request, job) => {
      const file = blobs.file(reserved(request, job).blob);
      const start = /^bytes (\d+)-\d+\//.exec(request.headers['content-range'] ?? '')?.[1];
      if (start === undefined) throw new Refusal(400, 'Content-Range is required');
      await pipeline(request.body, createWriteStream(file, { flags: 'r+', start: Number(start) }));
      return { status: 204 };
    }),

    route('cache.finalize', 'POST', 'caches/(?<id>\\d+)', async (request, job) => {
      const { size = 0 } = await request.json<{ size: number }>();
      store.commit(reserved(request, job), size);
      return { status: 204 };
    }),
  ];
}
