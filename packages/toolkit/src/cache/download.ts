import type { IncomingMessage } from 'node:http';
import { exchange, messageOf, NetworkError, reportProgress } from '../index.ts';
import { DamagedEntryError } from './errors.ts';

const FIRST_SEGMENT_BYTES = 1024 * 1024;
const MAX_SEGMENT_BYTES = 8 * 1024 * 1024;
const SEGMENTS_AHEAD = 4;

/** Segments on their way share the link and end together, so they start small: else unpacking would wait for 32 MB. */
function segmentBytesAt(start: number): number {
  return Math.min(Math.max(FIRST_SEGMENT_BYTES, Math.floor(start / 2)), MAX_SEGMENT_BYTES);
}

interface Segment {
  status: number;
  /** The size of the whole entry, when the server sent a part of it. */
  total?: number;
  chunks: Iterable<Buffer> | AsyncIterable<Buffer>;
}

/** An entry's bytes, in order. Segments are fetched ahead in parallel, and each is retried on its own. */
export async function* download(url: string): AsyncGenerator<Buffer> {
  const first = await fetchSegment(url, 0, FIRST_SEGMENT_BYTES);
  const total = first.total ?? 0;
  const progress = reportProgress('Downloaded', first.total);
  const ahead: Promise<Segment>[] = [];
  let requested = FIRST_SEGMENT_BYTES;
  let received = 0;

  for (let segment: Segment | undefined = first; segment; segment = await ahead.shift()) {
    while (ahead.length < SEGMENTS_AHEAD && requested < total) {
      const length = Math.min(segmentBytesAt(requested), total - requested);
      const next = fetchSegment(url, requested, length);
      requested += length;
      // Its failure is raised when its turn comes.
      next.catch(() => undefined);
      ahead.push(next);
    }
    try {
      for await (const chunk of segment.chunks) {
        progress((received += chunk.length));
        yield chunk;
      }
    } catch (error) {
      throw new NetworkError(`the download broke off: ${messageOf(error)}`);
    }
  }
  if (first.total !== undefined && received !== total) {
    throw new NetworkError(`the download had ${received} bytes instead of ${total}`);
  }
}

async function fetchSegment(url: string, start: number, length: number): Promise<Segment> {
  const segment = await exchange(url, { headers: { range: `bytes=${start}-${start + length - 1}` } }, readSegment);
  if (segment.status === 206 || (segment.status === 200 && start === 0)) return segment;
  if (segment.status === 416 && start === 0) return { ...segment, chunks: [] };
  if (segment.status === 404) throw new DamagedEntryError('its content is missing from storage');
  throw new NetworkError(`the download was answered with ${segment.status}`);
}

async function readSegment(response: IncomingMessage): Promise<Segment> {
  const status = response.statusCode ?? 0;
  // A server that ignores ranges sends everything, which must not be held in memory.
  if (status === 200) return { status, chunks: response };
  const total = /\/(\d+)$/.exec(response.headers['content-range'] ?? '')?.[1];
  return { status, total: total ? Number(total) : undefined, chunks: (await response.toArray()) as Buffer[] };
}
