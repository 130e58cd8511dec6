import { type ListedEntry, newestFirst } from '@pitcrew/cache-steps';
import { logicalKey } from '@pitcrew/toolkit/cache';
import { findKeyGroup } from './key-groups.ts';

export interface Policy {
  closedRefs: ReadonlySet<string>;
  keepLatest: number;
  maxBytes: number;
  /** An entry that was saved or restored after this time is in use. */
  inUseSince: number;
  /** The ref on which the newest entry of each key group is never deleted. */
  protectedRef?: string;
  defaultRef: string;
}

export type Reason = 'closed pull request' | 'replaced' | 'superseded' | 'over max-size';

export interface Deletion {
  entry: ListedEntry;
  reason: Reason;
}

/** How useful an entry is. Within a rank, the one unused for longest goes first. */
const RANK = { outdated: 0, current: 1, newestOnDefault: 2 };

export function sizeOf(entries: readonly ListedEntry[]): number {
  return entries.reduce((sum, { size }) => sum + size, 0);
}

/** `prefixes` as in the input `key-prefix`. */
export function isConsidered(key: string, prefixes: readonly string[]): boolean {
  const has = (prefix: string): boolean => key.toLowerCase().startsWith(prefix.toLowerCase());
  const wanted = prefixes.filter((prefix) => !prefix.startsWith('!'));
  const unwanted = prefixes.filter((prefix) => prefix.startsWith('!')).map((prefix) => prefix.slice(1).trim());
  return (wanted.length === 0 || wanted.some(has)) && !unwanted.some(has);
}

/** Only entries with the same ref and version can replace one another. */
function groupNewestFirst(entries: readonly ListedEntry[], nameOf: (key: string) => string): ListedEntry[][] {
  const grouped = Map.groupBy(entries, ({ ref, version, key }) => JSON.stringify([ref, version, nameOf(key)]));
  return [...grouped.values()].map((group) => group.sort(newestFirst));
}

/** A job that restored the entry after `newer` was saved could not do with that one, as with two lockfiles. */
function wasReadAfter(entry: ListedEntry, newer: ListedEntry | undefined): boolean {
  return newer !== undefined && entry.usedAt > Math.max(entry.createdAt, newer.createdAt);
}

function wasUsedLately({ createdAt, usedAt }: ListedEntry, { inUseSince }: Policy): boolean {
  return Math.max(createdAt, usedAt) > inUseSince;
}

/** What to delete, largest first, so that a run that is cut short has freed as much as it could. */
export function planDeletions(entries: readonly ListedEntry[], policy: Policy): Deletion[] {
  const deletions: Deletion[] = [];
  const open: ListedEntry[] = [];
  for (const entry of entries) {
    if (policy.closedRefs.has(entry.ref)) deletions.push({ entry, reason: 'closed pull request' });
    else open.push(entry);
  }

  const candidates: { entry: ListedEntry; rank: number }[] = [];
  // Our look-up gets a key's newest revision. Only another client, such as actions/cache, still restores the key itself.
  const reachable: ListedEntry[] = [];
  for (const group of groupNewestFirst(open, (key) => logicalKey(key).toLowerCase())) {
    const current = group.find(({ key }) => key !== logicalKey(key)) ?? group[0];
    for (const entry of group) {
      const isInUse = wasUsedLately(entry, policy) && wasReadAfter(entry, current);
      if (entry === current) reachable.push(entry);
      else if (isInUse) candidates.push({ entry, rank: RANK.outdated });
      else deletions.push({ entry, reason: 'replaced' });
    }
  }

  for (const group of groupNewestFirst(reachable, (key) => findKeyGroup(key).name)) {
    const oldestKept = group[policy.keepLatest - 1];
    group.forEach((entry, age) => {
      if (age === 0 && entry.ref === policy.protectedRef) return;
      const { supersedes } = findKeyGroup(entry.key);
      const isInUse = wasUsedLately(entry, policy) || wasReadAfter(entry, oldestKept);
      if (supersedes && age >= policy.keepLatest && !isInUse) deletions.push({ entry, reason: 'superseded' });
      else if (age === 0 && entry.ref === policy.defaultRef) candidates.push({ entry, rank: RANK.newestOnDefault });
      else candidates.push({ entry, rank: supersedes && age > 0 ? RANK.outdated : RANK.current });
    });
  }

  const excess = sizeOf(entries) - sizeOf(deletions.map(({ entry }) => entry)) - policy.maxBytes;
  candidates.sort((a, b) => a.rank - b.rank || a.entry.usedAt - b.entry.usedAt || a.entry.id - b.entry.id);
  const leastUsefulFirst = candidates.map(({ entry }) => entry);
  for (const entry of coverExcess(leastUsefulFirst, excess)) deletions.push({ entry, reason: 'over max-size' });
  return deletions.sort((a, b) => b.entry.size - a.entry.size || a.entry.id - b.entry.id);
}

/** Takes entries in order until they add up to `excess`, then puts back those that a larger one has made room for. */
function coverExcess(entries: readonly ListedEntry[], excess: number): ListedEntry[] {
  const taken: ListedEntry[] = [];
  for (const entry of entries) {
    if (excess <= 0) break;
    taken.push(entry);
    excess -= entry.size;
  }
  return taken.reverse().filter(({ size }) => {
    const fits = excess + size <= 0;
    if (fits) excess += size;
    return !fits;
  });
}
