import type { FileOutcome } from '../reports/index.ts';

export interface Timing {
  seconds: number;
  /** How many runs it is the mean of. */
  runs: number;
  /** The id and the seconds of each test, for a file that may have to be split. */
  tests?: [string, number][];
  /** The ids of those that were skipped. */
  skipped?: string[];
  /** A part of it has failed or skipped a test, so it is not cut again. */
  uncut?: boolean;
}

export type Timings = Map<string, Timing>;

export const MAX_SHARDS = 256;
// The first runs are averaged. From then on each new one has this weight, so that a lasting change shows soon.
const LEAST_WEIGHT = 0.25;

function blend(known: number | undefined, measured: number, runs: number): number {
  const weight = Math.max(1 / runs, LEAST_WEIGHT);
  return Number((known === undefined ? measured : known + weight * (measured - known)).toFixed(3));
}

/**
 * The timings after a run. Files that are no longer in the suite are dropped.
 * @param outcomes only of files that ran in full; a split file has one for each part
 */
export function learn(known: Timings, files: readonly string[], outcomes: readonly FileOutcome[]): Timings {
  const byFile = Map.groupBy(outcomes, ({ file }) => file);
  const total = outcomes.reduce((sum, { seconds = 0 }) => sum + seconds, 0);
  const timings: Timings = new Map();
  for (const file of files) {
    const before = known.get(file);
    const parts = byFile.get(file);
    const uncut = before?.uncut || parts?.some(({ whole }) => whole);
    // A file that failed may have crashed at once, or hung until its time-out.
    if (!parts || parts.some(({ failed, seconds }) => failed || seconds === undefined)) {
      if (uncut) timings.set(file, { seconds: before?.seconds ?? 0, runs: before?.runs ?? 0, uncut });
      else if (before) timings.set(file, before);
      continue;
    }
    const runs = (before?.runs ?? 0) + 1;
    const measured = parts.reduce((sum, { seconds = 0 }) => sum + seconds, 0);
    const timing: Timing = { seconds: blend(before?.seconds, measured, runs), runs };
    const tests = parts.flatMap((part) => part.tests ?? []).sort(([a], [b]) => (a < b ? -1 : 1));
    if (uncut) {
      timing.uncut = true;
    } else if (tests.length > 1 && timing.seconds > total / MAX_SHARDS) {
      const earlier = new Map(before?.tests);
      timing.tests = tests.map(([id, seconds]) => [id, blend(earlier.get(id), seconds, runs)]);
      const skipped = parts.flatMap((part) => part.skipped ?? []);
      if (skipped.length > 0) timing.skipped = skipped;
    }
    timings.set(file, timing);
  }
  return timings;
}
