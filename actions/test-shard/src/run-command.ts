// Which calls of the command a shard makes, and which of them gives the verdict.
import { type Handling, runsInOneShard, type ShardResult, some } from '@pitcrew/sharding';
import { findFiles } from '@pitcrew/sharding/reports';
import { mayHaveHook, toUnits } from '@pitcrew/sharding/runners';
import { readsFileList, takesFiles } from '@pitcrew/sharding/command';
import { log } from '@pitcrew/toolkit';
import { type Call, callPlainly, callWithFiles, callWithHooks } from './calls.ts';
import { findBrokenParts } from './cut-files.ts';
import { runApart } from './quarantine.ts';
import { type EarlierRound, repeat, retryFailed } from './retries.ts';
import { emptyRound, failedIn, hasFailedTest, type Round } from './round.ts';
import type { CommandTask } from './task.ts';
import { undoChanges } from './tracked-files.ts';

export interface Outcome extends Round {
  whole?: ShardResult['whole'];
  /** What later runs are to remember. */
  handling?: Pick<Handling, 'kind' | 'reason'>;
}

const NO_FAILED_TEST = 'the command failed in a shard although none of its tests did';
const NO_RUNNER = 'the command started no test runner that Pitcrew could meet';

const noteOf = (reason: string): string => `One shard runs all tests, because ${reason}.`;

/** Runs the tests once, or what an earlier attempt left of them, and then retries. */
async function runTests(call: Call, task: CommandTask, earlier: EarlierRound | undefined): Promise<Round> {
  return retryFailed(call, await (earlier ? repeat(call, earlier) : call({})), task.retryLimit);
}

/** A part of a cut file counts only if it passes. Otherwise the share runs again, with that file whole. */
function withWholeFiles(call: Call, task: CommandTask): Call {
  const uncut: string[] = [];
  return async (purpose) => {
    let round = await call({ ...purpose, uncut });
    const broken = purpose.apart ? [] : findBrokenParts(task.plan, round).filter((file) => !uncut.includes(file));
    if (broken.length > 0) {
      log.notice(`A part of ${some(broken)} did not pass on its own. Running the shard again, with all its tests.`);
      uncut.push(...broken);
      round = await call({ ...purpose, uncut });
    }
    const ran = round.starts.flatMap(({ given }) => given).filter((file) => uncut.includes(file));
    return {
      ...round,
      entries: [...round.entries, ...ran.map((file) => ({ kind: 'file', file, seconds: 0, whole: true }) as const)],
    };
  };
}

/** With no hook in the way. The tests are those that hooks have recorded before, unless there are reports. */
async function runPlainly(task: CommandTask, before: Round): Promise<Outcome> {
  if (task.quarantine.length > 0) log.warning('"quarantine" does not apply to this run of the command.');
  await undoChanges(task.directory, task.changedFiles);
  const plain = await callPlainly(task);
  if (plain.entries.length > 0) return { ...plain, whole: 'counted' };
  const failed = new Set<unknown>(plain.failure ? [] : failedIn(before.entries));
  return { ...plain, entries: before.entries.filter((entry) => !failed.has(entry)), whole: 'uncounted' };
}

/** Whether the hooks could be why the command failed. */
const suspectsHooks = ({ starts }: Round): boolean => starts.length === 0 || starts.some(({ hasEnded }) => !hasEnded);

/**
 * For a run of all tests that failed, which differed from the plain command only by the hooks.
 * A second try can also pass because of what the first has left, such as a snapshot. A third, with hooks, tells.
 */
async function checkWithoutHooks(task: CommandTask, failed: Round): Promise<Outcome> {
  log.notice('The command failed. Running it again with no hooks, in case they were the cause.');
  const plain = await runPlainly(task, failed);
  if (plain.failure || task.plan.handling?.kind === 'unsplit') return plain;
  await undoChanges(task.directory, task.changedFiles);
  const { failure } = await callWithHooks(task, { isWhole: true });
  if (failure) return { ...plain, handling: { kind: 'unsplit', reason: 'the command fails with the hooks' } };
  log.notice('It now passes with the hooks too. So they were not the cause, and the first run decides.');
  return { ...failed, whole: 'counted' };
}

/** Runs the tests of all shards. The hooks only watch, and apply "files" and the quarantine list. */
async function runWhole(task: CommandTask, earlier?: EarlierRound): Promise<Outcome> {
  const call: Call = (purpose) => callWithHooks(task, { ...purpose, isWhole: true });
  const round = await runTests(call, task, earlier);
  const isKnownToEscape = task.plan.handling?.kind === 'escaped' && round.starts.length === 0;
  if (round.failure && !hasFailedTest(round) && suspectsHooks(round) && !isKnownToEscape) {
    return checkWithoutHooks(task, round);
  }
  return { ...(await runApart(call, round, task)), whole: 'counted' };
}

