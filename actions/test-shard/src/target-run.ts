import { findDeclaredOrder, some } from '@pitcrew/sharding';
import {
  canBeAsked,
  goesOnAfterTests,
  listTests,
  type Request,
  type RunnerName,
  type Selection,
  type Target,
} from '@pitcrew/sharding/runners';
import { log, orWarn, plural } from '@pitcrew/toolkit';
import { findLateFiles, lateFailure } from './late-files.ts';
import type { TestOutput } from './test-output.ts';
import type { Recorder } from './recorder.ts';
import { type Retried, runWithRetries } from './retries.ts';
import { casesOf, failedIn, type Round } from './round.ts';
import { TargetCommand } from './target-command.ts';
import type { Task } from './task.ts';

export interface Run {
  runner: RunnerName;
  command: string;
  selection: Selection;
  collectsCoverage: boolean;
  /** Whether this job made the plan, so that its listing is of these very files. */
  isOwnPlan: boolean;
  /** How often failed files run again in this step. */
  retries: number;
  /** Whether files that passed in an earlier attempt are taken as passed. */
  reusesPassed: boolean;
}

/** Ends the sentence "Shard 1 …". */
type Failure = string | undefined;

export type TargetResult = Pick<Retried, 'failure' | 'passed' | 'reusedFiles'>;

const NOTHING_RAN: TargetResult = { failure: undefined, passed: [], reusedFiles: 0 };

/** Runs this shard's share of one target, and checks the plan against what the runner finds. */
export class TargetRun {
  readonly #task: Task;
  readonly #run: Run;
  readonly #recorder: Recorder;
  readonly #target: Target;
  readonly #request: Request;
  readonly #command: TargetCommand;

