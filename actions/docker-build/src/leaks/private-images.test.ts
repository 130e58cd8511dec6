import { once } from 'node:events';
import { createServer } from 'node:http';
import { afterAll, expect, jest, test } from '@jest/globals';
import { findPrivateImage, locateManifest } from './private-images.ts';

test.each([
  ['alpine', 'https://registry-1.docker.io/v2/library/alpine/manifests/latest'],
  ['docker.io/library/node:24', 'https://registry-1.docker.io/v2/library/node/manifests/24'],
  ['acme/app:1', 'https://registry-1.docker.io/v2/acme/app/manifests/1'],
  ['example.com:5000/a/b:1@sha256:ab', 'https://example.com:5000/v2/a/b/manifests/sha256:ab'],
  ['localhost/a', 'http://localhost/v2/a/manifests/latest'],
])('%s is at %s', (image, url) => {
  expect(locateManifest(image).href).toBe(url);
});

// Like Docker Hub, it wants a token for every image, and gives one to anyone.
const server = createServer(({ url, headers }, response) => {
  const { pathname, searchParams } = new URL(url, 'http://localhost');
  if (pathname === '/token') return response.end(JSON.stringify({ token: searchParams.get('scope') }));
  const name = pathname.split('/')[2];
  if (name === 'broken') return response.destroy();
  if (name === 'open' && headers.authorization === 'Bearer repository:open:pull') return response.end();
  const challenge = `Bearer realm="http://${headers.host}/token",service="test",scope="repository:${name}:pull"`;
  return response.writeHead(401, { 'www-authenticate': challenge }).end();
});
await once(server.listen(0, '127.0.0.1'), 'listening');
const host = `127.0.0.1:${server.address().port}`;
afterAll(() => {
  jest.restoreAllMocks();
  server.close().closeAllConnections();
});

test.each([
  [['open'], { auths: { [host]: {} } }, undefined],
  [['open', 'closed'], { auths: { [`https://${host}/v1/`]: {} } }, 'closed'],
  [['closed'], { credHelpers: { [host]: 'helper' } }, 'closed'],
  [['broken'], { auths: { [host]: {} } }, 'broken'],
  [['closed'], { auths: { 'other.localhost': {} } }, undefined],
])('of %j (case %#), the private one is found', async (names, config, expected) => {
  jest.replaceProperty(process, 'env', { DOCKER_CONFIG: 'absent', DOCKER_AUTH_CONFIG: JSON.stringify(config) });
  expect(await findPrivateImage(names.map((name) => `${host}/${name}:1`))).toBe(expected && `${host}/${expected}:1`);
});
