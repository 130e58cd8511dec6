import { once } from 'node:events';
import { Duplex, Readable } from 'node:stream';
import zlib from 'node:zlib';
import { messageOf, startProcess } from '../index.ts';
import { DamagedEntryError } from './errors.ts';

const GZIP_FIRST_BYTE = 0x1f;
const INPUT_BYTES = 1024 * 1024;
// Another thread decompresses the next chunks while this one writes files.
const OPTIONS = { chunkSize: 1024 * 1024, readableHighWaterMark: 4 * 1024 * 1024 };

/** Undoes gzip or zstd, whichever the first byte shows, and verifies the checksum. An error of the source passes through. */
export async function* decompress(source: AsyncGenerator<Buffer>): AsyncGenerator<Buffer> {
  const first = await source.next();
  if (first.done) throw new DamagedEntryError('it is empty');
  const decoder = first.value[0] === GZIP_FIRST_BYTE ? zlib.createGunzip(OPTIONS) : await zstdDecoder();
  const input = Readable.from(joined(first.value, source), { highWaterMark: 1 });
  input.on('error', (error) => decoder.destroy(error)).pipe(decoder);
  try {
    yield* decoder as AsyncIterable<Buffer>;
  } catch (error) {
    throw input.errored ?? new DamagedEntryError(`its archive does not unpack (${messageOf(error)})`);
  } finally {
    input.destroy();
  }
}

/** The decoder waits for this thread after each piece, so it gets few and large ones. */
async function* joined(first: Buffer, rest: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let pieces = [first];
  let length = first.length;
  for await (const piece of rest) {
    if (length >= INPUT_BYTES) {
      yield Buffer.concat(pieces);
      pieces = [];
      length = 0;
    }
    pieces.push(piece);
    length += piece.length;
  }
  yield Buffer.concat(pieces);
}

async function zstdDecoder(): Promise<Duplex> {
  if ('createZstdDecompress' in zlib) return zlib.createZstdDecompress(OPTIONS);
  // A user's action may run on Node 20, which has no zstd.
  const child = await startProcess('zstd', ['-d'], { stdin: 'pipe' });
  const closed = once(child, 'close');
  async function* output(): AsyncGenerator<Buffer> {
    yield* child.stdout as AsyncIterable<Buffer>;
    await closed;
    if (child.exitCode !== 0) throw new Error('zstd failed');
  }
  return Duplex.from({ writable: child.stdin, readable: Readable.from(output()) });
}
