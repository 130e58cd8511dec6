import { randomBytes, randomUUID } from 'node:crypto';
import type { PullRequest } from '@pitcrew/local/payloads';
import { TRUSTED_EVENTS } from '@pitcrew/toolkit';
import { SignJWT } from 'jose';
import { Refusal, type Request } from './http/routes.ts';

/** Who is calling: what the runner knows of a job when it starts. */
export interface JobIdentity {
  /** The part of the `github` context that the services use. */
  github: {
    repository: string;
    ref: string;
    base_ref: string;
    sha: string;
    event_name: string;
    run_id: string;
    run_attempt: string;
    job: string;
    event: {
      repository?: { default_branch?: string; visibility?: string };
      pull_request?: { head?: { repo?: { full_name?: string } | null } };
    };
    // These only become claims of the job's ID token.
    actor?: string;
    actor_id?: string;
    head_ref?: string;
    repository_id?: string;
    repository_owner_id?: string;
    run_number?: string;
    server_url?: string;
    workflow?: string;
    workflow_ref?: string;
  };
  /** The name under the job's `environment:`. */
  environment?: string;
  /** For a job of a reusable workflow: that workflow, as `owner/repo/path@ref`. */
  jobWorkflowRef?: string;
  /** As under `permissions:`. */
  permissions: Record<string, string>;
  /** As under `cache-mode:`. Without it, an untrusted trigger only reads. */
  cacheMode?: string;
  /** The pull request that the run is for, which the API then serves. */
  pullRequest?: PullRequest;
}

export interface Grant extends JobIdentity {
  /** The refs whose cache entries the job may read, best first. It writes to the first. */
  cacheScopes: string[];
  runBackendId: string;
  jobBackendId: string;
  runtimeToken: string;
  githubToken: string;
  startedAt: number;
  /** Its calls to GitHub's API that no endpoint serves, such as `POST /graphql`. */
  unservedCalls: string[];
}

const TOKEN_LIFE = '6h';
const READ = 1;
const READ_WRITE = 3;

/** Whether someone without write access can start the job, although it runs on a branch that others read from. */
function isUntrusted({ event_name: name, ref, event }: JobIdentity['github']): boolean {
  const isOnDefaultBranch = ref === `refs/heads/${event.repository?.default_branch ?? 'main'}`;
  return name === 'pull_request_target' || (isOnDefaultBranch && !TRUSTED_EVENTS.includes(name));
}

/** The running jobs, by their tokens. A token works until its job ends. */
export class Jobs {
  readonly #running = new Set<Grant>();
  readonly #runs = new Map<string, string>();
  readonly #signingKey = randomBytes(32);

  async admit(identity: JobIdentity): Promise<Grant> {
    const { ref, base_ref: base, event, repository, run_id: runId } = identity.github;
    const branches = [base, event.repository?.default_branch ?? 'main'].filter(Boolean);
    const cacheScopes = [...new Set([ref, ...branches.map((branch) => `refs/heads/${branch}`)])];
    const runBackendId = this.#runs.get(`${repository}#${runId}`) ?? randomUUID();
    this.#runs.set(`${repository}#${runId}`, runBackendId);
    const jobBackendId = randomUUID();
    const startedAt = Date.now();
    const cacheMode = identity.cacheMode ?? (isUntrusted(identity.github) ? 'read' : undefined);
    const ownScope = cacheMode === 'read' ? READ : READ_WRITE;

    // The artifact client reads `scp`, and BuildKit reads `ac`.
    const runtimeToken = await new SignJWT({
      scp: `Actions.Results:${runBackendId}:${jobBackendId}`,
      ac: JSON.stringify(cacheScopes.map((Scope, index) => ({ Scope, Permission: index === 0 ? ownScope : READ }))),
    })
      .setProtectedHeader({ alg: 'HS256', typ: 'JWT' })
      .setNotBefore('-1m')
      .setExpirationTime(TOKEN_LIFE)
      .sign(this.#signingKey);
    const githubToken = `ghs_${randomBytes(18).toString('hex')}`;
    const grant = {
      ...identity,
      cacheMode,
      cacheScopes,
      runBackendId,
      jobBackendId,
      runtimeToken,
      githubToken,
      startedAt,
      unservedCalls: [],
    };
    this.#running.add(grant);
    return grant;
  }

  /** Oldest first. */
  running(): Grant[] {
    return [...this.#running];
  }

  dismiss(grant: Grant): void {
    this.#running.delete(grant);
  }

  /** The job that sent the request, by the token of that kind. */
  authenticate({ headers }: Request, kind: 'runtimeToken' | 'githubToken'): Grant {
    const token = /^(?:bearer|token) (.+)$/i.exec(headers.authorization ?? '')?.[1];
    const grant = [...this.#running].find((job) => job[kind] === token);
    if (!grant) throw new Refusal(401, 'Bad credentials');
    return grant;
  }
}
