import type { Tag } from '@pitcrew/git';
import { isNewer, isStable, newest } from './versions.ts';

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
  rollback: boolean;
}

// Stored in the short tag, so that a repeated run of the bad release cannot undo the rollback. Later releases read it.
const ROLLED_BACK = 'Rolled back from ';

/** What becomes of a short tag: a move, the reason why it stays behind, or nothing if it is in place. */
export function planShortTag(name: string, tags: readonly Tag[], target: Target): Move | string | undefined {
  const { version, commit } = target;
  const from = tags.find((tag) => tag.name === name);
  if (from?.commit === commit) return undefined;

  const line = tags.filter((tag) => tag.name.startsWith(`${name}.`));
  const highest = newest(line)?.name;
  const superseded = highest !== undefined && isNewer(highest, version);
  if (target.rollback) return { name, from, annotation: superseded ? ROLLED_BACK + highest : undefined };

  const current = newest(line.filter((tag) => tag.commit === from?.commit))?.name;
  if (current ? !isNewer(version, current) : superseded)
    return `${name} is left alone: ${current ?? highest} is newer.`;
  if (target.containedIn.has(name)) return `${name} is left alone: it is on a later commit.`;

  const recorded = from?.annotation?.startsWith(ROLLED_BACK) ? from.annotation.slice(ROLLED_BACK.length) : '';
  if (!isStable(recorded) || isNewer(version, recorded)) return { name, from };
  const isWithdrawn = line.some((tag) => tag.name === version);
  return isWithdrawn
    ? `${name} is left alone: it was rolled back from ${recorded}.`
    : { name, from, annotation: from?.annotation };
}
