import type { Tag } from '@pitcrew/git';
import { isStable, isUnder, newest, readVersion } from './versions.ts';

// A first number this high is a year or a build number.
const LOWEST_YEAR = 1900;

export function isCalendarVersion(name: string): boolean {
  return (readVersion(name)?.major ?? 0) >= LOWEST_YEAR;
}

/** The tags that are versions or short tags. Beside `v1.2.3`, a `128` or a `2026.1.5` names a build or a day. */
export function versionTags(tags: readonly Tag[]): Tag[] {
  const versions = tags.filter(({ name }) => readVersion(name));
  const mayBeOther = ({ name }: Tag): boolean => {
    const isBare = readVersion(name)?.prefix === '';
    return isBare && (isCalendarVersion(name) || /^\d+(-|$)/.test(name));
  };
  const certain = versions.filter((tag) => !mayBeOther(tag));
  return certain.length > 0 ? certain : versions;
}

/** The tags that each stand for one release: `v1.2.3`, and also `v1.2` or `v1` where nothing more exact exists. */
export function releasesAmong(tags: readonly Tag[]): Tag[] {
  const versions = versionTags(tags);
  const stable = versions.filter(({ name }) => isStable(name));
  const isShortTag = ({ name }: Tag): boolean =>
    readVersion(name)?.numbers.length !== 3 && stable.some((other) => isUnder(other.name, name));
  return versions.filter((tag) => !isShortTag(tag));
}

/** The name for a version that the user typed: with a `v`, unless neither the user nor the last release has one. */
export function spell(typed: string, releases: readonly Tag[]): string {
  const last = newest(releases)?.name ?? 'v';
  return /^\d/.test(typed) && !/^\d/.test(last) ? `v${typed}` : typed;
}

/** `v1` and `v1.2` for `v1.2.3`, or `1` and `1.2` in a repository that spells them so. A prerelease has none. */
export function shortNames(version: string, tags: readonly Tag[]): string[] {
  const parsed = readVersion(version);
  if (!parsed?.stable) return [];
  const names = tags.map(({ name }) => name);
  return [1, 2].map((length) => {
    const numbers = parsed.full.split('.').slice(0, length).join('.');
    if (parsed.prefix === 'v' || names.includes(`v${numbers}`)) return `v${numbers}`;
    const isExample = (name: string): boolean =>
      !name.startsWith('v') &&
      readVersion(name)?.numbers.length === length &&
      names.some((other) => isUnder(other, name));
    return names.some(isExample) ? `${parsed.prefix}${numbers}` : `v${numbers}`;
  });
}
