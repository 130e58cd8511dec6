import { expect, test } from '@jest/globals';
import { KEY_PREFIX } from '@pitcrew/docker/keys';
import { NODE_PROJECT } from '../composites/projects.ts';
import { storedKeys } from '../support/cache.ts';
import { describeWith, messages, passed } from '../support/index.ts';
import { githubSandbox } from '../support/openapi.ts';
import { releasedBundles } from '../support/released.ts';
import { ON_GITHUB } from '../support/stores.ts';

const released = await releasedBundles();
const permissions = { actions: 'write', 'pull-requests': 'read' };
const prune = (box, inputs = {}, options = {}) =>
  box.runAction('actions/cache-prune', { with: inputs, permissions, ...options });
const pull = (number) => `refs/pull/${number}/merge`;
const series = (name, count, more) =>
  Array.from({ length: count }, (_, n) => ({ key: `${name}-${1_000_000 + n}`, ...more }));

/** A repository with these entries, oldest first. Pull request 1 is closed and 2 is open. */
async function repository(entries) {
  const box = await githubSandbox(ON_GITHUB);
  const defaults = { repository: 'local/project', ref: 'refs/heads/main', version: 'v', size: 1024 };
  entries.forEach((entry, time) =>
    box.services.cache.add({ ...defaults, createdAt: time, lastAccessedAt: time, ...entry }),
  );
  box.services.github.pulls.add({ number: 1, state: 'closed' });
  box.services.github.pulls.add({ number: 2 });
  return box;
}

const mixed = [...series('npm', 3), { key: '<b>closed', ref: pull(1) }, { key: 'open', ref: pull(2) }];

test('with no inputs it deletes closed pull requests and superseded entries, and a dry run reports the same', async () => {
  const box = await repository(mixed);
  const dry = passed(await prune(box, { 'dry-run': true }, { permissions: { ...permissions, actions: 'read' } }));
  expect([storedKeys(box).length, dry.log]).toEqual([5, expect.stringContaining('Would delete 2 entries')]);
  const { outputs, summary, annotations } = passed(await prune(box));
  expect(storedKeys(box)).toEqual(['npm-1000001', 'npm-1000002', 'open']);
  expect(outputs).toEqual({ deleted: '2', 'freed-bytes': '2048', 'remaining-bytes': '3072' });
  expect([dry.outputs, annotations]).toEqual([outputs, []]);
  expect(summary).toContain(
    '<code>npm-*</code></td><td>3 entries (3.0 KiB)</td><td>1 entry (1.0 KiB)</td><td>2 entries',
  );
  expect(summary).toContain('<code>&lt;b&gt;closed</code>');
});

test('entries that were used in the last hour stay, unless keep-used-hours is 0', async () => {
  const box = await repository([]);
  for (const [n, { key }] of series('npm', 3).entries()) {
    const time = Date.now() - (50 - n) * 60_000;
    const entry = { repository: 'local/project', ref: 'refs/heads/main', version: 'v', size: 1024 ** 2 };
    box.services.cache.add({ ...entry, key, createdAt: time, lastAccessedAt: time });
  }
  expect(passed(await prune(box)).outputs.deleted).toBe('0');
  expect(passed(await prune(box, { 'keep-used-hours': 0 })).outputs.deleted).toBe('1');
});

describeWith(released)("npm-install's own entries", () => {
  test.each([
    ['this release', {}],
    ['the first release', { repositoryFolder: released }],
  ])('over max-size, those that %s saved for earlier lockfiles go', async (_, release) => {
    const box = await repository([]);
    const { cache } = box.services;
    let newest;
    for (const license of ['MIT', 'ISC', '0BSD']) {
      const lockfile = structuredClone(NODE_PROJECT['package-lock.json']);
      lockfile.packages['node_modules/answer'].license = license;
      const files = { ...NODE_PROJECT, 'package-lock.json': lockfile };
      newest = passed(await box.runAction('actions/npm-install', { files, ...release })).outputs['cache-key'];
    }
    const trees = () => cache.entries().filter(({ key }) => key.includes('-tree-'));
    expect(trees()).toHaveLength(3);
    for (const entry of trees()) entry.size = 1024 ** 3;
    expect(passed(await prune(box, { 'max-size': '1500MB' })).annotations).toEqual([]);
    expect(trees().map(({ key }) => key)).toEqual([newest]);
  });
});

test('each rule can be switched off or narrowed', async () => {
  const box = await repository([...mixed, ...series('pip', 2), ...series('pip-docs', 2)]);
  const off = { 'closed-pull-requests': false, 'keep-latest': 'all' };
  expect(passed(await prune(box, off, { permissions: { actions: 'write' } })).outputs.deleted).toBe('0');
  const { log } = passed(await prune(box, { 'key-prefix': 'pip\r\npip-1\r\n!pip-docs', 'keep-latest': 1 }));
  expect([storedKeys(box).length, log]).toEqual([8, expect.stringContaining('pip-1000000 on refs/heads/main')]);
});

