import type { Status } from './expressions/evaluate.ts';
import type { Stage } from './files/action.ts';

export type Outcome = Status | 'skipped';

export interface Annotation {
  level: 'notice' | 'warning' | 'error';
  message: string;
  title?: string;
  file?: string;
  line?: number;
  endLine?: number;
  col?: number;
  endColumn?: number;
}

/** One stage of one of the job's steps. A composite's steps count towards the step that uses it. */
export interface StepResult {
  id?: string;
  name: string;
  stage: Stage;
  outcome: Outcome;
  /** The outcome after `continue-on-error`. */
  conclusion: Outcome;
  outputs: Record<string, string>;
  /** The outputs as they may be shown. */
  maskedOutputs: Record<string, string>;
  durationMs: number;
  log: string;
  annotations: Annotation[];
  summary: string;
}

/** Logs, annotations and summaries are masked. Step outputs and variables are not. */
export interface JobResult {
  outcome: Status;
  steps: StepResult[];
  outputs: Record<string, string>;
  /** The job's variables at its end, those of `GITHUB_ENV` included. */
  env: Record<string, string>;
  /** The folders added with `GITHUB_PATH`, latest first. */
  path: string[];
  /** What was not as the job asked, such as another version of Python. */
  differences: string[];
  annotations: Annotation[];
  summary: string;
  log: string;
}

export type JobEvent =
  { type: 'step-start'; name: string } | { type: 'line'; text: string } | { type: 'step-end'; step: StepResult };
