import { job } from '@pitcrew/toolkit';

export function ownRef(): string {
  return process.env.GITHUB_REF ?? '';
}

/** The refs whose entries the job can read, best first. The default branch is missing if the event omits it. */
export function readableRefs(): string[] {
  const branches = [process.env.GITHUB_BASE_REF, defaultBranch()].filter(Boolean);
  return [...new Set([ownRef(), ...branches.map((branch) => `refs/heads/${branch}`)])];
}

export function isOnDefaultBranch(): boolean {
  return ownRef() === `refs/heads/${defaultBranch()}`;
}

function defaultBranch(): string | undefined {
  return job.event<{ repository: { default_branch?: string } }>().repository?.default_branch;
}
