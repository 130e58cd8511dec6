import { type Selection, namesFiles, type RunnerName, runTests } from '@pitcrew/test-runners';
import { cancellation, log, messageOf, UserError } from '@pitcrew/toolkit';
import { Recorder } from './recorder.ts';
import type { Task } from './task.ts';

export interface Recording {
  recorder: Recorder;
  /** Ends the sentence "Shard 1 …". */
  failure?: string;
}

export interface Run {
  runner: RunnerName;
  command: string;
  selection: Selection;
  coverage: 'collect' | 'merged' | undefined;
}

/** A report that cannot be read fails the shard, and the merge must still hear why. */
async function recording(
  recorder: Recorder,
  work: () => Promise<string | undefined> | string | undefined,
): Promise<Recording> {
  try {
    return { recorder, failure: await work() };
  } catch (error) {
    cancellation.throwIfAborted();
    if (!(error instanceof UserError)) throw error;
    return { recorder, failure: `failed: ${messageOf(error).replace(/\.$/, '')}` };
  }
}

function lackOfReports({ reports }: Task, { tally }: Recorder, found: boolean): string | undefined {
  if (!found) return `wrote no report that matches ${reports.patterns.join(', ')}`;
  return tally.counts.tests === 0 ? 'wrote reports with no test in them' : undefined;
}

/** Runs the tests. A failed call of the command does not keep the next from running. */
export function recordRun(task: Task, { runner, command, selection, coverage }: Run): Promise<Recording> {
  const recorder = new Recorder(task, namesFiles(runner));
  const readsReports = !namesFiles(runner) && task.reports.patterns.length > 0;
  if (task.reports.patterns.length > 0 && !readsReports)
    log.info(`"reports" is not needed: ${runner} is read directly.`);
  return recording(recorder, async () => {
    let failure: string | undefined;
    for await (const batch of runTests(runner, task.directory, command, { ...selection, coverage })) {
      recorder.addEntries(batch.entries);
      const lack = readsReports ? lackOfReports(task, recorder, recorder.addReports()) : undefined;
      failure ??= batch.failure ?? lack;
      recorder.addCoverage(batch.folder);
    }
    return failure;
  });
}

/** Takes in what the job's own steps have written. */
export function recordReports(task: Task): Promise<Recording> {
  const recorder = new Recorder(task, false);
  return recording(recorder, () => {
    const found = recorder.addReports();
    recorder.addCoverage();
    return lackOfReports(task, recorder, found);
  });
}

/** For a shard that is empty, or that never reached its end. */
export function recordNothing(task: Task, failure?: string): Recording {
  return { recorder: new Recorder(task, false), failure };
}
