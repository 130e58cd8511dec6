import type { Chunks, Reader } from './reader.ts';

export interface Member {
  name: string;
  /** Throws if the member cannot be read. */
  open: () => Chunks | Promise<Chunks>;
}

/** Why something could not be looked into, in words that quote nothing of it. */
export class Unreadable extends Error {}

export const TAR_BLOCK = 512;

export function isTar(head: Buffer): boolean {
  return head.toString('latin1', 257, 262) === 'ustar' && /^ *[0-7]+[ \0]*$/.test(head.toString('latin1', 148, 156));
}

/** The sum of a header's bytes, with spaces in place of the sum itself. */
function checksumOf(header: Buffer): number {
  return header.reduce((sum, byte, at) => sum + (at >= 148 && at < 156 ? 32 : byte), 0);
}

/** Extended headers are members too, so that they are searched. */
export async function* tarMembers(reader: Reader): AsyncGenerator<Member> {
  let longName: string | undefined;
  for (let header; (header = await reader.peek(TAR_BLOCK)).length > 0;) {
    const block = header;
    const field = (start: number, length: number): string =>
      block.toString('utf8', start, start + length).replace(/\0.*/s, '');
    const size = block.some(Boolean) ? Number.parseInt(field(124, 12), 8) : 0;
    if (!(size >= 0) || (block.some(Boolean) && checksumOf(block) !== Number.parseInt(field(148, 8), 8)))
      throw new Unreadable('a damaged tar archive');
    await reader.skipTo(reader.position + TAR_BLOCK);
    const end = reader.position + Math.ceil(size / TAR_BLOCK) * TAR_BLOCK;
    const name = longName ?? [field(263, 2) === '00' && field(345, 155), field(0, 100)].filter(Boolean).join('/');
    const extension = /[Lx]/.test(field(156, 1)) ? (await reader.peek(Math.min(size, 8192))).toString() : '';
    longName = (field(156, 1) === 'L' ? /^([^\0]+)/ : /^\d+ path=(.*)$/m).exec(extension)?.[1];
    if (name) yield { name, open: () => reader.take(size) };
    await reader.skipTo(end);
  }
}

export async function* zipMembers(source: string | Buffer): AsyncGenerator<Member> {
  const { openPromise, fromBufferPromise } = await import(/* webpackIgnore: true */ '@pitcrew/vendor/yauzl');
  // Names are not decoded, because the library refuses those that would be unsafe to extract.
  const options = { autoClose: false, decodeStrings: false };
  const zip = await (typeof source === 'string' ? openPromise(source, options) : fromBufferPromise(source, options));
  try {
    for await (const entry of zip.eachEntry()) {
      const open = (): Promise<Chunks> => {
        if (entry.isEncrypted()) throw new Unreadable('encrypted');
        return zip.openReadStreamPromise(entry);
      };
      yield { name: String(entry.fileName), open };
    }
  } finally {
    zip.close();
  }
}
