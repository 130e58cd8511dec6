import { isRecord, toText, type Value } from '../expressions/evaluate.ts';
import type { Workflow } from '../files/workflow.ts';
import { githubContext, type GitHubOptions } from '../job/contexts.ts';
import { NO_COMMIT, type Repository } from '../remote/repository.ts';
import { isPullRequest, type Occurrence, typesOf } from './triggers.ts';

type Payload = Record<string, Value>;

interface Commits {
  ref: string;
  sha: string;
}

/** The parts of a payload that the runner reads. */
interface Known {
  action?: string;
  ref?: string;
  before?: string;
  number?: number;
  pull_request?: { number?: number; head?: Partial<Commits>; base?: Partial<Commits> };
  merge_group?: { base_ref?: string };
  workflow_run?: { name?: string; head_branch?: string };
  release?: { tag_name?: string };
}

/** Of the workflow's events: one that takes the inputs if there are any, or `push`, or else the first. */
export function defaultEvent({ triggers }: Workflow, hasInputs: boolean): string {
  const preferred = hasInputs ? ['workflow_dispatch', 'workflow_call'] : ['push'];
  return [...preferred, ...triggers.keys()].find((event) => triggers.has(event)) ?? 'push';
}

/** The ref that the caller or the payload names, if either does. */
export function refOf({ ref, event_name: name = '', event = {} }: GitHubOptions): string | undefined {
  const { ref: pushed, number, pull_request: pull, release } = event as Known;
  if (ref) return ref;
  if (name === 'pull_request') return `refs/pull/${pull?.number ?? number ?? 1}/merge`;
  if (release?.tag_name) return `refs/tags/${release.tag_name}`;
  return pushed?.startsWith('refs/') ? pushed : undefined;
}

/** Fills in what GitHub would send, from the repository. Whatever the caller gives is kept. */
export async function describeEvent(
  workflow: Workflow,
  given: GitHubOptions & { event_name: string },
  repository: Repository,
): Promise<{ github: GitHubOptions; occurrence: Occurrence }> {
  const name = given.event_name;
  const sha = given.sha ?? repository.sha;
  const context = githubContext(given);
  const defaultBranch = context.event.repository?.default_branch ?? 'main';
  const [action] = typesOf(workflow, name) ?? [];
  const made: Payload = action ? { action } : {};

  if (name === 'push') {
    const before = (await repository.find(`${repository.sha}^`)) ?? NO_COMMIT;
    Object.assign(made, { ref: repository.ref, before, after: sha });
  } else if (isPullRequest(name)) {
    const { number = 1, pull_request: pull } = context.event as Known;
    const base = pull?.base?.ref ?? (context.base_ref || defaultBranch);
    const repo = { full_name: context.repository };
    made.number = pull?.number ?? number;
    made.pull_request = {
      number: made.number,
      title: await repository.subject(),
      head: { ref: context.head_ref || repository.branch, sha, repo },
      base: { ref: base, sha: (await repository.find(base)) ?? NO_COMMIT, repo },
    };
  }

  const event = merge(made, (given.event ?? {}) as Payload);
  const { before, pull_request: pull, merge_group: group, workflow_run: run } = event as Known;
  const refs = isPullRequest(name) && { base_ref: pull?.base?.ref ?? '', head_ref: pull?.head?.ref ?? '' };
  const ref = name === 'pull_request_target' && refs ? `refs/heads/${refs.base_ref}` : repository.ref;
  const filtered = refs ? refs.base_ref : run?.head_branch;
  return {
    github: { ref, sha, ...refs, ...given, event },
    occurrence: {
      name,
      type: toText(event.action ?? ''),
      ref: filtered ? `refs/heads/${filtered}` : (group?.base_ref ?? ref),
      workflow: run?.name,
      changedFiles: () => repository.changedSince((refs ? pull?.base?.sha : before) ?? NO_COMMIT, Boolean(refs)),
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
