import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { job, UserError } from '@pitcrew/toolkit';

/** Of plans, shard results and timings alike. */
export const FORMAT = 1;

export function checkFormat(content: unknown, what: string): void {
  const format = (content as { format?: unknown } | null)?.format;
  if (format === FORMAT) return;
  if (typeof format !== 'number') throw new UserError(`${what} is damaged.`);
  throw new UserError(`${what} has format ${format}, from a later Pitcrew. Use one version for all three actions.`);
}

/** Returns a temporary file with the content as gzipped JSON. */
export function pack(content: { format: typeof FORMAT }): string {
  const file = path.join(job.makeTempDirectory('sharding'), 'content.json.gz');
  writeFileSync(file, gzipSync(JSON.stringify(content)));
  return file;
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
