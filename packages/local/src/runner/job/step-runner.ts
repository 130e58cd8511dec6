import { located } from '../errors.ts';
import { evaluate, evaluateText, evaluateTexts, holds } from '../expressions/evaluate.ts';
import type { Stage } from '../files/action.ts';
import type { StepReport } from '../output/step-report.ts';
import type { Outcome, StepResult } from '../results.ts';
import { inputsFor } from './action-inputs.ts';
import { type Execution, runNodeAction, runScript, runMockAction } from './execute.ts';
import { type Frame, type JobState, scopeOf } from './job-state.ts';
import { isLocal, type LoadedAction, type PlannedStep } from './plan.ts';
import { afterMinutes } from './time-limit.ts';

type Composite = Extract<LoadedAction, { kind: 'composite' }>;

export type Verdict = Pick<StepResult, 'outcome' | 'conclusion' | 'outputs'>;

/** A step, with the steps that lead to it from the job through composites. */
export type Chain = [...PlannedStep[], PlannedStep];

interface Turn {
  report: StepReport;
  /** Aborted by the time-outs of the steps around this one. */
  deadline: AbortSignal;
  ancestors: PlannedStep[];
}

const NEVER = new AbortController().signal;
// `uses: ./…` restarts the runner's own depth count, so a composite that uses itself needs a limit here.
const MAX_LOCAL_DEPTH = 50;

/** Runs the stages of steps: their conditions, time-outs and outcomes, and the steps inside composites. */
export class StepRunner {
  /** The steps that have a post stage to run, in the order in which they started. */
  readonly posts: Chain[] = [];
  readonly #job: JobState;
  readonly #top: Frame;

  constructor(job: JobState, top: Frame) {
    this.#job = job;
    this.#top = top;
  }

  main(planned: PlannedStep, report: StepReport): Promise<Verdict> {
    return this.#run(planned, 'main', () => this.#top, { report, deadline: NEVER, ancestors: [] });
  }

  /** Runs a pre or post stage. The `with` and `env` along the chain are evaluated afresh for it. */
  hook(chain: Chain, stage: 'pre' | 'post', report: StepReport): Promise<Verdict> {
    const ancestors = chain.slice(0, -1);
    const frameOf = (): Frame =>
      ancestors.reduce((frame, planned) => {
        const env = evaluateTexts(planned.step.env, scopeOf(this.#job, frame));
        const scope = scopeOf(this.#job, frame, env);
        return enter(planned.action as Composite, { frame, planned, scope, report }, env, false);
      }, this.#top);
    return this.#run(chain.at(-1) as PlannedStep, stage, frameOf, { report, deadline: NEVER, ancestors });
  }

  async #run(planned: PlannedStep, stage: Stage, frameOf: () => Frame, turn: Turn): Promise<Verdict> {
    const { step, action } = planned;
    const job = this.#job;
    const { report } = turn;
    const outputs: Record<string, string> = {};
    const condition = stage !== 'main' && action?.kind === 'node' ? action.conditions[stage] : step.condition;
    const cancel = new AbortController();
    const timeout = new AbortController();
    const done = new AbortController();
    let frame: Frame | undefined;
    let timer: NodeJS.Timeout | undefined;
    let outcome: Outcome = 'skipped';
    let tolerated = false;

    try {
      const here = frameOf();
      frame = here;
      const env = evaluateTexts(step.env, scopeOf(job, here));
      const applies = (): boolean => holds(condition, scopeOf(job, here, env, stage === 'main'));
      if (applies()) {
        const scope = scopeOf(job, here, env);
        tolerated = evaluate(step.continueOnError, scope) === true;
        const minutes = Number(evaluate(step.timeoutMinutes, scope));
        if (minutes > 0) timer = afterMinutes(minutes, () => timeout.abort());
        // A step whose condition still holds after the cancellation goes on.
        job.cancellation.addEventListener('abort', () => applies() || cancel.abort(), { signal: done.signal });

        const deadline = AbortSignal.any([turn.deadline, timeout.signal]);
        const interrupt = AbortSignal.any([deadline, cancel.signal]);
        const execution = { job, frame: here, planned, scope, report, outputs, interrupt };
        const passed = await this.#execute(execution, stage, env, { ...turn, deadline });
        outcome = passed && !deadline.aborted ? 'success' : 'failure';
        if (timeout.signal.aborted) report.annotate('error', `The step has timed out after ${minutes} minutes.`);
        else if (cancel.signal.aborted) outcome = 'cancelled';
      }
    } catch (error) {
      report.annotate('error', located(step.position, error).message);
      outcome = cancel.signal.aborted ? 'cancelled' : 'failure';
    } finally {
      clearTimeout(timer);
      done.abort();
    }

    const verdict = { outcome, conclusion: outcome === 'failure' && tolerated ? 'success' : outcome, outputs } as const;
    if (stage === 'main' && step.id && frame) frame.steps[step.id] = verdict;
    return verdict;
  }

  async #execute(execution: Execution, stage: Stage, env: Record<string, string>, turn: Turn): Promise<boolean> {
    const { job, planned, report } = execution;
    const { step } = planned;
    if (!step.uses) return runScript(execution);
    if (turn.ancestors.length > MAX_LOCAL_DEPTH) throw new Error(`${step.position}: composites nest without end.`);

    const loadedLate = !planned.action;
    planned.action ??= await job.planner.load(step, planned.origin);
    const { action } = planned;
    if (loadedLate && preStages([planned], true).length > 0) {
      report.annotate('warning', `\`pre\` execution is not supported for local action from '${step.uses}'`);
    }
    if (action.kind === 'mock') return runMockAction(execution, action.run);
    if (action.kind === 'composite') return this.#runComposite(action, execution, env, turn);

    if (action.scripts.post && !this.posts.some((chain) => chain.at(-1) === planned)) {
      this.posts.push([...turn.ancestors, planned]);
    }
    return runNodeAction(execution, action, stage, inputsFor(action, execution, stage === 'main'));
  }

  async #runComposite(
    action: Composite,
    execution: Execution,
    env: Record<string, string>,
    turn: Turn,
  ): Promise<boolean> {
    const frame = enter(action, execution, env, true);
    const ancestors = [...turn.ancestors, execution.planned];
    for (const child of action.children) {
      if (turn.deadline.aborted) break;
      const { conclusion } = await this.#run(child, 'main', () => frame, { ...turn, ancestors });
      if (conclusion === 'failure') frame.composite.failed = true;
    }
    const scope = scopeOf(this.#job, frame);
    for (const [name, value] of action.outputs) execution.outputs[name] = evaluateText(value, scope);
    return !frame.composite.failed;
  }
}

function enter(
  action: Composite,
  caller: Pick<Execution, 'frame' | 'planned' | 'scope' | 'report'>,
  env: Record<string, string>,
  warn: boolean,
): Required<Frame> {
  const { directory, origin } = action;
  return {
    steps: caller.planned.innerSteps,
    env: { ...caller.frame.env, ...env },
    composite: { inputs: inputsFor(action, caller, warn), directory, origin, failed: false },
  };
}

/** The steps that have a pre stage, in order. Local actions are not read early enough to have theirs run. */
export function preStages(steps: PlannedStep[], includeLocal = false): Chain[] {
  return steps.flatMap((planned): Chain[] => {
    const { action, step } = planned;
    if (isLocal(step) && !includeLocal) return [];
    if (action?.kind === 'composite') return preStages(action.children).map((chain) => [planned, ...chain]);
    return action?.kind === 'node' && action.scripts.pre ? [[planned]] : [];
  });
}
