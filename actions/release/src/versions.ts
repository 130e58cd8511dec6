import type { Bump } from '@pitcrew/conventional-commits';
import { semver } from '@pitcrew/vendor/semver';

export function isVersionTag(name: string): boolean {
  return name === `v${semver.valid(name)}` && !name.endsWith('.lock');
}

export function isStable(name: string): boolean {
  return isVersionTag(name) && semver.prerelease(name) === null;
}

export function isNewer(version: string, than: string): boolean {
  return semver.gt(version, than);
}

/** The highest stable version among the tags. */
export function newest<Tag extends { name: string }>(tags: readonly Tag[]): Tag | undefined {
  return tags.filter(({ name }) => isStable(name)).sort((a, b) => semver.rcompare(a.name, b.name))[0];
}

export function nextVersion(previous: string | undefined, bump: Exclude<Bump, 'none'>): string {
  return previous ? `v${semver.inc(previous, bump)}` : 'v1.0.0';
}

/** `v1` and `v1.2` for `v1.2.3`. A prerelease has none. */
export function shortNames(version: string): string[] {
  const major = `v${semver.major(version)}`;
  return isStable(version) ? [major, `${major}.${semver.minor(version)}`] : [];
}