/** Leaves the verdict to a run of all tests. */
export async function runUnsplit(task: CommandTask, split: Round, reason: string): Promise<Outcome> {
  log.notice(`Running the command unsplit, because ${reason}. That run decides.`);
  if (suspectsHooks(split)) return runPlainly(task, split);
  await undoChanges(task.directory, task.changedFiles);
  return runWhole(task);
}

async function runWithFiles(task: CommandTask, earlier: EarlierRound | undefined): Promise<Outcome> {
  const call: Call = (purpose) => callWithFiles(task, purpose);
  return runApart(call, await runTests(call, task, earlier), task);
}

/** Whether the files may be meant as the arguments of a tool that no hook meets. */
function mayTakeFiles({ plan, command, runner = 'other' }: CommandTask): boolean {
  return plan.patterns.length > 0 && (readsFileList(command) || (runner === 'other' && takesFiles(command)));
}

function isKnownToTakeFiles(task: CommandTask): boolean {
  const { plan, command, runner, directory } = task;
  if (!mayTakeFiles(task)) return false;
  if (runner === 'other' || readsFileList(command) || plan.handling?.kind === 'arguments') return true;
  return !mayHaveHook(findFiles(plan.patterns, directory));
}

/** After a run in which no runner asked for its share, and which so was one of all tests. */
async function afterEscape(task: CommandTask, round: Round, earlier: EarlierRound | undefined): Promise<Outcome> {
  // If runners were met before, a task runner may simply have had nothing to do.
  if (mayTakeFiles(task) && !task.plan.starts) {
    log.notice(
      `Running the command with the files as its arguments, because ${NO_RUNNER}. "runner: other" says so at once.`,
    );
    const outcome = await runWithFiles(task, earlier);
    return { ...outcome, handling: outcome.failure ? undefined : { kind: 'arguments', reason: NO_RUNNER } };
  }
  // It may have failed before it came to its runner, so that is no escape to remember.
  if (round.failure && !hasFailedTest(round)) {
    log.notice('The command ran whole, and failed before any test runner had asked for its share.');
    return checkWithoutHooks(task, round);
  }
  log.warning(`This shard ran the command whole, because ${NO_RUNNER}. From the next run on, only one shard does.`);
  return { ...round, whole: 'counted', handling: { kind: 'escaped', reason: NO_RUNNER }, notes: [noteOf(NO_RUNNER)] };
}

function warnOfLeftOut({ plan, directory }: CommandTask, { starts, failure }: Round): void {
  const found = new Set(starts.flatMap((start) => start.found));
  const leftOut = toUnits(findFiles(plan.patterns, directory)).filter((file) => !found.has(file));
  if (leftOut.length > 0 && !failure) log.warning(`"files" has ${some(leftOut)}, which the command does not run.`);
}

/** With one shard and nothing to leave out, the hooks have only to watch. */
function hasNothingToDivide({ plan, quarantine, reusesPassed, retryLimit }: CommandTask): boolean {
  return plan.shards.length === 1 && plan.patterns.length + quarantine.length + retryLimit === 0 && !reusesPassed;
}

/** @param earlier an earlier attempt at this shard, in which tests failed */
export async function runShard(task: CommandTask, earlier: EarlierRound | undefined): Promise<Outcome> {
  const { plan, index } = task;
  if (plan.handling && runsInOneShard(plan)) {
    const note = noteOf(plan.handling.reason);
    log[index === 1 ? 'warning' : 'info'](note);
    return index === 1 ? { ...(await runWhole(task, earlier)), notes: [note] } : emptyRound();
  }
  if (isKnownToTakeFiles(task)) return runWithFiles(task, earlier);
  if (plan.unlisted || hasNothingToDivide(task)) return runWhole(task, earlier);

  const call = withWholeFiles((purpose) => callWithHooks(task, purpose), task);
  const round = await runTests(call, task, earlier);
  if (round.starts.length === 0) return afterEscape(task, round, earlier);
  if (index === 1) warnOfLeftOut(task, round);

  const reason = round.failure && hasFailedTest(round) ? undefined : (round.doubt ?? (round.failure && NO_FAILED_TEST));
  if (!reason) return runApart(call, round, task);
  const unsplit = await runUnsplit(task, round, reason);
  // If it fails unsplit too, the split was not the cause.
  if (unsplit.failure && !round.doubt) return unsplit;
  return { ...unsplit, handling: { kind: 'unsplit', reason }, notes: [noteOf(reason)] };
}
