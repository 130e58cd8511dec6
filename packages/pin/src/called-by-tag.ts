import { isFullSha, type RepositoryReference } from './reference.ts';
import type { Remote } from './remote.ts';
import { newerRelease, type UpdateRules } from './updates.ts';
import type { Verdict } from './verdict.ts';
import { mostSpecific } from './versions.ts';

// These find their own release by the tag that they are called with, and their verifier rejects a commit.
const CALLED_BY_TAG = ['slsa-framework/slsa-github-generator/.github/workflows/'];

export function mustBeCalledByTag({ name }: RepositoryReference): boolean {
  return CALLED_BY_TAG.some((prefix) => name.toLowerCase().startsWith(prefix));
}

/** Keeps such a workflow on a full version tag. Undefined for a commit that has none. */
export async function judgeCalledByTag(
  { name, ref }: RepositoryReference,
  comment: string,
  remote: Remote,
  update?: UpdateRules,
): Promise<Verdict | undefined> {
  const commit = isFullSha(ref) ? ref.toLowerCase() : await remote.resolve(ref);
  const version = commit === undefined ? undefined : mostSpecific(remote.versionsAt(commit), ref);
  const reason = `${name} works only when it is called by a tag such as v2.1.0.`;
  if (!commit || version?.numbers.length !== 3) return isFullSha(ref) ? undefined : { problem: reason };

  const newer = update && (await newerRelease(remote, commit, version, ref, update));
  const tag = newer?.tag ?? version.tag;
  if (tag === ref) return {};
  const rewrite = { value: `${name}@${tag}`, dropsLabel: comment.trim() === `# ${version.tag}` };
  if (ref === version.tag) return { rewrite };
  return isFullSha(ref) ? { warning: reason, rewrite } : { problem: reason, rewrite };
}
