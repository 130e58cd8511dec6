import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';

/**
 * Serves the repositories under `root` on loopback with git's own HTTP backend.
 * `answer(request)` can return a status to refuse with. `requests` has `{ path, authorization }` of each.
 */
export async function serveGit(root, answer = () => undefined) {
  const requests = [];
  const server = createServer(async (incoming, outgoing) => {
    const url = new URL(incoming.url, 'http://localhost');
    const request = { path: incoming.url, authorization: incoming.headersDistinct.authorization ?? [] };
    requests.push(request);
    const body = await buffer(incoming);
    const refusal = await answer(request);
    if (refusal) return outgoing.writeHead(refusal).end();

    const env = {
      PATH: process.env.PATH,
      GIT_PROJECT_ROOT: root,
      GIT_HTTP_EXPORT_ALL: '1',
      GIT_PROTOCOL: incoming.headers['git-protocol'],
      REMOTE_USER: 'test',
      REQUEST_METHOD: incoming.method,
      PATH_INFO: url.pathname,
      QUERY_STRING: url.search.slice(1),
      CONTENT_TYPE: incoming.headers['content-type'],
      HTTP_CONTENT_ENCODING: incoming.headers['content-encoding'],
    };
    const backend = spawn('git', ['-c', 'uploadpack.allowFilter=true', 'http-backend'], {
      env,
      stdio: ['pipe', 'pipe', 'ignore'],
    });
    backend.stdin.on('error', () => undefined).end(body);
    const reply = await buffer(backend.stdout);
    const end = reply.indexOf('\r\n\r\n');
    const lines = reply.subarray(0, end).toString().split('\r\n');
    const { Status = '200', ...headers } = Object.fromEntries(lines.map((line) => line.split(': ')));
    outgoing.writeHead(parseInt(Status), headers).end(reply.subarray(end + 4));
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    requests,
    close: () => void server.close().closeAllConnections(),
  };
}

/** The header that git sends for a token. */
export const basic = (token) => `basic ${Buffer.from(`x-access-token:${token}`).toString('base64')}`;
