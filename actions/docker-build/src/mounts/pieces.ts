// Cuts a mount's tar file into pieces, so that a change to the mount changes few of them. Any cut is valid: the pieces
// end to end are the file.
import { createHash, hash } from 'node:crypto';

export interface Piece {
  hash: string;
  offset: number;
  size: number;
}

const BLOCK = 512;
const PAX_HEADER = 'x'.charCodeAt(0);
const MIN_BYTES = 32 * 1024;
const MAX_BYTES = 512 * 1024;
// A cut falls where this many bits of the rolling hash are zero: about every 64 KiB beyond the minimum.
const CUT_BITS = 16;
const GEAR = Int32Array.from({ length: 256 }, (_, byte) =>
  createHash('sha256').update(String(byte)).digest().readInt32BE(),
);

/** Cuts by content (a gear hash, as in FastCDC), so that bytes put into a large file do not move the later cuts. */
function measureContent(bytes: Buffer): number {
  let rolling = 0;
  for (let at = MIN_BYTES; at < bytes.length; at++) {
    rolling = ((rolling << 1) + (GEAR[bytes[at] ?? 0] ?? 0)) | 0;
    if (rolling >>> (32 - CUT_BITS) === 0) return at + 1;
  }
  return bytes.length;
}

/** A member's headers are a piece of their own, because Go and others renew the time of each file that they use. */
function measureHeaders(bytes: Buffer): { size: number; contentSize: number } {
  for (let size = BLOCK; ; size += BLOCK) {
    const header = bytes.subarray(size - BLOCK, size);
    const stated = Math.max(parseInt(header.toString('latin1', 124, 136), 8) || 0, 0);
    const contentSize = Math.ceil(stated / BLOCK) * BLOCK;
    const goesOn = header[156] === PAX_HEADER && size + contentSize + BLOCK <= bytes.length;
    if (!goesOn) return { size: Math.min(size, bytes.length), contentSize };
    size += contentSize;
  }
}

export async function cutIntoPieces(tar: AsyncIterable<Buffer> | Iterable<Buffer>): Promise<Piece[]> {
  const pieces: Piece[] = [];
  let pending = Buffer.alloc(0);
  let offset = 0;
  let contentLeft = 0;

  function cutOne(): void {
    const window = pending.subarray(0, MAX_BYTES);
    let size: number;
    if (contentLeft > 0) {
      size = measureContent(window.subarray(0, contentLeft));
      contentLeft -= size;
    } else {
      const headers = measureHeaders(window);
      size = headers.size;
      contentLeft = headers.contentSize;
    }
    pieces.push({ hash: hash('sha256', window.subarray(0, size), 'base64'), offset, size });
    pending = pending.subarray(size);
    offset += size;
  }

  for await (const chunk of tar) {
    pending = Buffer.concat([pending, chunk]);
    while (pending.length >= MAX_BYTES) cutOne();
  }
  while (pending.length > 0) cutOne();
  return pieces;
}
