import type { Tag } from '@pitcrew/git';
import { releasesAmong } from './releases.ts';
import { isNewer, isStable, isUnder, majorOf, newest } from './versions.ts';

/** One tag of the push. */
export interface Move {
  name: string;
  /** What the remote must still hold for the push to go through. Absent for a new tag. */
  from?: Tag;
  /** Makes it an annotated tag. */
  annotation?: string;
}

export interface Target {
  version: string;
  commit: string;
  /** The tags whose commit is this one or comes after it. */
  containedIn: ReadonlySet<string>;
  branches: readonly string[];
  /** A tag of a higher major version in the commit's history. */
  higherMajor?: string;
  rollback: boolean;
}

// Stored in the short tag, so that a repeated run of the bad release cannot undo the rollback. Later releases read it.
const ROLLED_BACK = 'Rolled back from ';

/** What becomes of a short tag: a move, the reason why it stays behind, or nothing if it is in place. */
export function planShortTag(name: string, tags: readonly Tag[], target: Target): Move | string | undefined {
  const { version, commit } = target;
  const from = tags.find((tag) => tag.name === name);
  if (from?.commit === commit) return undefined;

  // GitHub takes a tag before a branch of the same name.
  if (!from && target.branches.includes(name)) {
    return `${name} is a branch, which a tag would hide. Its users get ${version} once you push ${version} to it.`;
  }

  const releases = releasesAmong(tags);
  const line = releases.filter((tag) => isUnder(tag.name, name));
  const highest = newest(line)?.name;
  const superseded = highest !== undefined && isNewer(highest, version);
  if (target.rollback) return { name, from, annotation: superseded ? ROLLED_BACK + highest : undefined };

  const current = newest(line.filter((tag) => tag.commit === from?.commit))?.name;
  if (current ? !isNewer(version, current) : superseded)
    return `${name} is left alone: ${current ?? highest} is newer.`;
  if (target.containedIn.has(name)) return `${name} is left alone: it is on a later commit.`;

  const here = releases.filter((tag) => tag.commit === from?.commit && isStable(tag.name));
  const otherMajor = current ? undefined : here.find((tag) => majorOf(tag.name) !== majorOf(version))?.name;
  const insist = `To move it all the same, run again with "version: ${version}" and "rollback: true".`;
  if (target.higherMajor) return `${name} is left alone: ${version} comes after ${target.higherMajor}. ${insist}`;
  if (otherMajor) return `${name} is left alone: it is on ${otherMajor}, another major version. ${insist}`;
  if (from && name.includes('.') && !current) return `${name} is left alone: it is a release of its own. ${insist}`;

  const recorded = from?.annotation?.startsWith(ROLLED_BACK) ? from.annotation.slice(ROLLED_BACK.length) : '';
  if (!isStable(recorded) || isNewer(version, recorded)) return { name, from };
  const isWithdrawn = line.some((tag) => tag.name === version);
  return isWithdrawn
    ? `${name} is left alone: it was rolled back from ${recorded}.`
    : { name, from, annotation: from?.annotation };
}
