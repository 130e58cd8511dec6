import { job } from '../index.ts';

const PRIVILEGED_EVENTS = ['release', 'pull_request_target', 'workflow_run'];

/**
 * Entries are not signed, so a job that publishes or has secrets uses no cache that its workflow does not name.
 * For such a job this gives the sentence that says so.
 * @internal
 */
export function whyNoDefaultCache(): string | undefined {
  const isPrivileged = PRIVILEGED_EVENTS.includes(job.eventName);
  if (!isPrivileged && !job.ref.startsWith('refs/tags/')) return undefined;
  const occasion = isPrivileged ? `the ${job.eventName} event` : 'a tag';
  return `No cache is used on ${occasion}, so that no unsigned entry reaches a release or its secrets.`;
}

/**
 * Why an entry that this job saves would serve no other ref, worded to follow "because".
 * @internal
 */
export function whyNoReader(): string | undefined {
  if (job.ref.startsWith('refs/tags/')) return 'no other ref could read what a tag saves';
  const isInQueue = job.eventName === 'merge_group' || job.ref.startsWith('refs/heads/gh-readonly-queue/');
  return isInQueue ? 'no other ref could read what the merge queue saves' : undefined;
}
