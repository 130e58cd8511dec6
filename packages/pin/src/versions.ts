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

const VERSION = /^(.+?[-/@_])??v?(\d+(?:\.\d+){0,3})(?:-([\w.-]+)|([a-z][a-z.]*\d*))?(?:\+[\w.-]+)?$/i;

export function parseVersion(tag: string): Version | undefined {
  const [, family = '', numbers, afterDash, attached] = VERSION.exec(tag) ?? [];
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

/** The stable releases from `current` on, newest first. Shorter tags than `current` are taken to be moving ones. */
export function releasesFrom(current: Version, all: readonly Version[], maxBump: Bump): Version[] {
  const fixedPlaces = current.numbers.slice(0, BUMPS.indexOf(maxBump));
  return all
    .filter(({ family, prerelease }) => family === current.family && !prerelease)
    .filter(({ numbers }) => numbers.length >= Math.min(current.numbers.length, 3))
    .filter(({ numbers }) => fixedPlaces.every((value, place) => numbers[place] === value))
    .filter((version) => compareVersions(version, current) >= 0)
    .sort((a, b) => compareVersions(b, a) || b.numbers.length - a.numbers.length);
}
