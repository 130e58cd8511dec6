import { mkdirSync, readlinkSync, symlinkSync } from 'node:fs';
import { randomBytes } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import { plainClient, storedKeys } from '../support/cache.ts';
import { messages, passed, sandbox } from '../support/index.ts';
import { ON_GITHUB, OVER_HTTP } from '../support/stores.ts';
import { attempt, onBranch, restored, seed, tree, use, writing } from './support.ts';

describe.each(['v2', 'v1'])('protocol %s', (cacheProtocol) => {
  test('takes over the entries of @actions/cache, and leaves entries that it can read', async () => {
    const box = await sandbox({ cacheProtocol, ...ON_GITHUB });
    const files = { 'data/file': 'theirs', '../../../.store/é [x]': 'outside' };
    const path = 'data\n~/.store/*\n!none';
    await plainClient(box, 'save', { path, key: 'key-1', files });
    const untidy = {
      path: ' data \r\n\r\n~/.store/*\r\n!  none\r\n',
      key: 'key-2',
      'restore-keys': 'other-\r\nkey-\r\n',
    };
    const { outputs } = await use(box, 'cache', untidy, { after: [writing('ours')] });
    expect(outputs).toMatchObject({ 'cache-hit': 'false', 'cache-result': 'partial', 'cache-matched-key': 'key-1' });
    await plainClient(box, 'restore', { path, key: 'key-2' });
    expect([box.read('data/file'), box.read(box.folders.home, '.store/é [x]')]).toEqual(['ours', 'outside']);
  });
});

test('restores an entry of @actions/cache that has members behind a link, as npm workspaces give', async () => {
  const box = await sandbox(ON_GITHUB);
  const prepare = () => {
    mkdirSync(box.path('node_modules'));
    symlinkSync('../packages/app', box.path('node_modules/app'));
  };
  const path = '**/node_modules';
  await plainClient(box, 'save', { path, key: 'key', files: { 'packages/app/node_modules/dep': 'dep' }, prepare });
  const { outputs } = await use(box, 'cache/restore', { path }, { files: { 'packages/app/index.js': '' } });
  expect(outputs['cache-result']).toBe('hit');
  expect(readlinkSync(box.path('node_modules/app'))).toBe('../packages/app');
  expect(tree(box, 'packages/app')).toEqual(['index.js', 'node_modules', 'node_modules/dep']);
});

test('saves after a miss, and after a hit neither saves nor asks again', async () => {
  const box = await sandbox(OVER_HTTP);
  const miss = await use(box, 'cache', {}, { after: [writing('first')] });
  expect(miss.outputs).toEqual({ 'cache-result': 'miss', 'cache-primary-key': 'key' });
  box.services.traffic.reset();
  const hit = await use(box, 'cache', { key: 'KEY' }, { after: [{ run: 'cp data/file seen' }, writing('second')] });
  expect([hit.outputs['cache-hit'], box.read('seen')]).toEqual(['true', 'first']);
  const operations = box.services.traffic.calls().map(({ operation }) => operation);
  // A bucket is asked once for the key and once for its revisions.
  expect(operations).toEqual([...Array(box.store ? 2 : 1).fill('cache.lookup'), 'blob.download']);
  expect([...miss.annotations, ...hit.annotations]).toEqual([]);
});

test('saves under the key that the main stage saw, also inside a composite', async () => {
  const box = await sandbox();
  const composite = {
    name: 'wrapper',
    description: 'wrapper',
    runs: {
      using: 'composite',
      steps: [{ uses: 'o/pitcrew/actions/cache@v1', with: { path: 'data', key: '${{ env.KEY }}' } }],
    },
  };
  const steps = [{ uses: './wrapper' }, writing('x'), { run: 'echo KEY=later >> "$GITHUB_ENV"' }];
  const options = { files: { 'wrapper/action.yml': composite }, actions: { 'o/pitcrew': process.cwd() } };
  passed(await box.runSteps(steps, { ...options, job: { env: { KEY: 'early' } } }));
  expect(storedKeys(box)).toEqual(['early']);
});

test('after a failed step only "always" saves', async () => {
  const box = await sandbox();
  const step = (key, more) => ({ uses: '$/actions/cache', with: { path: 'data', key, ...more } });
  const steps = [step('default'), step('always', { save: 'always' }), step('old', { 'save-always': true })];
  const result = await box.runSteps([...steps, writing('x'), { run: 'exit 1' }]);
  expect([result.outcome, storedKeys(box)]).toEqual(['failure', ['old', 'always']]);
  await box.runSteps([step('alone'), writing('x'), { run: 'exit 1' }]);
  await use(box, 'cache', { key: 'never', save: false, update: true }, { after: [writing('x')] });
  expect(storedKeys(box)).toEqual(['old', 'always']);
});

