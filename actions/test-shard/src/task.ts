import type { Plan } from '@pitcrew/sharding';
import type { QuarantineEntry } from '@pitcrew/sharding/quarantine';
import type { Snapshot } from './fresh-files.ts';

/** What a shard is to do and to deliver. The post step reads it from a file, as it is too large for the state. */
export interface Task {
  name: string;
  retentionDays: number;
  plan: Plan;
  index: number;
  splits: boolean;
  /** Absolute. */
  directory: string;
  /** For the result and the report. */
  folder: string;
  startedAt: number;
  reports: Snapshot;
  retries: boolean | undefined;
  coverage: Snapshot;
  quarantine: QuarantineEntry[];
  /** The names of the variables whose values are kept out of the result. */
  redact: string[];
  fingerprint: string;
}
