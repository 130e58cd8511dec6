import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { checkShard, describeSuite, digestOf, openRunStore, resolveDirectory, selectionOf } from '@pitcrew/sharding';
import { readQuarantine } from '@pitcrew/sharding/quarantine';
import { canSplitFiles, runnerOfCommand } from '@pitcrew/sharding/runners';
import { defineState, type Inputs, job, log, plural, UserError } from '@pitcrew/toolkit';
import { checkCacheUrl } from '@pitcrew/toolkit/cache';
import { fingerprintOf } from './earlier-attempt.ts';
import { followPlan } from './follow-plan.ts';
import { takeSnapshot } from './fresh-files.ts';
import { type inputs, outputs } from './interface.ts';
import { findLateFiles, lateFailure } from './late-files.ts';
import { type Recording, recordNothing, recordReports, recordRun } from './record.ts';
import type { Task } from './task.ts';

const USUAL_COVERAGE = ['coverage/coverage-final.json', 'coverage/lcov.info', 'coverage.lcov', 'lcov.info'];

/** What the post step has to deliver: the reports of the job's own steps, or word that the command was cut short. */
const pending = defineState<{ taskFile: string; awaits: 'reports' | 'command' } | null>('pending');

/** Uploads the result, and returns what is wrong with the shard. */
async function deliver(task: Task, { recorder, failure, passed }: Recording): Promise<string[]> {
  const result = recorder.finish(failure, passed);
  const isDelivered = await openRunStore(task.name, task.retentionDays).uploadResult(recorder.resultFile, result);
  if (result.thresholds && isDelivered) log.info('The coverage thresholds are left to test-merge.');
  if (result.thresholds && !isDelivered)
    log.warning('The coverage thresholds are not checked, as test-merge gets no result.');
  if (result.foundNoTests && !isDelivered)
    log.warning('This shard selected no test, and nothing checks that another did.');
  const { tests, failed } = recorder.tally.counts;
  if (tests > 0) log.info(`Shard ${task.index}: ${recorder.tally.toString()}.`);
  return [...(failed > 0 ? [`${plural(failed, 'test')} failed.`] : []), ...checkShard(task.plan, result)];
}

async function conclude(task: Task, recording: Recording): Promise<void> {
  const problems = await deliver(task, recording);
  if (problems.length > 0) throw new UserError(problems.join('\n'));
}

/** These inputs are about running the tests, which without a command the job's own steps do. */
function checkHasCommand(given: Inputs<typeof inputs>): void {
  const used = {
    rerun: given.rerun === 'failed',
    'retry-failed': given['retry-failed'] > 0,
    quarantine: given.quarantine,
  };
  const [name] = Object.entries(used).find(([, isUsed]) => isUsed) ?? [];
  if (name && !given.command) throw new UserError(`Input "${name}" needs "command".`);
}

export async function main(given: Inputs<typeof inputs>): Promise<void> {
  checkCacheUrl();
  const retentionDays = given['retention-days'];
  const store = openRunStore(given.name, retentionDays);
  await store.markStart(given.index);
  const { index, command, coverage } = given;
  checkHasCommand(given);
  const suite = describeSuite(given);
  const { plan, isOwn } = await followPlan(suite, given, store);

  const directory = resolveDirectory(plan.directory);
  const quarantine = given.quarantine ? await readQuarantine(given.quarantine, directory) : [];
  const runner = suite.runner ?? runnerOfCommand(command ?? '', directory) ?? plan.runner ?? 'other';
  const splits = command !== undefined && canSplitFiles(runner);
  const selection = selectionOf(plan, index, splits);
  const { files } = selection;
  const folder = job.makeTempDirectory('shard');
  const list = path.join(folder, 'files.txt');
  writeFileSync(list, files.map((file) => `${file}\n`).join(''));
  outputs.set({ files, 'files-path': list, empty: files.length === 0 });
  const title = `Shard ${index} of ${plan.shards.length} has ${plural(files.length, 'file')} (plan ${digestOf(plan)})`;
  await log.group(title, () => log.info(files.join('\n')));

  const named = Array.isArray(coverage) ? coverage : [];
  const task: Task = {
    name: suite.name,
    retentionDays,
    plan,
    index,
    splits,
    directory,
    folder,
    startedAt: Date.now(),
    reports: takeSnapshot(given.reports, directory),
    retries: given.retries,
    coverage: takeSnapshot(named.length > 0 || coverage === false ? named : USUAL_COVERAGE, directory),
    quarantine,
    redact: given.redact,
    fingerprint: await fingerprintOf(directory, [command, coverage, quarantine]),
  };
  const late = lateFailure(findLateFiles(plan, directory));
  if (late || files.length === 0) return conclude(task, recordNothing(task, late));

  const taskFile = path.join(folder, 'task.json');
  writeFileSync(taskFile, JSON.stringify(task));
  if (command || given.reports.length > 0) pending.save({ taskFile, awaits: command ? 'command' : 'reports' });
  if (!command) return;

  const recording = await recordRun(task, {
    runner,
    command,
    selection,
    collectsCoverage: coverage === true,
    isOwnPlan: isOwn,
    retries: given['retry-failed'],
    reusesPassed: given.rerun !== 'all',
  });
  outputs.set({ 'report-path': recording.recorder.reportFile });
  if ((coverage === true || named.length > 0) && !recording.recorder.hasCoverage) {
    log.warning('"coverage" is set, but none was found. If the command chooses where it goes, name the files.');
  }
  pending.save(null);
  await conclude(task, recording);
}

export async function post(): Promise<void> {
  const saved = pending.load();
  if (!saved) return;
  const task = JSON.parse(readFileSync(saved.taskFile, 'utf8')) as Task;
  const recording =
    saved.awaits === 'reports' ? await recordReports(task) : recordNothing(task, 'was cancelled or timed out');
  const problems = await deliver(task, recording);
  if (problems.length > 0) log.warning(problems.join('\n'));
}
