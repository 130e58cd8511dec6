import type { Grant } from '../jobs.ts';

/** A line under `permissions:`. Every token has `metadata: read`. */
export type Permission = `${string}: ${'read' | 'write'}`;

const RUNS_THE_HEAD = ['pull_request', 'pull_request_review', 'pull_request_review_comment'];

interface Payload {
  pull_request?: { head?: { repo?: { full_name?: string; fork?: boolean } | null } };
}

function runsForFork({ github }: Grant): boolean {
  const head = (github.event as Payload).pull_request?.head?.repo;
  if (!head || !RUNS_THE_HEAD.includes(github.event_name)) return false;
  return head.full_name === undefined ? head.fork === true : head.full_name !== github.repository;
}

/** A pull request from a fork gets a token that only reads, whatever the workflow asks for. */
export function allows(job: Grant, permission: Permission): boolean {
  if (permission === 'metadata: read') return true;
  const [scope = '', level] = permission.split(': ');
  const granted = job.permissions[scope];
  return level === 'read' ? granted === 'read' || granted === 'write' : granted === 'write' && !runsForFork(job);
}
