import { ESCAPES } from './escapes.ts';
import { looksOrdinary } from './judge.ts';
import type { Part } from './parts.ts';

const PIECE_BYTES = 6;
const PIECE_LENGTH = 8;

/**
 * The characters of its base64 that depend on nothing before or after it, for each of the three places in a group that
 * it can start at. `lead` is how many of them come before the first whole group.
 */
function alignments(bytes: Buffer): { core: string; lead: number }[] {
  return [0, 1, 2].map((shift) => {
    const shifted = Buffer.concat([Buffer.alloc(shift), bytes]);
    const start = Math.ceil((shift * 4) / 3);
    return {
      core: shifted.toString('base64').slice(start, Math.floor((shifted.length * 4) / 3)),
      lead: (4 - start) % 4,
    };
  });
}

function withUrlSafe(base64: string): string[] {
  return [base64, base64.replaceAll('+', '-').replaceAll('/', '_')];
}

function base64Cores(bytes: Buffer): string[] {
  return alignments(bytes).flatMap(({ core }) => withUrlSafe(core));
}

/** The part as a whole, in every escape and encoding. */
export function spellingsOf({ kind, bytes, text }: Part): string[] {
  const hex = bytes.toString('hex');
  const encoded = [...base64Cores(bytes), hex, hex.toUpperCase()];
  if (text === undefined) return encoded;
  const escaped = ESCAPES.map((escape) => escape(text));
  if (kind !== 'value') return [...escaped, ...encoded];
  const cores = alignments(bytes).map(({ core }) => core);
  // A Docker login in a Kubernetes secret; a field of encoded JSON; PowerShell's encoded commands.
  const stacked = [...cores, JSON.stringify(text).slice(1, -1)].map((inner) => Buffer.from(inner));
  stacked.push(Buffer.from(text, 'utf16le'));
  return [
    ...escaped,
    ...encoded,
    text.toUpperCase(),
    text.toLowerCase(),
    ...cores.map(encodeURIComponent),
    ...stacked.flatMap(base64Cores),
  ];
}

function slices(length: number, step: number, from = 0): number[] {
  return Array.from({ length: Math.max(0, Math.ceil((length - from) / step)) }, (_, index) => from + index * step);
}

/** The lines that a program prints for the bytes alone, and for the bytes and a line feed. */
function linesOf(bytes: Buffer, width: number, print: (line: Buffer, offset: number) => string[]): string[] {
  return [bytes, Buffer.concat([bytes, Buffer.from('\n')])]
    .flatMap((all) => slices(bytes.length, width).flatMap((at) => print(all.subarray(at, at + width), at)))
    .map((line) => line.trim())
    .filter((line) => line.length >= PIECE_LENGTH);
}

/** Base64 that starts with the bytes and is wrapped at 76 or 64 columns. */
export function wrappedLines(bytes: Buffer): string[] {
  return [57, 48].flatMap((width) => linesOf(bytes, width, (line) => withUrlSafe(line.toString('base64'))));
}

/** Pieces that cover the base64 wherever it starts and is wrapped. Long values get pieces that do not overlap. */
export function base64Pieces(bytes: Buffer, overlapping: boolean): string[] {
  const [length, step] = overlapping ? [PIECE_LENGTH, 4] : [16, 16];
  return alignments(bytes).flatMap(({ core, lead }) => {
    const last = core.length - length;
    const starts = last < 0 ? [] : [0, ...slices(last, step, lead), last];
    return starts.flatMap((at) => withUrlSafe(core.slice(at, at + length)));
  });
}

const spaced = (bytes: Buffer): string => bytes.toString('hex').replace(/../g, ' $&');
const grouped = (bytes: Buffer): string => bytes.toString('hex').replace(/.{4}(?!$)/g, '$& ');

/** What `xxd`, `hexdump -C`, `od -c`, `od -tx1` and `xxd -p` print for input that starts with the bytes. */
export function dumpLines(bytes: Buffer): string[] {
  const controls: Record<number, string | undefined> = { 0: '\\0', 9: '\\t', 10: '\\n', 13: '\\r' };
  const character = (byte: number): string =>
    (
      controls[byte] ?? (byte > 31 && byte < 127 ? String.fromCharCode(byte) : byte.toString(8).padStart(3, '0'))
    ).padStart(4);
  const dumps = linesOf(bytes, 16, (line, offset) => {
    const address = offset.toString(16).padStart(8, '0');
    const text = line.toString('latin1').replace(/[^ -~]/g, '.');
    return [
      `${address}: ${grouped(line).padEnd(41)}${text}`,
      `${address} ${`${spaced(line.subarray(0, 8))} ${spaced(line.subarray(8))}`.padEnd(51)}|${text}|`,
      offset.toString(8).padStart(7, '0') + [...line].map(character).join(''),
      line.length > 3 ? spaced(line) : '',
    ];
  });
  return [...dumps, ...linesOf(bytes, 30, (line) => [line.toString('hex')])];
}

/** Every run of `size` bytes, as hex dumps print it. */
export function hexPieces(bytes: Buffer, size = PIECE_BYTES): string[] {
  return slices(bytes.length - size + 1, 1).flatMap((at) => {
    const piece = bytes.subarray(at, at + size);
    return [piece.toString('hex'), spaced(piece).trim(), grouped(piece)];
  });
}

/** Pieces that cover a value when it is cut short, folded or coloured, and in the text column of a dump. */
export function textPieces(text: string): string[] {
  return slices(text.length - PIECE_LENGTH + 1, 1)
    .map((at) => text.slice(at, at + PIECE_LENGTH))
    .filter((piece) => piece.isWellFormed() && piece === piece.trim() && !looksOrdinary(piece));
}
