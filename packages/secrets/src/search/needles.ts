import { dumpLines, hexPieces, spellingsOf } from '../encodings.ts';
import { MIN_LENGTH, MIN_LITERAL_LENGTH } from '../judge.ts';
import { type Part, type Secret, takeApart } from '../parts.ts';
import type { Source } from '../sources.ts';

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

function withoutSpace(bytes: Buffer): Buffer {
  return Buffer.from(bytes.filter((byte) => KEPT[byte]));
}

export function needlesOf(secrets: Secret[]): Needle[] {
  const needles = new Map<string, Needle>();
  for (const { label, parts } of secrets) {
    for (const form of parts.flatMap(formsOf)) {
      const bytes = withoutSpace(form);
      const id = bytes.toString('latin1');
      if (bytes.length >= MIN_LENGTH && !needles.has(id)) needles.set(id, { label, bytes });
    }
  }
  return [...needles.values()];
}

/**
 * For deciding what may be cached. A false alarm then costs only time, so a secret that is too short to take apart is
 * looked for as it is.
 */
export function cautiousNeedlesOf(sources: readonly Source[]): Needle[] {
  const secrets = sources.map((source) => takeApart(source));
  const short = secrets
    .flatMap(({ label, literals }) => literals.map((text) => ({ label, bytes: withoutSpace(Buffer.from(text)) })))
    // A longer one is a common word, which every image holds.
    .filter(({ bytes }) => bytes.length >= MIN_LITERAL_LENGTH && bytes.length < MIN_LENGTH);
  return [...needlesOf(secrets), ...short];
}
