import { randomUUID } from 'node:crypto';
import { readXml } from '../../aws/index.ts';
import { UserError } from '../../index.ts';
import { DamagedEntryError } from '../errors.ts';
import type { GrowingFile } from '../growing-file.ts';
import { PART_BYTES, partOf, sendInParts } from '../parts.ts';
import { readSegments, type Segment } from '../segments.ts';
import type { ByteRange } from '../types.ts';
import type { BucketAddress } from './address.ts';
import type { Objects, Page } from './objects.ts';
import { S3Client, type S3Reply, type S3Request } from './s3-client.ts';

const LIST = 's3:ListBucket';
const READ = 's3:GetObject';
const WRITE = 's3:PutObject';
/** Tells a job whose answer was lost that the object which has taken the name is its own. */
const WRITER = 'x-amz-meta-writer';
const NOT_IMPLEMENTED = 501;
/** The name is taken, or another upload is taking it at this moment. */
const TAKEN = ['PreconditionFailed', 'ConditionalRequestConflict'];

/** A prefix in an S3 bucket. */
export class Bucket implements Objects {
  // S3 allows 1,024 bytes, with the prefix and the folders.
  readonly maxNameLength = 600;
  readonly client: S3Client;
  readonly #prefix: string;

  constructor(address: BucketAddress) {
    this.client = new S3Client(address);
    this.#prefix = address.prefix;
  }

  async list(folder: string, prefix: string, token?: string): Promise<Page> {
    const { lists, next } = await this.#listing({ prefix: this.#prefix + folder + prefix }, token);
    const objects = (lists.get('Contents') ?? []).map(({ Key = '', Size, LastModified = '', ETag = '' }) => {
      const createdAt = Date.parse(LastModified);
      const name = Key.slice(Key.lastIndexOf('/') + 1);
      return { name, size: Number(Size), createdAt, usedAt: createdAt, tag: ETag };
    });
    return { objects, next: next === undefined ? undefined : () => this.list(folder, prefix, next) };
  }

  async subfolders(folder: string, token?: string): Promise<string[]> {
    const { lists, next } = await this.#listing({ prefix: this.#prefix + folder, delimiter: '/' }, token);
    const names = (lists.get('CommonPrefixes') ?? []).map(({ Prefix = '' }) => `${Prefix.split('/').at(-2)}/`);
    return next === undefined ? names : [...names, ...(await this.subfolders(folder, next))];
  }

