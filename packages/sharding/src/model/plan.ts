import { createHash } from 'node:crypto';
import type { FileOutcome } from '@pitcrew/test-reports';
import type { RunnerName, Selection } from '@pitcrew/test-runners';

export interface Shard {
  /** An estimate. */
  seconds: number;
  /** Runs these files, but for the tests that other shards have as `parts`. So a new test always has a shard. */
  files: string[];
  /** The estimate for each of `files`, so that the longest can start first. Earlier plans lack it. */
  times?: number[];
  /** Also runs these tests of other shards' files. */
  parts: [file: string, ids: string[]][];
}

export interface Division {
  shards: Shard[];
  /** How many files had no timing. */
  unknown: number;
  /** The longest piece that cannot be split. No number of shards is faster than this. */
  longest: { file: string; seconds: number };
}

/** Which shard runs what. It is stored, so any change but a new optional field needs a new `format`. */
export interface Plan extends Division {
  format: 1;
  runner?: RunnerName;
  /** Relative to the workspace. Files are relative to this. */
  directory: string;
  patterns: string[];
  /** The command that listed the files, if they were listed. Empty for the runner's usual one. */
  listedWith?: string;
}

/** What became of one attempt at a shard. It is stored too. */
export interface ShardResult {
  kind: 'result';
  /** The digest of the plan that it followed. */
  plan: string;
  index: number;
  attempt: number;
  /** Why it failed, other than by a failed test or a missing file: ends the sentence "Shard 1 …". */
  failure?: string;
  seconds: number;
  /** Whether it could run parts of files. */
  splits: boolean;
  /** Absent when nothing says which files ran. */
  files?: FileOutcome[];
}

export function digestOf({ shards }: Division): string {
  const assignment = shards.map(({ files, parts }) => [files, parts]);
  return createHash('sha256').update(JSON.stringify(assignment)).digest('hex').slice(0, 12);
}

export function filesOf({ shards }: Division): string[] {
  return shards.flatMap(({ files }) => files);
}

/**
 * @param index from 1
 * @param splits false for shards that can run only whole files, which then go to the shard that has their rest
 */
export function selectionOf({ shards }: Division, index: number, splits: boolean): Selection {
  const { files = [], times = [], parts = [] } = shards[index - 1] ?? {};
  const estimates = files.map((file, at): [string, number] => [file, times[at] ?? 0]);
  if (!splits) return { files, estimates, only: [], except: [] };
  const own = new Set(files);
  const elsewhere = Map.groupBy(
    shards.flatMap((shard) => shard.parts).filter(([file]) => own.has(file)),
    ([file]) => file,
  );
  return {
    files: [...files, ...parts.map(([file]) => file)].sort(),
    estimates,
    only: parts,
    except: [...elsewhere].map(([file, others]) => [file, others.flatMap(([, ids]) => ids)]),
  };
}
