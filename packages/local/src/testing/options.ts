import type { JobOptions, JobResult, SourceOptions, WorkflowOptions, WorkflowResult } from '@pitcrew/local/runner';
import type { ServiceOptions } from '@pitcrew/local/services';
import type { Files } from './files.ts';

/** A step as in a workflow file. */
export type StepSpec = Record<string, unknown>;

export interface RunOptions
  extends Partial<Omit<JobOptions, 'connect' | 'resolveAction'>>, Omit<SourceOptions, 'actionStore'> {
  /** A folder that is copied into the workspace. */
  checkout?: string;
  /** Written into the workspace, after `checkout`. */
  files?: Files;
  permissions?: Record<string, string> | string;
  /** Further keys of the job, such as `env`, `defaults` or `outputs`. */
  job?: Record<string, unknown>;
  cacheMode?: 'none' | 'read' | 'write' | 'write-only';
}

export interface ActionOptions extends RunOptions {
  with?: Record<string, string | number | boolean>;
  before?: StepSpec[];
  after?: StepSpec[];
}

/** The job's result, with the outputs of the action's step in place of the job's own. */
export interface ActionResult extends JobResult {
  /** The time that the action's stages took together. */
  durationMs: number;
}

export interface SandboxOptions extends Omit<ServiceOptions, 'directory'> {
  /** Applied to every run, under that run's own options. */
  defaults?: RunOptions;
}

export interface WorkflowRunOptions extends Omit<WorkflowOptions, 'root' | 'directory' | 'connect' | 'actionStore'> {
  /** Added to the project, over those of `checkout`. */
  files?: Files;
  cacheMode?: RunOptions['cacheMode'];
}

export interface WorkflowRun extends WorkflowResult {
  /** Starts the next attempt, as "Re-run failed jobs" does. `changes` replace the options of this one. */
  rerunFailed(changes?: WorkflowRunOptions): Promise<WorkflowRun>;
}
