import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import {
  checkShard,
  describeSuite,
  digestOf,
  openArtifacts,
  resolveDirectory,
  selectionOf,
  uploadResult,
} from '@pitcrew/sharding';
import { canSplitFiles, runnerOfCommand } from '@pitcrew/test-runners';
import { defineState, type Inputs, job, log, plural, UserError } from '@pitcrew/toolkit';
import { followPlan } from './follow-plan.ts';
import { takeSnapshot } from './fresh-files.ts';
import { inputs, outputs } from './interface.ts';
import { type Recording, recordNothing, recordReports, recordRun } from './record.ts';
import type { Task } from './task.ts';

const USUAL_COVERAGE = ['coverage/coverage-final.json', 'coverage/lcov.info', 'coverage.lcov', 'lcov.info'];

/** What the post step has to deliver: the reports of the job's own steps, or word that the command was cut short. */
const pending = defineState<{ taskFile: string; awaits: 'reports' | 'command' } | null>('pending');

/** Uploads the result, and returns what is wrong with the shard. */
async function deliver(task: Task, { recorder, failure }: Recording): Promise<string[]> {
  const result = recorder.finish(failure);
  const artifacts = openArtifacts(task.name);
  if (artifacts) await uploadResult(artifacts, recorder.resultFile, result);
  const { tests, failed } = recorder.tally.counts;
  if (tests > 0) log.info(`Shard ${task.index}: ${recorder.tally.toString()}.`);
  return [...(failed > 0 ? [`${plural(failed, 'test')} failed.`] : []), ...checkShard(task.plan, result)];
}

export async function main(given: Inputs<typeof inputs>): Promise<void> {
  // The tests get the environment of an ordinary step.
  for (const name of Object.keys(inputs)) delete process.env[`INPUT_${name.toUpperCase()}`];
  const { index, command, coverage } = given;
  const suite = describeSuite(given);
  const plan = await followPlan(suite, given, openArtifacts(suite.name));

  const directory = resolveDirectory(plan.directory);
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
    plan,
    index,
    splits,
    directory,
    folder,
    startedAt: Date.now(),
    reports: takeSnapshot(given.reports, directory),
    retries: given.retries,
    coverage: takeSnapshot(named.length > 0 || coverage === false ? named : USUAL_COVERAGE, directory),
  };
  if (files.length === 0) return void (await deliver(task, recordNothing(task)));

  const taskFile = path.join(folder, 'task.json');
  writeFileSync(taskFile, JSON.stringify(task));
  if (command || given.reports.length > 0) pending.save({ taskFile, awaits: command ? 'command' : 'reports' });
  if (!command) return;

  const mode = coverage === true ? 'collect' : named.length > 0 ? 'merged' : undefined;
  const recording = await recordRun(task, { runner, command, selection, coverage: mode });
  outputs.set({ 'report-path': recording.recorder.reportFile });
  if (mode && !recording.recorder.hasCoverage) {
    log.warning('"coverage" is set, but none was found. If the command chooses where it goes, name the files.');
  }
  pending.save(null);
  const problems = await deliver(task, recording);
  if (problems.length > 0) throw new UserError(problems.join('\n'));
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
