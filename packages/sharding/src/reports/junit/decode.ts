import { closeSync, openSync, readSync } from 'node:fs';
import { TextDecoder } from 'node:util';
import { detectEncoding, UserError } from '@pitcrew/toolkit';

const CHUNK_BYTES = 64 * 1024;

function decoderFor(head: Buffer): TextDecoder {
  const encoding = detectEncoding(head);
  if (encoding !== 'utf-8') return new TextDecoder(encoding);
  const declared = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([^"']+)/.exec(head.toString('latin1', 0, 200))?.[1];
  // .NET declares UTF-16 in text that it then saves as UTF-8.
  if (!declared || /^utf-?16/i.test(declared)) return new TextDecoder();
  try {
    return new TextDecoder(declared);
  } catch {
    throw new UserError(`its encoding, ${declared}, is not supported`);
  }
}

/** An XML file's text, in pieces. Bytes that are not valid in its encoding become U+FFFD: logs are full of them. */
export function* decodeFile(file: string): Generator<string> {
  const descriptor = openSync(file, 'r');
  const buffer = Buffer.alloc(CHUNK_BYTES);
  let decoder: TextDecoder | undefined;
  try {
    for (let length = readSync(descriptor, buffer); length > 0; length = readSync(descriptor, buffer)) {
      const bytes = buffer.subarray(0, length);
      decoder ??= decoderFor(bytes);
      yield decoder.decode(bytes, { stream: true });
    }
  } finally {
    closeSync(descriptor);
  }
}
