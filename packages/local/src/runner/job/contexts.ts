import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Folders } from '../machine/folders.ts';

const DEFAULTS = {
  repository: 'local/project',
  repository_id: '1',
  repository_owner_id: '1',
  actor: 'local',
  actor_id: '1',
  event_name: 'push',
  ref: 'refs/heads/main',
  base_ref: '',
  head_ref: '',
  sha: '0'.repeat(40),
  run_id: '1',
  run_number: '1',
  run_attempt: '1',
  workflow: 'workflow',
  workflow_ref: '',
  retention_days: '90',
  // Any other local name would make the cache and artifact clients take it for Enterprise Server.
  server_url: 'http://github.localhost',
  api_url: 'http://api.github.localhost',
  graphql_url: 'http://api.github.localhost/graphql',
};

/** The parts of the `github` context that a caller can set. */
export type GitHubOptions = Partial<typeof DEFAULTS> & { event?: Record<string, unknown> };

export type GitHubContext = typeof DEFAULTS & {
  event: Record<string, unknown> & { repository?: { default_branch?: string } };
  job: string;
  token: string;
  repository_owner: string;
  triggering_actor: string;
  ref_name: string;
  ref_type: string;
  workspace: string;
  event_path: string;
};

export function repositoryOf(options: GitHubOptions = {}): string {
  return options.repository ?? DEFAULTS.repository;
}

/** The context as it is before any job has started. */
export function githubContext(options: GitHubOptions): GitHubContext {
  const given = { ...DEFAULTS, ...options };
  const [owner = '', name] = given.repository.split('/');
  const repository = {
    name,
    full_name: given.repository,
    owner: { login: owner },
    default_branch: 'main',
    private: true,
  };
  return {
    ...given,
    event: { ...given.event, repository: { ...repository, ...(given.event?.repository as object) } },
    job: '',
    token: '',
    repository_owner: owner,
    triggering_actor: given.actor,
    ref_name: given.ref.replace(/^refs\/[^/]+\//, ''),
    ref_type: given.ref.startsWith('refs/tags/') ? 'tag' : 'branch',
    workspace: '',
    event_path: '',
  };
}

/** Also writes the event's payload to the file that the context names. */
export function jobGitHubContext(options: GitHubOptions, job: string, { workspace, temp }: Folders): GitHubContext {
  const context = { ...githubContext(options), job, workspace };
  const eventPath = path.join(temp, '_github_workflow', 'event.json');
  mkdirSync(path.dirname(eventPath), { recursive: true });
  writeFileSync(eventPath, JSON.stringify(context.event));
  return { ...context, event_path: eventPath };
}

export function runnerContext({ temp, toolCache, workspace }: Folders, debug: boolean): Record<string, string> {
  const systems: Partial<Record<NodeJS.Platform, string>> = { darwin: 'macOS', win32: 'Windows' };
  return {
    name: 'pitcrew',
    os: systems[process.platform] ?? 'Linux',
    arch: process.arch === 'ia32' ? 'X86' : process.arch.toUpperCase(),
    environment: 'self-hosted',
    temp,
    tool_cache: toolCache,
    workspace: path.dirname(workspace),
    ...(debug && { debug: '1' }),
  };
}

/** `GITHUB_SHA` for `github.sha`, and so on. The token is not exported. */
export function variablesOf(prefix: string, context: object): Record<string, string> {
  const exported = Object.entries(context).filter(([name, value]) => typeof value === 'string' && name !== 'token');
  return Object.fromEntries(exported.map(([name, value]) => [`${prefix}_${name.toUpperCase()}`, value as string]));
}
