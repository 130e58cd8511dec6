import { randomBytes } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from '@jest/globals';
import { startServices } from '@pitcrew/local/services';
import { plainClient, storedKeys } from '../support/cache.ts';
import { sandbox } from '../support/index.ts';

describe.each(['v2', 'v1'])('protocol %s, with the unmodified client', (cacheProtocol) => {
  test('stores an entry once, counts its bytes, and gives it back', async () => {
    const box = await sandbox({ cacheProtocol });
    const content = randomBytes(200_000);
    await plainClient(box, 'save', { path: 'data', key: 'one', files: { 'data/file': content } });
    const [entry] = box.services.cache.entries();
    expect(entry).toMatchObject({ key: 'one', ref: 'refs/heads/main' });
    expect(box.services.traffic.bytes('blob').up).toBe(entry.size);

    const again = await plainClient(box, 'save', { path: 'data', key: 'one', files: { 'data/file': 'other' } });
    expect(again.outputs.id).toBe('-1');

    const restored = await plainClient(box, 'restore', { path: 'data', key: 'two', restoreKeys: 'on' });
    expect(restored.outputs.matched).toBe('one');
    expect(readFileSync(box.path('data/file')).equals(content)).toBe(true);
    expect(box.services.traffic.bytes('blob').down).toBe(entry.size);
  });

  test('refuses by policy in the words that the client knows', async () => {
    const box = await sandbox({ cacheProtocol });
    box.services.cache.deny.write = 'budget spent';
    const { log } = await plainClient(box, 'save', { path: 'data', key: 'one', files: { 'data/file': 'x' } });
    expect(log).toContain('cache write denied: budget spent');
    expect(storedKeys(box)).toEqual([]);
  });
});

test('a cut-off download leaves the client without the files', async () => {
  const box = await sandbox();
  await plainClient(box, 'save', { path: 'data', key: 'one', files: { 'data/file': randomBytes(200_000) } });
  box.services.traffic.fail({ on: 'blob.download', cutAfter: 1000 });
  const { outputs } = await plainClient(box, 'restore', { path: 'data', key: 'one' });
  expect(outputs.matched).toBe('');
  expect(existsSync(box.path('data/file'))).toBe(false);
  expect(box.services.traffic.bytes('blob').down).toBe(1000);
});

