import type { JobIdentity } from '../jobs.ts';

/** How a repository's `sub` claim is put together. */
export interface SubjectFormat {
  /** `repo:owner@1/name@2`, as for repositories created, renamed or transferred since July 2026. */
  ids: boolean;
  /** GitHub's `include_claim_keys`: names of claims, `repo` and `context`. */
  keys: string[];
}

type Claims = Record<string, string | undefined>;

// pull_request_target is not among them: it runs the base repository's workflow, with its rights.
const FORK_EVENTS = ['pull_request', 'pull_request_review', 'pull_request_review_comment'];

export function mayRequestIdToken({ github, permissions }: JobIdentity): boolean {
  const head = github.event.pull_request?.head?.repo?.full_name ?? github.repository;
  return (
    permissions['id-token'] === 'write' && (head === github.repository || !FORK_EVENTS.includes(github.event_name))
  );
}

/** What GitHub says of a job in its ID token. */
export function claimsOf({ github, environment, jobWorkflowRef }: JobIdentity, format: SubjectFormat): Claims {
  const { repository, ref, sha } = github;
  const workflowRef = github.workflow_ref || `${repository}/.github/workflows/workflow.yml@${ref}`;
  const claims = {
    actor: github.actor,
    actor_id: github.actor_id,
    base_ref: github.base_ref,
    head_ref: github.head_ref ?? '',
    environment: environment || undefined,
    event_name: github.event_name,
    job_workflow_ref: jobWorkflowRef ?? workflowRef,
    job_workflow_sha: sha,
    ref,
    ref_type: ref.startsWith('refs/tags/') ? 'tag' : 'branch',
    repository,
    repository_id: github.repository_id,
    repository_owner: repository.split('/')[0],
    repository_owner_id: github.repository_owner_id,
    repository_visibility: github.event.repository?.visibility ?? 'private',
    run_attempt: github.run_attempt,
    run_id: github.run_id,
    run_number: github.run_number,
    runner_environment: 'self-hosted',
    sha,
    workflow: github.workflow,
    workflow_ref: workflowRef,
    workflow_sha: sha,
  };
  return { sub: subjectOf(claims, format), ...claims };
}

function subjectOf(claims: Claims, { ids, keys }: SubjectFormat): string {
  const pair = (key: string, value = claims[key] ?? ''): string => `${key}:${value.replaceAll(':', '%3A')}`;
  const part = (key: string): string => {
    if (key === 'repo') {
      const [owner, name] = (claims.repository ?? '').split('/');
      return pair(
        key,
        ids ? `${owner}@${claims.repository_owner_id}/${name}@${claims.repository_id}` : claims.repository,
      );
    }
    if (key !== 'context') return pair(key);
    if (claims.environment) return pair('environment');
    return claims.event_name?.startsWith('pull_request') ? 'pull_request' : pair('ref');
  };
  return keys.map(part).join(':');
}
