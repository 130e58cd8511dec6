import { randomBytes } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, readlinkSync, rmSync, statSync, symlinkSync } from 'node:fs';
import { truncateSync, utimesSync, writeFileSync } from 'node:fs';
import { gunzipSync, gzipSync, zstdCompressSync, zstdDecompressSync } from 'node:zlib';
import { describe, expect, test } from '@jest/globals';
import { plainClient, storedKeys } from '../support/cache.ts';
import { canFillDisks as canMount } from '../faults/full-disk.ts';
import { describeWith, exec, passed, sandbox } from '../support/index.ts';

async function probe(box, call, options = {}) {
  const inputs = { call: JSON.stringify({ paths: ['data'], ...call }) };
  const { outputs } = passed(await box.runAction('test/fixtures/cache-probe', { with: inputs, ...options }));
  expect(readdirSync(box.folders.temp).filter((name) => name.startsWith('pitcrew-'))).toEqual([]);
  return JSON.parse(outputs.result);
}

const small = { files: { 'data/file': 'content' } };
const manyFiles = Object.fromEntries(Array.from({ length: 20 }, (_, n) => [`data/${n}`, randomBytes(100_000)]));

describe.each(['v2', 'v1'])('protocol %s', (cacheProtocol) => {
  test('tells hit, partial and miss apart, on an entry of several blocks', async () => {
    const box = await sandbox({ cacheProtocol });
    const big = randomBytes(cacheProtocol === 'v1' ? 35_000_000 : 18_000_000);
    expect(await probe(box, { save: 'key-1' }, { files: { 'data/big': big } })).toMatchObject({ result: 'saved' });
    expect(await probe(box, { restore: { key: 'other' } })).toEqual({ result: 'miss' });
    const partial = await probe(box, { restore: { key: 'key-2', restoreKeys: ['key-'] } });
    expect(partial).toMatchObject({ result: 'partial', entry: { key: 'key-1' } });
    expect(await probe(box, { restore: { key: 'key-1' } })).toMatchObject({ result: 'hit' });
    expect(readFileSync(box.path('data/big')).equals(big)).toBe(true);
  });

  test('reads what @actions/cache wrote, and the other way round', async () => {
    const box = await sandbox({ cacheProtocol });
    const files = { 'data/tool': '#!/bin/sh\n', 'data/é [x]': 'odd', '../../../.store/item': 'outside' };
    const prepare = () => symlinkSync('tool', box.path('data/link'));
    const [paths, path] = [['data', '~/.store'], 'data\n~/.store'];
    const expectRestored = () => {
      expect([box.read('data/é [x]'), box.read(box.folders.home, '.store/item')]).toEqual(['odd', 'outside']);
      expect(readlinkSync(box.path('data/link'))).toBe('tool');
      expect(statSync(box.path('data/tool')).mode & 0o111).toBe(0o111);
    };
    await plainClient(box, 'save', { path, key: 'theirs', files, prepare });
    await probe(box, { paths, restore: { key: 'theirs' } });
    expectRestored();
    await probe(box, { paths, save: 'ours' }, { files, prepare });
    await plainClient(box, 'restore', { path, key: 'ours' });
    expectRestored();
  });
});

test.each([
  { saved: false, restored: false, time: 1000_500 },
  { saved: false, restored: true, time: 1000_500 },
  { saved: true, restored: true, time: 1000_000 },
])('only a lean entry loses fractions of a second: %j', async ({ saved, restored, time }) => {
  const box = await sandbox();
  const file = `data/${'long-'.repeat(30)}/${'é'.repeat(100)}`;
  const prepare = () => utimesSync(box.path(file), 1000.5, 1000.5);
  await probe(box, { save: 'k', lean: saved }, { files: { [file]: '#!/bin/sh' }, prepare });
  await probe(box, { restore: { key: 'k' }, lean: restored });
  expect(box.read(file)).toBe('#!/bin/sh');
  expect(statSync(box.path(file))).toMatchObject({ mtimeMs: time, mode: 0o100755 });
});

