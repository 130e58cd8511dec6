import { hash, randomBytes } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from '@jest/globals';
import { storedKeys } from '../support/cache.ts';
import { messages } from '../support/index.ts';
import { githubSandbox } from '../support/openapi.ts';
import { ON_GITHUB, OVER_HTTP } from '../support/stores.ts';
import { damageNewest, onBranch, restored, seed, tree, use, write, writing } from './support.ts';

const files = Object.fromEntries(Array.from({ length: 10 }, (_, n) => [`data/${n}`, randomBytes(100_000)]));
const read = { permissions: { actions: 'read' } };

test('a damaged entry is reported, changes no file, and is replaced by the same job', async () => {
  const box = await githubSandbox();
  await use(box, 'cache/save', {}, { files });
  damageNewest(box);
  const result = await use(box, 'cache', {}, { files: { 'data/0': 'mine' }, after: [writing('healed')] });
  expect(result.outputs).toEqual({ 'cache-result': 'damaged', 'cache-primary-key': 'key' });
  expect(messages(result, 'warning')).toEqual([expect.stringMatching(/key is damaged.*No file was changed/)]);
  expect([tree(box, 'data'), box.read('data/0')]).toEqual([['0', 'file'], 'mine']);
  expect(await restored(box)).toBe('healed');
});

test('a flipped byte is damage too, and a separate save replaces the entry although the content is the same', async () => {
  const box = await githubSandbox();
  await use(box, 'cache/save', { update: true }, { files });
  const file = box.services.cache.file(box.services.cache.entries()[0]);
  writeFileSync(
    file,
    readFileSync(file).map((byte, at) => (at === 500_000 ? ~byte : byte)),
  );
  const after = [{ uses: '$/actions/cache/save', with: { path: 'data', key: 'key', update: true } }];
  expect((await use(box, 'cache/restore', {}, { files, after })).outputs['cache-result']).toBe('damaged');
  expect((await use(box, 'cache/restore')).outputs['cache-result']).toBe('hit');
});

test('a job that only restores frees the key if its token may', async () => {
  const box = await githubSandbox(ON_GITHUB);
  await seed(box, 'other paths', { path: 'data/file' });
  await seed(box, 'x');
  damageNewest(box);
  expect((await use(box, 'cache/restore')).log).toContain('"actions: write"');
  expect(storedKeys(box)).toHaveLength(2);
  await use(box, 'cache/restore', {}, { ...write, ...onBranch });
  await seed(box, 'healed');
  expect([await restored(box), await restored(box, { path: 'data/file' })]).toEqual(['healed', 'other paths']);
});

test('an archive that only this machine cannot unpack is not damaged, and stays', async () => {
  const box = await githubSandbox();
  await seed(box, 'x', { path: 'data/file' });
  const { outputs } = await use(box, 'cache/restore', { path: 'data/file' }, { ...write, files: { data: 'a file' } });
  expect(box.read('data')).toBe('a file');
  expect([outputs['cache-result'], storedKeys(box)]).toEqual(['unavailable', ['key']]);
});

test('a miss names the other paths, branch or platform', async () => {
  const box = await githubSandbox(ON_GITHUB);
  await seed(box, 'x', { path: './data' });
  await seed(box, 'x', {}, onBranch);
  const windows = hash('sha256', 'data|zstd-without-long|windows-only|1.0');
  box.services.cache.add({
    repository: 'local/project',
    ref: 'refs/heads/main',
    key: 'key',
    version: windows,
    size: 1,
  });
  const { log } = await use(box, 'cache/restore', {}, read);
  expect(log).toContain('key on refs/heads/main was saved with another "path"');
  expect(log).toContain('key on refs/heads/main was saved for Windows only');
  expect(log).toContain('key on refs/heads/topic is out of reach. This job reads only from refs/heads/main');

  const fallback = await use(box, 'cache/restore', { key: 'new', 'restore-keys': 'k', path: 'else' }, read);
  expect(fallback.log).toContain('key on refs/heads/main was saved with another "path"');
  expect((await use(box, 'cache/restore', { key: 'new' }, read)).log).toContain('No branch has an entry');
  const denied = await use(box, 'cache/restore');
  expect([denied.log, denied.annotations]).toEqual([expect.stringContaining('With "actions: read"'), []]);
});

