// What is remembered of a command that is not simply split.
import { type Handling, type Plan, type ShardResult, shortDigest } from './plan.ts';

/** The cause may be gone, or may have been a passing fault. Only a try can show that, and it costs one slower run. */
export const RUNS_UNTIL_NEXT_TRY = 25;

/** Tells a changed command from the old one. Too short to confirm a guess at a secret in it. */
export const tagCommand = (command: string): string => shortDigest(command).slice(0, 4);

export const runsInOneShard = ({ handling }: Pick<Plan, 'handling'>): boolean =>
  handling !== undefined && handling.kind !== 'arguments';

/**
 * What to remember after a run.
 * @param usualSeconds a shard's time by the timings
 */
export function updateHandling(
  known: Handling | undefined,
  plan: Pick<Plan, 'handling'>,
  results: ShardResult[],
  usualSeconds: number,
): Handling | undefined {
  const found = results.find(({ handling }) => handling);
  // Runners were met before, and now the command was quick: a task runner had nothing to do.
  if (found?.handling?.kind === 'escaped' && found.seconds < usualSeconds) return undefined;
  if (found) return found.handling;
  if (!known || !plan.handling) return undefined;
  // The shard that runs it keeps watching, so this needs no try.
  if (known.kind === 'escaped') return results.some(({ starts = [] }) => starts.length > 0) ? undefined : known;
  return known.runs + 1 < RUNS_UNTIL_NEXT_TRY ? { ...known, runs: known.runs + 1 } : undefined;
}
