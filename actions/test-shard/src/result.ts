// Writes a shard's result, which is uploaded, and its JUnit report, which stays in the job.
import path from 'node:path';
import { createJobRedactor } from '@pitcrew/secrets';
import { digestOf, ResultWriter, runAttempt, type ShardResult, type Start } from '@pitcrew/sharding';
import { FileOutcomes, JUnitWriter, shorten, Tally, type TestCase } from '@pitcrew/sharding/reports';
import type { LiveStart } from './round.ts';
import type { Outcome } from './run-command.ts';
import type { Task } from './task.ts';

export interface Written {
  result: ShardResult;
  tally: Tally;
  resultFile: string;
  reportFile: string;
}

type Redact = (text: string) => string;

const MESSAGE_LENGTH = 1000;
const KEPT_RECOVERED = 100;

function clean(test: TestCase, redact: Redact): TestCase {
  const clear = (text?: string): string | undefined => text && redact(text);
  return {
    ...test,
    name: redact(test.name),
    id: clear(test.id),
    project: clear(test.project),
    suite: clear(test.suite),
    classname: clear(test.classname),
    message: shorten(clear(test.message), MESSAGE_LENGTH),
    details: shorten(clear(test.details)),
    output: shorten(clear(test.output)),
  };
}

/** A test can print a secret that no variable has, and nothing masks an artifact or the log of another job. */
function withoutText(test: TestCase): TestCase {
  // Its first line is the quarantine list's own.
  const message = test.excused ? test.message?.split('\n')[0] : undefined;
  return { ...test, message, details: undefined, output: undefined };
}

function toStored(start: LiveStart, keepsPassed: boolean): Start {
  const { key, call, runner, root, found, files, isExclusive, isCacheable, foundNoTests, passed } = start;
  return {
    key,
    call,
    runner,
    root,
    found,
    files,
    isExclusive,
    isCacheable,
    foundNoTests,
    passed: keepsPassed ? passed : undefined,
  };
}

/** @param more what only the caller knows */
export function writeResult(task: Task, outcome: Outcome, more: Partial<ShardResult> = {}): Written {
  const { plan, index, startedAt, fingerprint, quarantine, folder } = task;
  const {
    starts,
    failure,
    whole,
    handling,
    thresholds,
    pythonCoverage,
    notes = [],
    unplanned = [],
    recovered = [],
  } = outcome;
  const redact = createJobRedactor(task.redact, task.command);
  const forUpload = (test: TestCase): TestCase => (task.uploadsFailures ? test : withoutText(test));
  const [resultFile, reportFile] = [path.join(folder, 'result.jsonl'), path.join(folder, 'junit.xml')];
  const writer = new ResultWriter(resultFile);
  const report = new JUnitWriter(reportFile);
  const tally = new Tally();
  const outcomes = new FileOutcomes();
  const found = new Set(starts.flatMap((start) => start.found));
  const own = new Set(starts.flatMap((start) => start.files));
  // A hook says which files ran, so that no record means that none ran. A report may not.
  let namesFiles = own.size === 0 || starts.some(({ runner }) => runner !== 'other');

  for (const written of outcome.entries) {
    const entry = written.kind === 'case' ? clean(written, redact) : written;
    const { file = '' } = entry;
    namesFiles ||= found.has(file) || (entry.kind === 'case' && entry.file !== undefined);
    if (found.has(file) && (!entry.support || own.has(file))) outcomes.add(file, entry);
    if (entry.kind === 'file') continue;
    tally.add(entry);
    report.add(entry);
    writer.add(forUpload(entry));
  }
  for (const record of outcome.coverage) writer.add(record);

  const orNothing = <Item>(items: Item[]): Item[] | undefined => (items.length > 0 ? items : undefined);
  const result: ShardResult = {
    kind: 'result',
    plan: digestOf(plan),
    index,
    attempt: runAttempt(),
    failure: failure && redact(failure),
    seconds: (Date.now() - startedAt) / 1000,
    splits: task.start === undefined,
    starts: starts.map((start) => toStored(start, tally.counts.failed > 0)),
    whole,
    handling: handling && { ...handling, reason: redact(handling.reason), runs: 0 },
    files: namesFiles ? outcomes.outcomes() : undefined,
    unsplit: orNothing(notes.map(redact)),
    unplanned: orNothing(unplanned),
    thresholds: orNothing(thresholds),
    pythonCoverage: orNothing(pythonCoverage),
    recovered: orNothing(recovered.slice(0, KEPT_RECOVERED).map((test) => forUpload(clean(test, redact)))),
    fingerprint,
    quarantine: orNothing(quarantine),
    ...more,
  };
  writer.add(result);
  report.close();
  return { result, tally, resultFile, reportFile };
}
