import { job } from './job.ts';

/**
 * The events that only someone with write access can cause. Only their jobs may write the default branch's cache.
 * @internal
 */
export const TRUSTED_EVENTS: readonly string[] = [
  'delete',
  'page_build',
  'push',
  'registry_package',
  'repository_dispatch',
  'schedule',
  'workflow_dispatch',
];

const DEPENDABOT = 'dependabot[bot]';

interface PullRequest {
  /** The repository is null once a fork has been deleted. */
  head?: { repo?: { full_name?: string } | null };
  user?: { login?: string };
}

/**
 * GitHub gives such a run none of the repository's secrets, and a token that only reads.
 * @internal
 */
export function isForkOrDependabotRun(): boolean {
  const pull = job.event<{ pull_request: PullRequest }>().pull_request;
  if (process.env.GITHUB_ACTOR === DEPENDABOT || pull?.user?.login === DEPENDABOT) return true;
  if (!pull || job.eventName === 'pull_request_target') return false;
  return pull.head?.repo?.full_name !== process.env.GITHUB_REPOSITORY;
}
