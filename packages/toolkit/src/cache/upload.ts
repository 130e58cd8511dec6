import { createReadStream } from 'node:fs';
import { log, reportProgress, request, type RequestOptions, UserError } from '../index.ts';
import type { GrowingFile } from './growing-file.ts';

// Azure's Put Blob, Put Block and Put Block List. A signed URL names its API version, so none needs a further header.
// Azure's SDK is not used because it cannot tell a slow upload from a stalled one.

/** A blob has at most 50,000 blocks, so this allows 390 GB. */
export const BLOCK_BYTES = 8 * 1024 * 1024;
const PARALLEL_BLOCKS = 8;
// Each piece that is written counts as a sign of life, also on a slow link that all blocks share.
const PIECE_BYTES = 256 * 1024;

/** Sends a file to Azure blob storage, each block as soon as it is written. Returns its size. */
export async function uploadBlob(signedUrl: string, file: GrowingFile): Promise<number> {
  log.mask(new URL(signedUrl).searchParams.get('sig') ?? '');
  const put = async (query: string, options: RequestOptions): Promise<void> => {
    const { ok, status } = await request(signedUrl + query, { ...options, method: 'PUT' });
    if (!ok) throw new UserError(`the upload was answered with ${status}`);
  };
  const part = (start: number, length: number, headers = {}): RequestOptions => {
    const range = { start, end: start + length - 1, highWaterMark: PIECE_BYTES };
    return {
      headers: { ...headers, 'content-type': 'application/octet-stream', 'content-length': String(length) },
      body: length === 0 ? '' : () => createReadStream(file.path, range),
    };
  };

  const size = await file.reach(BLOCK_BYTES);
  if (size < BLOCK_BYTES) {
    await put('', part(0, size, { 'x-ms-blob-type': 'BlockBlob' }));
    return size;
  }

  const progress = reportProgress('Uploaded');
  const ids: string[] = [];
  let claimed = 0;
  let sent = 0;
  let failed = false;
  async function sendBlocks(): Promise<void> {
    for (;;) {
      const index = claimed++;
      const start = index * BLOCK_BYTES;
      const length = Math.min(BLOCK_BYTES, (await file.reach(start + BLOCK_BYTES)) - start);
      if (length <= 0 || failed) return;
      // All of a blob's block ids must have the same length.
      const id = (ids[index] = btoa(String(index).padStart(6, '0')));
      await put(`&comp=block&blockid=${encodeURIComponent(id)}`, part(start, length));
      progress((sent += length));
    }
  }
  try {
    await Promise.all(Array.from({ length: PARALLEL_BLOCKS }, sendBlocks));
  } catch (error) {
    failed = true;
    throw error;
  }
  const list = ids.map((id) => `<Latest>${id}</Latest>`).join('');
  await put('&comp=blocklist', {
    headers: { 'content-type': 'application/xml' },
    body: `<?xml version="1.0" encoding="utf-8"?><BlockList>${list}</BlockList>`,
  });
  return sent;
}
