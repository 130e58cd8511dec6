// The layout of a store, format 1. docs/cache-storage.md describes it.
import { hash } from 'node:crypto';
import { job } from '../../index.ts';

export const ENTRIES = 'entries/';
/** An empty object for each entry, named so that the newest is listed first. */
export const RECENT = 'recent/';
/** The keys that do not fit in a name. */
export const LONG_KEYS = 'keys/';

/** Ends the key in a name. Escapes never produce it. */
const END = '~~';
const HASHED = `${END}h`;
const HASH_LENGTH = 32;
const MAX_REF_LENGTH = 120;
const TIME_DIGITS = 13;

/** Keeps what every file system and every S3 server leaves alone, and writes each other byte as `~` and two hex digits. */
function escape(text: string): string {
  const inHex = (character: string): string => Buffer.from(character).toString('hex').replace(/../g, '~$&');
  return text.replace(/^\.|[^a-z\d._-]/gu, inHex);
}

function unescape(text: string): string {
  const bytes = text.replace(/~([\da-f]{2})/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  return Buffer.from(bytes, 'latin1').toString();
}

function shortHash(text: string): string {
  return hash('sha256', text).slice(0, HASH_LENGTH);
}

/** Character by character, so that a prefix of a key stays one. */
export function foldCase(key: string): string {
  return [...key].map((character) => character.toLowerCase()).join('');
}

function folderFor(name: string): string {
  // Windows drops a dot at the end of a name.
  const escaped = escape(name).replace(/\.$/, '~2e') || END;
  return `${escaped.length > MAX_REF_LENGTH ? escaped.slice(0, 80) + HASHED + shortHash(name) : escaped}/`;
}

export function repositoryFolder(): string {
  const { owner, repo } = job.repository;
  return `v1/${folderFor(owner.toLowerCase())}${folderFor(repo.toLowerCase())}`;
}

/** `heads/main/` or `pull/7~2fmerge/`: always two levels, so that no ref's folder is inside another's. */
export function refFolder(ref: string): string {
  const [kind = '', ...rest] = ref.replace(/^refs\//, '').split('/');
  return folderFor(kind) + folderFor(rest.join('/'));
}

export function refOf(folder: string): string {
  return `refs/${unescape(folder.slice(0, -1))}`;
}

export function versionFolder(version: string): string {
  return folderFor(version);
}

/** Turns keys into the names of objects, such that a key's prefix gives the start of its name, in any letter case. */
export class Names {
  readonly #maxLength: number;

  /** A name also stands after the time in `RECENT`. */
  constructor(maxObjectNameLength: number) {
    this.#maxLength = maxObjectNameLength - TIME_DIGITS - 1;
  }

  /** The key in lower case, then a bit for each character that was a capital. If that cannot be, a hash instead. */
  of(key: string): string {
    const bits = [...key].map((character) => (/[A-Z]/.test(character) ? '1' : '0')).reverse();
    const capitals = BigInt(`0b0${bits.join('')}`);
    const name = escape(foldCase(key)) + END + (capitals ? capitals.toString(16) : '');
    const fits = name.length <= this.#maxLength && keyIn(name) === key;
    return fits ? name : this.startOf(key).start + HASHED + shortHash(foldCase(key));
  }

  /** What the names of the keys with this prefix start with. If it was cut short, other keys' names do too. */
  startOf(prefix: string): { start: string; isCut: boolean } {
    const whole = escape(foldCase(prefix));
    const cut = whole.slice(0, this.#maxLength - HASHED.length - HASH_LENGTH);
    return { start: cut.replace(/~[\da-f]?$/, ''), isCut: cut !== whole };
  }

  /** What the names of this key start with, whatever its letter case. */
  startOfExact(key: string): string {
    const { start, isCut } = this.startOf(key);
    return isCut ? start : start + END;
  }
}

/** Undefined if the name has only a hash of the key, or is none of ours. */
export function keyIn(name: string): string | undefined {
  const [, escaped, hex] = /^(.*)~~([\da-f]*)$/.exec(name) ?? [];
  if (escaped === undefined) return undefined;
  const capitals = BigInt(`0x0${hex}`);
  const restore = (character: string, at: number): string =>
    (capitals >> BigInt(at)) & 1n ? character.toUpperCase() : character;
  return [...unescape(escaped)].map(restore).join('');
}

export function isHashed(name: string): boolean {
  return name.slice(0, -HASH_LENGTH).endsWith(HASHED);
}

export function recentName(name: string, now: number): string {
  return `${String(10 ** TIME_DIGITS - now).padStart(TIME_DIGITS, '0')}-${name}`;
}

export function readRecentName(recent: string): { name: string; savedAt: number } {
  return { name: recent.slice(TIME_DIGITS + 1), savedAt: 10 ** TIME_DIGITS - Number(recent.slice(0, TIME_DIGITS)) };
}

/** What the marks of about that time start with: those of the same 100 seconds. */
export function startOfTime(time: number): string {
  return recentName('', time).slice(0, TIME_DIGITS - 5);
}
