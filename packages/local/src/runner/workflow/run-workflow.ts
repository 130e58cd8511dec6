import { setMaxListeners } from 'node:events';
import { OptionError } from '../errors.ts';
import { toText, type Value } from '../expressions/evaluate.ts';
import { readWorkflow, type Workflow } from '../files/workflow.ts';
import { githubContext, type GitHubOptions, repositoryOf } from '../job/contexts.ts';
import { Masker } from '../output/masker.ts';
import { NO_COMMIT } from '../remote/repository.ts';
import { createResolver } from '../remote/resolver.ts';
import type { Outcome } from '../results.ts';
import { matrixValue } from './admission.ts';
import { candidateEvents, makeEvent, type RunEvent } from './event.ts';
import { resolveInputs } from './inputs.ts';
import { Loader } from './load.ts';
import type { WorkflowOptions } from './options.ts';
import type { WorkflowJob, WorkflowResult } from './results.ts';
import { Scheduler } from './scheduler.ts';
import { whyNotStarted } from './triggers.ts';

/**
 * Runs one attempt of a workflow. A mistake in it throws before any job starts.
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

  const runId = previous?.runId ?? options.github?.run_id ?? '1';
  const attempt = previous ? previous.attempt + 1 : Number(options.github?.run_attempt ?? 1);
  const given = { ...options.github, run_id: runId, run_attempt: String(attempt) };
  const { github: described, repository, pullRequest, reason } = await chooseEvent(workflow, given, options, note);
  const event = described.event_name;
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

  if (reason) {
    note(`The event does not start ${file}: ${reason}.`);
    return conclude('skipped', []);
  }
  if (pullRequest?.base.sha === NO_COMMIT && repository.folder) {
    note(`There is no branch "${pullRequest.base.ref}", here or on origin, so the pull request adds every file.`);
  }
  const inputs = inputsOf(workflow, github, options);
  if (event === 'workflow_dispatch') {
    const texts = Object.entries(inputs).map(([name, value]) => [name, toText(value)] as const);
    github.event = { ref: github.ref, ...github.event, inputs: Object.fromEntries(texts) };
  }

  const { ref, sha } = event === 'pull_request_target' ? github : repository;
  const own = { name: repositoryOf(given), folder: repository.folder, ref, sha, onDisk: checkout };
  const resolveAction = createResolver(options, note, own);
  const loaded = await new Loader(resolveAction, checkout ?? options.directory).load(workflow, {
    origin: { folder: options.repositoryFolder ?? checkout, repository: '', ref: '' },
    localFolder: checkout,
    reference,
  });

  const masker = new Masker();
  for (const secret of Object.values(secrets)) masker.add(secret);
  const signal = options.signal ?? new AbortController().signal;
  setMaxListeners(0, signal);
  const { connect } = options;
  const forJobs: WorkflowOptions = {
    ...options,
    github,
    connect: connect && ((job) => connect({ ...job, pullRequest })),
  };
  const scheduler = new Scheduler({ number: attempt, options: forJobs, resolveAction, masker, note });
  const { result, jobs } = await scheduler.run({ workflow: loaded, inputs, secrets, signal, fresh: false });
  for (const key of Object.keys(options.matrix ?? {})) {
    if (jobs.every((job) => matrixValue(job, key) === undefined)) note(`No job's matrix has the key "${key}".`);
  }
  if (signal.aborted) return conclude('cancelled', jobs);
  const hasFailed =
    result === 'failure' || result === 'cancelled' || jobs.some(({ notRun }) => notRun?.kind === 'unsupported');
  if (hasFailed) return conclude('failure', jobs);
  return conclude(options.dryRun ? 'skipped' : 'success', jobs);
}

/** The event to run, with the reason if it does not start the workflow. */
async function chooseEvent(
  workflow: Workflow,
  given: GitHubOptions,
  options: WorkflowOptions,
  note: (text: string) => void,
): Promise<RunEvent & { reason?: string }> {
  const make = (name: string): Promise<RunEvent> => makeEvent(workflow, { ...given, event_name: name }, options);
  const hasInputs = Object.keys(options.inputs ?? {}).length > 0;
  const [first = 'push', ...others] = given.event_name ? [given.event_name] : candidateEvents(workflow, hasInputs);
  const event = await make(first);
  const reason = options.ignoreFilters ? undefined : await whyNotStarted(workflow, event.occurrence);
  if (!reason) return event;

  for (const name of options.pickEvent ? others : []) {
    const other = await make(name);
    if (await whyNotStarted(workflow, other.occurrence)) continue;
    note(`The event is ${name}. ${first} does not start the workflow here: ${reason}.`);
    return other;
  }
  if (!options.previous) return { ...event, reason };
  // A re-run starts in any case. The other events have replaced the private copy.
  return options.pickEvent && others.length > 0 ? make(first) : event;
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
