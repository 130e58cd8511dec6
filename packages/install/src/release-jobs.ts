import { job } from '@pitcrew/toolkit';
import type { CacheSettings } from './types.ts';

const PRIVILEGED_EVENTS = ['release', 'pull_request_target', 'workflow_run'];

/** The kind of this job, if it is one that publishes or has secrets. Such jobs must not use unsigned cache entries. */
export function releaseJobKind(): string | undefined {
  if (job.eventName === 'push' && job.ref.startsWith('refs/tags/')) return 'a tag push';
  return PRIVILEGED_EVENTS.includes(job.eventName) ? `the ${job.eventName} event` : undefined;
}

export function usesCache({ cache }: CacheSettings): boolean {
  return cache === 'auto' ? releaseJobKind() === undefined : cache !== 'none';
}