test('builds no archive for a key that exists', async () => {
  const box = await sandbox();
  await probe(box, { save: 'k' }, small);
  const files = { ...small.files, 'bin/zstd': '#!/bin/sh\n[ $2 = --version ] && echo 1.5.7 || touch packed' };
  const withSpy = { files, path: [box.path('bin')] };
  expect(await probe(box, { save: 'k' }, withSpy)).toEqual({ result: 'exists' });
  expect(existsSync(box.path('packed'))).toBe(false);
  await probe(box, { save: 'new' }, withSpy);
  expect(existsSync(box.path('packed'))).toBe(true);
});

test.each([
  ['cut short', (file) => truncateSync(file, statSync(file).size >> 1)],
  [
    'changed in one byte',
    (file) => {
      const bytes = readFileSync(file);
      bytes[50_000] ^= 0xff;
      writeFileSync(file, bytes);
    },
  ],
  ['empty', (file) => truncateSync(file, 0)],
  ['gone', (file) => rmSync(file)],
])('an entry that is %s is damaged, changes no file, and can be replaced', async (_, damage) => {
  const box = await sandbox();
  await probe(box, { save: 'k' }, { files: manyFiles });
  damage(box.services.cache.file(box.services.cache.entries()[0]));
  const before = { files: { 'data/0': 'mine' } };
  expect(await probe(box, { restore: { key: 'k' } }, before)).toMatchObject({ result: 'damaged' });
  expect([readdirSync(box.path('data')), box.read('data/0')]).toEqual([['0'], 'mine']);

  await probe(box, { save: 'k', replace: true }, small);
  expect(await probe(box, { restore: { key: 'k' } })).toMatchObject({ result: 'hit', entry: { key: 'k' } });
  expect(box.read('data/file')).toBe('content');
});

test('an archive with more padding than tar reads is a hit', async () => {
  const box = await sandbox();
  await probe(box, { save: 'k' }, small);
  const file = box.services.cache.file(box.services.cache.entries()[0]);
  const archive = readFileSync(file);
  const [unpack, pack] = archive[0] === 0x1f ? [gunzipSync, gzipSync] : [zstdDecompressSync, zstdCompressSync];
  writeFileSync(file, pack(Buffer.concat([unpack(archive), Buffer.alloc(8 * 1024 * 1024)])));
  expect(await probe(box, { restore: { key: 'k' } })).toMatchObject({ result: 'hit' });
});

test('temporary faults are retried', async () => {
  const box = await sandbox();
  const { traffic } = box.services;
  traffic.fail({ on: 'cache.reserve', status: 429, headers: { 'retry-after': '0' }, times: 1 });
  traffic.fail({ on: 'blob.download', cutAfter: 1000, times: 1 });
  await probe(box, { save: 'k' }, { files: manyFiles });
  expect(await probe(box, { restore: { key: 'k' } })).toMatchObject({ result: 'hit' });
  expect(readdirSync(box.path('data'))).toHaveLength(20);
});

test('follows the cache mode without asking the service', async () => {
  const box = await sandbox();
  expect(await probe(box, { save: 'k' }, { ...small, cacheMode: 'read' })).toMatchObject({ result: 'unavailable' });
  expect(await probe(box, { restore: { key: 'k' } }, { cacheMode: 'none' })).toMatchObject({ result: 'unavailable' });
  expect(box.services.traffic.calls()).toEqual([]);
  await probe(box, { save: 'k' }, { ...small, cacheMode: 'write-only' });
  expect(storedKeys(box)).toEqual(['k']);
});

