// A file name is any bytes, and Node's strings lose those that are not UTF-8. Such a byte is held here as a lone
// surrogate, U+DC80 to U+DCFF, as Python does it, and turned back for each call of the file system.
import { isUtf8 } from 'node:buffer';
import { type Dirent, lstatSync, readdirSync, readlinkSync, type Stats, statSync } from 'node:fs';
import path from 'node:path';
import { errorCode, orUndefined } from '../index.ts';

const ESCAPE = 0xdc00;
const PRIVATE_USE = 0xf000;
const ESCAPED_BYTE = /([\udc80-\udcff])/u;

/** What Node puts in the place of bytes that are not UTF-8. */
export const REPLACEMENT = '\ufffd';

export function decodeName(bytes: Buffer): string {
  const decodeSegment = (segment: string): string => {
    const raw = Buffer.from(segment, 'latin1');
    if (isUtf8(raw)) return raw.toString();
    return segment.replace(/[\x80-\xff]/g, (byte) => String.fromCharCode(ESCAPE + byte.charCodeAt(0)));
  };
  return bytes.toString('latin1').split('/').map(decodeSegment).join('/');
}

export function encodeName(name: string): Buffer {
  const encodePart = (part: string, index: number): Buffer =>
    index % 2 === 1 ? Buffer.of(part.charCodeAt(0) - ESCAPE) : Buffer.from(part);
  return Buffer.concat(name.split(ESCAPED_BYTE).map(encodePart));
}

/** The form of a path that the functions of `node:fs` need. */
export function native(file: string): string | Buffer {
  return file.isWellFormed() ? file : encodeName(file);
}

export interface Child {
  name: string;
  kind: Pick<Dirent, 'isDirectory' | 'isSymbolicLink'>;
}

export function readFolder(folder: string): Child[] {
  const entries = readdirSync(native(folder), { withFileTypes: true });
  if (!entries.some(({ name }) => name.includes(REPLACEMENT))) {
    return entries.map((entry) => ({ name: entry.name, kind: entry }));
  }
  const exact = readdirSync(native(folder), { withFileTypes: true, encoding: 'buffer' });
  return exact.map((entry) => ({ name: decodeName(entry.name), kind: entry }));
}

export function readLink(link: string): string {
  return decodeName(readlinkSync(native(link), 'buffer'));
}

/** Undefined if nothing is there, also when a file stands in the place of a folder above. */
export function lstatIfPresent(file: string): Stats | undefined {
  try {
    return lstatSync(native(file), { throwIfNoEntry: false });
  } catch (error) {
    if (errorCode(error) === 'ENOTDIR') return undefined;
    throw error;
  }
}

/** Whether it is a folder, or a link that ends at one. */
export function leadsToFolder(file: string): boolean {
  return orUndefined(() => statSync(native(file)).isDirectory()) ?? false;
}

/** The path of `file` from `folder`: empty for the folder itself, and undefined if it is not in there. */
export function pathWithin(folder: string, file: string): string | undefined {
  const relative = path.relative(folder, file);
  const isOutside = relative === '..' || relative.startsWith(`..${path.sep}`) || path.isAbsolute(relative);
  return isOutside ? undefined : relative;
}

/** The path itself, then each folder above it. */
export function withAncestors(file: string): string[] {
  const folder = path.dirname(file);
  return folder === file ? [file] : [file, ...withAncestors(folder)];
}

export function withSlashes(file: string): string {
  return file.replaceAll(path.sep, '/');
}

/** A character that Windows forbids becomes the private one that the tar of Git for Windows uses for it. */
export function toWindowsName(memberName: string): string {
  const toPrivate = (character: string): string => String.fromCharCode(PRIVATE_USE + character.charCodeAt(0));
  return memberName.replaceAll('\\', '/').replace(/[*?"<>|]|(?<!^[A-Za-z]):|:(?!\/)/g, toPrivate);
}

export function fromWindowsName(name: string): string {
  const fromPrivate = (character: string): string => String.fromCharCode(character.charCodeAt(0) - PRIVATE_USE);
  return name.replace(/[\uf022\uf02a\uf03a\uf03c\uf03e\uf03f\uf07c]/g, fromPrivate);
}
