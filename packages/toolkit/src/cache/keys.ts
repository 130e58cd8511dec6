import { UserError } from '../index.ts';

export const MAX_KEYS = 10;
const MAX_LENGTH = 512;

// Entries are immutable, so one is replaced by saving a revision: the key with this mark and a suffix.
// A look-up asks for "<key><mark>" first, which the service answers with the newest revision.
// The suffix is unique, and may end in a digest of the content.
const REVISION_MARK = '~rev1.';
const REVISION = /~rev1\.[0-9a-z]{1,12}(?:\.([0-9a-f]{16}))?$/;
const REVISION_ROOM = REVISION_MARK.length + 12;

/**
 * The longest key whose revisions have room for a digest.
 * @internal
 */
export const MAX_LENGTH_WITH_DIGEST = MAX_LENGTH - REVISION_ROOM - 17;

/** Returns the key, or throws what is wrong with it. */
export function checkKey(key: string): string {
  if (key.length > MAX_LENGTH) throw new UserError(`a cache key has at most ${MAX_LENGTH} characters`);
  if (key.includes(',')) throw new UserError('a cache key cannot contain a comma');
  return key;
}

/** The prefix of a key's revisions. A key close to the length limit has no room for any. */
export function revisionPrefix(key: string): string | undefined {
  return key.length + REVISION_ROOM <= MAX_LENGTH ? key + REVISION_MARK : undefined;
}

export function newRevision(key: string, digest?: string): string | undefined {
  const prefix = revisionPrefix(key);
  const unique = Date.now().toString(36) + Math.random().toString(36).slice(2, 5);
  return prefix && prefix + unique + (digest && key.length <= MAX_LENGTH_WITH_DIGEST ? `.${digest}` : '');
}

/**
 * The digest that a revision was saved with.
 * @internal
 */
export function digestIn(storedKey: string): string | undefined {
  return REVISION.exec(storedKey)?.[1];
}

/**
 * The key that an entry was saved under, without its revision.
 * @internal
 */
export function logicalKey(storedKey: string): string {
  return storedKey.replace(REVISION, '');
}

/**
 * The service ignores case.
 * @internal
 */
export function isSameKey(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}
