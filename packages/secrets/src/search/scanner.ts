import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { cancellation, errorCode, formatBytes } from '@pitcrew/toolkit';
import { isTar, type Member, TAR_BLOCK, tarMembers, Unreadable, zipMembers } from './archives.ts';
import { formatOf } from './formats.ts';
import type { Needle } from './needles.ts';
import { type Chunks, Reader } from './reader.ts';
import { CHUNK, Search } from './search.ts';

export interface Finding {
  label: string;
  /** The file, and the members that lead to the secret inside it. */
  place: string[];
  /** 0 for the name, or for a link's target. */
  line: number;
}

const MAX_DEPTH = 8;
const MAX_NESTED_ZIP = 256 * 1024 ** 2;
const MAX_UNPACKED = 16 * 1024 ** 3;
const MAX_FINDINGS = 1000;
const YIELD_EVERY_BYTES = 8 * 1024 ** 2;
const WITHHELD = '(a name with a secret in it)';

/** Searches files, and what is packed inside them. */
export class Scanner {
  /** The first of the `count` findings. */
  readonly findings: Finding[] = [];
  readonly unscanned: { place: string[]; reason: string }[] = [];
  count = 0;
  bytes = 0;
  readonly #search: Search;
  readonly #buffer = Buffer.allocUnsafe(CHUNK);
  readonly #maxUnpacked: number;
  #unpacked = 0;
  #nextYieldAt = YIELD_EVERY_BYTES;

  /** @param maxUnpacked the bytes that one file may unpack to */
  constructor(needles: Needle[], maxUnpacked = MAX_UNPACKED) {
    this.#maxUnpacked = maxUnpacked;
    this.#search = new Search(needles);
  }

  /** @param isRegular skips a stat call, which is a tenth of the time for a small file */
  async scanFile(file: string, name: string, isRegular = false): Promise<void> {
    this.#unpacked = 0;
    await this.#scanMember([], { name, open: () => this.#read(file, isRegular) }, 0, file);
  }

  /** For an archive that the caller can open and the scanner cannot. */
  async scanMembers(name: string, members: AsyncIterable<Member>): Promise<void> {
    for await (const member of members) {
      this.#unpacked = 0;
      await this.#scanMember([name], member, 1).catch((error: unknown) => {
        if (!(error instanceof Unreadable)) throw error;
        this.unscanned.push({ place: [name, member.name], reason: error.message });
      });
    }
  }

  /** The labels of the secrets that a short text holds. */
  labelsIn(text: string): Set<string> {
    const labels = new Set<string>();
    this.#search.start((label) => labels.add(label));
    this.#search.write(Buffer.from(text));
    this.#search.flush();
    return labels;
  }

  async #scanMember(within: string[], { name, link, open }: Member, depth: number, file?: string): Promise<void> {
    const place = [...within, this.#safeName(name, within)];
    for (const label of link ? this.labelsIn(link) : []) this.#found({ label, place, line: 0 });
    const before = this.count;
    try {
      await this.#scan(place, await open(), depth, { name, file });
    } catch (error) {
      cancellation.throwIfAborted();
      if (this.#unpacked > this.#maxUnpacked && !file) throw error;
      const denied = error instanceof Error && 'syscall' in error;
      const problem = denied ? `unreadable: ${errorCode(error)}` : 'damaged, or packed in an unknown way';
      this.unscanned.push({ place, reason: error instanceof Unreadable ? error.message : problem });
      // It may only have looked packed, or be packed only in part.
      if (file && !denied && statSync(file).isFile() && this.count === before)
        await this.#searchIn(place, await open());
    }
  }

  async #scan(
    place: string[],
    chunks: Chunks,
    depth: number,
    { name = '', file }: { name?: string; file?: string },
  ): Promise<void> {
    const reader = new Reader(chunks);
    try {
      const head = await reader.peek(TAR_BLOCK);
      const format = isTar(head) ? { name: 'tar' } : formatOf(head, name);
      if (!format) return await this.#searchIn(place, reader.take());
      if (depth >= MAX_DEPTH) throw new Unreadable('nested too deeply');
      if (format.decompress) return await this.#scan(place, this.#limited(format.decompress(reader)), depth + 1, {});
      if (format.name !== 'tar' && format.name !== 'zip') {
        this.unscanned.push({ place, reason: `${format.name} is not unpacked` });
        return await this.#searchIn(place, reader.take());
      }
      const members = format.name === 'tar' ? tarMembers(reader) : zipMembers(file ?? (await buffered(reader)));
      for await (const { open, ...member } of members) {
        const limited = async (): Promise<Chunks> => (format.name === 'zip' ? this.#limited(await open()) : open());
        await this.#scanMember(place, { ...member, open: limited }, depth + 1);
      }
    } finally {
      await reader.close();
    }
  }

  async #searchIn(place: string[], chunks: Chunks): Promise<void> {
    const lastLines = new Map<string, number>();
    this.#search.start((label, line) => {
      if (lastLines.get(label) !== line) this.#found({ label, place, line });
      lastLines.set(label, line);
    });
    try {
      for await (const chunk of chunks) {
        this.#search.write(chunk);
        this.bytes += chunk.length;
        if (this.bytes < this.#nextYieldAt) continue;
        // Reads are synchronous, so a cancellation is noticed only when the event loop gets a turn.
        this.#nextYieldAt = this.bytes + YIELD_EVERY_BYTES;
        await setImmediate(undefined, { signal: cancellation });
      }
    } finally {
      this.#search.flush();
    }
  }

  #safeName(name: string, within: string[]): string {
    const labels = this.labelsIn(name);
    for (const label of labels) this.#found({ label, place: [...within, WITHHELD], line: 0 });
    return labels.size > 0 ? WITHHELD : name;
  }

  #found(finding: Finding): void {
    this.count++;
    if (this.count <= MAX_FINDINGS) this.findings.push(finding);
  }

  async *#limited(chunks: Chunks): AsyncGenerator<Buffer> {
    for await (const chunk of chunks) {
      this.#unpacked += chunk.length;
      if (this.#unpacked > this.#maxUnpacked) throw new Unreadable(`unpacks to over ${formatBytes(this.#maxUnpacked)}`);
      yield chunk;
    }
  }

  /** Synchronous reads are several times as fast for small files. */
  *#read(file: string, isRegular: boolean): Generator<Buffer> {
    // Opening a pipe would wait for ever.
    if (!isRegular && !statSync(file).isFile()) throw new Unreadable('not a regular file');
    const descriptor = openSync(file, 'r');
    try {
      for (;;) {
        const size = readSync(descriptor, this.#buffer);
        if (size === 0) return;
        yield Buffer.from(this.#buffer.subarray(0, size));
      }
    } finally {
      closeSync(descriptor);
    }
  }
}

/** A zip file's index is at its end, so one inside another archive has to be held whole. */
async function buffered(reader: Reader): Promise<Buffer> {
  const whole = Buffer.concat(await Array.fromAsync(reader.take(MAX_NESTED_ZIP + 1)));
  if (whole.length > MAX_NESTED_ZIP) throw new Unreadable('a zip file of over 256 MiB inside an archive');
  return whole;
}
