// A shard whose tests the job's own steps run.
import { checkShard, type RunStore } from '@pitcrew/sharding';
import { findFiles } from '@pitcrew/sharding/reports';
import { type RunnerName, toUnits } from '@pitcrew/sharding/runners';
import { listTests } from '@pitcrew/sharding/command';
import { log, plural } from '@pitcrew/toolkit';
import { dealFiles } from './dealer.ts';
import { findFailedAttempt } from './earlier-attempt.ts';
import { markFlakes } from './flakes.ts';
import { writeResult } from './result.ts';
import { emptyRound, type LiveStart, type Round } from './round.ts';
import type { Task } from './task.ts';
import { addWrittenCoverage, readUserReports } from './test-output.ts';
import { orFailure, showFailures } from './with-command.ts';

export async function pickFiles(task: Task, runner: RunnerName | undefined): Promise<LiveStart> {
  const { plan, directory } = task;
  const found =
    plan.patterns.length > 0 ? toUnits(findFiles(plan.patterns, directory)) : await listTests(runner, directory);
  return dealFiles(task, {}, found);
}

async function readOwnSteps(task: Task, start: LiveStart, store: RunStore): Promise<Round> {
  if (start.files.length === 0) return { ...emptyRound(), starts: [start] };
  const earlier = await findFailedAttempt(store, task);
  const { entries, problem } = readUserReports(task, start);
  const seconds = (Date.now() - task.startedAt) / 1000;
  const marked = earlier ? markFlakes(earlier.round.entries, entries, seconds).entries : entries;
  return addWrittenCoverage(task, { ...emptyRound(), starts: [start], entries: marked, failure: problem });
}

/** Uploads what the job's own steps have written. */
export async function deliverReports(task: Task, start: LiveStart, store: RunStore): Promise<void> {
  const written = writeResult(task, await orFailure(() => readOwnSteps(task, start, store)));
  await store.uploadResult(written.resultFile, written.result);
  showFailures(task, written);
  const { failed } = written.tally.counts;
  const problems = [
    ...(failed > 0 ? [`${plural(failed, 'test')} failed.`] : []),
    ...checkShard(task.plan, written.result),
  ];
  if (problems.length > 0) log.warning(problems.join('\n'));
}
