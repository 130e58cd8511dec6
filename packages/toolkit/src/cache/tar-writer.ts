import { type BigIntStats, closeSync, lstatSync, openSync, readSync } from 'node:fs';
import path from 'node:path';
import { Header } from '@pitcrew/vendor/tar';
import { job, log, UserError } from '../index.ts';
import { encodeName, fromWindowsName, native, readLink, withSlashes } from './file-names.ts';
import { describeLayout } from './layout.ts';
import { BLOCK, padded, paxRecord } from './tar-format.ts';

// The library's own `create` cannot keep names that are not UTF-8 or times finer than a millisecond, so only its
// `Header` is used.

// A pipe takes this much at once, so the compressor works while the next chunk is filled.
const CHUNK_BYTES = 128 * 1024;
const FITS_HEADER = /^[ -~]{0,99}$/;
const NANOSECONDS = 1_000_000_000n;

interface Fields {
  type: Header['type'];
  path: string;
  linkpath?: string;
  size?: number;
}

/** A POSIX tar file of `files`, in chunks. `lean` keeps neither owners nor fractions of a second. */
export function* writeTar(files: readonly string[], lean: boolean): Generator<Buffer> {
  const output = new Output();
  const nameOf = memberNamer();
  const namesByInode = new Map<string, string>();
  output.addPaxHeader('GlobalExtendedHeader', paxRecord('comment', asBytes(describeLayout())));

  for (const file of files) {
    const stats = lstatSync(native(file), { bigint: true });
    const name = nameOf(file, stats.isDirectory());
    const fields = describe(file, name, stats, namesByInode);
    if (!fields) continue;
    output.addMember(fields, stats, lean);
    if (fields.size) yield* output.addContent(file, fields.size);
    if (output.isFull) yield output.take();
  }
  yield Buffer.concat([output.take(), Buffer.alloc(2 * BLOCK)]);
}

/** Names files from the workspace. What is in a folder starts with the folder's name, even if that is "..". */
function memberNamer(): (file: string, isFolder: boolean) => string {
  const { workspace } = job;
  const folders = new Map<string, string>();
  return (file, isFolder) => {
    const above = folders.get(path.dirname(file));
    const name = above ? `${above}/${path.basename(file)}` : withSlashes(path.relative(workspace, file)) || '.';
    if (isFolder) folders.set(file, name);
    return process.platform === 'win32' ? fromWindowsName(name) : name;
  };
}

function describe(
  file: string,
  name: string,
  stats: BigIntStats,
  namesByInode: Map<string, string>,
): Fields | undefined {
  if (stats.isDirectory()) return { type: 'Directory', path: `${name}/` };
  if (stats.isSymbolicLink()) return { type: 'SymbolicLink', path: name, linkpath: withSlashes(readLink(file)) };
  if (stats.isFIFO()) return { type: 'FIFO', path: name };
  if (!stats.isFile()) {
    if (!stats.isSocket()) log.warning(`${file} is a device, and is not saved.`);
    return undefined;
  }
  // Some file systems give every file the number 0.
  if (stats.nlink > 1 && stats.ino !== 0n) {
    const inode = `${stats.dev} ${stats.ino}`;
    const first = namesByInode.get(inode);
    if (first) return { type: 'Link', path: name, linkpath: first };
    namesByInode.set(inode, name);
  }
  return { type: 'File', path: name, size: Number(stats.size) };
}

/** Windows has no executable bit, and other systems need it on folders and scripts. */
function modeOnWindows(name: string, stats: BigIntStats): number {
  if (!stats.isFile()) return 0o755;
  const isProgram = ['', '.sh'].includes(path.extname(name));
  return (isProgram ? 0o555 : 0o444) | (Number(stats.mode) & 0o200);
}

function asBytes(name: string): string {
  return encodeName(name).toString('latin1');
}

/** The shortened name for the plain header. The PAX header has it in full. */
function abridged(name: string): string {
  return name.slice(0, 99).replace(/[^ -~]/g, '_');
}

/** The chunk that is being filled. */
class Output {
  #chunk = Buffer.allocUnsafe(CHUNK_BYTES + 4 * BLOCK);
  #length = 0;
  readonly #header = new Header();
  /** The block before a PAX header's records, by type and size. Nearly every member has the same. */
  readonly #paxBlocks = new Map<string, Buffer>();

  get isFull(): boolean {
    return this.#length >= CHUNK_BYTES;
  }

  take(): Buffer {
    const filled = this.#chunk.subarray(0, this.#length);
    this.#chunk = Buffer.allocUnsafe(CHUNK_BYTES + 4 * BLOCK);
    this.#length = 0;
    return filled;
  }

  addMember({ type, path: name, linkpath = '', size = 0 }: Fields, stats: BigIntStats, lean: boolean): void {
    const nameFits = FITS_HEADER.test(name);
    const linkFits = FITS_HEADER.test(linkpath);
    const fraction = lean ? 0n : stats.mtimeNs % NANOSECONDS;
    let records = '';
    if (!nameFits) records += paxRecord('path', asBytes(name));
    if (!linkFits) records += paxRecord('linkpath', asBytes(linkpath));
    if (fraction > 0)
      records += paxRecord('mtime', `${stats.mtimeNs / NANOSECONDS}.${String(fraction).padStart(9, '0')}`);
    if (records) this.addPaxHeader('ExtendedHeader', records);

    const header = this.#header;
    header.type = type;
    header.path = nameFits ? name : abridged(name);
    header.linkpath = linkFits ? linkpath : abridged(linkpath);
    header.size = size;
    header.mode = process.platform === 'win32' ? modeOnWindows(name, stats) : Number(stats.mode) & 0o7777;
    header.uid = lean ? 0 : Number(stats.uid);
    header.gid = lean ? 0 : Number(stats.gid);
    header.mtime = new Date(Number(stats.mtimeMs));
    const start = this.#addZeros(BLOCK);
    header.encode(this.#chunk, start);
  }

  addPaxHeader(type: 'ExtendedHeader' | 'GlobalExtendedHeader', records: string): void {
    const size = records.length;
    let block = this.#paxBlocks.get(type + size);
    if (!block) {
      block = Buffer.alloc(BLOCK);
      new Header({ type, path: 'PaxHeader', size, mode: 0o644, uid: 0, gid: 0, mtime: new Date(0) }).encode(block);
      this.#paxBlocks.set(type + size, block);
    }
    const start = this.#addZeros(BLOCK + padded(size));
    this.#chunk.set(block, start);
    this.#chunk.write(records, start + BLOCK, 'latin1');
  }

  *addContent(file: string, size: number): Generator<Buffer> {
    const descriptor = openSync(native(file), 'r');
    try {
      for (let left = size; left > 0;) {
        if (this.isFull) yield this.take();
        // Asking for one byte too many shows a file that has grown.
        const wanted = Math.min(left + 1, CHUNK_BYTES - this.#length);
        const length = readSync(descriptor, this.#chunk, this.#length, wanted, null);
        if (length === 0 || length > left) throw new UserError(`${file} changed while it was read`);
        this.#length += length;
        left -= length;
      }
    } finally {
      closeSync(descriptor);
    }
    this.#addZeros(padded(size) - size);
  }

  /** Returns where they start. The chunk grows if it has to. */
  #addZeros(count: number): number {
    const start = this.#length;
    this.#length += count;
    if (this.#length > this.#chunk.length) this.#chunk = Buffer.concat([this.#chunk], this.#length);
    this.#chunk.fill(0, start, this.#length);
    return start;
  }
}
