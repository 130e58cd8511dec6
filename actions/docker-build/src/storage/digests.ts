import { createHash } from 'node:crypto';
import { createReadStream, createWriteStream } from 'node:fs';
import { type FileHandle, open } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { DamagedEntryError } from '@pitcrew/toolkit/cache';

export const CHUNK_BYTES = 1024 * 1024;

export function digestOf(bytes: Uint8Array): string {
  return `sha256:${createHash('sha256').update(bytes).digest('hex')}`;
}

export function hexOf(digest: string): string {
  return digest.slice('sha256:'.length);
}

/** Passes the bytes on, but holds the last of them back until all are known to have the SHA-256 `hex`. */
export async function* verified(chunks: AsyncIterable<Buffer>, hex: string): AsyncGenerator<Buffer> {
  const hash = createHash('sha256');
  let held: Buffer | undefined;
  for await (const chunk of chunks) {
    hash.update(chunk);
    if (held) yield held;
    held = chunk;
  }
  if (hash.digest('hex') !== hex) throw new DamagedEntryError('its content does not match its digest');
  if (held) yield held;
}

export function readChunks(file: string): AsyncIterable<Buffer> {
  return createReadStream(file, { highWaterMark: CHUNK_BYTES });
}

export function writeChunks(chunks: AsyncIterable<Buffer>, file: string): Promise<void> {
  return pipeline(chunks, createWriteStream(file, { highWaterMark: CHUNK_BYTES }));
}

/** Writes the file, and gives its SHA-256 in hex. */
export async function writeHashed(chunks: AsyncIterable<Buffer>, file: string): Promise<string> {
  const hash = createHash('sha256');
  async function* hashed(): AsyncGenerator<Buffer> {
    for await (const chunk of chunks) {
      hash.update(chunk);
      yield chunk;
    }
  }
  await writeChunks(hashed(), file);
  return hash.digest('hex');
}

/** These parts of files, one after the other. */
export async function* readParts(
  parts: Iterable<{ file: string; offset: number; size: number }>,
): AsyncGenerator<Buffer> {
  const handles = new Map<string, FileHandle>();
  try {
    for (const { file, offset, size } of parts) {
      const handle = handles.get(file) ?? (await open(file));
      handles.set(file, handle);
      for (let done = 0; done < size; done += CHUNK_BYTES) {
        const buffer = Buffer.allocUnsafe(Math.min(CHUNK_BYTES, size - done));
        const { bytesRead } = await handle.read({ buffer, position: offset + done });
        if (bytesRead < buffer.length) throw new DamagedEntryError('it is shorter than its index says');
        yield buffer;
      }
    }
  } finally {
    for (const handle of handles.values()) await handle.close();
  }
}
