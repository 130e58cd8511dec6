import type { Scope, Status } from '../expressions/evaluate.ts';
import type { JobDefinition } from '../files/workflow.ts';
import type { Masker } from '../output/masker.ts';
import type { GitHubContext } from './contexts.ts';
import type { Machine } from '../machine/machine.ts';
import type { ServiceConnection } from './options.ts';
import type { Origin, Planner } from './plan.ts';
import type { Processes } from './processes.ts';

/** What all the steps of a job share. */
export interface JobState {
  definition: JobDefinition;
  machine: Machine;
  planner: Planner;
  processes: Processes;
  masker: Masker;
  connection?: ServiceConnection;
  github: GitHubContext;
  runner: Record<string, string>;
  /** The contexts that no step changes. */
  contexts: Record<string, unknown>;
  env: Record<string, string>;
  path: string[];
  differences: string[];
  debug: boolean;
  status: Status;
  cancellation: AbortSignal;
}

/** Where a step stands: in the job itself, or in a composite. */
export interface Frame {
  steps: Record<string, unknown>;
  /** The `env` of the steps that lead here, which outranks the job's. */
  env: Record<string, string>;
  composite?: { inputs: Record<string, string>; directory: string; origin: Origin; failed: boolean };
}

/** What expressions see in a frame. A composite's main steps follow its own status rather than the job's. */
export function scopeOf(job: JobState, frame: Frame, env: Record<string, string> = {}, isMain = true): Scope {
  const { composite } = frame;
  const ownStatus = composite?.failed ? 'failure' : 'success';
  const action = composite && {
    action_path: composite.directory,
    action_repository: composite.origin.repository,
    action_ref: composite.origin.ref,
  };
  return {
    workspace: job.machine.workspace,
    status: composite && isMain && job.status !== 'cancelled' ? ownStatus : job.status,
    contexts: {
      ...job.contexts,
      ...(composite && { inputs: composite.inputs }),
      github: { ...job.github, ...action },
      runner: job.runner,
      job: { status: job.status },
      steps: frame.steps,
      env: { ...job.env, ...frame.env, ...env },
    },
  };
}
