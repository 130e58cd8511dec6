import type { Entry } from '@pitcrew/sharding/reports';
import { log } from '@pitcrew/toolkit';
import type { Call } from './calls.ts';
import { markFlakes, skipsMore } from './flakes.ts';
import { failedIn, joinCoverage, type Round } from './round.ts';

/** What a later round needs of an earlier one, which may be that of another attempt. */
export type EarlierRound = Omit<Round, 'starts'> & { starts: { call: string; passed?: string[] }[] };

/** Why a run of only the failed files does not add up to a whole one. */
function whyIncomplete(before: EarlierRound, after: Round): string | undefined {
  if (after.coverage.length > 0 && before.coverage.length === 0) return 'the failed run wrote no coverage';
  return skipsMore(before.entries, after.entries) ? 'a test is skipped without the others' : undefined;
}

/** The earlier entries of the files that have not run again. */
function findReusedEntries(before: EarlierRound, { starts }: Round): Entry[] {
  const reused = new Map(starts.map(({ call, reused: files }) => [call, new Set(files)]));
  // Stored times belong to no start.
  const reusedByAny = new Set(starts.flatMap((start) => start.reused));
  return before.entries.filter(({ call, file = '', support }) => {
    if (call === undefined) return reusedByAny.has(file);
    const ranNothing = starts.some((start) => start.call === call && start.given.length === 0);
    return support ? ranNothing : reused.get(call)?.has(file);
  });
}

/** Runs the command for what has not passed, and returns the result of all files. */
export async function repeat(call: Call, before: EarlierRound): Promise<Round> {
  const startedAt = Date.now();
  let after = await call({ passed: new Map(before.starts.map((start) => [start.call, start.passed ?? []])) });
  const hasReused = (round: Round): boolean => round.starts.some(({ reused }) => reused.length > 0);
  const reason = hasReused(after) && whyIncomplete(before, after);
  if (reason) {
    log.notice(`Running all files again, because ${reason}.`);
    after = await call({});
  }

  const reused = hasReused(after) ? findReusedEntries(before, after) : [];
  const kept = new Set(reused);
  const repeated = before.entries.filter((entry) => !kept.has(entry));
  const { entries, recovered } = markFlakes(repeated, after.entries, (Date.now() - startedAt) / 1000);
  return {
    ...after,
    ...(hasReused(after) && joinCoverage({ ...before, starts: [] }, after)),
    entries: [...reused, ...entries],
    recovered: [...(before.recovered ?? []), ...recovered],
  };
}

/** For runners with no way of their own to retry. The exit code of the last call decides. */
export async function retryFailed(call: Call, first: Round, limit: number): Promise<Round> {
  let round = first;
  for (let retry = 1; retry <= limit && round.failure; retry++) {
    const failedCalls = new Set(failedIn(round.entries).map((test) => test.call));
    const failing = round.starts.filter((start) => failedCalls.has(start.call));
    if (failing.length === 0 || failing.some(({ hasRetried }) => hasRetried)) break;
    log.info(`Retry ${retry} of ${limit}.`);
    // In a shared process a file can fail because of one that passed, and would pass without it.
    const starts = round.starts.map((start) =>
      failing.includes(start) && !start.isIsolated ? { call: start.call } : start,
    );
    const heldBack = new Map(round.starts.map((start) => [start.call, start.heldBack]));
    round = await repeat(call, { ...round, starts });
    for (const start of round.starts) start.heldBack = heldBack.get(start.call) ?? start.heldBack;
  }
  return round;
}
