import { createHash } from 'node:crypto';
import type { QuarantineEntry } from '../quarantine/index.ts';
import type { FileOutcome, PythonCoverage, TestCase, Thresholds } from '../reports/index.ts';
import type { RunnerName } from '../runners/index.ts';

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

/** What a run has found out about a command that is not simply split. It is stored with the timings. */
export interface Handling {
  /**
   * - `escaped`: no hook met a runner. One shard runs it.
   * - `unsplit`: it needs all tests in one run. One shard runs it.
   * - `arguments`: no hook met a runner, and "files" is given. They are its arguments.
   */
  kind: 'escaped' | 'unsplit' | 'arguments';
  /** Ends the sentence "One shard runs all tests, because …". */
  reason: string;
  /** How many runs have followed it since. */
  runs: number;
}

/**
 * Which shard runs the files that are known: those with timings, or those that the patterns match. `divide` places the
 * others. It is stored, so any change but a new optional field needs a new `format`.
 */
export interface Plan extends Division {
  /** In format 1, the files are all that the runner listed. */
  format: 1 | 2;
  runner?: RunnerName;
  /** Relative to the workspace. Files are relative to this. */
  directory: string;
  patterns: string[];
  /** How many runners the command has been seen to start. */
  starts?: number;
  /** What earlier runs found out about the command. */
  handling?: Pick<Handling, 'kind' | 'reason'>;
  /** In format 1, folders that stand for an unsplit run. */
  unlisted?: string[];
  /** For the files that are cut, the tests that were skipped last time too. */
  skipped?: [file: string, ids: string[]][];
  /** No shard can have run by another split: test-plan made this one, or it is what a shard makes on its own. */
  isCommon?: boolean;
}

/** One start of a test runner in one shard. Paths are relative to the suite's directory. */
export interface Start {
  /** A digest of `runner`, `root` and `found`. Every shard is to have a start with the same key. */
  key: string;
  /** Sets it apart from the shard's other starts, and is the same when the command runs again. */
  call: string;
  runner: RunnerName;
  root: string;
  /** The files that it would have run. */
  found: string[];
  /** This shard's share of them. */
  files: string[];
  /** Other shards need not have it: it ran all that it found, in a tool that one shard runs or after a failure. */
  isExclusive?: boolean;
  /** A task runner has started it. Another shard may have been given the pass of all its tests from that one's cache. */
  isCacheable?: boolean;
  /** It would have failed because it selected no test. That fails the run if no other shard has one. */
  foundNoTests?: boolean;
  /** If the shard failed only within test files: the others, which a later attempt need not run. */
  passed?: string[];
}

/** What to run of a division. */
export interface Selection {
  files: string[];
  /** The seconds to expect of each file. */
  estimates: [string, number][];
  /** For some of the files, the only tests to run. */
  only: [string, string[]][];
  /** For some of the files, the tests to leave out. */
  except: [string, string[]][];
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
  /** Format 1 lacks them. There, the shard's files are those of the plan. */
  starts?: Start[];
  /** It ran all tests, and so has the verdict. With `counted` it has their results too, and the others' do not count. */
  whole?: 'counted' | 'uncounted';
  /** See `tagCommand`. */
  command?: string;
  /** A command has given the verdict. Otherwise a failed test fails the shard too. */
  isByExitCode?: boolean;
  /** What it found out about the command, for later runs. */
  handling?: Handling;
  /** Absent when nothing says which files ran. */
  files?: FileOutcome[];
  /** Why tests were not split, as sentences. */
  unsplit?: string[];
  /** The test files that the runner found, and that no shard has. */
  unplanned?: string[];
  /** Format 1 has it here, and not in `starts`. */
  foundNoTests?: boolean;
  pythonCoverage?: PythonCoverage[];
  /** Switched off in the shard, for the merge to apply. */
  thresholds?: Thresholds[];
  /** A digest of the commit and the inputs. Attempts are compared only if theirs are equal. */
  fingerprint?: string;
  /** If it took files as passed in an earlier attempt: how many, and the time of the attempt that ran them all. */
  reused?: { files: number; seconds: number };
  /** Failures that are no test, such as that of a hook, and were gone when their file ran again. */
  recovered?: TestCase[];
  /** The whole list, with the entries that have expired. */
  quarantine?: QuarantineEntry[];
}

export function shortDigest(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 12);
}

export function digestOf({ shards }: Division): string {
  return shortDigest(shards.map(({ files, parts }) => [files, parts]));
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
export function selectionOf({ shards }: Pick<Division, 'shards'>, index: number, splits: boolean): Selection {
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
