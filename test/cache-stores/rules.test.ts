// The rules of GitHub's cache, on a bucket and on a folder.
import { randomBytes } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { damageNewest, restored, seed, use, writing } from '../cache/support.ts';
import { storedKeys } from '../support/cache.ts';
import { describeWith, exec, messages, passed, sandbox } from '../support/index.ts';
import { pythonClients } from '../support/moto.ts';
import { seaweedTool } from '../support/seaweedfs.ts';
import { SLOW } from '../support/tiers.ts';
import { canFillDisks, fillDisk } from '../faults/full-disk.ts';

const python = await pythonClients();
const STORES = ['s3', 'folder', ...(SLOW && (await seaweedTool()) ? ['seaweedfs'] : [])];
const on = (ref, more) => ({ github: { ref: `refs/${ref}`, ...more } });
const pull = (number) => on(`pull/${number}/merge`, { event_name: 'pull_request', base_ref: 'release' });

describeWith(python).each(STORES)('%s', (store) => {
  test("a pull request reads its own entries, its base's and the default branch's, and writes its own", async () => {
    const box = await sandbox({ store });
    await seed(box, 'main', { key: 'k-main' });
    await seed(box, 'base', { key: 'k-base' }, on('heads/release'));
    await seed(box, 'other', { key: 'k-other' }, pull(2));
    await seed(box, 'foreign', { key: 'k-foreign' }, on('heads/main', { repository: 'other/project' }));
    expect(await restored(box, { key: 'k-main' }, pull(1))).toBe('main');
    expect(await restored(box, { key: 'k-f', 'restore-keys': 'k-o\nk-' }, pull(1))).toBe('base');
    await seed(box, 'own', { key: 'k-main' }, pull(1));
    expect(await restored(box, { key: 'k-main' }, pull(1))).toBe('own');
    expect(await restored(box, { key: 'none', 'restore-keys': 'k-' })).toBe('main');
  });

  test('update replaces an entry, damage heals, and cache-prune works on the store', async () => {
    const box = await sandbox({ store });
    await use(box, 'cache', { update: true }, { after: [writing('one')] });
    await use(box, 'cache', { update: true }, { after: [writing('two')] });
    expect(await restored(box)).toBe('two');
    damageNewest(box);
    const healing = await use(box, 'cache', {}, { after: [writing('three')] });
    expect(healing.outputs['cache-result']).toBe('damaged');

    await seed(box, 'closed', { key: 'closed' }, pull(1));
    box.services.github.pulls.add({ number: 1, state: 'closed' });
    const pruned = passed(
      await box.runAction('actions/cache-prune', { permissions: { 'pull-requests': 'read', contents: 'read' } }),
    );
    expect(messages(pruned, 'warning')).toEqual([]);
    expect(storedKeys(box)).toEqual([expect.stringMatching(/^key~rev1\./)]);
    expect(await restored(box)).toBe('three');
  });

  test('of two jobs that save a large entry at once, one wins whole', async () => {
    const box = await sandbox({ store });
    const contents = [randomBytes(17e6), randomBytes(17e6)];
    const save = (content, n) => seed(box, content, {}, { root: path.join(box.directory, `machine-${n}`) });
    const logs = (await Promise.all(contents.map(save))).map(({ log }) => log);
    const winners = contents.filter((_, n) => logs[n].includes('Cache saved'));
    await use(box, 'cache/restore');
    expect(winners.map((content) => content.equals(readFileSync(box.path('data/file'))))).toEqual([true]);
    expect(box.store.uploads?.() ?? readdirSync(path.join(box.store.folder, 'v1/local/project/.uploads'))).toEqual([]);
  });

  test('the cache mode holds, and an event that anyone can cause only reads', async () => {
    const box = await sandbox({ store });
    await seed(box, 'a', {}, { cacheMode: 'read' });
    const comment = { ...on('heads/main', { event_name: 'issue_comment' }), env: { ACTIONS_CACHE_MODE: '' } };
    await seed(box, 'b', {}, { ...comment, cacheMode: '' });
    expect(storedKeys(box)).toEqual([]);
    await seed(box, 'c', {}, { cacheMode: 'write-only' });
    expect(await restored(box, {}, { cacheMode: 'write-only' })).toBeUndefined();
    expect(await restored(box, {}, { cacheMode: 'read' })).toBe('c');
  });
});

describe('a folder', () => {
  test('loses what a killed job left in it a day ago', async () => {
    const box = await sandbox({ store: 'folder' });
    const uploads = path.join(box.store.folder, 'v1/local/project/.uploads');
    mkdirSync(uploads, { recursive: true });
    for (const name of ['old', 'running']) writeFileSync(path.join(uploads, name), '');
    utimesSync(path.join(uploads, 'old'), 1, 1);
    await seed(box, 'a');
    expect(readdirSync(uploads)).toEqual(['running']);
  });

  (canFillDisks ? test : test.skip)('that is full or read-only fails no job, and says so', async () => {
    const box = await sandbox({ store: 'folder' });
    mkdirSync(box.store.folder);
    const emptyDisk = await fillDisk(box.store.folder, 64 * 1024);
    try {
      expect(messages(await seed(box, randomBytes(1e6)), 'warning')).toEqual([expect.stringContaining('is full')]);
      await exec('mount', ['-o', 'remount,ro', box.store.folder]);
      expect(messages(await seed(box, 'a'), 'warning')).toEqual([expect.stringContaining('permission to write')]);
      expect(storedKeys(box)).toEqual([]);
    } finally {
      await emptyDisk();
    }
  });
});

test.each([
  ['cache', { path: 'a', key: 'a' }],
  ['cache/save', { path: 'a', key: 'a' }],
  ['cache-prune', {}],
  ['npm-install', {}],
  ['pip-install', {}],
  ['docker-build', {}],
  ['test-plan', { files: '*', shards: 1 }],
])('a malformed URL fails %s at once', async (action, inputs) => {
  const box = await sandbox();
  const result = await box.runAction(`actions/${action}`, { with: inputs, env: { PITCREW_CACHE_URL: 'bucket/cache' } });
  expect(messages(result, 'error')).toEqual([
    expect.stringMatching(/^PITCREW_CACHE_URL is "bucket\/cache": .*s3:\/\//),
  ]);
});
