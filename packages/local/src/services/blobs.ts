import { createHmac, randomBytes, randomUUID } from 'node:crypto';
import { createReadStream, createWriteStream, existsSync, mkdirSync, renameSync, rmSync, statSync } from 'node:fs';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { Refusal, type Reply, type Request, type Route } from './http/routes.ts';

const CHUNK_BYTES = 1024 * 1024;
const BLOB_PATH = /^\/account\/blobs\/(?<id>[\w-]+)(?:\.\w+)?$/;

type Access = 'r' | 'w';

/** The part of Azure blob storage that the cache and artifact clients use: signed URLs to files on disk. */
export class Blobs {
  /** How long a signed download address works. */
  addressLifeMs = 10 * 60 * 1000;

  readonly #directory: string;
  readonly #baseUrl: string;
  readonly #signingKey = randomBytes(32);
  readonly #writable = new Set<string>();

  constructor(directory: string, baseUrl: string) {
    this.#directory = directory;
    this.#baseUrl = baseUrl;
    mkdirSync(directory, { recursive: true });
  }

  /** A new blob, which can be written until it is sealed. */
  create(): string {
    const id = randomUUID();
    this.#writable.add(id);
    return id;
  }

  seal(id: string): void {
    this.#writable.delete(id);
  }

  file(id: string): string {
    return path.join(this.#directory, id);
  }

  size(id: string): number | undefined {
    return statSync(this.file(id), { throwIfNoEntry: false })?.size;
  }

  remove(id: string): void {
    this.seal(id);
    for (const file of [this.file(id), this.#blockFolder(id)]) rmSync(file, { recursive: true, force: true });
  }

  /** As in Azure, `se` is when it expires, and `rsct` and `rscd` in the query set a download's content type and disposition. */
  signedUrl(id: string, access: Access, query: Record<string, string> = {}): string {
    const expiry = access === 'r' ? String(Date.now() + this.addressLifeMs) : '';
    const search = new URLSearchParams({
      ...query,
      ...(expiry && { se: expiry }),
      sig: this.#sign(id, access, expiry),
    });
    return `${this.#baseUrl}/account/blobs/${id}?${search.toString()}`;
  }

  routes(): Route[] {
    return [
      { operation: 'blob.upload', method: 'PUT', path: BLOB_PATH, handle: (request) => this.#put(request) },
      { operation: 'blob.download', method: 'GET', path: BLOB_PATH, handle: (request) => this.#get(request) },
    ];
  }

  // Hex, because the SDK re-encodes the query and drops base64's padding.
  #sign(id: string, access: Access, expiry: string): string {
    return createHmac('sha256', this.#signingKey).update(`${access}:${id}:${expiry}`).digest('hex');
  }

  #authorize({ params, url }: Request, access: Access): string {
    const id = params.id ?? '';
    const expiry = url.searchParams.get('se') ?? '';
    const isSigned = url.searchParams.get('sig') === this.#sign(id, access, expiry);
    const isCurrent = access === 'r' ? Date.now() < Number(expiry) : this.#writable.has(id);
    if (!isSigned || !isCurrent) throw new Refusal(403, 'AuthenticationFailed');
    return id;
  }

  #blockFolder(id: string): string {
    return `${this.file(id)}.blocks`;
  }

  async #put(request: Request): Promise<Reply> {
    const id = this.#authorize(request, 'w');
    const blockFile = (name: string): string => path.join(this.#blockFolder(id), Buffer.from(name).toString('hex'));
    const part = request.url.searchParams.get('comp');

    if (part === 'block') {
      mkdirSync(this.#blockFolder(id), { recursive: true });
      await writeWhole(request.body, blockFile(request.url.searchParams.get('blockid') ?? ''));
    } else if (part === 'blocklist') {
      const names = (await request.text()).matchAll(/<(?:Latest|Uncommitted|Committed)>([^<]*)</g);
      const blocks = [...names].map(([, name = '']) => blockFile(name));
      if (!blocks.every((block) => existsSync(block))) throw new Refusal(400, 'InvalidBlockList');
      await writeWhole(concatenate(blocks), this.file(id));
      rmSync(this.#blockFolder(id), { recursive: true, force: true });
    } else {
      if (request.headers['x-ms-blob-type'] !== 'BlockBlob') throw new Refusal(400, 'MissingRequiredHeader');
      await writeWhole(request.body, this.file(id));
    }
    return { status: 201, headers: { 'x-ms-request-id': randomUUID() } };
  }

  #get(request: Request): Reply {
    const id = this.#authorize(request, 'r');
    const size = this.size(id);
    if (size === undefined) throw new Refusal(404, 'BlobNotFound');

    const range = /^bytes=(\d+)-(\d*)$/.exec(String(request.headers['x-ms-range'] ?? request.headers.range));
    const start = Number(range?.[1] ?? 0);
    const end = Math.min(range?.[2] ? Number(range[2]) : Infinity, size - 1);
    if (range && start > end) throw new Refusal(416, 'InvalidRange');
    const disposition = request.url.searchParams.get('rscd');
    return {
      status: range ? 206 : 200,
      headers: {
        'content-length': end - start + 1,
        'content-type': request.url.searchParams.get('rsct') ?? 'application/octet-stream',
        'accept-ranges': 'bytes',
        ...(disposition && { 'content-disposition': disposition }),
        ...(range && { 'content-range': `bytes ${start}-${end}/${size}` }),
      },
      body: size === 0 ? '' : createReadStream(this.file(id), { start, end, highWaterMark: CHUNK_BYTES }),
    };
  }
}

/** An upload that breaks off leaves no file. */
async function writeWhole(chunks: AsyncIterable<Buffer>, file: string): Promise<void> {
  const partial = `${file}.${randomUUID()}`;
  try {
    await pipeline(chunks, createWriteStream(partial, { highWaterMark: CHUNK_BYTES }));
    renameSync(partial, file);
  } finally {
    rmSync(partial, { force: true });
  }
}

async function* concatenate(files: string[]): AsyncGenerator<Buffer> {
  for (const file of files) yield* createReadStream(file, { highWaterMark: CHUNK_BYTES }) as AsyncIterable<Buffer>;
}
