import { readFileSync, realpathSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { describeSuite, openRunStore, type Plan, resolveDirectory } from '@pitcrew/sharding';
import { readQuarantine } from '@pitcrew/sharding/quarantine';
import { defineState, exportVariable, type Inputs, job, log, UserError } from '@pitcrew/toolkit';
import { checkCacheUrl } from '@pitcrew/toolkit/cache';
import { fingerprintOf } from './earlier-attempt.ts';
import { followPlan } from './follow-plan.ts';
import { takeSnapshot } from './fresh-files.ts';
import type { inputs } from './interface.ts';
import { writeResult } from './result.ts';
import { emptyRound } from './round.ts';
import { announceShare } from './share.ts';
import type { Task } from './task.ts';
import { listChangedFiles } from './tracked-files.ts';
import { runWithCommand } from './with-command.ts';
import { deliverReports, pickFiles } from './without-command.ts';

const USUAL_COVERAGE = ['coverage/coverage-final.json', 'coverage/lcov.info', 'coverage.lcov', 'lcov.info'];

/** The file of a task whose result the post step has to deliver. */
const pending = defineState<string | null>('pending');

function leaveToPost(task: Task): void {
  const file = path.join(task.folder, 'task.json');
  writeFileSync(file, JSON.stringify(task));
  pending.save(file);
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

async function describeTask(given: Inputs<typeof inputs>, plan: Plan): Promise<Task> {
  const { command, coverage } = given;
  const directory = resolveDirectory(plan.directory);
  const quarantine = given.quarantine ? await readQuarantine(given.quarantine, directory) : [];
  const named = Array.isArray(coverage) ? coverage : [];
  return {
    name: given.name,
    retentionDays: given['retention-days'],
    plan,
    index: given.index,
    directory,
    // Hooks compare it with real paths.
    folder: realpathSync(job.makeTempDirectory('shard')),
    startedAt: Date.now(),
    reports: takeSnapshot(given.reports, directory),
    retries: given.retries,
    coverage: takeSnapshot(named.length > 0 || coverage === false ? named : USUAL_COVERAGE, directory),
    quarantine,
    redact: given.redact,
    command,
    uploadsFailures: given['upload-failures'],
    fingerprint: await fingerprintOf(directory, [command, coverage, quarantine]),
  };
}

export async function main(given: Inputs<typeof inputs>): Promise<void> {
  checkCacheUrl();
  const store = openRunStore(given.name, given['retention-days']);
  await store.markStart(given.index);
  checkHasCommand(given);
  const suite = describeSuite(given);
  const task = await describeTask(given, await followPlan(suite, given, store));
  const runner = suite.runner ?? task.plan.runner;
  const { command, coverage } = given;

  if (command) {
    leaveToPost(task);
    const options = {
      command,
      runner,
      changedFiles: await listChangedFiles(task.directory),
      collectsCoverage: coverage === true,
      namesCoverage: Array.isArray(coverage) && coverage.length > 0,
      retryLimit: given['retry-failed'],
      reusesPassed: given.rerun === 'failed',
    };
    return runWithCommand({ ...task, ...options }, store, () => pending.save(null));
  }

  const start = await pickFiles(task, runner);
  await announceShare(task, start.files);
  if (start.files.length === 0) return deliverReports({ ...task, start }, start, store);
  if (given.reports.length === 0) return;
  leaveToPost({ ...task, start });
  // `post-if` cannot read inputs or state.
  exportVariable('PITCREW_SHARD_REPORTS', 'true');
}

export async function post(): Promise<void> {
  const file = pending.load();
  if (!file) return;
  const task = JSON.parse(readFileSync(file, 'utf8')) as Task;
  const store = openRunStore(task.name, task.retentionDays);
  if (task.start) return deliverReports(task, task.start, store);

  const { resultFile, result } = writeResult(task, { ...emptyRound(), failure: 'was cancelled or timed out' });
  await store.uploadResult(resultFile, result);
  log.warning(`Shard ${task.index} ${result.failure}.`);
}
