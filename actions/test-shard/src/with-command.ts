// A shard that runs its tests itself.
import { checkShard, type RunStore, tagCommand } from '@pitcrew/sharding';
import { addTests, annotate } from '@pitcrew/sharding/reports';
import { cancellation, log, messageOf, plural, Summary, UserError } from '@pitcrew/toolkit';
import { leavesRules } from './calls.ts';
import { type EarlierAttempt, findFailedAttempt } from './earlier-attempt.ts';
import { outputs } from './interface.ts';
import { combinePythonCoverage } from './python-coverage.ts';
import { writeResult, type Written } from './result.ts';
import { emptyRound } from './round.ts';
import { type Outcome, runShard, runUnsplit } from './run-command.ts';
import { announceShare } from './share.ts';
import type { CommandTask } from './task.ts';

/** A report that cannot be read fails the shard, and the merge must still get the reason. */
export async function orFailure(work: () => Promise<Outcome> | Outcome): Promise<Outcome> {
  try {
    return await work();
  } catch (error) {
    cancellation.throwIfAborted();
    if (!(error instanceof UserError)) throw error;
    return { ...emptyRound(), failure: `failed: ${messageOf(error).replace(/\.$/, '')}` };
  }
}

function write(task: CommandTask, outcome: Outcome, earlier?: EarlierAttempt): Written {
  const reusedFiles = task.reusesPassed ? outcome.starts.flatMap(({ reused }) => reused).length : 0;
  const { seconds = 0 } = earlier?.result.reused ?? earlier?.result ?? {};
  return writeResult(task, outcome, {
    command: tagCommand(task.command),
    isByExitCode: true,
    reused: earlier && reusedFiles > 0 ? { files: reusedFiles, seconds } : undefined,
  });
}

/** The runner masks the secrets of this job in its annotations and its summary. */
export function showFailures({ index, directory }: Pick<CommandTask, 'index' | 'directory'>, { tally }: Written): void {
  const { tests, failed, flaky, quarantined } = tally.counts;
  if (tests > 0) log.info(`Shard ${index}: ${tally.toString()}.`);
  if (failed + flaky + quarantined === 0) return;
  const summary = new Summary().heading(`Shard ${index}: ${tally.toString()}`);
  addTests(summary, tally.failed, failed);
  if (flaky > 0) addTests(summary.heading('Flaky tests, with their first failure', 4), tally.flaky, flaky);
  if (quarantined > 0) addTests(summary.heading('Failed in quarantine', 4), tally.quarantined, quarantined);
  summary.write();
  annotate(tally.failed, directory);
}

/** @param onResult is called once there is a result, before it is uploaded */
export async function runWithCommand(task: CommandTask, store: RunStore, onResult: () => void): Promise<void> {
  const earlier = await findFailedAttempt(store, task, task.reusesPassed);
  let outcome = await orFailure(() => runShard(task, earlier?.round));
  let written = write(task, outcome, earlier);
  onResult();
  const isDelivered = await store.uploadResult(written.resultFile, written.result);
  if (leavesRules(outcome) && !outcome.failure && !isDelivered) {
    const split = outcome;
    outcome = await orFailure(() => runUnsplit(task, split, 'test-merge gets no result to apply its thresholds to'));
    written = write(task, outcome);
  } else if (outcome.thresholds.length > 0) {
    log.info('The coverage thresholds are left to test-merge.');
  }
  const passesUnsplit = async (): Promise<boolean> => {
    const { failure } = await orFailure(() => runUnsplit(task, outcome, 'fail_under is missed, which it may ignore'));
    return failure === undefined;
  };
  if (isDelivered) await combinePythonCoverage(store, written.result, task, passesUnsplit);

  await announceShare(task, [...new Set(outcome.starts.flatMap(({ files }) => files))].sort());
  outputs.set({ 'report-path': written.reportFile });
  const wantsCoverage = task.collectsCoverage || task.namesCoverage;
  const hasCoverage = outcome.coverage.length + outcome.pythonCoverage.length > 0;
  if (wantsCoverage && !hasCoverage && outcome.starts.some(({ given }) => given.length > 0)) {
    log.warning('"coverage" is set, but none was found. If the command chooses where it goes, name the files.');
  }
  showFailures(task, written);
  const { failed } = written.tally.counts;
  const problems = checkShard(task.plan, written.result);
  if (problems.length > 0)
    throw new UserError([...(failed > 0 ? [`${plural(failed, 'test')} failed.`] : []), ...problems].join('\n'));
  if (failed > 0) log.warning(`${plural(failed, 'test')} failed, but the command passed.`);
}
