import { pipeline, Readable, type Transform } from 'node:stream';
import { createBrotliDecompress, createUnzip, createZstdDecompress, type ZstdDecompress } from 'node:zlib';
import type { Chunks, Reader } from './reader.ts';
import { CHUNK } from './search.ts';

export interface Format {
  name: string;
  decompress?: (reader: Reader) => Chunks;
}

// zlib hands each chunk to another thread, so its default of 16 KB is slow.
const OPTIONS = { chunkSize: CHUNK };

function through(create: (options: typeof OPTIONS) => Transform): Format['decompress'] {
  // An error in either stream is thrown when the last one is read.
  return (reader) => pipeline(Readable.from(reader.take()), create(OPTIONS), () => undefined);
}

/** Leaves the reader at the first byte that the decompressor did not take. */
async function feedFrame(reader: Reader, frame: ZstdDecompress): Promise<void> {
  const start = reader.position;
  for (let chunk = await reader.peek(CHUNK); chunk.length > 0; chunk = await reader.peek(CHUNK)) {
    const chunkEnd = reader.position + chunk.length;
    await new Promise((resolve) => frame.write(chunk, resolve));
    await reader.skipTo(start + frame.bytesWritten);
    if (reader.position < chunkEnd) return;
  }
  frame.end();
}

/** Node's decompressor ends after one frame without a word, and pzstd and chunked image layers have many. */
async function* readZstdFrames(reader: Reader): AsyncGenerator<Buffer> {
  while ((await reader.peek(1)).length > 0) {
    const frame = createZstdDecompress(OPTIONS);
    const feeding = feedFrame(reader, frame).catch((error: Error) => frame.destroy(error));
    yield* frame;
    await feeding;
  }
}

/** By the first bytes, in hex. */
const FORMATS: [RegExp, Format][] = [
  [/^1f8b08/, { name: 'gzip', decompress: through(createUnzip) }],
  // Git's loose objects.
  [/^78(?:01|9c|da)/, { name: 'zlib', decompress: through(createUnzip) }],
  [/^(?:28b52ffd|5.2a4d18)/, { name: 'zstd', decompress: readZstdFrames }],
  [/^504b0304/, { name: 'zip' }],
  [/^fd377a585a00/, { name: 'xz' }],
  [/^425a683.314159/, { name: 'bzip2' }],
  [/^377abcaf271c/, { name: '7z' }],
  [/^526172211a07/, { name: 'rar' }],
  [/^04224d18/, { name: 'lz4' }],
  [/^5041434b0000/, { name: 'Git pack' }],
  [/^213c617263683e0a6465/, { name: 'deb' }],
  [/^edabeedb/, { name: 'rpm' }],
  [/^68737173/, { name: 'squashfs' }],
  [/^4d5343460000/, { name: 'cab' }],
  [/^255044462d/, { name: 'PDF' }],
];

/** The compressed format of data that starts with `head`, if it has one. */
export function formatOf(head: Buffer, name: string): Format | undefined {
  const hex = head.toString('hex', 0, 10);
  const known = FORMATS.find(([magic]) => magic.test(hex))?.[1];
  return known ?? (name.endsWith('.br') ? { name: 'brotli', decompress: through(createBrotliDecompress) } : undefined);
}
