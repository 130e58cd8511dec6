import { setMaxListeners } from 'node:events';
import { located } from '../errors.ts';
import { evaluateText, holds, type Scope, type Value } from '../expressions/evaluate.ts';
import { entriesOf, field } from '../files/tokens.ts';
import type { JobDefinition } from '../files/workflow.ts';
import { githubContext } from '../job/contexts.ts';
import type { ActionResolver } from '../job/options.ts';
import type { Masker } from '../output/masker.ts';
import type { Outcome } from '../results.ts';
import { leftOutLegs, otherSystemOf, whyNotRun } from './admission.ts';
import { argumentsOf } from './inputs.ts';
import type { LoadedWorkflow } from './load.ts';
import { Machines } from './machines.ts';
import type { WorkflowOptions } from './options.ts';
import { type NotRun, overall, type WorkflowJob } from './results.ts';
import { Slots } from './slots.ts';
import { type Leg, planLegs } from './strategy.ts';

/** What all the jobs of one attempt share. */
export interface Attempt {
  number: number;
  options: WorkflowOptions;
  resolveAction: ActionResolver;
  masker: Masker;
  note: (text: string) => void;
}

/** One use of a workflow: the run's own, or a call of a reusable one. */
export interface Invocation {
  workflow: LoadedWorkflow;
  inputs: Record<string, Value>;
  secrets: Record<string, string>;
  signal: AbortSignal;
  /** The job that calls it. */
  caller?: Identity;
  /** Whether a job before it ran in this attempt, so that no earlier result may be kept. */
  fresh: boolean;
}

type Identity = Pick<WorkflowJob, 'id' | 'key' | 'name' | 'matrix'>;

/** What a job leaves to those that need it. */
interface Finished {
  result: Outcome;
  outputs: Record<string, string>;
  jobs: WorkflowJob[];
}

interface Needed extends Finished {
  /** Its own result and those of all the jobs before it. */
  lineage: Set<Outcome>;
  fresh: boolean;
}

const UNKNOWN_IN_DRY_RUN: NotRun = { kind: 'dry-run', reason: 'it depends on the outputs of the jobs that it needs' };

/** Starts each job when those that it needs have ended. */
export class Scheduler {
  readonly #attempt: Attempt;
  readonly #machines: Machines;

  constructor(attempt: Attempt) {
    this.#attempt = attempt;
    this.#machines = new Machines(attempt.options);
  }

  async run(invocation: Invocation): Promise<Finished> {
    const { workflow } = invocation;
    workflow.notes.forEach(this.#attempt.note);
    const running = new Map<string, Promise<Needed>>();
    const wait = async (ids: string[]): Promise<Map<string, Needed>> =>
      new Map(await Promise.all(ids.map(async (id) => [id, await (running.get(id) as Promise<Needed>)] as const)));
    for (const job of workflow.jobs) {
      running.set(
        job.id,
        wait(job.needs).then((needs) => this.#runAfter(needs, job, invocation)),
      );
    }
    const all = await wait([...running.keys()]);

    const scope = this.#scope(invocation, { jobs: contextOf(all) });
    const declared = entriesOf(field(workflow.triggers.get('workflow_call'), 'outputs'));
    const outputs = declared.map(([name, output]) => [name, evaluateText(field(output, 'value'), scope)] as const);
    return { ...combine([...all.values()]), outputs: Object.fromEntries(outputs.filter(([, value]) => value)) };
  }

  #scope({ inputs }: Invocation, more: Scope['contexts']): Scope {
    const { github = {}, vars = {} } = this.#attempt.options;
    return { status: 'success', contexts: { github: githubContext(github), vars, inputs, ...more } };
  }

  async #runAfter(needs: Map<string, Needed>, job: JobDefinition, invocation: Invocation): Promise<Needed> {
    const lineage = new Set([...needs.values()].flatMap((need) => [...need.lineage]));
    const fresh = invocation.fresh || [...needs.values()].some((need) => need.fresh);
    const scope = this.#scope(invocation, { needs: contextOf(needs) });
    const { signal, caller } = invocation;
    const { dryRun } = this.#attempt.options;
    const unbroken = lineage.has('skipped') || lineage.has('cancelled') ? 'skipped' : 'success';
    const status = lineage.has('failure') ? 'failure' : unbroken;
    const applies = (): boolean => holds(job.condition, { ...scope, status: signal.aborted ? 'cancelled' : status });

    const whole = identify(caller, job, { name: job.id, matrix: null }, 0);
    const cancel = new AbortController();
    setMaxListeners(0, cancel.signal);
    // A job whose condition still holds after the cancellation goes on.
    const reconsider = (): void => {
      try {
        if (applies()) return;
      } catch {
        // A condition that cannot be evaluated does not hold.
      }
      cancel.abort();
    };
    signal.addEventListener('abort', reconsider);
    let finished: Finished;
    try {
      if (dryRun && /\boutputs\b/i.test(job.condition)) finished = this.#skip(whole, UNKNOWN_IN_DRY_RUN);
      else if (applies()) finished = await this.#runMatrix(job, scope, { ...invocation, fresh }, cancel);
      else finished = this.#end(whole, signal.aborted ? 'cancelled' : 'skipped');
    } catch (error) {
      finished = this.#fail(whole, job, error);
    } finally {
      signal.removeEventListener('abort', reconsider);
    }
    const ranNow = finished.jobs.some(
      ({ attempt, outcome }) => attempt === this.#attempt.number && outcome !== 'skipped',
    );
    return { ...finished, lineage: lineage.add(finished.result), fresh: fresh || ranNow };
  }

