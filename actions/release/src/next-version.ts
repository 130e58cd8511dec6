import { bumpOf, highestBump } from '@pitcrew/conventional-commits';
import type { Tag } from '@pitcrew/git';
import { UserError } from '@pitcrew/toolkit';
import type { Change } from './changes.ts';
import { isCalendarVersion, releasesAmong, spell } from './releases.ts';
import { isFullVersion, isNewer, isSameVersion, nextVersion, readVersion } from './versions.ts';

/** What the next version is derived from. */
export interface History {
  tags: readonly Tag[];
  branches: readonly string[];
  /** The tags on the commits since `previous`. */
  tagsSince: readonly string[];
  previous?: string;
  /** Newest first. */
  changes: readonly Change[];
}

/** The version that the commits ask for, or nothing if they need no release. Throws where it would be a guess. */
export function deriveVersion(history: History, stayOnV0: boolean): string | undefined {
  const requested = requestedVersion(history);
  if (requested) return requested;
  const bump = highestBump(history.changes.flatMap(({ parsed }) => (parsed ? bumpOf(parsed) : [])));
  if (bump === 'none') return undefined;
  const doubt = doubtAbout(history);
  if (doubt) throw unsure(doubt);
  return nextVersion(history.previous, bump, stayOnV0);
}

export function unsure(doubt: string): UserError {
  return new UserError(`Cannot tell the next version: ${doubt}. Set "version". Nothing was changed.`);
}

/** From the newest `Release-As` footer. A prerelease that is out already leads to its release. */
function requestedVersion({ changes, tags, tagsSince, previous }: History): string | undefined {
  const change = changes.find(({ releaseAs }) => releaseAs !== undefined);
  if (change?.releaseAs === undefined) return undefined;
  const footer = `commit ${change.sha.slice(0, 7)} says "Release-As: ${change.releaseAs}"`;
  if (!isFullVersion(change.releaseAs)) throw unsure(`${footer}, which is not a version such as 1.2.3`);
  const version = spell(change.releaseAs, releasesAmong(tags));
  if (previous && !isNewer(version, previous)) throw unsure(`${footer}, which is not higher than ${previous}`);
  return tagsSince.some((name) => isSameVersion(name, version)) ? version.replace(/-.*/, '') : version;
}

function doubtAbout({ tags, branches, tagsSince, previous }: History): string | undefined {
  if (previous === undefined) {
    const tag = tags.find(({ name }) => !readVersion(name) && /\d\.\d|(^|\W)v\d/i.test(name));
    if (tag) return `the tag ${tag.name} looks like a release, but is not spelled like v1.2.3`;
    const branch = branches.find((name) => /^v/i.test(name) && (readVersion(name)?.major ?? 0) > 1);
    return branch && `the branch ${branch} looks like a release, but has no version tag`;
  }
  if (isCalendarVersion(previous)) return `the last release, ${previous}, is named by a date or a count`;
  if (readVersion(previous)?.numbers.length === 1) {
    return `the last release has only the tag ${previous}, which may or may not be meant to move`;
  }
  const unread = tagsSince.find((name) => !readVersion(name) && /^v[-._]?\d[\d._]*$/i.test(name));
  return unread && `the tag ${unread} comes after ${previous}, but is not spelled like v1.2.3`;
}
