import type { Counts } from './summaries.ts';

/** What one way of running a suite came to. */
export interface Outcome {
  passed: boolean;
  counts: Counts;
  /** One line for each line of the source: its place, and whether it was covered. */
  coverage: string[];
  seconds: number;
  log: string;
}

const SHOWN = 10;

/** The lines of `a` that `b` lacks. */
function without(a: string[], b: string[]): string[] {
  return [...new Set(a).difference(new Set(b))];
}

function listed(what: string, lines: string[]): string[] {
  if (lines.length === 0) return [];
  return [`${what} (${lines.length}):`, ...lines.slice(0, SHOWN).map((line) => `  ${line}`)];
}

export const describeVerdict = ({ passed }: Outcome): string => (passed ? 'green' : 'red');

export function describeCounts({ counts }: Outcome): string {
  return `${counts.passed} passed, ${counts.failed} failed, ${counts.skipped} skipped`;
}

/**
 * Empty when the two agree.
 * @param stoppedEarly the plain command left tests out after a failure, which shards without one go on to run
 */
export function findDifferences(plain: Outcome, sharded: Outcome, stoppedEarly = false): string[] {
  const found: string[] = [];
  if (plain.passed !== sharded.passed) {
    found.push(`The plain command is ${describeVerdict(plain)}, and the sharded run ${describeVerdict(sharded)}.`);
  }
  if (stoppedEarly) {
    const missedFailure = plain.counts.failed > 0 && sharded.counts.failed === 0;
    if (missedFailure) found.push('A test failed in the plain run, and none in the sharded run.');
    return found;
  }
  if (describeCounts(plain) !== describeCounts(sharded)) {
    found.push(`The plain command has ${describeCounts(plain)}, and the sharded run ${describeCounts(sharded)}.`);
  }
  // Coverage was not asked for, or the runner writes none after a failure.
  if (plain.coverage.length === 0) return found;
  return [
    ...found,
    ...listed('Coverage only in the plain run', without(plain.coverage, sharded.coverage)),
    ...listed('Coverage only in the sharded run', without(sharded.coverage, plain.coverage)),
  ];
}
