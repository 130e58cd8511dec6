import { sequenceOf } from '@pitcrew/toolkit';
import { semver } from '@pitcrew/vendor/semver';

/** A tag that reads as a version: `v4`, `1.2`, `v2.0.0-rc.1`, or one with a prefix such as `deploy/v1.2.3`. */
export interface Version {
  tag: string;
  prefix: string;
  numbers: number[];
  prerelease: string;
  /** A suffix that marks no prerelease, as in `v3.2.1-node20`. Such a tag is often made after the plain one. */
  variant: string;
}

export const BUMPS = ['major', 'minor', 'patch'] as const;
export type Bump = (typeof BUMPS)[number];

// A version is written into a comment and read back from it, so it has nothing that ends a word or, to YAML 1.1, a line.
const PREFIX = /([^\s,;\p{Cc}]+?[-/@_])??/u;
const NUMBERS = /v?(\d+(?:\.\d+){0,3})/;
const PRERELEASE = /(?:-([\w.-]+)|([a-z][a-z.]*\d*))?/;
const BUILD = /(?:\+[\w.-]+)?/;
const VERSION = sequenceOf([/^/, PREFIX, NUMBERS, PRERELEASE, BUILD, /$/], 'iu');
const LONGEST_TAG = 255;
const PRERELEASE_WORDS = [
  ...['a', 'alpha', 'b', 'beta', 'canary', 'dev', 'develop', 'ea', 'edge', 'experimental', 'm', 'milestone', 'next'],
  ...['nightly', 'pr', 'pre', 'prerelease', 'preview', 'rc', 'snapshot', 'test', 'unstable', 'wip'],
];

export function parseVersion(tag: string): Version | undefined {
  const [, prefix = '', numbers, afterDash, attached] = (tag.length <= LONGEST_TAG && VERSION.exec(tag)) || [];
  if (!numbers) return undefined;
  const suffix = afterDash ?? attached ?? '';
  const words = suffix.toLowerCase().split(/[^a-z]+/);
  const isPrerelease = words.some((word) => PRERELEASE_WORDS.includes(word));
  const [prerelease, variant] = isPrerelease ? [suffix, ''] : ['', suffix];
  return { tag, prefix, numbers: numbers.split('.').map(Number), prerelease, variant };
}

export function compareVersions(a: Version, b: Version): number {
  const differences = [0, 1, 2, 3].map((place) => (a.numbers[place] ?? 0) - (b.numbers[place] ?? 0));
  const suffix = ({ prerelease }: Version): string =>
    semver.valid(`0.0.0${prerelease && '-'}${prerelease}`) ?? '0.0.0-0';
  return differences.find(Boolean) ?? semver.compare(suffix(a), suffix(b));
}

/** Among the tags of one commit, the one least likely to move, and closest to what the user wrote. */
export function mostSpecific(versions: readonly Version[], written = ''): Version | undefined {
  const prefix = parseVersion(written)?.prefix ?? '';
  const rank = (version: Version): number[] => [
    Number(version.prefix === prefix),
    Math.min(version.numbers.length, 3),
    Number(`${version.tag}.`.startsWith(`${written}.`)),
    Number(!version.prerelease),
    Number(!version.variant),
  ];
  const better = (a: Version, b: Version): number =>
    rank(b)
      .map((value, place) => value - (rank(a)[place] ?? 0))
      .find(Boolean) ?? compareVersions(b, a);
  return versions.toSorted(better)[0];
}

export function newestFirst(a: Version, b: Version): number {
  return compareVersions(b, a) || b.numbers.length - a.numbers.length || b.variant.length - a.variant.length;
}

/** The stable releases from `current` on, of `all` newest first. Shorter tags are taken to be moving ones. */
export function* releasesFrom(current: Version, all: readonly Version[], maxBump: Bump): Generator<Version> {
  const fixedPlaces = current.numbers.slice(0, BUMPS.indexOf(maxBump));
  for (const version of all) {
    const { prefix, prerelease, numbers } = version;
    if (prefix !== current.prefix || prerelease || numbers.length < Math.min(current.numbers.length, 3)) continue;
    if (version.variant && version.variant !== current.variant) continue;
    if (fixedPlaces.some((value, place) => numbers[place] !== value)) continue;
    if (compareVersions(version, current) < 0) return;
    yield version;
  }
}
