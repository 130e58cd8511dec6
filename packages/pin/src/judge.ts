import { judgeCalledByTag, mustBeCalledByTag } from './called-by-tag.ts';
import { firstWord, isPlainlyVersion } from './comments.ts';
import type { Rewrite } from './edits.ts';
import { isFullSha, type RepositoryReference } from './reference.ts';
import type { Remote } from './remote.ts';
import type { Span } from './uses.ts';
import { newerRelease, type UpdateRules } from './updates.ts';
import { mostSpecific, parseVersion } from './versions.ts';
import type { Verdict } from './verdict.ts';

type Claim = Span & { text: string };

/** Without `update`, a rewrite changes the commit that runs only if that commit is gone. */
export async function judge(
  reference: RepositoryReference,
  comment: string,
  remote: Remote,
  update?: UpdateRules,
): Promise<Verdict> {
  const byTag = mustBeCalledByTag(reference) ? await judgeCalledByTag(reference, comment, remote, update) : undefined;
  if (byTag) return byTag;

  const verdict = await judgePin(reference, comment, remote, update);
  const { repository, name, ref } = reference;
  const commit = (verdict.rewrite?.value.slice(name.length + 1) ?? ref).toLowerCase();
  if ((verdict.problem && !verdict.rewrite) || (await remote.keeps(commit))) return verdict;
  const warning =
    `Commit ${commit.slice(0, 12)} is in no release of ${repository}, and not in its default branch. If its branch or ` +
    'tag is rebuilt, the commit goes away and the step breaks. Use a release or a commit of the default branch.';
  return { ...verdict, warning, lasting: true };
}

async function judgePin(
  reference: RepositoryReference,
  comment: string,
  remote: Remote,
  update?: UpdateRules,
): Promise<Verdict> {
  const { repository, name, ref } = reference;
  const isPinned = isFullSha(ref);
  const sha = ref.toLowerCase();
  const commit = isPinned ? (remote.tagObjects.get(sha) ?? sha) : await remote.resolve(ref);
  if (!commit) return { problem: `${name}@${ref} is not pinned, and ${repository} has no such tag or branch.` };
  if (!(await remote.has(commit))) return judgeLostCommit(reference, comment, remote);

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
    // If the comment cannot be updated, it would describe the new pin wrongly.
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

/** A pin that follows a ref which gets rebuilt is moved to what that ref is now. Any other is suspect. */
async function judgeLostCommit(
  { repository, name, ref }: RepositoryReference,
  comment: string,
  remote: Remote,
): Promise<Verdict> {
  const lost = `Commit ${ref} is on no branch or tag of ${repository}.`;
  const word = firstWord(comment);
  const now = word?.isAlone ? (remote.tags.get(word.text) ?? remote.branches.get(word.text)) : undefined;
  if (!word || !now || (await remote.keeps(now))) {
    return { problem: `${lost} It may come from a fork, whose commits GitHub serves under the same name.` };
  }
  const label = mostSpecific(remote.versionsAt(now), word.text)?.tag ?? word.text;
  return {
    problem: `${lost} It was pinned from ${word.text}, which has been rebuilt since.`,
    rewrite: { value: `${name}@${now}`, label, replaces: word },
  };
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
