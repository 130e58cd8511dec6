import { gunzipSync, gzipSync } from 'node:zlib';
import { UserError } from '@pitcrew/toolkit';

/** The format version of plans and shard results. In version 1, a plan had all the files. */
export const FORMAT = 2;
export const TIMINGS_FORMAT = 1;

export function checkFormat(content: unknown, what: string): void {
  const format = (content as { format?: unknown } | null)?.format;
  if (format === 1 || format === FORMAT) return;
  if (typeof format !== 'number') throw new UserError(`${what} is damaged.`);
  throw new UserError(`${what} has format ${format}, from a later Pitcrew. Use one version for all three actions.`);
}

export function pack(content: { format: number }): Buffer {
  return gzipSync(JSON.stringify(content));
}

export function unpack<Content>(bytes: Uint8Array, what: string): Content {
  let content: unknown;
  try {
    content = JSON.parse(gunzipSync(bytes).toString());
  } catch {
    throw new UserError(`${what} is damaged.`);
  }
  checkFormat(content, what);
  return content as Content;
}
