import { once } from 'node:events';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { afterEach, expect, test } from '@jest/globals';
import { createGitHub, explainFailure } from './github/index.ts';
import { request } from './http.ts';

const servers = [];
afterEach(() => {
  for (const server of servers.splice(0)) server.close().closeAllConnections();
  delete process.env.GITHUB_API_URL;
  delete process.env.http_proxy;
});

/** Answers with each `[status, headers, body]` in turn, and then with the last. */
async function serve(...replies) {
  const seen = [];
  const server = createServer((incoming, outgoing) => {
    const [status, headers, body] = replies[Math.min(seen.push(incoming), replies.length) - 1];
    outgoing.writeHead(status, headers).end(body);
  });
  servers.push(server);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { url: `http://127.0.0.1:${server.address().port}`, seen, server };
}

const now = { 'retry-after': '0' };

test.each([
  ['GET', [503, now], 3],
  ['GET', [404, {}], 1],
  ['GET', [403, {}], 1],
  ['GET', [403, now], 3],
  ['GET', [429, { 'retry-after': '3600' }], 1],
  ['POST', [503, now], 1],
  ['POST', [429, now], 3],
])('%s answered with %j is sent %i times', async (method, reply, times) => {
  const { url, seen } = await serve(reply);
  expect((await request(url, { method })).status).toBe(reply[0]);
  expect(seen).toHaveLength(times);
});

test('a redirect to another origin goes without the credentials', async () => {
  const other = await serve([200, {}, 'there']);
  const { url } = await serve([302, { location: other.url }]);
  expect((await request(url, { headers: { authorization: 'secret' } })).text()).toBe('there');
  expect(other.seen[0].headers.authorization).toBeUndefined();
});

test('a failure names the host and not the query', async () => {
  const { url, server } = await serve([200]);
  await once(server.close(), 'close');
  const error = await request(`${url}/?sig=secret`, { attempts: 1 }).catch((thrown) => thrown);
  expect(error.message).toMatch(/^The request to 127.0.0.1:\d+ failed: connect ECONNREFUSED [\d.:]+$/);
});

test('goes through the proxy that the environment names', async () => {
  const target = await serve([200, { connection: 'close' }, 'through']);
  const proxy = await serve([500]);
  proxy.server.on('connect', (_, socket) => {
    socket.write('HTTP/1.1 200 OK\r\n\r\n');
    socket.pipe(connect(target.server.address().port, '127.0.0.1')).pipe(socket);
  });
  process.env.http_proxy = proxy.url;
  expect((await request('http://service.localhost/')).text()).toBe('through');
});

test('an outage of GitHub is told by its status, and not by its error page', async () => {
  process.env.GITHUB_API_URL = (await serve([502, { ...now, 'content-type': 'text/html' }, '<html>…</html>'])).url;
  const error = await createGitHub('token')
    .request('GET /items')
    .catch((thrown) => explainFailure(thrown, 'list', ''));
  expect(error.message).toBe('Cannot list: GitHub answered 502.');
});

test('the GitHub client follows pages, and a denial names the permission', async () => {
  const json = { 'content-type': 'application/json' };
  const first = { ...json };
  const { url } = await serve([200, first, '[1]'], [200, json, '[2]'], [403, json, '{"message":"not accessible"}']);
  first.link = `<${url}/next>; rel="next"`;
  process.env.GITHUB_API_URL = url;
  const github = createGitHub('token');
  expect(await github.paginate('GET /items')).toEqual([1, 2]);
  const error = await github.request('GET /items').catch((thrown) => explainFailure(thrown, 'list', 'actions: read'));
  expect(error.message).toBe(
    'Cannot list: the token may not. Add "actions: read" under "permissions:" in the workflow.',
  );
});
