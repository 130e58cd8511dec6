import { some } from '@pitcrew/sharding';
import { applyQuarantine } from '@pitcrew/sharding/quarantine';
import type { Entry } from '@pitcrew/sharding/reports';
import {
  type Batch,
  namesFiles,
  reportsStopping,
  type Request,
  runTests,
  type Target,
} from '@pitcrew/sharding/runners';
import { log } from '@pitcrew/toolkit';
import { secondRunFor } from './cut-files.ts';
import type { TestOutput } from './test-output.ts';
import { casesOf, failedIn, joinRounds, passedIn, type Round } from './round.ts';
import type { Task } from './task.ts';

const STOPPED_IN_QUARANTINE =
  'stopped at a failure in quarantine, so other tests may not have run. Drop the option that stops at a failure';

/** Calls the command of one target, and reads what each call leaves. */
export class TargetCommand {
  /** The test files that the runner found, if a hook has said so. */
  found: Set<string> | undefined;
  foundNoTests = false;
  readonly #task: Task;
  readonly #target: Target;
  readonly #output: TestOutput;

  constructor(task: Task, target: Target, output: TestOutput) {
    this.#task = task;
    this.#target = target;
    this.#output = output;
  }

  /** @param wholeFiles those that the plan cuts, and that the request has whole */
  async runSelection(request: Request, wholeFiles: string[] = []): Promise<Round> {
    const { plan, directory, reports, quarantine } = this.#task;
    const { runner, command } = this.#target;
    const rounds: Round[] = [];
    for await (const batch of runTests(runner, directory, command, request)) {
      if (batch.found) this.found = new Set([...(this.found ?? []), ...batch.found]);
      this.foundNoTests ||= batch.foundNoTests;
      const second = secondRunFor(plan, directory, request, batch);
      const needsReports = !namesFiles(runner) && reports.patterns.length > 0;
      const own = needsReports ? this.#output.reports() : (second?.kept ?? batch.entries);
      const entries = applyQuarantine([...this.#output.locate(own)], quarantine);
      const lack = needsReports ? this.#output.lackOfReports() : undefined;
      const failure = (second ? second.failure : batch.failure) ?? lack;
      const verdict = this.#judge(request.files, entries, { ...batch, failure });
      rounds.push({ entries, ...this.#output.coverage(batch.folder, batch.thresholds), ...verdict });
      if (!second) continue;
      log.notice(`A test failed or was newly skipped in a part of ${some(second.toRunWhole)}. Running all of it.`);
      const whole = [...second.toRunWhole, ...wholeFiles.filter((file) => second.selection.files.includes(file))];
      rounds.push(await this.runSelection({ ...request, ...second.selection, isFirst: false }, whole));
    }
    const round = joinRounds(rounds);
    for (const file of wholeFiles) round.entries.push({ kind: 'file', file, seconds: 0, whole: true });
    return round;
  }

  /** Runs the plain command. */
  async runEverything(request: Request): Promise<Round> {
    const { directory, reports } = this.#task;
    const { runner, command, unsplittable } = this.#target;
    const everything = { ...request, only: [], except: [], everything: true };
    const rounds: Round[] = [];
    for await (const batch of runTests(unsplittable?.isOpaque ? 'other' : runner, directory, command, everything)) {
      const own = [...batch.entries];
      const needsReports = casesOf(own).length === 0 && reports.patterns.length > 0;
      const entries = [...this.#output.locate(needsReports ? this.#output.reports() : own)];
      const failure = batch.failure ?? (needsReports ? this.#output.lackOfReports() : undefined);
      const passed = failure || failedIn(entries).length > 0 ? undefined : [];
      rounds.push({ entries, ...this.#output.coverage(batch.folder), failure, passed });
    }
    return joinRounds(rounds);
  }

  /** Which files of one call have passed, if failed tests are all that is wrong with it. */
  #judge(files: string[], entries: Entry[], batch: Batch): Pick<Round, 'failure' | 'passed'> {
    const { failure, crashed, mayHaveStopped } = batch;
    const own = new Set(files);
    const tests = casesOf(entries);
    const failed = tests.filter(({ status, excused }) => status === 'failed' || excused);
    const isOutside = failed.some(({ file = '', support }) => support === true || !own.has(file));
    if (isOutside || (failure && (crashed || failed.length === 0))) return { failure, passed: undefined };
    if (failed.length > 0 && mayHaveStopped) {
      return failed.every(({ excused }) => excused)
        ? { failure: STOPPED_IN_QUARANTINE, passed: undefined }
        : { failure, passed: [] };
    }
    const trustsSkips = failed.length === 0 || reportsStopping(this.#target.runner);
    const skips = trustsSkips ? [] : tests.filter(({ status, excused }) => status === 'skipped' && !excused);
    for (const { file = '' } of skips) own.delete(file);
    return { failure, passed: passedIn(entries).filter((file) => own.has(file)) };
  }
}
