import path from 'node:path';
import { type PullRequest, repositoryJson, userJson } from '@pitcrew/local/payloads';
import { isRecord, toText, type Value } from '../expressions/evaluate.ts';
import type { Workflow } from '../files/workflow.ts';
import { githubContext, type GitHubOptions } from '../job/contexts.ts';
import { filesSince } from '../remote/history.ts';
import { NO_COMMIT, Repository } from '../remote/repository.ts';
import type { WorkflowOptions } from './options.ts';
import { describePull, type GivenPull, pullPayload, pushPayload } from './payloads.ts';
import { hasPathFilter, isPullRequest, type Occurrence, typesOf } from './triggers.ts';

type Payload = Record<string, Value>;
type Given = GitHubOptions & { event_name: string };

/** The parts of a payload that the runner reads. */
interface Known {
  ref?: string;
  before?: string;
  number?: number;
  pull_request?: GivenPull;
  merge_group?: { base_ref?: string };
  workflow_run?: { name?: string; head_branch?: string };
  release?: { tag_name?: string };
}

/** An event, and the repository as it is after it. */
export interface RunEvent {
  github: GitHubOptions & Record<'ref' | 'sha' | 'event_name', string>;
  occurrence: Occurrence;
  repository: Repository;
  pullRequest?: PullRequest;
}

/** The workflow's events, in the order in which they are tried when the caller names none. */
export function candidateEvents({ triggers }: Workflow, hasInputs: boolean): string[] {
  const takingInputs = ['workflow_dispatch', 'workflow_call'].filter((event) => triggers.has(event));
  if (hasInputs && takingInputs.length > 0) return takingInputs;
  return [...new Set([...(triggers.has('push') ? ['push'] : []), ...triggers.keys()])];
}

function pullOf(given: Given): { number: number; base: string } | undefined {
  const { event, base_ref: base } = githubContext(given);
  const { number = 1, pull_request: pull } = event as Known;
  if (!isPullRequest(given.event_name) && !pull) return undefined;
  return {
    number: pull?.number ?? number,
    base: pull?.base?.ref ?? (base || (event.repository?.default_branch ?? 'main')),
  };
}

/** The ref that the caller or the payload names, if either does. */
function refOf(given: Given): string | undefined {
  const { ref: pushed, release } = (given.event ?? {}) as Known;
  if (given.ref) return given.ref;
  if (given.event_name === 'pull_request') return `refs/pull/${pullOf(given)?.number}/merge`;
  if (release?.tag_name) return `refs/tags/${release.tag_name}`;
  return pushed?.startsWith('refs/') ? pushed : undefined;
}

/** Fills in what GitHub would send, from the repository. Whatever the caller gives is kept. */
export async function makeEvent(workflow: Workflow, given: Given, options: WorkflowOptions): Promise<RunEvent> {
  const name = given.event_name;
  const pull = pullOf(given);
  const usesActions = workflow.jobs.some(({ call, steps }) => call ?? steps.some(({ uses }) => uses));
  const needsCopy = usesActions || pull || hasPathFilter(workflow, name);
  const repository = await Repository.open({
    ...options,
    ref: refOf(given),
    sha: given.sha,
    pull: isPullRequest(name) ? pull : undefined,
    copy: needsCopy ? path.join(options.directory, 'origin.git') : undefined,
  });

  const context = githubContext({ sha: repository.sha, ...given });
  const known = context.event as Known;
  const apiUrl = given.api_url ?? options.apiUrl ?? context.api_url;
  const pullRequest = pull && (await describePull(context, repository, pull, known.pull_request));
  const [action] = typesOf(workflow, name) ?? [];
  const made = {
    ...(action && { action }),
    repository: repositoryJson(apiUrl, context.repository, context.event.repository?.default_branch),
    sender: userJson(apiUrl, context.actor),
    ...(name === 'push' && (await pushPayload(context, repository, known.before))),
    ...(pullRequest && pullPayload(apiUrl, pullRequest)),
  };
  const event = merge(made as Payload, (given.event ?? {}) as Payload);

  const ends = isPullRequest(name) ? pullRequest : undefined;
  // Such a run has the base branch's code.
  const base = name === 'pull_request_target' && ends ? ends.base : undefined;
  const ref = base ? `refs/heads/${base.ref}` : repository.ref;
  const sha = base && base.sha !== NO_COMMIT ? base.sha : context.sha;
  const filtered = ends ? ends.base.ref : known.workflow_run?.head_branch;
  async function changedFiles(): Promise<string[]> {
    const files = ends?.files ?? (await filesSince(repository, (event as Known).before ?? NO_COMMIT, false));
    return files.flatMap(({ filename, previous_filename: previous }) => (previous ? [previous, filename] : [filename]));
  }
  return {
    repository,
    pullRequest,
    github: { ref, sha, ...(ends && { base_ref: ends.base.ref, head_ref: ends.head.ref }), ...given, event },
    occurrence: {
      name,
      type: toText(event.action ?? ''),
      ref: filtered ? `refs/heads/${filtered}` : (known.merge_group?.base_ref ?? ref),
      workflow: known.workflow_run?.name,
      changedFiles: options.changedFiles ? () => Promise.resolve(options.changedFiles ?? []) : changedFiles,
    },
  };
}

function merge(base: Payload, over: Payload): Payload {
  const merged = Object.entries(over).map(([key, value]): [string, Value] => {
    const under = base[key];
    return [key, isRecord(under) && isRecord(value) ? merge(under, value) : value];
  });
  return { ...base, ...Object.fromEntries(merged) };
}
