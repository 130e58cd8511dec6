import type { Plan } from '@pitcrew/sharding';
import type { QuarantineEntry } from '@pitcrew/sharding/quarantine';
import type { RunnerName } from '@pitcrew/sharding/runners';
import type { Snapshot } from './fresh-files.ts';
import type { LiveStart } from './round.ts';

/** What a shard is to do and to deliver. The post step reads it from a file, as it is too large for the state. */
export interface Task {
  name: string;
  retentionDays: number;
  plan: Plan;
  index: number;
  /** Absolute. */
  directory: string;
  /** For the result, the report and the hooks. */
  folder: string;
  startedAt: number;
  reports: Snapshot;
  retries: boolean | undefined;
  coverage: Snapshot;
  quarantine: QuarantineEntry[];
  /** The names of further variables whose values are secret. */
  redact: string[];
  command: string | undefined;
  uploadsFailures: boolean;
  fingerprint: string;
  /** With no command, the share that the job's own steps are to run. */
  start?: LiveStart;
}

/** A task with a command. */
export interface CommandTask extends Task {
  command: string;
  /** Undefined for `auto`. */
  runner: RunnerName | undefined;
  /** The tracked files that earlier steps have changed. */
  changedFiles: string[] | undefined;
  collectsCoverage: boolean;
  /** Whether the user has said where the tests write coverage. */
  namesCoverage: boolean;
  /** How often a failed test may run again in this step. */
  retryLimit: number;
  /** Whether files that passed in an earlier attempt are taken as passed. */
  reusesPassed: boolean;
}
