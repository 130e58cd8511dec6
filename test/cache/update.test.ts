import { expect, test } from '@jest/globals';
import { plainClient, storedKeys } from '../support/cache.ts';
import { passed } from '../support/index.ts';
import { githubSandbox } from '../support/openapi.ts';
import { ON_GITHUB } from '../support/stores.ts';
import { onBranch, restored, seed, use, write, writing } from './support.ts';

const update = { update: true };

test('saves again when the content changes, also back to what it was, and not when only times do', async () => {
  const box = await githubSandbox();
  const keys = new Set();
  for (const [content, saves] of [
    ['one', 1],
    ['one', 1],
    ['two', 2],
    ['one', 3],
  ]) {
    await use(box, 'cache', update, { after: [writing(content)] });
    for (const key of storedKeys(box)) keys.add(key);
    expect(keys.size).toBe(saves);
    // On GitHub this job may not delete what it replaces.
    if (!box.store) expect(storedKeys(box)).toHaveLength(saves);
  }
  const { outputs } = await use(box, 'cache/restore');
  expect([outputs['cache-hit'], outputs['cache-matched-key'], box.read('data/file')]).toEqual(['true', 'key', 'one']);
});

test('a new mode, link, name or folder is a change, and an excluded file is not', async () => {
  const box = await githubSandbox();
  const inputs = { ...update, path: 'data\n!data/log' };
  const changes = [
    'true',
    'chmod +x file',
    'ln -s file link',
    'ln -sf other link',
    'mv file name',
    'mkdir new',
    'touch log',
  ];
  const steps = changes.flatMap((run) => [
    { run, 'working-directory': 'data' },
    { uses: '$/actions/cache/save', with: { key: 'key', ...inputs } },
  ]);
  const result = passed(await box.runSteps(steps, { files: { 'data/file': '' } }));
  expect(result.steps.flatMap(({ outputs }) => outputs['cache-saved'] ?? [])).toEqual([
    ...Array(6).fill('true'),
    'false',
  ]);
});

test('deletes what it replaces, only on its own ref and only once the new entry stands', async () => {
  const box = await githubSandbox(ON_GITHUB);
  await seed(box, 'neighbour', { key: 'key-2' });
  await seed(box, 'topic', update, onBranch);
  await seed(box, 'one', update);
  const [neighbour, topic, first] = storedKeys(box);

  box.services.traffic.fail({ on: 'cache.finalize', status: 400, times: 1 });
  await seed(box, 'lost', update, write);
  expect(storedKeys(box)).toEqual([neighbour, topic, first]);

  box.services.traffic.reset();
  await seed(box, 'two', update, write);
  const order = box.services.traffic.calls().map(({ operation }) => operation);
  expect(order.slice(-3)).toEqual(['cache.finalize', 'github.caches.list', 'github.caches.delete']);
  expect(storedKeys(box)).toEqual([neighbour, topic, expect.not.stringContaining(first)]);
  expect(await restored(box)).toBe('two');
  expect((await seed(box, 'two', update)).outputs['cache-saved']).toBe('false');
});

test('an unchanged copy does not undo what another job has saved since', async () => {
  const box = await githubSandbox(ON_GITHUB);
  const { cache } = box.services;
  await seed(box, 'old', update);
  await seed(box, 'new', update);
  const newer = cache.entries()[1];
  newer.ref = 'hidden';
  const onEvent = ({ type, step }) => type === 'step-end' && step.stage === 'main' && (newer.ref = 'refs/heads/main');
  await use(box, 'cache', update, { onEvent });
  expect([box.read('data/file'), await restored(box)]).toEqual(['old', 'new']);
});

test('takes over an entry of @actions/cache, and a restore key then gets the update', async () => {
  const box = await githubSandbox(ON_GITHUB);
  await plainClient(box, 'save', { path: 'data', key: 'key', files: { 'data/file': 'theirs' } });
  await use(box, 'cache', update);
  expect(storedKeys(box)).toEqual(['key']);
  await use(box, 'cache', update, { after: [writing('ours')] });
  expect(await restored(box, { key: 'other', 'restore-keys': 'key' })).toBe('ours');
});

test('a restore whose entry is replaced before the download gets the new one', async () => {
  const box = await githubSandbox(ON_GITHUB);
  const { cache } = box.services;
  await seed(box, 'old', update);
  await seed(box, 'new', update);
  const [older, newer] = cache.entries();
  newer.ref = 'hidden';
  const lookup = cache.lookup.bind(cache);
  cache.lookup = (...call) => {
    const found = lookup(...call);
    cache.delete(older);
    newer.ref = older.ref;
    return found;
  };
  expect(await restored(box)).toBe('new');
});

test('the longest key that it allows keeps its digest', async () => {
  const box = await githubSandbox();
  const inputs = { ...update, key: 'k'.repeat(477) };
  await seed(box, 'x', inputs);
  await seed(box, 'x', inputs);
  expect(storedKeys(box)).toEqual([expect.stringMatching(/^k{477}~rev1\.[0-9a-z]+\.[0-9a-f]{16}$/)]);
});
