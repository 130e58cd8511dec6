import { firstWord, isPlainlyVersion } from './comments.ts';
import type { Rewrite } from './edits.ts';
import { isFullSha, type RepositoryReference } from './reference.ts';
import type { Remote } from './remote.ts';
import type { Span } from './uses.ts';
import { type Bump, mostSpecific, parseVersion, releasesFrom, type Version } from './versions.ts';

export interface UpdateRules {
  maxBump: Bump;
  /** Releases tagged later than this time are passed over. */
  notAfter?: number;
}

/** What is wrong with a reference, and what it should be instead. Either can come without the other. */
export interface Verdict {
  problem?: string;
  rewrite?: Rewrite;
}

type Claim = Span & { text: string };

/** Without `update`, a rewrite never changes the commit that runs. */
export async function judge(
  { repository, name, ref }: RepositoryReference,
  comment: string,
  remote: Remote,
  update?: UpdateRules,
): Promise<Verdict> {
  const isPinned = isFullSha(ref);
  const sha = ref.toLowerCase();
  const commit = isPinned ? (remote.tagObjects.get(sha) ?? sha) : await remote.resolve(ref);
  if (!commit) return { problem: `${name}@${ref} is not pinned, and ${repository} has no such tag or branch.` };
  if (!(await remote.has(commit))) {
    return {
      problem:
        `Commit ${ref} is on no branch or tag of ${repository}. ` +
        'It may come from a fork, whose commits GitHub serves under the same name.',
    };
  }

  const claim = claimOf(comment, commit, remote);
  const written = isPinned ? claim?.text : ref.replace(/^refs\/(heads|tags)\//, '');
  const version = mostSpecific(remote.versionsAt(commit), written);
  const rewriteTo = (target: string, label: string | undefined): Rewrite => ({
    value: `${name}@${target === sha ? ref : target}`,
    label,
    replaces: claim,
  });

  // A branch moves on, so a comment that names one stays true.
  const isBranch = claim !== undefined && remote.branches.has(claim.text) && !remote.tags.has(claim.text);
  const claimed = claim && remote.tags.get(claim.text);
  const isFalse = isPinned && claim !== undefined && !isBranch && claimed !== commit;

  const follows = isPinned && isBranch;
  const newer = update && !follows && (await newerRelease(remote, commit, version, written, update));
  if (newer) return { rewrite: rewriteTo(newer.commit, newer.tag) };

  if (!isPinned) {
    const label = version?.tag ?? (commit.startsWith(sha) && sha.length >= 7 ? undefined : written);
    // A comment that cannot be corrected would be a false one on the pin.
    if (!label && claim) return { problem: `${name}@${ref} is not pinned. Write the full SHA, ${commit}.` };
    return { problem: `${name}@${ref} is not pinned to a commit.`, rewrite: rewriteTo(commit, label) };
  }
  if (isFalse) {
    const truth = claimed ? `which is commit ${claimed.slice(0, 12)}` : `which is no tag of ${repository}`;
    const problem = `The comment on ${name} says ${claim.text}, ${truth}. The pinned commit`;
    if (version) return { problem: `${problem} is ${version.tag}.`, rewrite: rewriteTo(commit, version.tag) };
    return { problem: `${problem} has no version tag: pin a release, or remove the comment.` };
  }
  if (commit !== sha) {
    const problem = `${name}@${ref} names a tag object, not a commit.`;
    return { problem, rewrite: rewriteTo(commit, isBranch ? undefined : version?.tag) };
  }
  // Not a problem yet, but update bots need the comment, and a short tag will move away from it.
  const canImprove = version && !isBranch && version.tag !== claim?.text;
  return canImprove ? { rewrite: rewriteTo(commit, version.tag) } : {};
}

/** The version or branch that the comment gives for the pin. Prose gives none. */
function claimOf(comment: string, commit: string, { tags, branches }: Remote): Claim | undefined {
  const word = firstWord(comment);
  if (!word) return undefined;
  const { text, isAlone } = word;
  const isVersion = parseVersion(text) !== undefined;
  if (isVersion && tags.get(text) === commit) return word;
  if (isAlone && (tags.has(text) ? isVersion : branches.has(text))) return word;
  return isVersion && isPlainlyVersion(text) && (isAlone || tags.has(text) || /^v\d/.test(text)) ? word : undefined;
}

async function newerRelease(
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
    const isTooNew = notAfter !== undefined && ((await remote.history.taggedAt()).get(target) ?? Infinity) > notAfter;
    if (!isTooNew)
      return { commit: target, tag: (mostSpecific(remote.versionsAt(target), release.tag) ?? release).tag };
  }
  return undefined;
}