test('an outage, a read-only mode or a missing path never fails the job', async () => {
  const box = await githubSandbox(ON_GITHUB);
  expect(messages(await use(box, 'cache'), 'warning')).toEqual(['Cache not saved: nothing matches data.']);
  const readOnly = await use(box, 'cache', {}, { files, cacheMode: 'read' });
  expect([readOnly.log, readOnly.annotations]).toEqual([expect.stringContaining('cache mode is "read"'), []]);

  box.services.traffic.fail({ status: 429, headers: { 'retry-after': '3600' } });
  const down = await use(box, 'cache', {}, { files });
  expect(down.outputs['cache-result']).toBe('unavailable');
  expect(messages(down, 'warning')).toEqual(
    ['restored', 'saved'].map((verb) => expect.stringMatching(`not ${verb}.*rate limit`)),
  );
  expect(storedKeys(box)).toEqual([]);
});

test('an address that expires during the download is renewed', async () => {
  const box = await githubSandbox(ON_GITHUB);
  const content = randomBytes(3_000_000);
  await seed(box, content);
  const { blobs, traffic } = box.services;
  traffic.reset();
  blobs.addressLifeMs = 1000;
  // The first segment passes.
  traffic.fail({ on: 'blob.download', times: 1 });
  const outlast = () => {
    blobs.addressLifeMs = 600_000;
    return sleep(1100);
  };
  traffic.fail({ on: 'blob.download', times: 2, hold: outlast });
  expect((await use(box, 'cache/restore')).outputs['cache-result']).toBe('hit');
  expect(readFileSync(box.path('data/file')).equals(content)).toBe(true);
  expect(traffic.calls('blob.download').map(({ status }) => status)).toContain(403);
});

test('a revision is found although only restore keys match as prefixes', async () => {
  const box = await githubSandbox(ON_GITHUB);
  box.services.cache.keyMatchesAsPrefix = false;
  await seed(box, 'first');
  await seed(box, 'second', { update: true });
  expect(await restored(box)).toBe('second');
});

test.each([
  ['before a block is full reserves no key', 1000, 0],
  ['after blocks have been sent leaves no entry', 20_000_000, 1],
])('zstd failing %s', async (_, bytes, reservations) => {
  const box = await githubSandbox(ON_GITHUB);
  const { traffic } = box.services;
  const zstd = `#!/bin/sh\n[ $2 = --version ] && echo 1.5.7 && exit\nhead -c ${bytes} /dev/zero > "$4"\nuntil [ -e go ]; do sleep 0.05; done\necho "zstd: broke" >&2; exit 2`;
  const isTime = () => existsSync(box.path('bin')) && traffic.calls('blob.upload').length >= 2 * reservations;
  const timer = setInterval(() => isTime() && writeFileSync(box.path('go'), ''), 50);
  const options = { files: { 'bin/zstd': zstd, 'data/file': '' }, path: [box.path('bin')] };
  const result = await use(box, 'cache/save', {}, options).finally(() => clearInterval(timer));
  expect(messages(result, 'warning')).toEqual([expect.stringContaining('zstd: broke')]);
  expect([storedKeys(box), traffic.calls('cache.reserve').length]).toEqual([[], reservations]);
});

test('a block that fails once is sent again, and one that is refused leaves no entry', async () => {
  const box = await githubSandbox(OVER_HTTP);
  const content = randomBytes(20_000_000);
  box.services.traffic.fail({ on: 'blob.upload', status: 403, times: 1 });
  expect((await seed(box, content)).outputs).toEqual({ 'cache-saved': 'false', 'cache-result': 'unavailable' });
  box.services.traffic.fail({ on: 'blob.upload', status: 503, times: 1 });
  await seed(box, content);
  await use(box, 'cache/restore');
  expect(readFileSync(box.path('data/file')).equals(content)).toBe(true);
});