  /** @param planned the target's files in all shards, sorted */
  constructor(task: Task, run: Run, recorder: Recorder, output: TestOutput, target: Target, planned: string[]) {
    this.#task = task;
    this.#run = run;
    this.#recorder = recorder;
    this.#target = target;
    this.#command = new TargetCommand(task, target, output);
    const ofTarget = new Set(planned);
    const [first] = planned;
    this.#request = {
      ...run.selection,
      files: run.selection.files.filter((file) => ofTarget.has(file)),
      planned,
      isListed: task.plan.patterns.length === 0,
      isFirst:
        first === undefined ? task.index === 1 : (task.plan.shards[task.index - 1]?.files.includes(first) ?? false),
      everything: false,
      collectsCoverage: run.collectsCoverage,
    };
  }

  /** @param earlier the target's part of an earlier attempt that failed */
  async run(earlier?: Round): Promise<TargetResult> {
    const { files, planned, isFirst } = this.#request;
    const { unsplittable, folder, runner } = this.#target;
    // A package that the patterns have no file of may still have tests.
    if (planned.length === 0 && isFirst) return this.#checkFindings(NOTHING_RAN);
    if (files.length === 0) return NOTHING_RAN;
    if (unsplittable) return this.#runUnsplit(unsplittable.reason, earlier);
    if (this.#task.plan.unlisted?.includes(folder))
      return this.#runUnsplit(`${runner} listed no files to split`, earlier);

    const mayRepeat = earlier !== undefined || this.#run.retries > 0;
    const linked = mayRepeat ? findDeclaredOrder(files, this.#task.directory).together : [];
    const tests = { files, linked, run: (chosen: string[], before?: Round) => this.#runFiles(chosen, before) };
    const round = await this.#excuseQuarantined(await runWithRetries(tests, this.#run.retries, earlier));
    this.#record(round);
    return this.#checkFindings(round);
  }

  #runFiles(files: string[], before?: Round): Promise<Round> {
    const request = this.#request;
    // A cut file that has failed ran whole, and does so again.
    const failed = new Set(failedIn(before?.entries ?? []).map(({ file }) => file));
    const whole = [...request.only, ...request.except].map(([file]) => file).filter((file) => failed.has(file));
    const stillCut = (parts: Selection['only']): Selection['only'] =>
      parts.filter(([file]) => !failed.has(file) && files.includes(file));
    const isFirst = request.isFirst && files.length === request.files.length;
    const selection = { files, only: stillCut(request.only), except: stillCut(request.except) };
    return this.#command.runSelection({ ...request, ...selection, isFirst }, whole);
  }

  /** Clears the command's failure if quarantined tests are its only cause. */
  async #excuseQuarantined(round: Retried): Promise<Retried> {
    const { failure, passed, entries } = round;
    if (!failure || !passed || failedIn(entries).length > 0 || !casesOf(entries).some(({ excused }) => excused))
      return round;
    const { directory, quarantine } = this.#task;
    const { runner, command } = this.#target;
    if (!goesOnAfterTests(runner, command, directory)) return { ...round, failure: undefined };

    const file = [...passed, ...this.#request.planned].find((one) => !quarantine.some((entry) => entry.file === one));
    if (!file) {
      log.info('The failures in quarantine may have cut the command short, and there is no other file to run it with.');
      return round;
    }
    log.info(`The failures in quarantine may have cut the command short. Running it to its end with ${file}.`);
    const rest = await this.#command.runSelection({
      ...this.#request,
      files: [file],
      only: [],
      except: [],
      isFirst: false,
    });
    // A check of the coverage that was not reached applies to that of all files.
    const sources = round.coverage.map(({ source }) => source);
    const thresholds =
      round.thresholds.length > 0 ? round.thresholds : rest.thresholds.map((one) => ({ ...one, sources }));
    return { ...round, thresholds, failure: rest.failure };
  }

  #record(round: Retried, isPlanned = true): void {
    this.#recorder.addEntries(round.entries, isPlanned);
    this.#recorder.addCoverage(round);
    this.#recorder.addRecovered(round.recovered);
    if (this.#command.foundNoTests) this.#recorder.findings.foundNoTests = true;
  }

  /** Looks for tests that no shard has, and for planned files that the command leaves out. */
  async #checkFindings(result: TargetResult): Promise<TargetResult> {
    const { files, planned, isListed } = this.#request;
    // The attempt that ran all files has looked already.
    const isFirst = this.#request.isFirst && result.reusedFiles === 0;
    const missing = isListed || result.failure ? [] : this.#recorder.missing(files);
    const isKnown = isListed && this.#run.isOwnPlan;
    const isNeeded = missing.length > 0 || (isFirst && !isKnown);
    const found = this.#command.found ?? (isNeeded ? await this.#list() : undefined);
    if (!found) return result;

    const leftOut = missing.filter((file) => !found.has(file));
    this.#recorder.markDone(leftOut);
    if (leftOut.length > 0) log.warning(`"files" has ${some(leftOut)}, which the command does not run.`);
    if (!isFirst) return result;
    // Whether that is a failure is for the runner to say.
    if (found.size === 0 && leftOut.length > 0) return this.#runUnsplit(`${this.#target.runner} found no test file`);

    const failure = await this.#checkUnplanned([...found.difference(new Set(planned))].sort());
    return failure ? { ...result, failure: result.failure ?? failure, passed: undefined } : result;
  }

  async #checkUnplanned(unplanned: string[]): Promise<Failure> {
    if (unplanned.length === 0) return undefined;
    if (this.#request.isListed) {
      // A hook may see files that the runner would drop later, so the listing decides.
      const listed = this.#command.found && (await this.#list());
      return lateFailure(unplanned.filter((file) => listed?.has(file) ?? true));
    }
    const { findings } = this.#recorder;
    const late = new Set(findLateFiles(this.#task.plan, this.#task.directory));
    findings.unplanned = [...new Set([...(findings.unplanned ?? []), ...unplanned])];
    log.warning(`The command has ${plural(unplanned.length, 'test file')} that no shard runs: ${some(unplanned)}.`);
    return lateFailure(unplanned.filter((file) => late.has(file)));
  }

  async #list(): Promise<Set<string> | undefined> {
    const { runner, command, unsplittable } = this.#target;
    if (unsplittable || !canBeAsked(runner)) return undefined;
    const files = await orWarn('It is not known whether the plan has every test', () =>
      listTests(runner, this.#task.directory, command),
    );
    return files && new Set(files);
  }

  /** The first shard runs the plain command, and the others nothing. */
  async #runUnsplit(reason: string, earlier?: Round): Promise<TargetResult> {
    const { folder } = this.#target;
    const { files, isFirst } = this.#request;
    const recorder = this.#recorder;
    const note = `One shard runs all tests${folder === '.' ? '' : ` of ${folder}`}, because ${reason}.`;
    if (!isFirst) {
      log.info(note);
      recorder.markDone(files);
      return NOTHING_RAN;
    }

    log.warning(note + (this.#task.quarantine.length > 0 ? ' "quarantine" does not apply to them.' : ''));
    recorder.findings.unsplit = [...(recorder.findings.unsplit ?? []), note];
    const start = Date.now();
    const tests = { files: [folder], linked: [], run: () => this.#command.runEverything(this.#request) };
    const round = await runWithRetries(tests, this.#run.retries, earlier && { ...earlier, passed: undefined });
    this.#record(round, false);
    recorder.markDone(files, files.join() === folder ? (Date.now() - start) / 1000 : undefined);
    return round;
  }
}
