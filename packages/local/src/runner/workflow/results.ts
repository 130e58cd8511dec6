import type { Value } from '../expressions/evaluate.ts';
import type { Folders } from '../machine/folders.ts';
import type { Annotation, JobEvent, JobResult, Outcome } from '../results.ts';

export interface NotRun {
  /** A run with an `unsupported` job fails. */
  kind: 'unsupported' | 'other-system' | 'left-out' | 'declined' | 'dry-run';
  reason: string;
  /** In a dry run: the names of its steps. */
  steps?: string[];
}

/** One job of a run, or one combination of its matrix. */
export interface WorkflowJob extends Omit<JobResult, 'outcome'> {
  /** For a job of a reusable workflow, `caller/job`. */
  id: string;
  /** Tells it from every other job of the run, and is the same in each attempt. */
  key: string;
  name: string;
  matrix: Record<string, Value> | null;
  outcome: Outcome;
  /** The outcome after `continue-on-error`. */
  conclusion: Outcome;
  /** The attempt in which it ran. */
  attempt: number;
  durationMs: number;
  /** Set if it is `skipped` here, although GitHub would run it. */
  notRun?: NotRun;
  /** Its folders as it left them, if it started. */
  folders?: Folders;
}

export interface WorkflowResult {
  name: string;
  /** `skipped` when the event does not start the workflow. The last note then says why. */
  outcome: Outcome;
  runId: string;
  attempt: number;
  sha: string;
  durationMs: number;
  jobs: WorkflowJob[];
  /** What is different from GitHub in this run, each said once. */
  notes: string[];
  /** These three are of the jobs that ran in this attempt. */
  annotations: Annotation[];
  summary: string;
  log: string;
}

export type WorkflowEvent =
  | { type: 'note'; text: string }
  | { type: 'job-start'; job: string }
  | (JobEvent & { job: string })
  | { type: 'job-end'; job: string; result: WorkflowJob };

/** The worst of several outcomes. It is `skipped` only when all are. */
export function overall(outcomes: Outcome[]): Outcome {
  return (['failure', 'cancelled', 'success'] as const).find((outcome) => outcomes.includes(outcome)) ?? 'skipped';
}
