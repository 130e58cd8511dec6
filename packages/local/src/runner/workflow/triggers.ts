import { located, WorkflowError } from '../errors.ts';
import { literal, toText } from '../expressions/evaluate.ts';
import { field, positionOf, type Template } from '../files/tokens.ts';
import type { Workflow } from '../files/workflow.ts';
import { matcherOf } from './filter-patterns.ts';

export interface Occurrence {
  name: string;
  /** The payload's `action`. */
  type?: string;
  /** What `branches` and `tags` look at: the pushed ref, or the branch that a pull request is for. */
  ref: string;
  /** For `workflow_run`: the workflow that ran. */
  workflow?: string;
  changedFiles: () => Promise<string[]>;
}

const PULL_REQUEST_TYPES = ['opened', 'synchronize', 'reopened'];

export function isPullRequest(event: string): boolean {
  return event === 'pull_request' || event === 'pull_request_target';
}

function listOf(settings: Template | undefined, key: string): string[] | undefined {
  const token = field(settings, key);
  return token && [literal(token)].flat().map(toText);
}

/** The activity types that start the workflow, if not all do. */
export function typesOf({ triggers }: Workflow, event: string): string[] | undefined {
  return listOf(triggers.get(event), 'types') ?? (isPullRequest(event) ? PULL_REQUEST_TYPES : undefined);
}

export function hasPathFilter({ triggers }: Workflow, event: string): boolean {
  return ['paths', 'paths-ignore'].some((key) => field(triggers.get(event), key));
}

/** Why the event does not start the workflow, if it does not. */
export async function whyNotStarted(workflow: Workflow, event: Occurrence): Promise<string | undefined> {
  const { triggers, file } = workflow;
  if (!triggers.has(event.name)) return `it runs on ${[...triggers.keys()].join(', ')}, not on ${event.name}`;
  const settings = triggers.get(event.name);
  const [branches, tags, paths] = ['branches', 'tags', 'paths'].map((key) => filterOf(settings, key, file));

  const types = typesOf(workflow, event.name);
  if (types && !types.includes(event.type ?? '')) return `the type "${event.type}" is not one of ${types.join(', ')}`;
  if (event.workflow !== undefined && listOf(settings, 'workflows')?.includes(event.workflow) === false) {
    return `"${event.workflow}" is not among its workflows`;
  }

  const isTag = event.ref.startsWith('refs/tags/');
  const name = event.ref.replace(/^refs\/[^/]+\//, '');
  // A filter on one kind of ref leaves out every ref of the other kind.
  if ((branches ?? tags) && !(isTag ? tags : branches)?.(name)) {
    return `its filters leave out the ${isTag ? 'tag' : 'branch'} "${name}"`;
  }
  if (paths && !isTag && !(await event.changedFiles()).some(paths)) return 'no changed file passes its path filter';
  return undefined;
}

function filterOf(settings: Template | undefined, key: string, file: string): ((text: string) => boolean) | undefined {
  if (!settings) return undefined;
  try {
    const [wanted, ignored] = [listOf(settings, key), listOf(settings, `${key}-ignore`)];
    const patterns = wanted ?? ignored;
    if (!patterns) return undefined;
    if (wanted && ignored) throw new WorkflowError(`"${key}" and "${key}-ignore" cannot be used together.`);
    const matches = matcherOf(patterns);
    return (text) => matches(text) === Boolean(wanted);
  } catch (error) {
    throw located(positionOf(file, field(settings, key) ?? settings), error);
  }
}
