import { dumpLines, hexPieces, MIN_LENGTH, type Part, type Secret, spellingsOf } from '@pitcrew/secrets';

export interface Needle {
  label: string;
  bytes: Uint8Array;
}

/**
 * 0 for the bytes that are dropped from both secrets and files. Without white space, wrapped and indented text is one
 * run; without zero bytes, UTF-16 is plain text.
 */
export const KEPT = new Uint8Array(256).map((_, byte) => Number(![0, 9, 10, 13, 32].includes(byte)));

// Tokens of one kind share their start, so pieces come from the end. Of any 15 bytes, 8 are on one line of a hex dump.
const TAIL_BYTES = 15;

function formsOf(part: Part): Buffer[] {
  const { kind, bytes, text } = part;
  // A user or host name in a build's output is no leak.
  if (kind === 'detail') return [];
  const texts = spellingsOf(part);
  // A hex dump has offsets and text between the bytes, so look for short pieces, and for its whole first line.
  if (kind === 'line' || (kind === 'value' && !text?.includes('\n'))) {
    texts.push(...hexPieces(bytes.subarray(-TAIL_BYTES), 8));
    if (kind === 'value') texts.push(...dumpLines(bytes.subarray(0, 16)).filter((line) => line.startsWith('0000000')));
  }
  const utf16 = Buffer.from(text ?? '', 'utf16le');
  return [bytes, utf16, Buffer.from(utf16).swap16(), ...[...new Set(texts)].map((form) => Buffer.from(form))];
}

export function needlesOf(secrets: Secret[]): Needle[] {
  const needles = new Map<string, Needle>();
  for (const { label, parts } of secrets) {
    for (const form of parts.flatMap(formsOf)) {
      const bytes = Buffer.from(form.filter((byte) => KEPT[byte]));
      const id = bytes.toString('latin1');
      if (bytes.length >= MIN_LENGTH && !needles.has(id)) needles.set(id, { label, bytes });
    }
  }
  return [...needles.values()];
}
