import { createReadStream } from 'node:fs';
import { reportProgress, type RequestOptions } from '../index.ts';
import type { GrowingFile } from './growing-file.ts';

/** Azure takes 50,000 parts and S3 10,000, so this allows 390 GiB and 78 GiB. */
export const PART_BYTES = 8 * 1024 * 1024;
const PARALLEL_PARTS = 8;
// Each piece that is written resets the time-out, also on a slow link that all parts share.
const PIECE_BYTES = 256 * 1024;

export type PartContent = Required<Pick<RequestOptions, 'headers' | 'body'>>;

/** A range of the file, as the body of a request. */
export function partOf(file: GrowingFile, start: number, length: number): PartContent {
  const range = { start, end: start + length - 1, highWaterMark: PIECE_BYTES };
  return {
    headers: { 'content-type': 'application/octet-stream', 'content-length': String(length) },
    body: length === 0 ? '' : () => createReadStream(file.path, range),
  };
}

/** Sends each part as soon as it is written, several at once. The results are in the order of the parts. */
export async function sendInParts<Result>(
  file: GrowingFile,
  send: (index: number, content: PartContent) => Promise<Result>,
): Promise<{ size: number; results: Result[] }> {
  const progress = reportProgress('Uploaded');
  const results: Result[] = [];
  let claimed = 0;
  let size = 0;
  let failed = false;
  async function sendParts(): Promise<void> {
    for (;;) {
      const index = claimed++;
      const start = index * PART_BYTES;
      const length = Math.min(PART_BYTES, (await file.reach(start + PART_BYTES)) - start);
      if (length <= 0 || failed) return;
      results[index] = await send(index, partOf(file, start, length));
      size += length;
      progress(size);
    }
  }
  try {
    await Promise.all(Array.from({ length: PARALLEL_PARTS }, sendParts));
  } catch (error) {
    failed = true;
    throw error;
  }
  return { size, results };
}
