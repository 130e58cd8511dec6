import type { IncomingMessage } from 'node:http';
import { exchange, NetworkError } from '../index.ts';
import { DamagedEntryError } from './errors.ts';
import { readSegments, type Segment } from './segments.ts';
import { readStored } from './stores/store.ts';

const FORBIDDEN = 403;

type Reply = Segment & { status: number };

/**
 * An entry's bytes, in order.
 * @param renew gives a new address for the same entry. An address lasts ten minutes, and the reader may take longer.
 */
export function download(url: string, renew?: () => Promise<string | undefined>): AsyncGenerator<Buffer> {
  return readStored(url) ?? readSegments(segmentFetcher(url, renew));
}

function segmentFetcher(
  url: string,
  renew?: () => Promise<string | undefined>,
): (start: number, length: number) => Promise<Segment> {
  let address: Promise<string | undefined> = Promise.resolve(url);
  return async (start, length) => {
    const options = { headers: { range: `bytes=${start}-${start + length - 1}` } };
    const used = address;
    const segment = await exchange((await used) ?? url, options, readSegment);
    if (segment.status !== FORBIDDEN || !renew) return checked(segment, start);
    // The segments that are refused together share one new address.
    if (address === used) address = renew();
    const renewed = await address;
    return checked(renewed ? await exchange(renewed, options, readSegment) : segment, start);
  };
}

function checked(segment: Reply, start: number): Reply {
  if (segment.status === 206 || (segment.status === 200 && start === 0)) return segment;
  if (segment.status === 416 && start === 0) return { ...segment, chunks: [] };
  if (segment.status === 404) throw new DamagedEntryError('its content is missing from storage');
  throw new NetworkError(`the download was answered with ${segment.status}`);
}

async function readSegment(response: IncomingMessage): Promise<Reply> {
  const status = response.statusCode ?? 0;
  // A server that ignores ranges sends everything, which must not be held in memory.
  if (status === 200) return { status, chunks: response };
  const total = /\/(\d+)$/.exec(response.headers['content-range'] ?? '')?.[1];
  return { status, total: total ? Number(total) : undefined, chunks: (await response.toArray()) as Buffer[] };
}
