import { setMaxListeners } from 'node:events';
import { located } from '../errors.ts';
import { evaluate, evaluateText, evaluateTexts, holds, type Scope, type Value } from '../expressions/evaluate.ts';
import { entriesOf, field, textField } from '../files/tokens.ts';
import type { JobDefinition } from '../files/workflow.ts';
import { githubContext } from '../job/contexts.ts';
import { type ActionResolver, OWN_TOKEN } from '../job/options.ts';
import type { Masker } from '../output/masker.ts';
import type { Outcome } from '../results.ts';
import { resolveInputs } from './inputs.ts';
import type { LoadedWorkflow } from './load.ts';
import { Machines } from './machines.ts';
import type { WorkflowOptions } from './options.ts';
import { overall, type WorkflowJob } from './results.ts';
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

const SYSTEMS = { linux: /ubuntu|linux/i, darwin: /macos/i, win32: /windows/i };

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
      if (applies()) finished = await this.#runMatrix(job, scope, { ...invocation, fresh }, cancel);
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
    const slots = new Slots(maxParallel);
    const runLeg = async (leg: Leg, index: number): Promise<Finished> => {
      const identity = identify(invocation.caller, job, leg, index);
      const finished = await this.#runLeg(identity, job, leg, { ...invocation, signal: cancel.signal }).catch(
        (error: unknown) => this.#fail(identity, job, error),
      );
      if (failFast && finished.result === 'failure') cancel.abort();
      return finished;
    };
    return combine(await Promise.all(legs.map((leg, index) => slots.use(() => runLeg(leg, index)))));
  }

  async #runLeg(identity: Identity, job: JobDefinition, leg: Leg, invocation: Invocation): Promise<Finished> {
    const { options, resolveAction, note, masker } = this.#attempt;
    const { workflow, secrets, signal, caller } = invocation;
    const called = workflow.called.get(job.id);
    if (called) return this.run({ ...invocation, ...argumentsOf(job, called, leg.scope, secrets), caller: identity });

    const earlier = options.previous?.jobs.find(({ key }) => key === identity.key);
    if (earlier?.outcome === 'success' && !invocation.fresh) return this.#report(earlier);

    const labels = JSON.stringify(evaluate(job.runsOn, leg.scope));
    if (Object.entries(SYSTEMS).some(([platform, label]) => platform !== process.platform && label.test(labels))) {
      note('Jobs for other operating systems run on this machine too.');
    }
    const { connect, github, env, path, debug } = options;
    const ran = await this.#machines.run(masker.mask(identity.name), job, {
      ...{ connect, github, env, path, debug, resolveAction, secrets, signal },
      contexts: leg.scope.contexts as Record<string, Value>,
      repositoryFolder: workflow.origin.folder,
      jobWorkflowRef: caller && workflow.reference,
    });
    if (!ran) return this.#end(identity, 'cancelled');
    const conclusion = ran.outcome === 'failure' && leg.tolerated ? 'success' : ran.outcome;
    return this.#end(identity, ran.outcome, { ...ran, conclusion });
  }

  #fail(identity: Identity, job: JobDefinition, error: unknown): Finished {
    const message = this.#attempt.masker.mask(located(job.position, error).message);
    const text = `##[error]${message}`;
    this.#attempt.options.onEvent?.({ type: 'line', job: this.#attempt.masker.mask(identity.name), text });
    return this.#end(identity, 'failure', { annotations: [{ level: 'error', message }], log: `${text}\n` });
  }

  #end(identity: Identity, outcome: Outcome, details: Partial<WorkflowJob> = {}): Finished {
    const { number: attempt, masker } = this.#attempt;
    const nothing = { steps: [], outputs: {}, env: {}, path: [], annotations: [], summary: '', log: '', durationMs: 0 };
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

/** What a job passes to the reusable workflow that it calls. */
function argumentsOf(
  { call }: JobDefinition,
  workflow: LoadedWorkflow,
  scope: Scope,
  secrets: Record<string, string>,
): Pick<Invocation, 'workflow' | 'inputs' | 'secrets'> {
  const given = (evaluate(call?.with, scope) ?? {}) as Record<string, Value>;
  const withSecrets = { ...scope, contexts: { ...scope.contexts, secrets: { ...secrets, GITHUB_TOKEN: OWN_TOKEN } } };
  return {
    workflow,
    inputs: resolveInputs('workflow_call', workflow.triggers.get('workflow_call'), given, scope),
    secrets: textField(call?.secrets) === 'inherit' ? secrets : evaluateTexts(call?.secrets, withSecrets),
  };
}

function contextOf(jobs: Map<string, Finished>): Record<string, Value> {
  return Object.fromEntries([...jobs].map(([id, { result, outputs }]) => [id, { result, outputs }]));
}

function combine(parts: Finished[]): Finished {
  return {
    result: overall(parts.map(({ result }) => result)),
    outputs: Object.fromEntries(parts.flatMap(({ outputs }) => Object.entries(outputs))),
    jobs: parts.flatMap(({ jobs }) => jobs),
  };
}