describe('rules', () => {
  const github = {
    repository: 'a/b',
    ref: 'refs/heads/main',
    base_ref: '',
    run_id: '1',
    event_name: 'push',
    event: {},
  };

  async function client(services, context = {}) {
    const connection = await services.connect({ github: { ...github, ...context }, permissions: {} });
    const call = (method, body) =>
      fetch(`${services.url}/twirp/github.actions.results.api.v1.CacheService/${method}`, {
        method: 'POST',
        headers: { authorization: `Bearer ${connection.actionEnv.ACTIONS_RUNTIME_TOKEN}` },
        body: JSON.stringify({ version: 'v', ...body }),
      });
    const find = async (key, ...restore_keys) =>
      (await (await call('GetCacheEntryDownloadURL', { key, restore_keys })).json()).matched_key;
    async function save(key, body = 'x') {
      const url = (await (await call('CreateCacheEntry', { key })).json()).signed_upload_url;
      await fetch(url, { method: 'PUT', body, headers: { 'x-ms-blob-type': 'BlockBlob' } });
      await call('FinalizeCacheEntryUpload', { key, size_bytes: body.length });
      return url;
    }
    return { call, find, save, close: connection.close, mode: connection.actionEnv.ACTIONS_CACHE_MODE };
  }

  test('a download address expires, and its time cannot be changed', async () => {
    const { services } = await sandbox();
    const job = await client(services);
    await job.save('k');
    const address = async () =>
      (await (await job.call('GetCacheEntryDownloadURL', { key: 'k' })).json()).signed_download_url;
    expect((await fetch(await address())).status).toBe(200);
    services.blobs.addressLifeMs = 0;
    const expired = await address();
    expect((await fetch(expired)).status).toBe(403);
    expect((await fetch(expired.replace('se=', 'se=9'))).status).toBe(403);
  });

  test.each([
    ['issue_comment', 'refs/heads/main', 'read'],
    ['workflow_run', 'refs/heads/main', 'read'],
    ['pull_request_target', 'refs/heads/base', 'read'],
    ['pull_request', 'refs/pull/1/merge', undefined],
    ['schedule', 'refs/heads/main', undefined],
  ])('%s on %s has the cache mode %s', async (event_name, ref, mode) => {
    const { services } = await sandbox();
    await (await client(services)).save('old');
    const job = await client(services, { event_name, ref });
    const { ok } = await (await job.call('CreateCacheEntry', { key: 'new' })).json();
    expect({ mode: job.mode, found: await job.find('old'), writes: ok }).toEqual({ mode, found: 'old', writes: !mode });
  });

  test('look-ups can be made to lag, and to match only restore keys as prefixes', async () => {
    const { services } = await sandbox();
    const job = await client(services);
    await job.save('key-1');
    services.cache.keyMatchesAsPrefix = false;
    expect({ alone: await job.find('key'), repeated: await job.find('key', 'key') }).toEqual({
      alone: '',
      repeated: 'key-1',
    });
    services.cache.lookupLagMs = 600_000;
    expect(await job.find('key-1')).toBe('');
  });

  test('an exact key wins, then the newest with that prefix, then the restore keys in order', async () => {
    const job = await client((await sandbox()).services);
    for (const key of ['a-1', 'a-1-long', 'a-2', 'b-1']) await job.save(key);
    expect(await job.find('A-1')).toBe('a-1');
    expect(await job.find('a-', 'b-1')).toBe('a-2');
    expect(await job.find('c', 'b-', 'a-')).toBe('b-1');
    expect(await job.find('c')).toBe('');
  });

  test('a job reads its own ref first, then its base and the default branch, and never a sibling', async () => {
    const { services } = await sandbox();
    await (await client(services)).save('k-main');
    await (await client(services, { ref: 'refs/heads/base' })).save('k-base');
    await (await client(services, { ref: 'refs/heads/sibling' })).save('sibling');
    const pull = await client(services, { ref: 'refs/pull/1/merge', base_ref: 'base' });
    expect(await pull.find('k-main')).toBe('k-main');
    expect(await pull.find('k-main', 'k-')).toBe('k-base');
    expect(await pull.find('sibling')).toBe('');
    await pull.save('pull');
    expect(await (await client(services)).find('pull')).toBe('');
    expect(await (await client(services, { repository: 'other/repo' })).find('k-')).toBe('');
  });

  test('an entry cannot be overwritten, and an unfinished one holds its key only while its job runs', async () => {
    const { services } = await sandbox();
    const [first, second] = [await client(services), await client(services)];
    const url = await first.save('done');
    expect((await fetch(url, { method: 'PUT', body: 'y', headers: { 'x-ms-blob-type': 'BlockBlob' } })).status).toBe(
      403,
    );
    await first.call('CreateCacheEntry', { key: 'open' });
    expect(await (await second.call('CreateCacheEntry', { key: 'open' })).json()).toMatchObject({
      code: 'already_exists',
    });
    first.close();
    expect((await second.call('CreateCacheEntry', { key: 'open' })).status).toBe(200);
    expect((await first.call('CreateCacheEntry', { key: 'late' })).status).toBe(401);
  });

  test('over the quota the least recently used entry goes', async () => {
    const box = await sandbox();
    box.services.cache.quotaBytes = 10;
    const job = await client(box.services);
    for (const key of ['used', 'idle']) await job.save(key, '1234');
    // Times of use are in milliseconds.
    await sleep(2);
    await job.find('used');
    await job.save('new', '1234');
    expect(storedKeys(box)).toEqual(['used', 'new']);
  });

  test('entries are there after a restart', async () => {
    const box = await sandbox();
    await (await client(box.services)).save('kept');
    const restarted = await startServices({ directory: path.join(box.directory, 'services') });
    const found = await (await client(restarted)).find('kept').finally(() => restarted.close());
    expect(found).toBe('kept');
  });

  test('a fault hits the named operation as often as asked', async () => {
    const { services } = await sandbox();
    const job = await client(services);
    services.traffic.fail({ on: 'cache.lookup', status: 429, headers: { 'retry-after': '7' }, times: 1 });
    await job.save('k');
    const limited = await job.call('GetCacheEntryDownloadURL', { key: 'k' });
    expect([limited.status, limited.headers.get('retry-after')]).toEqual([429, '7']);
    expect(await job.find('k')).toBe('k');
  });
});
