import type { Bump } from '@pitcrew/conventional-commits';
import { sequenceOf } from '@pitcrew/toolkit';
import { semver } from '@pitcrew/vendor/semver';

/** What a tag's name says. */
export interface Version {
  /** `v`, `V` or nothing. */
  prefix: string;
  /** One to three, as written. */
  numbers: number[];
  /** With the missing numbers as 0, and without build metadata. */
  full: string;
  major: number;
  stable: boolean;
}

const SPELLING = sequenceOf([/^(?<prefix>[vV]?)/, /(?<numbers>\d+(?:\.\d+){0,2})/, /(?<suffix>[-+].+)?$/]);

/** Reads `v1.2.3`, `1.2.3`, `v1.2` and `v1`, each also as a prerelease. */
export function readVersion(name: string): Version | undefined {
  const { prefix = '', numbers = '', suffix = '' } = SPELLING.exec(name)?.groups ?? {};
  const written = numbers.split('.');
  const full = semver.valid([...written, '0', '0'].slice(0, 3).join('.') + suffix);
  if (!full) return undefined;
  const stable = semver.prerelease(full) === null;
  return { prefix, numbers: written.map(Number), full, major: semver.major(full), stable };
}

/** Whether this action can create a tag of that name. */
export function isFullVersion(name: string): boolean {
  const full = readVersion(name)?.full;
  return (name === full || name === `v${full}`) && !name.endsWith('.lock');
}

export function isStable(name: string): boolean {
  return readVersion(name)?.stable ?? false;
}

function fullVersion(name: string): string {
  return readVersion(name)?.full ?? name;
}

export function majorOf(name: string): number {
  return semver.major(fullVersion(name));
}

export function isNewer(version: string, than: string): boolean {
  return semver.gt(fullVersion(version), fullVersion(than));
}

export function isSameVersion(a: string, b: string): boolean {
  return fullVersion(a) === fullVersion(b);
}

/** Whether `v1.2.3` belongs to `v1` or `v1.2`. */
export function isUnder(version: string, shortName: string): boolean {
  const own = readVersion(version)?.numbers ?? [];
  const short = readVersion(shortName)?.numbers ?? own;
  return short.length < own.length && short.every((number, index) => number === own[index]);
}

/** The highest stable version among the tags. Of two spellings, the one with a `v`. */
export function newest<Tag extends { name: string }>(tags: readonly Tag[]): Tag | undefined {
  const highestFirst = (a: Tag, b: Tag): number =>
    semver.rcompare(fullVersion(a.name), fullVersion(b.name)) || b.name.localeCompare(a.name);
  return tags.filter(({ name }) => isStable(name)).sort(highestFirst)[0];
}

/** Spelled like `previous`, but always with three numbers. */
export function nextVersion(previous: string | undefined, bump: Exclude<Bump, 'none'>, stayOnV0: boolean): string {
  const from = previous === undefined ? undefined : readVersion(previous);
  if (!from) return stayOnV0 ? 'v0.1.0' : 'v1.0.0';
  const step = bump === 'major' && from.major === 0 && stayOnV0 ? 'minor' : bump;
  return `${from.prefix}${semver.inc(from.full, step)}`;
}
