import { once } from 'node:events';
import { statSync } from 'node:fs';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { log, messageOf } from '@pitcrew/toolkit';
import type { EarlierRegistry } from '../buildx/failures.ts';
import { digestOf, hexOf, readChunks, verified } from '../storage/digests.ts';
import type { BlobFolder, TaggedManifest } from './blob-folder.ts';
import { MANIFEST_TYPE } from './layer-index.ts';
import { createLogin, describeLogin, nameRepository, opensRepository } from './registry-login.ts';
import type { StoredLayers } from './stored-layers.ts';

const DIGEST = /^sha256:[0-9a-f]{64}$/;

interface Blob {
  size: number;
  chunks: () => AsyncIterable<Buffer> | Iterable<Buffer>;
}

async function* from(start: number, chunks: ReturnType<Blob['chunks']>): AsyncGenerator<Buffer> {
  let skip = start;
  for await (const chunk of chunks) {
    if (skip < chunk.length) yield chunk.subarray(skip);
    skip = Math.max(0, skip - chunk.length);
  }
}

/**
 * As much of a registry as BuildKit's cache needs. A stored layer is fetched when BuildKit asks for it, and BuildKit
 * sends only the layers that the registry says it lacks.
 */
export class LocalRegistry {
  /** The manifest that BuildKit has exported. */
  exported: Buffer | undefined;
  hasBeenReached = false;
  readonly #address: string;
  readonly #login = createLogin();
  readonly #name = nameRepository(this.#login);
  readonly #stored: StoredLayers;
  readonly #folder: BlobFolder;
  readonly #manifests = new Map<string, Buffer>();
  readonly #server = this.#createServer(this.#name);
  /** At the addresses of earlier builds, by port. */
  readonly #earlier = new Map<number, Server>();

  constructor(address: string, stored: StoredLayers, folder: BlobFolder) {
    this.#address = address;
    this.#stored = stored;
    this.#folder = folder;
  }

  /** Gives the repository to name in `ref=`. */
  async open(offered: readonly TaggedManifest[]): Promise<string> {
    if (!this.#server.listening) await once(this.#server.listen(0, this.#address), 'listening');
    for (const { tag, manifest } of offered) this.#manifests.set(tag, manifest).set(digestOf(manifest), manifest);
    return `${this.#address}:${(this.#server.address() as AddressInfo).port}/${this.#name}`;
  }

  /** The variables that buildx needs to log in. */
  get variables(): Record<string, string> {
    const listening = [this.#server, ...this.#earlier.values()].filter((server) => server.listening);
    const hosts = listening.map((server) => `${this.#address}:${(server.address() as AddressInfo).port}`);
    return describeLogin(hosts, this.#login);
  }

  /** Also answers where an earlier build's registry did. Gives false if it does so already, or the port is taken. */
  async takeOver({ port, name }: EarlierRegistry): Promise<boolean> {
    if (this.#earlier.has(port)) return false;
    const server = this.#createServer(name);
    this.#earlier.set(port, server);
    return once(server.listen(port, this.#address), 'listening').then(
      () => true,
      () => false,
    );
  }

  close(): void {
    for (const server of [this.#server, ...this.#earlier.values()]) server.close().closeAllConnections();
  }

  #createServer(name: string): Server {
    return createServer({ requestTimeout: 0 }, (request, response) => {
      this.#answer(name, request, response).catch((error: unknown) => {
        // BuildKit reports only the status of an upload that failed, and not a cause such as a full disk.
        if (request.method === 'PUT') log.info(`An exported layer was not received: ${messageOf(error)}`);
        else log.debug(`${request.method} ${request.url}: ${messageOf(error)}`);
        if (response.headersSent) response.destroy();
        else response.writeHead(400).end(messageOf(error));
      });
    });
  }

  async #answer(name: string, request: IncomingMessage, response: ServerResponse): Promise<unknown> {
    const { pathname, searchParams } = new URL(request.url ?? '', 'http://localhost');
    const base = `/v2/${name}/`;
    if (!pathname.startsWith(base)) return response.writeHead(404).end();
    const [kind, reference = ''] = pathname.slice(base.length).split('/');
    const isDownload = request.method === 'GET' && kind === 'blobs';
    const { authorization } = request.headers;
    const isLoggedIn =
      opensRepository(authorization, this.#name) || (isDownload && opensRepository(authorization, name));
    // A download is never a build's first request. One that lacks the login is bound to a run of buildx that has ended.
    // Told to log in, BuildKit would fail with an error that does not name this registry.
    if (!isLoggedIn && isDownload) return response.writeHead(403).end();
    if (!isLoggedIn) return response.writeHead(401, { 'www-authenticate': 'Basic realm="pitcrew"' }).end();
    this.hasBeenReached = true;

    if (request.method === 'POST') return response.writeHead(202, { location: `${base}blobs/uploads/` }).end();
    if (request.method === 'PUT') {
      let digest = searchParams.get('digest') ?? '';
      if (kind === 'manifests') {
        this.exported = await buffer(request);
        digest = digestOf(this.exported);
      } else {
        if (!DIGEST.test(digest)) throw new Error('only SHA-256 digests are supported');
        await this.#folder.add(digest, verified(request, hexOf(digest)));
      }
      return response.writeHead(201, { 'docker-content-digest': digest }).end();
    }

    const manifest = kind === 'manifests' ? this.#manifests.get(reference) : undefined;
    const blob = manifest ? { size: manifest.length, chunks: () => [manifest] } : this.#blob(reference);
    if (!blob) return response.writeHead(404).end();
    const start = Math.min(Number(/^bytes=(\d+)-$/.exec(request.headers.range ?? '')?.[1] ?? 0), blob.size);
    response.writeHead(start > 0 ? 206 : 200, {
      'content-length': blob.size - start,
      'content-type': manifest ? MANIFEST_TYPE : 'application/octet-stream',
      'docker-content-digest': manifest ? digestOf(manifest) : reference,
      ...(start > 0 && { 'content-range': `bytes ${start}-${blob.size - 1}/${blob.size}` }),
    });
    response.flushHeaders();
    return request.method === 'HEAD' ? response.end() : pipeline(from(start, blob.chunks()), response);
  }

  #blob(digest: string): Blob | undefined {
    if (!DIGEST.test(digest)) return undefined;
    const file = this.#folder.file(digest);
    if (this.#folder.has(digest)) return { size: statSync(file).size, chunks: () => readChunks(file) };
    const layer = this.#stored.usable.get(digest);
    if (layer) return { size: layer.descriptor.size, chunks: () => this.#stored.read(layer) };
    const config = this.#stored.config(digest);
    return config && { size: config.length, chunks: () => [config] };
  }
}
