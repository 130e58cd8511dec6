import { log, request, type RequestOptions, UserError } from '../index.ts';
import type { GrowingFile } from './growing-file.ts';
import { PART_BYTES, partOf, sendInParts } from './parts.ts';

// Azure's Put Blob, Put Block and Put Block List. A signed URL names its API version, so none needs a further header.
// Azure's SDK is not used because it cannot tell a slow upload from a stalled one.

/** Sends a file to Azure blob storage, each block as soon as it is written. Returns its size. */
export async function uploadBlob(signedUrl: string, file: GrowingFile): Promise<number> {
  log.mask(new URL(signedUrl).searchParams.get('sig') ?? '');
  const put = async (query: string, options: RequestOptions): Promise<void> => {
    const { ok, status } = await request(signedUrl + query, { ...options, method: 'PUT' });
    if (!ok) throw new UserError(`the upload was answered with ${status}`);
  };

  const firstSize = await file.reach(PART_BYTES);
  if (firstSize < PART_BYTES) {
    const { headers, body } = partOf(file, 0, firstSize);
    await put('', { headers: { ...headers, 'x-ms-blob-type': 'BlockBlob' }, body });
    return firstSize;
  }

  const { size, results: blocks } = await sendInParts(file, async (index, content) => {
    // All of a blob's block ids must have the same length.
    const id = btoa(String(index).padStart(6, '0'));
    await put(`&comp=block&blockid=${encodeURIComponent(id)}`, content);
    return `<Latest>${id}</Latest>`;
  });
  await put('&comp=blocklist', {
    headers: { 'content-type': 'application/xml' },
    body: `<?xml version="1.0" encoding="utf-8"?><BlockList>${blocks.join('')}</BlockList>`,
  });
  return size;
}
