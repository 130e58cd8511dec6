import type { Start } from '@pitcrew/sharding';
import type { CoverageRecord, Entry, PythonCoverage, TestCase, Thresholds } from '@pitcrew/sharding/reports';

/** A start of a runner, with what only this step has to know of it. */
export interface LiveStart extends Start {
  /** Those of `files` that ran, or were to. */
  given: string[];
  /** Those that are taken as passed from an earlier round. */
  reused: string[];
  /** Those with tests in quarantine, which have yet to run apart. */
  heldBack: string[];
  /** Such files were left out as a whole. */
  takesWholeFiles: boolean;
  isIsolated: boolean;
  /** It runs again what has failed earlier in the same command. */
  isFollowUp: boolean;
  /** When it asked for its share. */
  dealtAt: number;
  hasEnded?: boolean;
  /** The runner has retried its failed tests itself. */
  hasRetried?: boolean;
}

/** The result of running the command once, or that of several such rounds put together. */
export interface Round {
  starts: LiveStart[];
  /** `file` is relative to the suite's directory. */
  entries: Entry[];
  coverage: CoverageRecord[];
  thresholds: Thresholds[];
  pythonCoverage: PythonCoverage[];
  /** How the command failed. Ends the sentence "Shard 1 …". */
  failure?: string;
  /** Why only an unsplit run can give the verdict. Ends the sentence "One shard runs all tests, because …". */
  doubt?: string;
  /** The files that its runners wrote as reports. */
  reportFiles?: string[];
  /** Failures that are no test, and were gone when their file ran again. */
  recovered?: TestCase[];
  /** The files that the runners found, and that the input "files" does not match. */
  unplanned?: string[];
  /** Why starts were not divided, as sentences. */
  notes?: string[];
}

export const emptyRound = (): Round => ({ starts: [], entries: [], coverage: [], thresholds: [], pythonCoverage: [] });

export const casesOf = (entries: Entry[]): TestCase[] => entries.filter((entry) => entry.kind === 'case');

export const failedIn = (entries: Entry[]): TestCase[] => casesOf(entries).filter(({ status }) => status === 'failed');

export const identityOf = ({ file, project, classname, name }: TestCase): string =>
  JSON.stringify([file, project, classname, name]);

/**
 * Whether something failed that would in an unsplit run too.
 * In a shared process, a file's loading or a hook around all tests may depend on the other files.
 */
export function hasFailedTest({ starts, entries }: Round): boolean {
  const isolated = new Set(starts.filter(({ isIsolated }) => isIsolated).map(({ call }) => call));
  return failedIn(entries).some(
    ({ file, support, call = '' }) => file !== undefined && (!support || isolated.has(call)),
  );
}

/** The coverage of both, for rounds that ran different tests. */
export function joinCoverage(a: Round, b: Round): Pick<Round, 'coverage' | 'thresholds' | 'pythonCoverage'> {
  return {
    coverage: [...a.coverage, ...b.coverage],
    thresholds: [...a.thresholds, ...b.thresholds],
    pythonCoverage: [...a.pythonCoverage, ...b.pythonCoverage],
  };
}
