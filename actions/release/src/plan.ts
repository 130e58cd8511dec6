import type { Tag } from '@pitcrew/git';
import { plural, UserError } from '@pitcrew/toolkit';
import { type Change, changesIn } from './changes.ts';
import { deriveVersion, unsure } from './next-version.ts';
import { releasesAmong, shortNames, spell, versionTags } from './releases.ts';
import type { Remote } from './remote.ts';
import { type Move, planShortTag } from './short-tags.ts';
import { isNewer, isSameVersion, isStable, majorOf, newest } from './versions.ts';

export interface Request {
  /** Derived from the commits if absent. */
  version?: string;
  minorTag: boolean;
  rollback: boolean;
  stayOnV0: boolean;
}

export interface Plan {
  version: string;
  commit: string;
  majorTag?: string;
  previous?: string;
  changes: Change[];
  moves: Move[];
  /** Why a short tag is not moved. */
  remarks: string[];
  /** Whether no stable version is higher. */
  isLatest: boolean;
}

/** What is still to do for the release, or the reason why there is none. */
export async function planRelease(remote: Remote, request: Request): Promise<Plan | string> {
  const { tags, branches, head } = remote;
  const releases = releasesAmong(tags);
  const known = knownVersion(request.version, releases, head);
  const existing = releases.find(({ name }) => name === known);
  if (request.rollback && !existing) throw new UserError(`Cannot roll back to ${known}: there is no such tag.`);
  if (existing && existing.commit !== head && !request.rollback) {
    throw new UserError(
      `${known} is commit ${existing.commit.slice(0, 12)}, not this one, and a version tag is never moved. ` +
        'Choose another version, or set "rollback: true" to point the short tags at it.',
    );
  }

  const commit = existing?.commit ?? head;
  const containedIn = await remote.tagsContaining(commit);
  const later = newest(releases.filter(({ name }) => containedIn.has(name)));
  if (!known && later) return `This commit is already part of ${later.name}.`;

  const merged = await remote.tagsBefore(commit);
  const lower = releases.filter(({ name }) => isStable(name) && (!known || isNewer(known, name)));
  // Releases that were made on a branch of their own still set the version to go on from.
  const previous = newest(lower.filter(({ name }) => merged.has(name))) ?? newest(lower);
  const changes = changesIn(await remote.log(commit, previous?.commit));

  // A repeated run for a prerelease that a footer asked for must not go on to the release.
  const requested = changes.find(({ releaseAs }) => releaseAs)?.releaseAs ?? '';
  const done = releases.find((tag) => tag.commit === head && isSameVersion(tag.name, requested));
  if (!known && done) return planRelease(remote, { ...request, version: done.name });

  let version = known;
  if (!version) {
    const released = previous ? await remote.tagsBefore(previous.commit) : new Set<string>();
    const tagsSince = [...merged.difference(released)];
    version = deriveVersion({ tags, branches, tagsSince, previous: previous?.name, changes }, request.stayOnV0);
  }
  if (!version) {
    const since = previous ? ` since ${previous.name}` : '';
    return `There is no feat, fix, perf, revert or breaking change in the ${plural(changes.length, 'commit')}${since}.`;
  }

  const major = majorOf(version);
  const higherMajor = versionTags(tags).find(({ name }) => merged.has(name) && majorOf(name) > major)?.name;
  if (!known) checkDerived(version, releases, higherMajor);

  const target = { version, commit, containedIn, branches, higherMajor, rollback: request.rollback };
  const short = shortNames(version, tags).slice(0, request.minorTag ? 2 : 1);
  const outcomes = short.map((name) => planShortTag(name, tags, target));
  return {
    version,
    commit,
    majorTag: short[0],
    previous: previous?.name,
    changes,
    moves: [...(existing ? [] : [{ name: version }]), ...outcomes.filter((outcome) => typeof outcome === 'object')],
    remarks: outcomes.filter((outcome) => typeof outcome === 'string'),
    isLatest: isStable(version) && !isNewer(newest(releases)?.name ?? version, version),
  };
}

/** The version that the user named, or else the one on this commit, which an earlier run or a person has pushed. */
function knownVersion(typed: string | undefined, releases: readonly Tag[], head: string): string | undefined {
  // `v1` may be meant to move, so it is never taken for the tag of one version.
  const fixed = releases.filter(({ name }) => name.includes('.'));
  if (typed === undefined) return newest(fixed.filter(({ commit }) => commit === head))?.name;
  const name = spell(typed, releases);
  const same = fixed.filter((tag) => isSameVersion(tag.name, name));
  if (same.some((tag) => tag.name === name)) return name;
  // Another spelling of a version is allowed only on that version's commit.
  return same.find(({ commit }) => commit !== head)?.name ?? name;
}

function checkDerived(version: string, releases: readonly Tag[], higherMajor: string | undefined): void {
  if (releases.some(({ name }) => isSameVersion(name, version))) {
    throw new UserError(
      `The next version would be ${version}, but that is a release of another branch. Set "version".`,
    );
  }
  if (higherMajor) throw unsure(`the commits ask for ${version}, but this commit comes after ${higherMajor}`);
}