  async create(path: string, content: GrowingFile | string): Promise<boolean> {
    const put = { permission: WRITE, method: 'PUT', key: this.#prefix + path };
    if (typeof content === 'string') return this.#commit({ ...put, body: content });
    const writer = randomUUID();
    const size = await content.reach(PART_BYTES);
    const { headers, body } = partOf(content, 0, size);
    const isCreated = await (size < PART_BYTES
      ? this.#commit({ ...put, headers: { ...headers, [WRITER]: writer }, body })
      : this.#createInParts(put.key, content, writer));
    if (isCreated) return true;
    const taken = await this.client.send({ permission: READ, method: 'HEAD', key: put.key }).catch(() => undefined);
    return taken?.headers[WRITER] === writer;
  }

  async *read(path: string, { tag, range }: { tag?: string; range?: ByteRange } = {}): AsyncGenerator<Buffer> {
    const fetchSegment = async (start: number, length: number): Promise<Segment> => {
      const headers = { range: `bytes=${start}-${start + length - 1}`, ...(tag && { 'if-match': tag }) };
      const request = { permission: READ, key: this.#prefix + path, headers };
      const reply = await this.client.send(request);
      if ([404, 412, 416].includes(reply.status)) throw new DamagedEntryError('its content is missing from storage');
      if (reply.status === 200) return { chunks: [range ? reply.body.subarray(start, start + length) : reply.body] };
      if (reply.status !== 206) throw this.client.failure(reply, request);
      return { total: Number(reply.headers['content-range']?.split('/')[1]), chunks: [reply.body] };
    };
    yield* range ? (await fetchSegment(range.offset, range.size)).chunks : readSegments(fetchSegment);
  }

  async delete(path: string): Promise<void> {
    await this.#expectOk({ permission: 's3:DeleteObject', method: 'DELETE', key: this.#prefix + path });
  }

  async removeUploads(folder: string, startedBefore: number): Promise<void> {
    const query = { uploads: '', prefix: this.#prefix + folder };
    const reply = await this.#expectOk({ permission: 's3:ListBucketMultipartUploads', query });
    // One page of 1,000. The next run takes the rest.
    for (const { Key, UploadId, Initiated = '' } of (await readXml(reply.text())).lists.get('Upload') ?? []) {
      if (Key && UploadId && Date.parse(Initiated) < startedBefore) await this.#expectOk(abortRequest(Key, UploadId));
    }
  }

  async #createInParts(key: string, file: GrowingFile, writer: string): Promise<boolean> {
    const started = await this.#expectOk({
      permission: WRITE,
      method: 'POST',
      key,
      query: { uploads: '' },
      headers: { [WRITER]: writer },
      body: '',
    });
    const { UploadId: uploadId } = (await readXml(started.text())).fields;
    if (!uploadId) throw new UserError('the bucket did not start the upload');
    let isCreated = false;
    try {
      const { results: parts } = await sendInParts(file, async (index, content) => {
        const query = { partNumber: String(index + 1), uploadId };
        const { headers } = await this.#expectOk({ permission: WRITE, method: 'PUT', key, query, ...content });
        return `<Part><PartNumber>${query.partNumber}</PartNumber><ETag>${headers.etag}</ETag></Part>`;
      });
      const body = `<CompleteMultipartUpload>${parts.join('')}</CompleteMultipartUpload>`;
      const headers = { 'content-type': 'application/xml' };
      isCreated = await this.#commit({ permission: WRITE, method: 'POST', key, query: { uploadId }, headers, body });
      return isCreated;
    } finally {
      // Parts cost money until they are removed. The failure that led here is the one to report.
      if (!isCreated) await this.client.send(abortRequest(key, uploadId)).catch(() => undefined);
    }
  }

  /** Gives the object its name, unless that is taken. */
  async #commit(request: S3Request): Promise<boolean> {
    let reply = await this.client.send({ ...request, headers: { ...request.headers, 'if-none-match': '*' } });
    // On a store without conditional writes, the last of two racing writers wins.
    if (reply.status === NOT_IMPLEMENTED) reply = await this.client.send(request);
    if (reply.ok) return true;
    // When the answer is lost, the repeated request finds the upload finished.
    if (reply.status === 412 || [...TAKEN, 'NoSuchUpload'].includes(reply.code ?? '')) return false;
    throw this.client.failure(reply, request);
  }

  async #listing(
    query: Record<string, string>,
    token?: string,
  ): Promise<Awaited<ReturnType<typeof readXml>> & { next?: string }> {
    const paging = token && { 'continuation-token': token };
    const reply = await this.#expectOk({ permission: LIST, query: { 'list-type': '2', ...query, ...paging } });
    const listing = await readXml(reply.text());
    // If a proxy's error page were read as an empty listing, every look-up would miss.
    if (listing.fields.IsTruncated === undefined)
      throw new UserError('the bucket answered with something other than a listing');
    return {
      ...listing,
      next: listing.fields.IsTruncated === 'true' ? listing.fields.NextContinuationToken : undefined,
    };
  }

  async #expectOk(request: S3Request): Promise<S3Reply> {
    const reply = await this.client.send(request);
    if (!reply.ok) throw this.client.failure(reply, request);
    return reply;
  }
}

function abortRequest(key: string, uploadId: string): S3Request {
  // It is sent after a cancellation too, which leaves a step seven seconds.
  const briefly = { attempts: 1, timeoutMs: 3000, cancellable: false };
  return { permission: 's3:AbortMultipartUpload', method: 'DELETE', key, query: { uploadId }, ...briefly };
}
