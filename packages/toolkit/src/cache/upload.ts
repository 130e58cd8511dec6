import { open, readFile } from 'node:fs/promises';
import { cancellation, log, messageOf, networkTimeoutMs, reportProgress, UserError } from '../index.ts';
import type { GrowingFile } from './growing-file.ts';

export const BLOCK_BYTES = 8 * 1024 * 1024;
const PARALLEL_BLOCKS = 8;

export function loadBlobClient(): Promise<typeof import('@pitcrew/vendor/storage-blob')> {
  return import(/* webpackIgnore: true */ '@pitcrew/vendor/storage-blob');
}

/** Sends a file to Azure blob storage, each block as soon as it is written. Returns its size. */
export async function uploadBlob(signedUrl: string, file: GrowingFile): Promise<number> {
  log.mask(new URL(signedUrl).searchParams.get('sig') ?? '');
  const { BlockBlobClient } = await loadBlobClient();
  const retryOptions = { maxTries: 3, retryDelayInMs: 500, maxRetryDelayInMs: 2000 };
  const blob = new BlockBlobClient(signedUrl, undefined, { retryOptions });
  const progress = reportProgress('Uploaded');
  const failed = new AbortController();

  async function send(request: (options: { abortSignal: AbortSignal }) => Promise<unknown>): Promise<void> {
    // The SDK has no time-out, and the parallel blocks share the link.
    const stalled = AbortSignal.timeout(PARALLEL_BLOCKS * networkTimeoutMs());
    try {
      await request({ abortSignal: AbortSignal.any([stalled, failed.signal, cancellation]) });
    } catch (error) {
      throw new UserError(stalled.aborted ? 'the upload stalled' : `the upload failed: ${messageOf(error)}`);
    }
  }

  if ((await file.reach(BLOCK_BYTES)) < BLOCK_BYTES) {
    const content = await readFile(file.path);
    await send((options) => blob.upload(content, content.length, options));
    return content.length;
  }

  const source = await open(file.path);
  const ids: string[] = [];
  let claimed = 0;
  let sent = 0;
  async function sendBlocks(): Promise<void> {
    const buffer = Buffer.allocUnsafe(BLOCK_BYTES);
    for (;;) {
      const index = claimed++;
      const start = index * BLOCK_BYTES;
      const length = Math.min(BLOCK_BYTES, (await file.reach(start + BLOCK_BYTES)) - start);
      if (length <= 0) return;
      const { bytesRead } = await source.read(buffer, 0, length, start);
      if (bytesRead !== length) throw new UserError('the archive could not be read');
      // All of a blob's block ids must have the same length.
      const id = (ids[index] = btoa(String(index).padStart(6, '0')));
      await send((options) => blob.stageBlock(id, buffer.subarray(0, length), length, options));
      progress((sent += length));
    }
  }
  try {
    await Promise.all(Array.from({ length: PARALLEL_BLOCKS }, sendBlocks));
  } catch (error) {
    failed.abort();
    throw error;
  } finally {
    await source.close();
  }
  await send((options) => blob.commitBlockList(ids, options));
  return sent;
}