  async #runMatrix(
    job: JobDefinition,
    scope: Scope,
    invocation: Invocation,
    cancel: AbortController,
  ): Promise<Finished> {
    const { legs, failFast, maxParallel } = planLegs(job, scope);
    const leftOut = leftOutLegs(legs, this.#attempt.options.matrix);
    const slots = new Slots(maxParallel);
    const runLeg = async (leg: Leg, index: number): Promise<Finished> => {
      const identity = identify(invocation.caller, job, leg, index);
      if (leftOut.has(leg)) return this.#skip(identity, { kind: 'left-out', reason: '--matrix leaves it out' });
      const finished = await this.#runLeg(identity, job, leg, { ...invocation, signal: cancel.signal }).catch(
        (error: unknown) => this.#fail(identity, job, error),
      );
      if (failFast && finished.result === 'failure') cancel.abort();
      return finished;
    };
    return combine(await Promise.all(legs.map((leg, index) => slots.use(() => runLeg(leg, index)))));
  }

  async #runLeg(identity: Identity, job: JobDefinition, leg: Leg, invocation: Invocation): Promise<Finished> {
    const { options, resolveAction, masker } = this.#attempt;
    const { workflow, secrets, signal, caller } = invocation;
    const called = workflow.called.get(job.id);
    if (called) {
      return this.run({
        ...invocation,
        ...argumentsOf(job, called, leg.scope, secrets),
        workflow: called,
        caller: identity,
      });
    }

    const earlier = options.previous?.jobs.find(({ key }) => key === identity.key);
    if (earlier?.outcome === 'success' && !invocation.fresh) return this.#report(earlier);

    const notRun = signal.aborted ? undefined : await whyNotRun(job, leg, options, workflow.unsupported.get(job.id));
    if (notRun) return this.#skip(identity, notRun);
    const system = otherSystemOf(job, leg.scope);
    const { connect, github, env, path, debug, copyActions } = options;
    const ran = await this.#machines.run(masker.mask(identity.name), job, {
      ...{ connect, github, env, path, debug, copyActions, resolveAction, secrets, signal },
      contexts: leg.scope.contexts as Record<string, Value>,
      repositoryFolder: workflow.origin.folder,
      jobWorkflowRef: caller && workflow.reference,
    });
    if (!ran) return this.#end(identity, 'cancelled');
    if (system) ran.differences.unshift(`this machine in place of ${system}`);
    const conclusion = ran.outcome === 'failure' && leg.tolerated ? 'success' : ran.outcome;
    return this.#end(identity, ran.outcome, { ...ran, conclusion });
  }

  #skip(identity: Identity, notRun: NotRun): Finished {
    const { masker } = this.#attempt;
    const masked = {
      ...notRun,
      reason: masker.mask(notRun.reason),
      steps: notRun.steps?.map((name) => masker.mask(name)),
    };
    const skipped = this.#end(identity, 'skipped', { notRun: masked });
    return notRun.kind === 'dry-run' ? { ...skipped, result: 'success' } : skipped;
  }

  #fail(identity: Identity, job: JobDefinition, error: unknown): Finished {
    // Such as a matrix from an output.
    if (this.#attempt.options.dryRun && job.needs.length > 0) return this.#skip(identity, UNKNOWN_IN_DRY_RUN);
    const message = this.#attempt.masker.mask(located(job.position, error).message);
    const text = `##[error]${message}`;
    this.#attempt.options.onEvent?.({ type: 'line', job: this.#attempt.masker.mask(identity.name), text });
    return this.#end(identity, 'failure', { annotations: [{ level: 'error', message }], log: `${text}\n` });
  }

  #end(identity: Identity, outcome: Outcome, details: Partial<WorkflowJob> = {}): Finished {
    const { number: attempt, masker } = this.#attempt;
    const nothing = {
      steps: [],
      outputs: {},
      env: {},
      path: [],
      differences: [],
      annotations: [],
      summary: '',
      log: '',
      durationMs: 0,
    };
    const name = masker.mask(identity.name);
    return this.#report({ ...identity, name, attempt, outcome, conclusion: outcome, ...nothing, ...details });
  }

  #report(job: WorkflowJob): Finished {
    this.#attempt.options.onEvent?.({ type: 'job-end', job: job.name, result: job });
    return { result: job.conclusion, outputs: job.outputs, jobs: [job] };
  }
}

function identify(
  caller: Identity | undefined,
  { id }: JobDefinition,
  { name, matrix }: Pick<Leg, 'name' | 'matrix'>,
  index: number,
): Identity {
  const key = matrix ? `${id}[${index}]${JSON.stringify(matrix)}` : id;
  if (!caller) return { id, key, name, matrix };
  return { id: `${caller.id}/${id}`, key: `${caller.key}/${key}`, name: `${caller.name} / ${name}`, matrix };
}

function contextOf(jobs: Map<string, Finished>): Record<string, Value> {
  return Object.fromEntries([...jobs].map(([id, { result, outputs }]) => [id, { result, outputs }]));
}

function combine(parts: Finished[]): Finished {
  const jobs = parts.flatMap((part) => part.jobs);
  const result = overall(parts.map((part) => part.result));
  // What needs a job must not go on as if all of it had passed.
  const isPartial = result === 'success' && jobs.some(({ notRun }) => notRun?.kind === 'unsupported');
  return {
    result: isPartial ? 'skipped' : result,
    outputs: Object.fromEntries(parts.flatMap(({ outputs }) => Object.entries(outputs))),
    jobs,
  };
}
