import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { writeFiles } from '@pitcrew/local/testing';
import { exec } from '../support/tools.ts';

export async function tarball(manifest, files = {}) {
  const cwd = mkdtempSync(path.join(tmpdir(), 'pitcrew-package-'));
  writeFiles(path.join(cwd, 'package'), { 'package.json': manifest, ...files });
  // The same files give the same hash.
  await exec('sh', ['-c', 'find package -exec touch -t 202001010000 {} + && tar -cf package.tar package'], { cwd });
  const bytes = gzipSync(readFileSync(path.join(cwd, 'package.tar')));
  rmSync(cwd, { recursive: true });
  return bytes;
}

/** A registry for made-up packages, given as `[manifest, files]`. It records what is asked of it.
 * `onRequest` may return an HTTP status to answer with.
 */
export async function startRegistry(packages) {
  const documents = new Map();
  const registry = { requests: [], authorization: undefined, onRequest: undefined };
  const server = createServer((request, response) => {
    const name = decodeURIComponent(request.url.slice(1));
    registry.requests.push(name);
    const document = documents.get(name);
    const status = registry.onRequest?.(name);
    if (status) response.writeHead(status).end();
    else if (registry.authorization && request.headers.authorization !== registry.authorization)
      response.writeHead(401).end();
    else if (Buffer.isBuffer(document))
      response.writeHead(200, { 'cache-control': 'public, immutable, max-age=31557600' }).end(document);
    else
      response
        .writeHead(document ? 200 : 404, { 'content-type': 'application/json' })
        .end(JSON.stringify(document ?? {}));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${server.address().port}`;

  async function publish(manifest, files) {
    const { name, version, scripts } = manifest;
    const bytes = await tarball(manifest, files);
    const file = `${name}/-/${path.basename(name)}-${version}.tgz`;
    const dist = {
      tarball: `${url}/${file}`,
      shasum: createHash('sha1').update(bytes).digest('hex'),
      integrity: `sha512-${createHash('sha512').update(bytes).digest('base64')}`,
    };
    const { versions, time } = documents.get(name) ?? {};
    documents.set(file, bytes).set(name, {
      name,
      'dist-tags': { latest: version },
      versions: { ...versions, [version]: { ...manifest, dist, hasInstallScript: Boolean(scripts) } },
      time: { ...time, [version]: '2020-01-01T00:00:00.000Z' },
    });
  }
  for (const [manifest, files] of packages) await publish(manifest, files);
  return Object.assign(registry, { url, publish, close: () => server.close().closeAllConnections() });
}
