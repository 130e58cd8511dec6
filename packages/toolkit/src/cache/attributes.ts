import { chmodSync, lchownSync, lutimesSync } from 'node:fs';
import { orUndefined } from '../index.ts';
import { native } from './file-names.ts';
import type { Member } from './tar-reader.ts';

/** What a restored file is given. */
export interface Attributes {
  mode: number;
  /** Whether creating the file with `mode` is not enough, because of the umask or a special bit. */
  needsChmod: boolean;
  owner?: [uid: number, gid: number];
  /** In seconds. A time before 1970 is text, because Node takes a negative number for "now". */
  mtime: number | string;
}

const PERMISSIONS = 0o777;

export const isRoot = process.getuid?.() === 0;

/** As with tar, root gets owners and exact modes back, and anyone else gets the permissions that the umask allows. */
export function attributeRules(lean: boolean): (member: Member) => Attributes {
  const allowed = PERMISSIONS & ~process.umask();
  const ownGroup = process.getgid?.();
  return ({ mode, uid, gid, mtime }) => ({
    mode: isRoot ? mode : mode & allowed,
    needsChmod: isRoot && (mode & ~allowed) !== 0,
    owner: isRoot && !lean && (uid !== 0 || gid !== ownGroup) ? [uid, gid] : undefined,
    mtime: mtime < 0 ? String(mtime) : mtime,
  });
}

/** For all but regular files. What the system refuses is left: a folder may be another user's. */
export function applyAttributes(file: string, { mode, owner, mtime }: Attributes, isLink = false): void {
  const name = native(file);
  if (owner) orUndefined(() => lchownSync(name, ...owner));
  if (!isLink) orUndefined(() => chmodSync(name, mode));
  orUndefined(() => lutimesSync(name, mtime, mtime));
}