test("max-size spares the default branch's newest entries until told otherwise", async () => {
  const trunk = { ref: 'refs/heads/trunk' };
  const box = await repository([...series('a', 2, trunk), { key: 'b', ...trunk }, { key: 'main' }]);
  const github = { event: { repository: { default_branch: 'trunk' } } };
  const result = passed(await prune(box, { 'max-size': '1KB' }, { github }));
  expect(storedKeys(box)).toEqual(['a-1000001', 'b']);
  expect(messages(result, 'warning')).toEqual([expect.stringContaining('take 2.0 KiB, which is more than "max-size"')]);
  passed(await prune(box, { 'max-size': '1KB', 'protect-default-branch': false }, { github }));
  expect(storedKeys(box)).toEqual(['b']);
});

test('reads 10,000 entries in 100 pages, and deletes across all of them', async () => {
  const entries = series(`${KEY_PREFIX}layer`, 10_000).map((entry, n) => (n % 20 ? entry : { ...entry, ref: pull(1) }));
  const box = await repository(entries);
  expect(passed(await prune(box)).outputs.deleted).toBe('500');
  expect(storedKeys(box)).toEqual(entries.filter(({ ref }) => !ref).map(({ key }) => key));
  expect(box.services.traffic.calls('github.caches.list')).toHaveLength(100);
});

test('copes with entries and pull requests that change while it reads', async () => {
  const box = await repository([...series('a', 150), { key: 'open', ref: pull(2) }, { key: 'gone', ref: pull(999) }]);
  const { cache, github } = box.services;
  const others = Array.from({ length: 100 }, (_, n) => github.pulls.add({ number: n + 3 }));
  github.observers.push(({ route, query }) => {
    if (route.endsWith('/caches') && query.page === '1')
      cache.add({ ...cache.entries()[0], id: undefined, key: 'new', createdAt: 999 });
    // Pull request 2 moves from the second page to the first, which has been read.
    if (route.endsWith('/pulls')) others[0].state = 'closed';
    if (route === 'GET /repos/{owner}/{repo}') cache.delete(cache.entries()[0]);
  });
  const { outputs } = passed(await prune(box));
  expect([storedKeys(box), outputs.deleted]).toEqual([['a-1000148', 'a-1000149', 'open', 'new'], '148']);
});

test('waits out Retry-After and a short rate limit', async () => {
  const box = await repository(series('a', 14));
  const { traffic, github } = box.services;
  github.rateLimit.allow(10, 1);
  traffic.fail({
    on: 'github.caches.delete',
    status: 403,
    message: 'secondary rate limit',
    headers: { 'retry-after': '0' },
    times: 4,
  });
  expect(passed(await prune(box)).outputs.deleted).toBe('12');
  expect(traffic.calls().filter(({ status }) => status === 403)).toHaveLength(4);
});

test('stops before a long rate limit, largest entries first, and leaves requests to other workflows', async () => {
  const box = await repository(series('a', 30).map((entry, n) => ({ ...entry, size: n })));
  box.services.github.rateLimit.allow(20);
  const result = passed(await prune(box));
  expect(box.services.traffic.calls()).toHaveLength(18);
  expect(box.services.cache.entries().map(({ size }) => size)).toEqual([...Array(12).keys(), 28, 29]);
  expect(result.outputs.deleted).toBe('16');
  expect(messages(result, 'warning')).toEqual([expect.stringMatching(/Stopped with 12 entries .* rate limit/)]);
});

test("names a missing permission, and only warns on a fork's read-only token", async () => {
  const box = await repository(mixed);
  for (const [given, missing] of [
    [{ contents: 'read' }, 'actions: write'],
    [{ actions: 'write' }, 'pull-requests: read'],
    [{ ...permissions, actions: 'read' }, 'actions: write'],
  ]) {
    const result = await prune(box, {}, { permissions: given });
    expect([result.outcome, messages(result, 'error')[0]]).toEqual([
      'failure',
      expect.stringContaining(`Add "${missing}"`),
    ]);
  }
  const github = {
    event_name: 'pull_request',
    event: { pull_request: { head: { repo: { full_name: 'fork/project' } } } },
  };
  expect(messages(passed(await prune(box, {}, { github })), 'warning')).toEqual([
    expect.stringContaining('pull_request_target'),
  ]);
  expect(storedKeys(box)).toHaveLength(5);
});

test('refuses a size without a unit and a count that is none', async () => {
  const box = await repository(mixed);
  const [error] = messages(await prune(box, { 'max-size': 8, 'keep-latest': -1 }), 'error');
  expect(error).toMatch(/"keep-latest" is "-1": expected a whole number.*\n.*"max-size" is "8": expected a unit/);
  expect(box.services.traffic.calls()).toEqual([]);
});

test("an empty token is the job's", async () => {
  const box = await repository(mixed);
  expect(passed(await prune(box, { token: '' })).outputs.deleted).toBe('2');
});
