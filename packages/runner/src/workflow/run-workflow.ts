import { setMaxListeners } from 'node:events';
import path from 'node:path';
import { OptionError } from '../errors.ts';
import { toText, type Value } from '../expressions/evaluate.ts';
import { readWorkflow, type Workflow } from '../files/workflow.ts';
import { githubContext, type GitHubOptions, repositoryOf } from '../job/contexts.ts';
import { Masker } from '../output/masker.ts';
import { Repository } from '../remote/repository.ts';
import { createResolver } from '../remote/resolver.ts';
import type { Outcome } from '../results.ts';
import { defaultEvent, describeEvent, refOf } from './event.ts';
import { resolveInputs } from './inputs.ts';
import { Loader } from './load.ts';
import type { WorkflowOptions } from './options.ts';
import type { WorkflowJob, WorkflowResult } from './results.ts';
import { Scheduler } from './scheduler.ts';
import { hasPathFilter, whyNotStarted } from './triggers.ts';

/**
 * Runs one attempt of a workflow. A mistake in it, or something unsupported, throws before any job starts.
 * @param file the workflow's path in its repository, which errors use
 */
export async function runWorkflow(content: string, file: string, options: WorkflowOptions): Promise<WorkflowResult> {
  const started = performance.now();
  const { previous, checkout, secrets = {} } = options;
  const workflow = readWorkflow(content, file, options.jobs);
  const notes = new Set<string>();
  const note = (text: string): void => {
    if (!notes.has(text)) options.onEvent?.({ type: 'note', text });
    notes.add(text);
  };

  const event = options.github?.event_name ?? defaultEvent(workflow, Object.keys(options.inputs ?? {}).length > 0);
  const runId = previous?.runId ?? options.github?.run_id ?? '1';
  const attempt = previous ? previous.attempt + 1 : Number(options.github?.run_attempt ?? 1);
  const given = { ...options.github, event_name: event, run_id: runId, run_attempt: String(attempt) };
  const usesActions = workflow.jobs.some(({ call, steps }) => call ?? steps.some(({ uses }) => uses));
  const repository = await Repository.open({
    ...options,
    ref: refOf(given),
    sha: given.sha,
    copy: usesActions || hasPathFilter(workflow, event) ? path.join(options.directory, 'origin.git') : undefined,
  });
  const { github: described, occurrence } = await describeEvent(workflow, given, repository);
  const reference = `${repositoryOf(given)}/${file}@${described.ref}`;
  const github = { workflow: workflow.name, workflow_ref: reference, ...described };

  const conclude = (outcome: Outcome, jobs: WorkflowJob[]): WorkflowResult => {
    const ran = jobs.filter((job) => job.attempt === attempt);
    return {
      ...{ name: workflow.name, outcome, runId, attempt, sha: github.sha ?? '', jobs, notes: [...notes] },
      durationMs: performance.now() - started,
      annotations: ran.flatMap((job) => job.annotations),
      summary: ran.map((job) => job.summary).join(''),
      log: ran.map((job) => job.log).join(''),
    };
  };

  const { changedFiles } = options;
  if (changedFiles) occurrence.changedFiles = () => Promise.resolve(changedFiles);
  const reason = options.ignoreFilters || previous ? undefined : await whyNotStarted(workflow, occurrence);
  if (reason) {
    note(`The event does not start ${file}: ${reason}.`);
    return conclude('skipped', []);
  }
  const inputs = inputsOf(workflow, github, options);
  if (event === 'workflow_dispatch') {
    const texts = Object.entries(inputs).map(([name, value]) => [name, toText(value)] as const);
    github.event = { ref: github.ref, ...github.event, inputs: Object.fromEntries(texts) };
  }

  const resolveAction = createResolver(options, note, { repository, name: repositoryOf(given) });
  const loaded = await new Loader(resolveAction, checkout ?? options.directory).load(workflow, {
    origin: { folder: options.repositoryFolder ?? checkout, repository: '', ref: '' },
    localFolder: checkout,
    reference,
  });

  const masker = new Masker();
  for (const secret of Object.values(secrets)) masker.add(secret);
  const signal = options.signal ?? new AbortController().signal;
  setMaxListeners(0, signal);
  const scheduler = new Scheduler({ number: attempt, options: { ...options, github }, resolveAction, masker, note });
  const { result, jobs } = await scheduler.run({ workflow: loaded, inputs, secrets, signal, fresh: false });
  if (signal.aborted) return conclude('cancelled', jobs);
  return conclude(result === 'failure' || result === 'cancelled' ? 'failure' : 'success', jobs);
}

function inputsOf(workflow: Workflow, github: GitHubOptions, options: WorkflowOptions): Record<string, Value> {
  const { inputs = {}, vars = {} } = options;
  const { event_name: event = '' } = github;
  if (event !== 'workflow_dispatch' && event !== 'workflow_call') {
    if (Object.keys(inputs).length === 0) return {};
    throw new OptionError(`Inputs are for the events workflow_dispatch and workflow_call, not for ${event}.`);
  }
  const given = { ...(github.event?.inputs as Record<string, Value>), ...inputs };
  const contexts = { github: githubContext(github), vars, inputs: {} };
  return resolveInputs(event, workflow.triggers.get(event), given, { contexts, status: 'success' });
}
