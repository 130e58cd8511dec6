import { bumpOf, highestBump } from '@pitcrew/conventional-commits';
import type { Tag } from '@pitcrew/git';
import { plural, UserError } from '@pitcrew/toolkit';
import { type Change, changesIn } from './changes.ts';
import type { Remote } from './remote.ts';
import { type Move, planShortTag } from './short-tags.ts';
import { isNewer, isStable, newest, nextVersion, shortNames } from './versions.ts';

export interface Request {
  /** Derived from the commits if absent. */
  version?: string;
  minorTag: boolean;
  rollback: boolean;
}

export interface Plan {
  version: string;
  commit: string;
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
  const { tags, head } = remote;
  const named = (name: string | undefined): Tag | undefined => tags.find((tag) => tag.name === name);
  // A version on this commit means that an earlier run got as far as the push.
  const known = request.version ?? newest(tags.filter((tag) => tag.commit === head))?.name;
  const existing = named(known);
  if (request.rollback && !existing) throw new UserError(`Cannot roll back to ${known}: there is no such tag.`);
  if (existing && existing.commit !== head && !request.rollback) {
    throw new UserError(
      `${known} is commit ${existing.commit.slice(0, 12)}, not this one, and a version tag is never moved. ` +
        'Choose another version, or set "rollback: true" to point the short tags at it.',
    );
  }

  const commit = existing?.commit ?? head;
  const containedIn = await remote.tagsContaining(commit);
  const later = newest(tags.filter(({ name }) => containedIn.has(name)));
  if (!known && later) return `This commit is already part of ${later.name}.`;

  const merged = await remote.tagsBefore(commit);
  const lower = tags.filter(({ name }) => isStable(name) && (!known || isNewer(known, name)));
  // Releases that were made on a branch of their own still set the version to go on from.
  const previous = newest(lower.filter(({ name }) => merged.has(name))) ?? newest(lower);
  const changes = changesIn(await remote.log(commit, previous?.commit));

  const bump = highestBump(changes.flatMap(({ parsed }) => (parsed ? bumpOf(parsed) : [])));
  const version = known ?? (bump === 'none' ? undefined : nextVersion(previous?.name, bump));
  if (!version) {
    const since = previous ? ` since ${previous.name}` : '';
    return `There is no feat, fix, perf, revert or breaking change in the ${plural(changes.length, 'commit')}${since}.`;
  }
  if (!known && named(version)) {
    throw new UserError(
      `The next version would be ${version}, but that is a release of another branch. Set "version".`,
    );
  }

  const target = { version, commit, containedIn, rollback: request.rollback };
  const short = shortNames(version).slice(0, request.minorTag ? 2 : 1);
  const outcomes = short.map((name) => planShortTag(name, tags, target));
  return {
    version,
    commit,
    previous: previous?.name,
    changes,
    moves: [...(existing ? [] : [{ name: version }]), ...outcomes.filter((outcome) => typeof outcome === 'object')],
    remarks: outcomes.filter((outcome) => typeof outcome === 'string'),
    isLatest: isStable(version) && !isNewer(newest(tags)?.name ?? version, version),
  };
}
