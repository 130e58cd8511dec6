// The three ways to call the command.
import { mkdtempSync } from 'node:fs';
import path from 'node:path';
import { leavesFailUnder, some } from '@pitcrew/sharding';
import { canCombineLater, type Entry, findFiles } from '@pitcrew/sharding/reports';
import { RUNNERS, toUnits } from '@pitcrew/sharding/runners';
import {
  type Command,
  describeFailure,
  readsFileList,
  type Recorded,
  runCommand,
  runWithFiles,
  runWithHooks,
  type Settings,
  splitToFit,
} from '@pitcrew/sharding/command';
import { formatDuration, log } from '@pitcrew/toolkit';
import { groupCoverage } from './coverage-groups.ts';
import { dealFiles, type Purpose, ShardDealer } from './dealer.ts';
import { mayIgnoreFailure } from './ignored-failures.ts';
import { applyFollowUp, findMissing, findPassed } from './judge.ts';
import { emptyRound, failedIn, type LiveStart, type Round } from './round.ts';
import type { CommandTask } from './task.ts';
import { addWrittenCoverage, locate, readUserReports } from './test-output.ts';

const NOTABLE_MS = 20_000;

export type Call = (purpose: Purpose) => Promise<Round>;

function prepare({ command, directory, folder }: CommandTask): Command {
  return { script: command, directory, folder: mkdtempSync(path.join(folder, 'call-')) };
}

function settingsFor(task: CommandTask, { isWhole, apart }: Purpose): Settings {
  const { plan, directory, quarantine } = task;
  return {
    collectsCoverage: task.collectsCoverage,
    retries: apart ? 0 : task.retryLimit,
    mayNarrow: !isWhole || quarantine.length > 0 || plan.patterns.length > 0,
    isListing: false,
    matched: findFiles(plan.patterns, directory).map((file) => path.resolve(directory, file)),
  };
}

/** A runner that no hook knows cannot be told from a build. Only its time shows. */
function noteTimeOutside(startedAt: number, starts: Map<string, LiveStart>, recorded: Map<string, Recorded>): void {
  const now = Date.now();
  let outside = 0;
  let busyUntil = startedAt;
  for (const [id, { dealtAt }] of starts) {
    outside += Math.max(dealtAt - busyUntil, 0);
    busyUntil = Math.max(busyUntil, dealtAt, recorded.get(id)?.endedAt ?? 0);
  }
  outside += now - busyUntil;
  const isLong = outside > NOTABLE_MS && outside > (now - startedAt) / 2;
  log[isLong ? 'notice' : 'info'](
    `Whatever else the command does runs whole in every shard, other test tools too. It took ${formatDuration(outside)}.`,
  );
}

/** As it is, with the hooks that meet its runners. */
export async function callWithHooks(task: CommandTask, purpose: Purpose): Promise<Round> {
  const startedAt = Date.now();
  const dealer = new ShardDealer(task, purpose);
  const run = await runWithHooks(prepare(task), settingsFor(task, purpose), dealer);
  for (const reason of run.escaped) log.warning(`Every shard runs those tests, because ${reason}.`);
  if (dealer.hasDealtPart && !purpose.apart) noteTimeOutside(startedAt, dealer.starts, run.recorded);
  const recorded = [...run.recorded.values()];
  const { coverage, thresholds, doubt } = groupCoverage(dealer.starts, run.recorded);
  const round: Round = {
    starts: [...dealer.starts.values()],
    entries: [],
    coverage,
    thresholds,
    pythonCoverage: recorded.flatMap(({ pythonCoverage }) => pythonCoverage),
    failure: describeFailure(run.process),
    doubt: run.doubt ?? doubt ?? recorded.find((one) => one.doubt)?.doubt,
    reportFiles: run.reports,
    unplanned: [...dealer.unplanned].sort(),
    notes: dealer.notes,
  };

  for (const [id, start] of dealer.starts) {
    const { entries: written = [], kinds = new Set() } = run.recorded.get(id) ?? {};
    const entries: Entry[] = [...locate(written, start, task.directory)];
    round.entries = start.isFollowUp ? applyFollowUp(round.entries, entries) : round.entries.concat(entries);
    start.hasEnded = kinds.has('end');
    start.hasRetried = kinds.has('retries');
    start.foundNoTests = (kinds.has('noTests') && start.reused.length + start.heldBack.length === 0) || undefined;
    const isSound = start.hasEnded && !kinds.has('fault');
    start.passed = isSound ? findPassed(start, entries, kinds.has('stopped'), task.directory) : [];
    const missing = round.failure ? [] : findMissing(start, entries);
    if (missing.length > 0) round.doubt ??= `${RUNNERS[start.runner].title} ended before it had run ${some(missing)}`;
  }
  if (leavesRules(round) && mayIgnoreFailure(task, dealer.callers)) {
    round.doubt ??= 'it may go on after its runner has failed, so the runner has to apply its own thresholds';
  }
  if (!round.pythonCoverage.every(canCombineLater)) {
    round.pythonCoverage = [];
    if (dealer.hasDealtPart) round.doubt ??= 'it removes what coverage.py needs to combine the data of the shards';
  }
  return addWrittenCoverage(task, round.starts.length === 0 ? addReports(task, round) : round);
}

/** Whether a rule of the runner is switched off, for the merge to apply. */
export function leavesRules({ thresholds, pythonCoverage, starts }: Round): boolean {
  const foundNoTests = starts.some((start) => start.foundNoTests && start.files.length > 0);
  return thresholds.length > 0 || leavesFailUnder(pythonCoverage) || foundNoTests;
}

/** For a run that no hook has recorded. */
function addReports(task: CommandTask, round: Round): Round {
  if (task.reports.patterns.length === 0) return round;
  const { entries, problem } = readUserReports(task, undefined);
  return { ...round, entries, failure: round.failure ?? problem };
}

/** Exactly as a `run:` step would. */
export async function callPlainly(task: CommandTask): Promise<Round> {
  const failure = describeFailure(await runCommand(prepare(task)));
  return addWrittenCoverage(task, addReports(task, { ...emptyRound(), failure }));
}

/** With the files as its arguments: once, unless they do not fit one command line. */
export async function callWithFiles(task: CommandTask, purpose: Purpose): Promise<Round> {
  const { plan, directory, command, reports } = task;
  const start = await dealFiles(task, purpose, toUnits(findFiles(plan.patterns, directory)));
  let round: Round = { ...emptyRound(), starts: [start] };
  const batches = readsFileList(command) && start.given.length > 0 ? [start.given] : splitToFit(start.given);
  let isSound = true;
  for (const files of batches) {
    const failure = describeFailure(await runWithFiles(prepare(task), files));
    const { entries = [], problem } = reports.patterns.length > 0 ? readUserReports(task, start) : {};
    isSound &&= !problem && (!failure || failedIn(entries).length > 0);
    round = addWrittenCoverage(task, {
      ...round,
      entries: round.entries.concat(entries),
      failure: round.failure ?? failure ?? problem,
    });
  }
  start.hasEnded = true;
  start.passed = isSound ? findPassed(start, round.entries, /\s--fail-fast\b/.test(command), directory) : [];
  return round;
}