test('adds to a folder or replaces it, excludes inside it, and can insist on the exact key', async () => {
  const box = await sandbox();
  await probe(box, { save: 'key-1', exclude: 'logs' }, { files: { 'data/a': 'new', 'data/logs/x': '' } });
  const files = { 'data/a': 'old', 'data/b': 'old' };
  await probe(box, { restore: { key: 'key' } }, { files });
  expect([readdirSync(box.path('data')), box.read('data/a')]).toEqual([['a', 'b'], 'new']);
  await probe(box, { restore: { key: 'key' }, replace: true }, { files });
  expect([readdirSync(box.path('data')), readdirSync(box.path())]).toEqual([['a'], ['data']]);
  expect(await probe(box, { restore: { key: 'key', exact: true } })).toEqual({ result: 'miss' });
  expect(await probe(box, { save: 'nothing' })).toEqual({ result: 'empty' });
});

test('paths that are only a label leave files at their place, and a download shows what is not moved', async () => {
  const box = await sandbox();
  const call = { paths: ['a label!'], roots: ['data', '~/.store'], confined: false };
  await probe(box, { ...call, save: 'k' }, { files: { 'data/file': 'inside', '../../../.store/item': 'outside' } });
  await probe(box, { ...call, restore: { key: 'k' } });
  expect([box.read('data/file'), box.read(box.folders.home, '.store/item')]).toEqual(['inside', 'outside']);

  const { seen } = await probe(box, { ...call, roots: ['~/.store'], restore: { key: 'k' }, replace: true, peek: '.' });
  expect({ seen, workspace: readdirSync(box.path()) }).toEqual({ seen: ['data', 'data/file'], workspace: [] });
  expect(box.read(box.folders.home, '.store/item')).toBe('outside');
});

test('a link in the place of a folder to replace goes, and what it leads to stays', async () => {
  const box = await sandbox();
  await probe(box, { save: 'k' }, small);
  const options = { files: { 'real/mine': '' }, prepare: () => symlinkSync('real', box.path('data')) };
  await probe(box, { restore: { key: 'k' }, replace: true }, options);
  expect({ data: readdirSync(box.path('data')), real: readdirSync(box.path('real')) }).toEqual({
    data: ['file'],
    real: ['mine'],
  });
});

describeWith(canMount)('a volume', () => {
  test('has its content replaced', async () => {
    const box = await sandbox();
    await probe(box, { save: 'k' }, { files: { 'data/file': 'content', 'data/in/new': '' } });
    const before = [{ run: 'mkdir data && mount -t tmpfs tmpfs data && mkdir data/in && touch data/old data/in/old' }];
    try {
      expect(await probe(box, { restore: { key: 'k' }, replace: true }, { before })).toMatchObject({ result: 'hit' });
      expect(readdirSync(box.path('data'), { recursive: true }).sort()).toEqual(['file', 'in', 'in/new']);
    } finally {
      await exec('umount', [box.path('data')]);
    }
  });
});

test('on a Node without zstd, the program decompresses', async () => {
  const box = await sandbox();
  await probe(box, { save: 'k' }, { files: manyFiles });
  const files = { 'old-node.cjs': "delete require('node:zlib').createZstdDecompress;" };
  const options = { files, env: { NODE_OPTIONS: '--require ./old-node.cjs' } };
  expect(await probe(box, { restore: { key: 'k' } }, options)).toMatchObject({ result: 'hit' });
  expect(readFileSync(box.path('data/19')).equals(manyFiles['data/19'])).toBe(true);
  const archive = box.services.cache.file(box.services.cache.entries()[0]);
  truncateSync(archive, statSync(archive).size - 2);
  expect(await probe(box, { restore: { key: 'k' } }, options)).toMatchObject({ result: 'damaged' });
});

test('an entry with a file outside the paths is a miss by default', async () => {
  const box = await sandbox();
  await probe(
    box,
    { save: 'key', roots: ['data', '~/.bashrc'] },
    { files: { ...small.files, '../../../.bashrc': 'x' } },
  );
  const restored = await probe(box, { restore: { key: 'key' } });
  expect(restored).toMatchObject({ result: 'miss', passedOver: { reason: expect.stringContaining('.bashrc') } });
  expect([box.path('data'), box.path(box.folders.home, '.bashrc')].filter(existsSync)).toEqual([]);
});
