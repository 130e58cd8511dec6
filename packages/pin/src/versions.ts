import { semver } from '@pitcrew/vendor/semver';

/** A tag that reads as a version: `v4`, `1.2`, `v2.0.0-rc.1`, or one of a family such as `deploy/v1.2.3`. */
export interface Version {
  tag: string;
  family: string;
  numbers: number[];
  prerelease: string;
}

export const BUMPS = ['major', 'minor', 'patch'] as const;
export type Bump = (typeof BUMPS)[number];

// A version is written into a comment and read back from it, so it has nothing that ends a word or, to YAML 1.1, a line.
const VERSION = /^([^\s,;\p{Cc}]+?[-/@_])??v?(\d+(?:\.\d+){0,3})(?:-([\w.-]+)|([a-z][a-z.]*\d*))?(?:\+[\w.-]+)?$/iu;
const LONGEST_TAG = 255;

export function parseVersion(tag: string): Version | undefined {
  const [, family = '', numbers, afterDash, attached] = (tag.length <= LONGEST_TAG && VERSION.exec(tag)) || [];
  if (!numbers) return undefined;
  return { tag, family, numbers: numbers.split('.').map(Number), prerelease: afterDash ?? attached ?? '' };
}

export function compareVersions(a: Version, b: Version): number {
  const differences = [0, 1, 2, 3].map((place) => (a.numbers[place] ?? 0) - (b.numbers[place] ?? 0));
  const suffix = ({ prerelease }: Version): string =>
    semver.valid(`0.0.0${prerelease && '-'}${prerelease}`) ?? '0.0.0-0';
  return differences.find(Boolean) ?? semver.compare(suffix(a), suffix(b));
}

/** Among the tags of one commit, the one least likely to move, and closest to what the user wrote. */
export function mostSpecific(versions: readonly Version[], written = ''): Version | undefined {
  const family = parseVersion(written)?.family ?? '';
  const rank = (version: Version): number[] => [
    Number(version.family === family),
    Math.min(version.numbers.length, 3),
    Number(`${version.tag}.`.startsWith(`${written}.`)),
    Number(!version.prerelease),
  ];
  const better = (a: Version, b: Version): number =>
    rank(b)
      .map((value, place) => value - (rank(a)[place] ?? 0))
      .find(Boolean) ?? compareVersions(b, a);
  return versions.toSorted(better)[0];
}

export function newestFirst(a: Version, b: Version): number {
  return compareVersions(b, a) || b.numbers.length - a.numbers.length;
}

/** The stable releases from `current` on, of `all` newest first. Shorter tags are taken to be moving ones. */
export function* releasesFrom(current: Version, all: readonly Version[], maxBump: Bump): Generator<Version> {
  const fixedPlaces = current.numbers.slice(0, BUMPS.indexOf(maxBump));
  for (const version of all) {
    const { family, prerelease, numbers } = version;
    if (family !== current.family || prerelease || numbers.length < Math.min(current.numbers.length, 3)) continue;
    if (fixedPlaces.some((value, place) => numbers[place] !== value)) continue;
    if (compareVersions(version, current) < 0) return;
    yield version;
  }
}
