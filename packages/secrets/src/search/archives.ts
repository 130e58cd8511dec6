import { orUndefined } from '@pitcrew/toolkit';
import type { HeaderData } from '@pitcrew/vendor/tar';
import type { Chunks, Reader } from './reader.ts';

export interface Member {
  name: string;
  /** What it leads to, if it is a link. */
  link?: string;
  /** Throws if the member cannot be read. */
  open: () => Chunks | Promise<Chunks>;
}

/** Why something could not be looked into, in words that quote nothing of it. */
export class Unreadable extends Error {}

export const TAR_BLOCK = 512;
const MAX_EXTENSION = 64 * 1024;

export function isTar(head: Buffer): boolean {
  return head.toString('latin1', 257, 262) === 'ustar' && /^ *[0-7]+[ \0]*$/.test(head.toString('latin1', 148, 156));
}

/** Extended headers and long names are members too, so that they are searched. The library's parser would hide them. */
export async function* tarMembers(reader: Reader): AsyncGenerator<Member> {
  const { Header, Pax } = await import(/* webpackIgnore: true */ '@pitcrew/vendor/tar');
  let extension: HeaderData | undefined;
  for (let block = await reader.peek(TAR_BLOCK); block.length > 0; block = await reader.peek(TAR_BLOCK)) {
    await reader.skipTo(reader.position + TAR_BLOCK);
    if (!block.some(Boolean)) continue;
    const header = orUndefined(() => new Header(block, 0, extension));
    if (!header?.cksumValid || header.size === undefined) throw new Unreadable('a damaged tar archive');
    const { path: name = '', linkpath: link, size, type } = header;
    const end = reader.position + Math.ceil(size / TAR_BLOCK) * TAR_BLOCK;
    const text = async (): Promise<string> => (await reader.peek(Math.min(size, MAX_EXTENSION))).toString();
    if (type === 'ExtendedHeader') extension = Pax.parse(await text());
    else if (type === 'NextFileHasLongPath') extension = { path: (await text()).split('\0')[0] };
    else if (type !== 'NextFileHasLongLinkpath') extension = undefined;
    yield { name, link, open: () => reader.take(size) };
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
