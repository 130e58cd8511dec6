import { NetworkError, request } from '../index.ts';
import { download } from './download.ts';
import { DamagedEntryError } from './errors.ts';
import { readStored } from './stores/store.ts';
import type { ByteRange, FoundEntry } from './types.ts';

/** The bytes of an entry that `CacheService.find` gave, or a range of them. A range is held in memory. */
export async function* readEntry({ url }: FoundEntry, range?: ByteRange): AsyncGenerator<Buffer> {
  yield* range ? (readStored(url, range) ?? [await readRange(url, range)]) : download(url);
}

async function readRange(url: string, { offset, size }: ByteRange): Promise<Buffer> {
  const { status, body } = await request(url, { headers: { range: `bytes=${offset}-${offset + size - 1}` } });
  if (status === 206) return body;
  if (status === 200) return body.subarray(offset, offset + size);
  if (status === 404 || status === 416) throw new DamagedEntryError('its content is missing from storage');
  throw new NetworkError(`the download was answered with ${status}`);
}
