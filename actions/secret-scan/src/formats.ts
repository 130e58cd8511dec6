import type { Transform } from 'node:stream';
import { createBrotliDecompress, createUnzip, createZstdDecompress } from 'node:zlib';
import { CHUNK } from './search.ts';

export interface Format {
  name: string;
  decompress?: () => Transform;
}

// zlib hands each chunk to another thread, so its default of 16 KB is slow.
const OPTIONS = { chunkSize: CHUNK };

/** By the first bytes, in hex. */
const FORMATS: [RegExp, Format][] = [
  [/^1f8b08/, { name: 'gzip', decompress: () => createUnzip(OPTIONS) }],
  // Git's loose objects.
  [/^78(?:01|9c|da)/, { name: 'zlib', decompress: () => createUnzip(OPTIONS) }],
  [/^28b52ffd/, { name: 'zstd', decompress: () => createZstdDecompress(OPTIONS) }],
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
  return (
    known ?? (name.endsWith('.br') ? { name: 'brotli', decompress: () => createBrotliDecompress(OPTIONS) } : undefined)
  );
}
