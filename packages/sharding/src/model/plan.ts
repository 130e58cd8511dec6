import { createHash } from 'node:crypto';
import type { QuarantineEntry } from '../quarantine/index.ts';
import type { FileOutcome, TestCase, Thresholds } from '../reports/index.ts';
import type { RunnerName, Selection } from '../runners/index.ts';

export interface Shard {
  /** An estimate. */
  seconds: number;
  /** Runs these files, but for the tests that other shards have as `parts`. So a new test always has a shard. */
  files: string[];
  /** The estimate for each of `files`, so that the longest can start first. Earlier plans lack it. */
  times?: number[];
  /** Also runs these tests, or whole classes, of other shards' files. */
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
  /** The folders for which the runner listed no usable files. Each stands for an unsplit run of its command. */
  unlisted?: string[];
  /** For the files that are cut, the tests that were skipped last time too. */
  skipped?: [file: string, ids: string[]][];
  /** No shard can have run by another split: test-plan made this one, or it is what a shard makes on its own. */
  isCommon?: boolean;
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
  /** Why tests were not split, as sentences. */
  unsplit?: string[];
  /** The test files that the runner found, and that no shard has. */
  unplanned?: string[];
  /** The runner would have failed because it selected no test. That fails the run if no other shard has one. */
  foundNoTests?: boolean;
  /** Switched off in the shard, for the merge to apply. */
  thresholds?: Thresholds[];
  /** A digest of the commit and the inputs. Attempts are compared only if theirs are equal. */
  fingerprint?: string;
  /** If it failed only within test files: the others, which a later attempt need not run. */
  passedFiles?: string[];
  /** If it took files as passed in an earlier attempt: how many, and the time of the attempt that ran them all. */
  reused?: { files: number; seconds: number };
  /** Failures that are no test, such as that of a hook, and were gone when their file ran again. */
  recovered?: TestCase[];
  /** The whole list, with the entries that have expired. */
  quarantine?: QuarantineEntry[];
}

export function digestOf({ shards }: Division): string {
  const assignment = shards.map(({ files, parts }) => [files, parts]);
  return createHash('sha256').update(JSON.stringify(assignment)).digest('hex').slice(0, 12);
}

export function filesOf({ shards }: Division): string[] {
  return shards.flatMap(({ files }) => files);
}

export function cutFilesOf({ shards }: Division): Set<string> {
  return new Set(shards.flatMap(({ parts }) => parts.map(([file]) => file)));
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
