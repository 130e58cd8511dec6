import { filesOf } from '@pitcrew/sharding';
import { namesFiles, type Target, targetOf, targetsOf } from '@pitcrew/sharding/runners';
import { cancellation, log, messageOf, plural, UserError } from '@pitcrew/toolkit';
import { type EarlierAttempt, findFailedAttempt } from './earlier-attempt.ts';
import { markFlakes } from './flakes.ts';
import { TestOutput } from './test-output.ts';
import { Recorder } from './recorder.ts';
import type { Round } from './round.ts';
import { type Run, type TargetResult, TargetRun } from './target-run.ts';
import type { Task } from './task.ts';

export interface Recording {
  recorder: Recorder;
  /** Ends the sentence "Shard 1 …". */
  failure?: string;
  /** The files that a later attempt need not run. */
  passed?: string[];
}

type Verdict = Omit<Recording, 'recorder'>;

/** A report that cannot be read fails the shard, and the merge must still get the reason. */
async function recording(recorder: Recorder, work: () => Promise<Verdict> | Verdict): Promise<Recording> {
  try {
    return { recorder, ...(await work()) };
  } catch (error) {
    cancellation.throwIfAborted();
    if (!(error instanceof UserError)) throw error;
    return { recorder, failure: `failed: ${messageOf(error).replace(/\.$/, '')}` };
  }
}

/** The part of an attempt that belongs to a target. The first has what belongs to none. */
function partOf(round: Round, target: Target, targets: Target[]): Round {
  const isOwn = (file = ''): boolean => (targetOf(targets, file) ?? targets[0]) === target;
  return {
    ...round,
    entries: round.entries.filter(({ file }) => isOwn(file)),
    coverage: round.coverage.filter(({ source }) => isOwn(source)),
    thresholds: round.thresholds.filter(({ root }) => isOwn(root)),
  };
}

/** What this attempt starts from. */
function startFrom({ result, round }: EarlierAttempt, { reusesPassed }: Run, recorder: Recorder): Round {
  const { attempt, passedFiles = [], unplanned, recovered = [] } = result;
  recorder.addRecovered(recovered);
  if (!reusesPassed) return { ...round, passed: undefined };
  if (passedFiles.length === 0) {
    log.info(`All files run, as attempt ${attempt} left none that can be taken as passed.`);
  } else {
    log.info(`${plural(passedFiles.length, 'file')} passed in attempt ${attempt}. Only the others run.`);
    recorder.findings.unplanned = unplanned;
  }
  return round;
}

/** Runs the tests. A failed call of the command does not keep the next from running. */
export async function recordRun(task: Task, run: Run): Promise<Recording> {
  const { plan, directory, reports } = task;
  const targets = await targetsOf(run.command, directory, run.runner, plan.patterns.length > 0);
  const isReadDirectly = targets.every(({ runner, unsplittable }) => unsplittable ?? namesFiles(runner));
  const recorder = new Recorder(task, isReadDirectly);
  if (reports.patterns.length > 0 && namesFiles(run.runner)) {
    log.info(`"reports" is not needed: ${run.runner} is read directly.`);
  }
  const planned = Map.groupBy(filesOf(plan).sort(), (file) => targetOf(targets, file));
  const earlier = await findFailedAttempt(task);
  const start = earlier && startFrom(earlier, run, recorder);
  const output = new TestOutput(task);

  return recording(recorder, async () => {
    const results: TargetResult[] = [];
    for (const target of targets) {
      const targetRun = new TargetRun(task, run, recorder, output, target, planned.get(target) ?? []);
      results.push(await targetRun.run(start && partOf(start, target, targets)));
    }
    const files = results.reduce((sum, { reusedFiles }) => sum + reusedFiles, 0);
    if (earlier && files > 0)
      recorder.findings.reused = { files, seconds: (earlier.result.reused ?? earlier.result).seconds };
    return {
      failure: results.find(({ failure }) => failure)?.failure,
      passed: results.every(({ passed }) => passed) ? results.flatMap(({ passed = [] }) => passed) : undefined,
    };
  });
}

/** Takes in what the job's own steps have written. */
export async function recordReports(task: Task): Promise<Recording> {
  const recorder = new Recorder(task, false);
  const output = new TestOutput(task);
  const earlier = await findFailedAttempt(task);
  return recording(recorder, () => {
    const entries = output.locate(output.reports());
    const seconds = (Date.now() - task.startedAt) / 1000;
    recorder.addEntries(earlier ? markFlakes(earlier.round.entries, [...entries], seconds).entries : entries);
    recorder.addCoverage(output.coverage());
    return { failure: output.lackOfReports() };
  });
}

/** For a shard that is empty, or that never reached its end. */
export function recordNothing(task: Task, failure?: string): Recording {
  return { recorder: new Recorder(task, false), failure };
}
