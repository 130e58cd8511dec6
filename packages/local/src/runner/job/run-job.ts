import { randomUUID } from 'node:crypto';
import path from 'node:path';
import { messageOf } from '@pitcrew/toolkit';
import { evaluate, evaluateText, evaluateTexts } from '../expressions/evaluate.ts';
import type { Stage } from '../files/action.ts';
import type { Step } from '../files/steps.ts';
import type { JobDefinition } from '../files/workflow.ts';
import { Masker } from '../output/masker.ts';
import { StepReport } from '../output/step-report.ts';
import type { JobResult, StepResult } from '../results.ts';
import { ActionCopies } from './action-copies.ts';
import { atExit } from './at-exit.ts';
import { jobGitHubContext, repositoryOf, runnerContext } from './contexts.ts';
import { type Frame, type JobState, scopeOf } from './job-state.ts';
import { prepareMachine } from '../machine/machine.ts';
import { type JobOptions, OWN_TOKEN } from './options.ts';
import { permissionsOf } from './permissions.ts';
import { type PlannedStep, Planner } from './plan.ts';
import { Processes } from './processes.ts';
import { type Chain, preStages, StepRunner, type Verdict } from './step-runner.ts';
import { afterMinutes } from './time-limit.ts';
import { findUnsupported } from './unsupported.ts';

const DEFAULT_TIMEOUT_MINUTES = 360;

/** Runs one job: all pre stages, the steps, then the post stages in reverse. A mistake in it fails the job. */
export async function runJob(definition: JobDefinition, options: JobOptions): Promise<JobResult> {
  const cancel = new AbortController();
  const job = createState(definition, options, cancel.signal);
  const top: Frame = { steps: {}, env: {} };
  const runner = new StepRunner(job, top);
  const steps: StepResult[] = [];
  const emit = options.onEvent ?? (() => undefined);
  const maskAll = (values: Record<string, string>): Record<string, string> =>
    Object.fromEntries(Object.entries(values).map(([name, value]) => [name, job.masker.mask(value)]));

  async function record(
    { id, name, stage }: Pick<StepResult, 'id' | 'name' | 'stage'>,
    work: (report: StepReport) => Promise<Verdict>,
  ): Promise<void> {
    const report = new StepReport(job.masker, emit);
    const started = performance.now();
    emit({ type: 'step-start', name });
    const verdict = await work(report);
    if (verdict.conclusion === 'failure' && job.status === 'success') job.status = 'failure';
    const { log, annotations, summary } = report;
    const durationMs = performance.now() - started;
    const step = {
      id,
      name,
      stage,
      ...verdict,
      maskedOutputs: maskAll(verdict.outputs),
      log,
      annotations,
      summary,
      durationMs,
    };
    steps.push(step);
    emit({ type: 'step-end', step });
  }
  /** The runner's own work, which shows as a step only when it has something to say. */
  async function housekeeping(name: string, stage: Stage, work: () => Promise<string[]> | string[]): Promise<void> {
    let outcome: 'success' | 'failure' = 'success';
    let messages: string[];
    try {
      messages = await work();
    } catch (error) {
      outcome = 'failure';
      messages = [messageOf(error)];
    }
    if (messages.length === 0) return;
    await record({ name, stage }, (report) => {
      for (const message of messages) report.annotate(outcome === 'failure' ? 'error' : 'warning', message);
      return Promise.resolve({ outcome, conclusion: outcome, outputs: {} });
    });
  }
  const runHook = (chain: Chain, stage: 'pre' | 'post'): Promise<void> => {
    const { step } = chain[0];
    const name = `${stage === 'pre' ? 'Pre' : 'Post'} ${nameOf(step, job, top)}`;
    return record({ id: step.id, name, stage }, (report) => runner.hook(chain, stage, report));
  };
  const stop = (): void => {
    job.status = 'cancelled';
    cancel.abort();
  };

  let planned: PlannedStep[] = [];
  let timer: NodeJS.Timeout | undefined;
  const problems: string[] = [];
  const outputs: Record<string, string> = {};
  options.signal?.addEventListener('abort', stop);
  const cleanUp = atExit(() => {
    job.processes.killStrays();
    job.connection?.close();
    job.machine.release();
  });
  try {
    await options.prepare?.(job.machine);
    await housekeeping('Set up job', 'pre', async () => {
      const unsupported = findUnsupported(definition, scopeOf(job, top));
      if (unsupported) throw new Error(unsupported);
      await connect(job, top, options);
      for (const env of definition.env) Object.assign(job.env, evaluateTexts(env, scopeOf(job, top)));
      const minutes = Number(evaluate(definition.timeoutMinutes, scopeOf(job, top))) || DEFAULT_TIMEOUT_MINUTES;
      timer = afterMinutes(minutes, () => {
        problems.push(`The job has exceeded its time limit of ${minutes} minutes.`);
        stop();
      });
      planned = await job.planner.plan(definition.steps, { folder: options.repositoryFolder, repository: '', ref: '' });
      return [];
    });
    if (options.signal?.aborted) stop();

    for (const chain of preStages(planned)) await runHook(chain, 'pre');
    for (const entry of planned) {
      const { step } = entry;
      await record({ id: step.id, name: nameOf(step, job, top), stage: 'main' }, (log) => runner.main(entry, log));
    }
    for (const chain of runner.posts.toReversed()) await runHook(chain, 'post');

    await housekeeping('Time limit', 'post', () => problems);
    await housekeeping('Complete job', 'post', () =>
      Object.entries(evaluateTexts(definition.outputs, scopeOf(job, top))).flatMap(([name, value]) => {
        if (job.masker.mask(value) !== value) return [`Skip output '${name}' since it may contain secret.`];
        if (value) outputs[name] = value;
        return [];
      }),
    );
  } finally {
    clearTimeout(timer);
    options.signal?.removeEventListener('abort', stop);
    cleanUp();
  }
  // A later step may have made a secret of an earlier one's output.
  for (const step of steps) step.maskedOutputs = maskAll(step.outputs);

  return {
    outcome: job.status,
    steps,
    outputs,
    env: job.env,
    path: job.path,
    differences: job.differences,
    annotations: steps.flatMap((step) => step.annotations),
    summary: steps.map((step) => step.summary).join(''),
    log: steps.map((step) => step.log).join(''),
  };
}

