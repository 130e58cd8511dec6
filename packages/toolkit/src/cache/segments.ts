import { messageOf, NetworkError, reportProgress } from '../index.ts';

const FIRST_SEGMENT_BYTES = 1024 * 1024;
const MAX_SEGMENT_BYTES = 8 * 1024 * 1024;
const SEGMENTS_AHEAD = 4;

/** Parallel segments share the bandwidth and end together. The first are small, so that unpacking can start early. */
function segmentBytesAt(start: number): number {
  return Math.min(Math.max(FIRST_SEGMENT_BYTES, Math.floor(start / 2)), MAX_SEGMENT_BYTES);
}

export interface Segment {
  /** The size of the whole entry, when the server sent a part of it. */
  total?: number;
  chunks: Iterable<Buffer> | AsyncIterable<Buffer>;
}

/** An entry's bytes, in order. Segments are fetched ahead in parallel, and each is retried on its own. */
export async function* readSegments(
  fetchSegment: (start: number, length: number) => Promise<Segment>,
): AsyncGenerator<Buffer> {
  const first = await fetchSegment(0, FIRST_SEGMENT_BYTES);
  const total = first.total ?? 0;
  const progress = reportProgress('Downloaded', first.total);
  const ahead: Promise<Segment>[] = [];
  let requested = FIRST_SEGMENT_BYTES;
  let received = 0;

  for (let segment: Segment | undefined = first; segment; segment = await ahead.shift()) {
    while (ahead.length < SEGMENTS_AHEAD && requested < total) {
      const length = Math.min(segmentBytesAt(requested), total - requested);
      const next = fetchSegment(requested, length);
      requested += length;
      // Its error is thrown later, when it is awaited.
      next.catch(() => undefined);
      ahead.push(next);
    }
    try {
      for await (const chunk of segment.chunks) {
        received += chunk.length;
        progress(received);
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