test('lookup-only downloads nothing, and fail-on-cache-miss fails on a miss alone', async () => {
  const box = await sandbox();
  await seed(box, 'x');
  const strict = { 'fail-on-cache-miss': true };
  const { outputs } = await use(box, 'cache/restore', { ...strict, 'lookup-only': true });
  expect([outputs['cache-hit'], tree(box), box.services.traffic.calls('blob.download')]).toEqual(['true', [], []]);
  for (const [name, more] of [['cache/restore'], ['cache', { save: 'always' }]]) {
    const failed = await attempt(box, name, { ...strict, key: 'other', ...more }, { files: { 'data/file': '' } });
    expect(messages(failed, 'error')[0]).toMatch(/No cache was restored for other \(miss\)/);
  }
  expect(storedKeys(box)).toEqual(['key']);
});

test('a separate save reuses the primary key, and tolerates its absence', async () => {
  const box = await sandbox(OVER_HTTP);
  const job = (condition) => [
    { id: 'restore', if: condition, uses: '$/actions/cache/restore', with: { path: 'data', key: 'key' } },
    writing('x'),
    {
      id: 'save',
      uses: '$/actions/cache/save',
      with: { path: 'data', key: '${{ steps.restore.outputs.cache-primary-key }}' },
    },
  ];
  const saveOf = async (condition) => passed(await box.runSteps(job(condition))).steps.at(-1);
  expect(messages(await saveOf('false'), 'warning')).toEqual(['Cache not saved: the input "key" is empty.']);
  expect((await saveOf('true')).outputs).toEqual({ 'cache-saved': 'true', 'cache-result': 'miss' });
  expect((await saveOf('true')).outputs).toEqual({ 'cache-saved': 'false', 'cache-result': 'hit' });
  // A bucket has no reservation: the upload itself takes the name.
  const claims = box.services.traffic.calls(box.store ? 'blob.upload' : 'cache.reserve');
  expect([storedKeys(box), claims.length]).toEqual([['key'], 1]);
});

test('a branch can save a key that the default branch has', async () => {
  const box = await sandbox();
  await seed(box, 'main');
  await seed(box, 'topic', {}, onBranch);
  expect([await restored(box), await restored(box, {}, onBranch)]).toEqual(['main', 'topic']);
});

test('"!" excludes inside a cached folder', async () => {
  const box = await sandbox();
  const path = 'data\n!data/logs\n!**/*.tmp\ndata/logs/keep';
  const names = ['file', 'logs/drop', 'logs/keep', 'sub/a', 'sub/a.tmp', 'sub/odd\\n\n'];
  await use(box, 'cache', { path }, { files: Object.fromEntries(names.map((name) => [`data/${name}`, ''])) });
  await use(box, 'cache/restore', { path });
  expect(tree(box, 'data')).toEqual(['file', 'logs', 'logs/keep', 'sub', 'sub/a', 'sub/odd\\n\n']);
});

test('"exact" passes over a longer key, and still takes restore keys', async () => {
  const box = await sandbox();
  await seed(box, 'fallback', { key: 'base-1' });
  await seed(box, 'longer', { key: 'node-18' });
  expect(await restored(box, { key: 'node-1' })).toBe('longer');
  expect(await restored(box, { key: 'node-1', exact: true })).toBeUndefined();
  expect(await restored(box, { key: 'node-1', exact: true, 'restore-keys': 'base-' })).toBe('fallback');
});

test('upload-chunk-size sets the parts on Enterprise Server', async () => {
  const box = await sandbox({ cacheProtocol: 'v1', ...ON_GITHUB });
  await seed(box, randomBytes(250_000), { 'upload-chunk-size': 100_000 });
  expect([storedKeys(box), box.services.traffic.calls('blob.upload').length]).toEqual([['key'], 3]);
});

test('bad inputs are all named before any request', async () => {
  const box = await sandbox();
  const [error] = messages(await attempt(box, 'cache', { path: '!data', key: 'a,b', save: 'yes' }), 'error');
  expect(error.split('\n')).toEqual([
    'Input "path" is "!data": it names nothing to cache.',
    'Input "key" is "a,b": a cache key cannot contain a comma.',
    'Input "save" is "yes": expected one of true, false, always.',
  ]);
  const long = await attempt(box, 'cache', { key: 'k'.repeat(478), update: true });
  expect(messages(long, 'error')[0]).toBe('Input "key" has 478 characters: "update" allows 477.');
  expect(box.services.traffic.calls()).toEqual([]);
});