function createState(definition: JobDefinition, options: JobOptions, cancellation: AbortSignal): JobState {
  const { secrets = {}, debug = false } = options;
  const machine = prepareMachine(options.root, repositoryOf(options.github));
  Object.assign(machine.env, options.env);
  machine.env.PATH = [...(options.path ?? []), machine.env.PATH].join(path.delimiter);
  const copies = options.copyActions ? new ActionCopies(path.join(machine.temp, '..', '_actions')) : undefined;
  const masker = new Masker();
  for (const secret of Object.values(secrets)) masker.add(secret);
  return {
    definition,
    machine,
    masker,
    debug,
    cancellation,
    planner: new Planner(machine.workspace, options.resolveAction, copies),
    processes: new Processes(`pitcrew_${randomUUID()}`),
    github: jobGitHubContext(options.github ?? {}, definition.id, machine),
    runner: runnerContext(machine, debug),
    contexts: { vars: {}, inputs: {}, needs: {}, matrix: null, strategy: {}, ...options.contexts, secrets },
    env: {},
    path: [],
    differences: [],
    status: 'success',
  };
}

async function connect(job: JobState, top: Frame, options: JobOptions): Promise<void> {
  const permissions = permissionsOf(evaluate(job.definition.permissions, scopeOf(job, top)));
  const environment = evaluateText(job.definition.environment, scopeOf(job, top)) || undefined;
  const { jobWorkflowRef } = options;
  const { cacheMode } = job.definition;
  job.connection = await options.connect?.({ github: job.github, permissions, environment, jobWorkflowRef, cacheMode });
  if (!job.connection) return;
  const { githubToken, apiUrl, graphqlUrl, secrets } = job.connection;
  for (const secret of secrets) job.masker.add(secret);
  job.github.token = githubToken;
  job.github.api_url = options.github?.api_url ?? apiUrl;
  job.github.graphql_url = options.github?.graphql_url ?? graphqlUrl ?? job.github.graphql_url;
  const given = Object.entries({ ...options.secrets, GITHUB_TOKEN: OWN_TOKEN });
  job.contexts.secrets = Object.fromEntries(
    given.map(([name, value]) => [name, value.replaceAll(OWN_TOKEN, githubToken)]),
  );
}

function nameOf(step: Step, job: JobState, top: Frame): string {
  let name: string;
  try {
    const scope = scopeOf(job, top);
    name = evaluateText(step.name, scope) || `Run ${step.uses ?? evaluateText(step.run, scope).trim()}`;
  } catch {
    // The step itself reports an expression that cannot be evaluated.
    name = `Step at ${step.position}`;
  }
  return job.masker.mask(name).split('\n', 1).join('');
}
