import { KEPT, type Needle } from './needles.ts';

export type OnHit = (label: string, line: number) => void;

interface Anchor {
  needle: Needle;
  offset: number;
}

const GRAM = 4;
const MAX_STRIDE = 8;
const FILTER_BITS = 18;
export const CHUNK = 128 * 1024;

const slotOf = (gram: number): number => Math.imul(gram, 0x9e3779b1) >>> (32 - FILTER_BITS);

/**
 * Searches one stream at a time for all needles at once. It looks at four bytes in every `stride`; each needle is
 * indexed under `stride` neighbouring groups of four, so one of them is looked at wherever the needle starts.
 */
export class Search {
  readonly #filter = new Uint8Array(1 << FILTER_BITS);
  readonly #anchors = new Map<number, Anchor[]>();
  readonly #stride: number;
  readonly #longest: number;
  /** The input without white space and zero bytes: see `KEPT`. */
  readonly #text: Buffer;
  /** For each kept byte that starts a line, the line's number; otherwise 0. */
  readonly #lineStarts: Uint32Array;
  #firstLine = 1;
  #length = 0;
  /** How many of the kept bytes are left over from the last search. */
  #carried = 0;
  #line = 1;
  #onHit: OnHit = () => undefined;

  constructor(needles: Needle[]) {
    this.#stride = needles.reduce((least, { bytes }) => Math.min(least, bytes.length - GRAM + 1), MAX_STRIDE);
    this.#longest = needles.reduce((most, { bytes }) => Math.max(most, bytes.length), 1);
    this.#text = Buffer.alloc(2 * (this.#longest + CHUNK));
    this.#lineStarts = new Uint32Array(this.#text.length + 1);
    for (const needle of needles) {
      const bytes = Buffer.from(needle.bytes);
      // The middle is less likely than the start to be a common prefix.
      const first = (bytes.length - GRAM + 1 - this.#stride) >> 1;
      for (let offset = first; offset < first + this.#stride; offset++) {
        const gram = bytes.readInt32LE(offset);
        this.#filter[slotOf(gram)] = 1;
        const anchors = this.#anchors.get(gram) ?? [];
        anchors.push({ needle, offset });
        this.#anchors.set(gram, anchors);
      }
    }
  }

  start(onHit: OnHit): void {
    this.#lineStarts.fill(0, 0, this.#length + 1);
    this.#length = 0;
    this.#carried = 0;
    this.#line = 1;
    this.#firstLine = 1;
    this.#onHit = onHit;
  }

  write(data: Uint8Array): void {
    for (let at = 0; at < data.length; at += CHUNK) {
      this.#keep(data.subarray(at, at + CHUNK));
      if (this.#length - this.#carried < Math.max(CHUNK, this.#longest)) continue;
      this.flush();
      // A needle may start in what is left over.
      const from = this.#length - this.#longest;
      this.#firstLine = this.#lineAt(from);
      this.#text.copyWithin(0, from, this.#length);
      this.#lineStarts.copyWithin(0, from, this.#length + 1).fill(0, this.#longest + 1, this.#length + 1);
      this.#length = this.#longest;
      this.#carried = this.#longest;
    }
  }

  /** Reports the hits in what was written. Call it at the end of the stream. */
  flush(): void {
    let [line, previous] = [this.#firstLine, -1];
    for (const { label, start } of this.#find().sort((a, b) => a.start - b.start)) {
      line = this.#lineAt(start, previous, line);
      previous = start;
      this.#onHit(label, line);
    }
  }

  /** The line of a kept byte, given that of the byte `known`. */
  #lineAt(position: number, known = -1, line = this.#firstLine): number {
    const lineStarts = this.#lineStarts;
    for (let at = position; at > known; at--) if (lineStarts[at]) return lineStarts[at] as number;
    return line;
  }

  #keep(data: Uint8Array): void {
    const text = this.#text;
    const lineStarts = this.#lineStarts;
    const kept = KEPT;
    const size = data.length;
    let length = this.#length | 0;
    let line = this.#line;
    for (let at = 0; at < size; at++) {
      const byte = data[at] as number;
      text[length] = byte;
      length = (length + (kept[byte] as number)) | 0;
      if (byte === 10) lineStarts[length] = ++line;
    }
    this.#length = length;
    this.#line = line;
  }

  #find(): { label: string; start: number }[] {
    const text = this.#text;
    const view = new DataView(text.buffer, text.byteOffset);
    const [filter, stride, length] = [this.#filter, this.#stride, this.#length];
    const hits = [];
    for (let at = 0; at + GRAM <= length; at += stride) {
      const gram = view.getInt32(at, true);
      if (filter[slotOf(gram)] === 0) continue;
      for (const { needle, offset } of this.#anchors.get(gram) ?? []) {
        const start = at - offset;
        const end = start + needle.bytes.length;
        // One that ends among the carried bytes has been reported.
        if (start < 0 || end > length || end <= this.#carried) continue;
        let same = start;
        while (same < end && text[same] === needle.bytes[same - start]) same++;
        if (same === end) hits.push({ label: needle.label, start });
      }
    }
    return hits;
  }
}
