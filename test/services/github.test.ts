import { expect, test } from '@jest/globals';
import { githubSandbox, violations } from '../support/openapi.ts';

const repository = 'local/project';

async function client(box, permissions, github = {}) {
  const context = { repository, ref: 'refs/heads/main', event_name: 'push', event: {}, ...github };
  const { apiUrl, githubToken } = await box.services.connect({ github: context, permissions });
  return (resource, { method = 'GET', token = githubToken, of = repository } = {}) =>
    fetch(`${apiUrl}/repos/${of}${resource}`, { method, headers: { authorization: `token ${token}` } });
}

function addEntries(box, ...entries) {
  const defaults = { repository, ref: 'refs/heads/main', version: 'v', size: 1 };
  return entries.map((entry) => box.services.cache.add({ ...defaults, ...entry }));
}

const keysOf = async (response) => (await response.json()).actions_caches.map(({ key }) => key);

test('lists cache entries by prefix, ref and order, in linked pages', async () => {
  const box = await githubSandbox();
  addEntries(box, { key: 'a-1', size: 3 }, { key: 'a-2', size: 1 }, { key: 'b', size: 2, ref: 'refs/heads/topic' });
  addEntries(box, { key: 'a-elsewhere', repository: 'other/project' });
  const call = await client(box, { actions: 'read' });
  expect(await keysOf(await call('/actions/caches?key=a-'))).toEqual(['a-2', 'a-1']);
  expect(await keysOf(await call('/actions/caches?ref=refs/heads/topic'))).toEqual(['b']);
  const first = await call('/actions/caches?sort=size_in_bytes&direction=asc&per_page=2');
  expect(await keysOf(first)).toEqual(['a-2', 'b']);
  const second = await call(/(\/actions\/caches[^>]+)>; rel="next"/.exec(first.headers.get('link'))[1]);
  expect([await keysOf(second), second.headers.get('link').includes('next')]).toEqual([['a-1'], false]);
  expect(await (await call('/actions/cache/usage')).json()).toMatchObject({ active_caches_size_in_bytes: 6 });
});

test('deletes by id, and by whole key on every ref', async () => {
  const box = await githubSandbox();
  const [{ id }] = addEntries(box, { key: 'a' }, { key: 'b' }, { key: 'b', ref: 'refs/heads/topic' }, { key: 'b-2' });
  const call = await client(box, { actions: 'write' });
  expect((await call(`/actions/caches/${id}`, { method: 'DELETE' })).status).toBe(204);
  expect((await call(`/actions/caches/${id}`, { method: 'DELETE' })).status).toBe(404);
  expect(await keysOf(await call('/actions/caches?key=b', { method: 'DELETE' }))).toEqual(['b', 'b']);
  expect(await keysOf(await call('/actions/caches'))).toEqual(['b-2']);
});

test("enforces the token, its repository, its permissions and a fork's read-only token", async () => {
  const box = await githubSandbox();
  const statuses = async (call, options) => [
    (await call('/actions/caches', options)).status,
    (await call(`/actions/caches/${addEntries(box, { key: 'a' })[0].id}`, { ...options, method: 'DELETE' })).status,
  ];
  const write = { actions: 'write' };
  const from = (event_name, full_name) => ({ event_name, event: { pull_request: { head: { repo: { full_name } } } } });
  expect(await statuses(await client(box, write), { token: 'wrong' })).toEqual([401, 401]);
  expect(await statuses(await client(box, write), { of: 'other/project' })).toEqual([404, 404]);
  expect(await statuses(await client(box, { contents: 'write' }))).toEqual([403, 403]);
  expect(await statuses(await client(box, { actions: 'read' }))).toEqual([200, 403]);
  expect(await statuses(await client(box, write, from('pull_request', 'fork/project')))).toEqual([200, 403]);
  expect(await statuses(await client(box, write, from('pull_request', repository)))).toEqual([200, 204]);
  expect(await statuses(await client(box, write, from('pull_request_target', 'fork/project')))).toEqual([200, 204]);
});

test('serves the repository and its pull requests', async () => {
  const box = await githubSandbox();
  box.services.github.pulls.add({ number: 1, state: 'closed' });
  box.services.github.pulls.add({ number: 2, labels: ['bug'], author: 'dependabot[bot]' });
  const call = await client(box, { 'pull-requests': 'read' });
  expect(await (await call('')).json()).toMatchObject({ default_branch: 'main' });
  expect(await (await call('/pulls')).json()).toMatchObject([{ number: 2, labels: [{ name: 'bug' }] }]);
  expect(await (await call('/pulls/1')).json()).toMatchObject({ state: 'closed' });
  expect(await (await call('/pulls/2')).json()).toMatchObject({ user: { type: 'Bot' } });
  expect((await call('/pulls/3')).status).toBe(404);
});

test('the schema check finds wrong routes, parameters, bodies, statuses and replies', () => {
  const json = { total_count: 0, actions_caches: [] };
  const good = { route: 'GET /repos/{owner}/{repo}/actions/caches', query: { page: '2' }, status: 200, json };
  expect(violations(good)).toEqual([]);
  for (const change of [
    { route: 'GET /nothing' },
    { query: { order: 'asc' } },
    { query: { sort: 'age' } },
    { status: 201 },
    { json: { ...json, actions_caches: [{ id: '1' }] } },
    { route: 'POST /repos/{owner}/{repo}/pulls', query: {}, body: { head: 'topic' }, status: 422 },
  ]) {
    expect(violations({ ...good, ...change })).toHaveLength(1);
  }
});
