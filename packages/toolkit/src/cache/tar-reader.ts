import { type EntryData, Header, Parser } from '@pitcrew/vendor/tar';
import { messageOf } from '../index.ts';
import { DamagedEntryError } from './errors.ts';
import { decodeName, REPLACEMENT } from './file-names.ts';
import { BLOCK, padded, paxValue } from './tar-format.ts';

export interface Member {
  type: EntryData['type'];
  name: string;
  /** Where a link leads. */
  target: string;
  size: number;
  mode: number;
  uid: number;
  gid: number;
  /** In seconds. */
  mtime: number;
}

// A number holds a present-day time in steps of 238 ns.
const STEPS_PER_SECOND = 2 ** 22;
const STEP_NS = 1e9 / STEPS_PER_SECOND;
const NO_BYTES = Buffer.alloc(0);

/**
 * Reads a tar file as its chunks come. The library's parser gives names as UTF-8 and times in milliseconds, so where
 * that loses something it is taken from the bytes of the headers that the parser has accepted.
 */
export class TarReader {
  /** Of the archive's global header. Known once the first member is. */
  comment: string | undefined;
  readonly #parser = new Parser({ strict: true });
  #hasEnded = false;
  /** Offsets in the archive. */
  #chunkStart = 0;
  #headersStart = 0;
  /** What earlier chunks had of the next member's headers. */
  #carried: Buffer = NO_BYTES;

  /** Each member, followed by the pieces of its content. */
  *read(chunk: Buffer): Generator<Member | Uint8Array> {
    if (this.#hasEnded) return;
    this.#parser.push(chunk);
    for (let event = this.#next(); event; event = this.#next()) {
      if (event.type === 'body') yield event.data;
      if (event.type === 'end') this.#hasEnded = true;
      if (event.type !== 'entry') continue;
      const member = toMember(event.entry, this.#headersUpTo(this.#parser.offset, chunk));
      this.comment ??= event.entry.globalExtended?.comment;
      this.#headersStart = this.#parser.offset + padded(member.size);
      this.#carried = NO_BYTES;
      yield member;
    }
    if (!this.#hasEnded) this.#carried = this.#headersUpTo(this.#chunkStart + chunk.length, chunk);
    this.#chunkStart += chunk.length;
  }

  /** Throws unless the archive's end marker has been read. */
  end(): void {
    if (!this.#hasEnded) throw new DamagedEntryError('its archive does not unpack (it ends too early)');
  }

  #next(): ReturnType<Parser['next']> {
    try {
      return this.#parser.next();
    } catch (error) {
      throw new DamagedEntryError(`its archive does not unpack (${messageOf(error)})`);
    }
  }

  #headersUpTo(offset: number, chunk: Buffer): Buffer {
    const here = chunk.subarray(Math.max(0, this.#headersStart - this.#chunkStart), offset - this.#chunkStart);
    return this.#carried.length > 0 ? Buffer.concat([this.#carried, here]) : here;
  }
}

function toMember(entry: EntryData, headers: Buffer): Member {
  const { type, path, linkpath = '', size, mode = 0, uid = 0, gid = 0 } = entry;
  return {
    type,
    name: path.includes(REPLACEMENT) ? decodeName(exactName(headers)) : path,
    target: linkpath.includes(REPLACEMENT) ? decodeName(exactTarget(headers)) : linkpath,
    size,
    mode,
    uid,
    gid,
    mtime: (entry.extended?.mtime && exactTime(headers)) ?? Number(entry.mtime ?? 0) / 1000,
  };
}

function exactName(headers: Buffer): Buffer {
  const extended = extendedField(headers, 'path', 'NextFileHasLongPath');
  if (extended) return extended;
  const block = headers.subarray(-BLOCK);
  const name = untilNul(block.subarray(0, 100));
  const hasPrefix = block.toString('latin1', 257, 263) === 'ustar\0' && block[345] !== 0;
  return hasPrefix ? Buffer.concat([untilNul(block.subarray(345, 500)), Buffer.from('/'), name]) : name;
}

function exactTarget(headers: Buffer): Buffer {
  const extended = extendedField(headers, 'linkpath', 'NextFileHasLongLinkpath');
  return extended ?? untilNul(headers.subarray(-BLOCK).subarray(157, 257));
}

/** Rounded down, because build tools distrust an output that is newer than their record, but never out of its microsecond. */
function exactTime(headers: Buffer): number | undefined {
  // Nearly every member has just one short PAX header, which is quicker to read directly.
  const isOnlyExtension = headers.length === 3 * BLOCK && headers.toString('latin1', 156, 157) === 'x';
  const field = isOnlyExtension ? paxValue(headers.subarray(BLOCK, -BLOCK), 'mtime') : extendedField(headers, 'mtime');
  const [, seconds, fraction] = /^(\d+)\.(\d{1,9})/.exec(field?.toString('latin1') ?? '') ?? [];
  if (!fraction) return undefined;
  const nanoseconds = Number(fraction.padEnd(9, '0'));
  const round = nanoseconds % 1000 < STEP_NS ? Math.ceil : Math.floor;
  return Number(seconds) + round(nanoseconds / STEP_NS) / STEPS_PER_SECOND;
}

/** A field of the member's PAX header, or the content of its GNU header of that type. */
function extendedField(headers: Buffer, key: string, gnuType?: Header['type']): Buffer | undefined {
  for (let start = 0; start < headers.length - BLOCK;) {
    const { type, size = 0 } = new Header(headers, start);
    const body = headers.subarray(start + BLOCK, start + BLOCK + size);
    if (type === gnuType) return untilNul(body);
    const value = type === 'ExtendedHeader' && paxValue(body, key);
    if (value) return value;
    start += BLOCK + padded(size);
  }
  return undefined;
}

function untilNul(bytes: Buffer): Buffer {
  return bytes.includes(0) ? bytes.subarray(0, bytes.indexOf(0)) : bytes;
}
