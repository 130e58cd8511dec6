import type { Remote } from './remote.ts';
import { type Bump, mostSpecific, releasesFrom, type Version } from './versions.ts';

export interface UpdateRules {
  maxBump: Bump;
  /** Releases tagged later than this time are passed over. */
  notAfter?: number;
}

/** The highest release after `commit` that the rules allow. */
export async function newerRelease(
  remote: Remote,
  commit: string,
  version: Version | undefined,
  written: string | undefined,
  { maxBump, notAfter }: UpdateRules,
): Promise<{ commit: string; tag: string } | undefined> {
  // A commit between releases has no version to compare with, unless it was pinned from a short tag that has moved.
  const current = version ?? remote.versions.find(({ tag, numbers }) => tag === written && numbers.length < 3);
  if (!current) return undefined;

  for (const release of releasesFrom(current, remote.versions, maxBump)) {
    const target = remote.tags.get(release.tag);
    if (target === undefined || target === commit) break;
    if (notAfter !== undefined && ((await remote.history.taggedAt()).get(target) ?? Infinity) > notAfter) continue;
    // Within its major, `v3.2.1-node20` is left only for a plain release that has its changes.
    const leavesVariant = current.variant !== release.variant && current.numbers[0] === release.numbers[0];
    if (leavesVariant && !(await remote.history.reachableFrom([target])).has(commit)) continue;
    return { commit: target, tag: (mostSpecific(remote.versionsAt(target), release.tag) ?? release).tag };
  }
  return undefined;
}
