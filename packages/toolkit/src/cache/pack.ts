import { createWriteStream } from 'node:fs';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { CompressionMethod } from '@pitcrew/vendor/cache';
import { cancellation, run } from '../index.ts';
import { writeTar } from './tar-writer.ts';

interface PackOptions {
  compression: CompressionMethod;
  lean: boolean;
  signal: AbortSignal;
}

/** Writes an archive in the format of actions/cache, which uses zstd where that program is installed and else gzip. */
export async function pack(
  files: string[],
  archive: string,
  { compression, lean, signal }: PackOptions,
): Promise<void> {
  function* chunks(): Generator<Buffer> {
    for (const chunk of writeTar(files, lean)) {
      signal.throwIfAborted();
      cancellation.throwIfAborted();
      yield chunk;
    }
  }
  const tar = Readable.from(chunks(), { highWaterMark: 1 });
  if (compression === CompressionMethod.Gzip) {
    await pipeline(tar, createGzip({ chunkSize: 256 * 1024 }), createWriteStream(archive));
  } else {
    // The program compresses on all cores, and Node's zstd on one.
    await run('zstd', ['-T0', '--quiet', '-o', archive], { input: tar, output: 'capture' });
  }
}
