// What the action and the hooks say to each other.
//
// A hook is a file that a test runner loads into its own process. Hooks decide nothing: they ask the action, and record
// what happened. Both go through a folder, which the hook finds from its own path, as task runners filter variables:
//
//   settings.json                `Settings`
//   questions/<name>.json        A `Question`. Written under a name that ends otherwise, and then renamed
//   answers/<name>.json          Its answer. The hook polls for it
//   records/<start>.<pid>.jsonl  One `HookRecord` on each line, about the start with that id
//   bin/  python/  preload.cjs   What PATH, PYTHONPATH and NODE_OPTIONS are given
//
// When the command has ended, `questions` is gone. A hook that then finds itself loaded does nothing.
// All paths are absolute.
import type { Entry, PythonCoverage, Thresholds } from '../reports/index.ts';
import type { RunnerName } from '../runners/index.ts';

export interface Settings {
  /** The user has asked for coverage, whether or not the command measures it. */
  collectsCoverage: boolean;
  /** How often a runner with a way of its own is to retry a failed test. */
  retries: number;
  /** Some tests may be left out, so no task runner may store the result as that of them all. */
  mayNarrow: boolean;
  /** The runner is only asked for its files. It gets none to run. */
  isListing: boolean;
  /** What the input "files" matches, for runners that take any file when they are given no pattern. */
  matched: string[];
}

/** A runner is about to run its tests. Answered by a `Share`, or by null if the hook is to leave the runner alone. */
export interface StartQuestion {
  kind: 'start';
  /** Letters, digits and dashes, made up by the hook. Workers that ask with the same id get the same answer. */
  id: string;
  runner: RunnerName;
  /** The runner's working directory. */
  root: string;
  /** Its program and arguments, which set starts with the same files apart. Only a digest is stored. */
  args: string[];
  /** The files that it would run. For Go, the folders of the packages. */
  found: string[];
  /** Those of `found` that the input "files" does not leave out, such as Go packages with no tests. */
  always?: string[];
  /** Each file runs in a process or a context of its own, so that one can run again without the others. */
  isIsolated: boolean;
  /** Why one shard must run all of `found`. Ends the sentence "One shard runs them all, because …". */
  indivisible?: string;
  /** It is indivisible, and `found` is empty as its files are not known. With `isPart`, another shard runs it. */
  isWrapper?: boolean;
  /** The hook cannot leave single tests out. Files with a test in quarantine then run apart as a whole. */
  takesWholeFiles?: boolean;
  /** Those of the runner's variables that `CALLER_VARIABLES` in hooks/protocol.cjs names. */
  env: Record<string, string | undefined>;
}

export interface Share {
  /** The files to run. With none, the runner is to pass without running a test. */
  files: string[];
  /**
   * Other runs have the other tests. The hook then records the thresholds and switches them off, lets a run with no
   * selected test pass, and has its reports hidden. If false, it changes nothing that the runner's verdict depends on.
   */
  isPart: boolean;
  /** The seconds to expect of each file. */
  estimates: Record<string, number>;
  /** For some of the files, the ids of the only tests or classes to run. */
  only: Record<string, string[]>;
  /** For some of the files, the ids of the tests or classes to leave out. */
  except: Record<string, string[]>;
  /**
   * For some of the files, the names in quarantine. An empty list stands for all tests of the file.
   * A name covers the test that is recorded under it, and what is nested in it: a suite's tests, subtests, parameters.
   * The file is loaded all the same. Tests that are left out are not recorded, or else as skipped.
   */
  quarantine: Record<string, string[]>;
  /** Run only the tests that `quarantine` covers. If false, run all but those. */
  isApart: boolean;
}

/** Has files or folders that a part of the tests wrote moved away until the command ends. Answered by null. */
export interface HideQuestion {
  kind: 'hide';
  paths: string[];
}

/** Turborepo has been told to store no result. Answered by null. */
export interface UncachedQuestion {
  kind: 'uncached';
}

/** From a tool that reads coverage. Answered by whether a runner has been given a part of its tests. */
export interface PartQuestion {
  kind: 'isPart';
}

export type Question = StartQuestion | HideQuestion | UncachedQuestion | PartQuestion;

export type HookRecord =
  /** Each file that ran to its end needs a `file` entry. A failure that is no test is a case with `crashed`. */
  | Entry
  /** The runner came to its normal end, whether or not tests failed. */
  | { kind: 'end' }
  /** It stops at a failure, as with `--bail`, so tests may not have run. */
  | { kind: 'stopped' }
  /** It has failed for a reason that no case names. */
  | { kind: 'fault' }
  /** It has retried failed tests as `Settings.retries` asks. */
  | { kind: 'retries' }
  /** It would have failed because no test was selected. That is left to the merge. */
  | { kind: 'noTests' }
  /** Only an unsplit run can give the verdict. Ends the sentence "The command is not split, because …". */
  | { kind: 'doubt'; reason: string }
  /** A file of Istanbul JSON, LCOV or a Go profile, which the hook has written below the folder. */
  | { kind: 'coverage'; file: string }
  /** The start is no runner, but a tool that has read all coverage that was measured in this folder. */
  | { kind: 'reading'; folder: string }
  /** A file with the output of `go test -json`, or a folder of JUnit reports, in place of entries. */
  | { kind: 'go-events' | 'junit'; file: string }
  /** These apply to the coverage of the same start. */
  | ({ kind: 'thresholds' } & Omit<Thresholds, 'sources'>)
  | ({ kind: 'coverage.py' } & Omit<PythonCoverage, 'workspace'>);
