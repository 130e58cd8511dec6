import { some } from '@pitcrew/sharding';
import type { TestCase } from '@pitcrew/sharding/reports';
import { log, plural } from '@pitcrew/toolkit';
import { markFlakes, skipsMore } from './flakes.ts';
import { failedIn, joinRounds, remainderOf, type Round } from './round.ts';

export interface Retryable {
  files: string[];
  /** Files whose tests depend on each other, and so run again together. */
  linked: string[];
  /** @param before the round in which they failed, if they run again */
  run(files: string[], before?: Round): Promise<Round>;
}

export interface Retried extends Round {
  recovered: TestCase[];
  /** How many files were taken as passed in the round that was given to start from. */
  reusedFiles: number;
}

function filesToRepeat({ files, linked }: Retryable, { passed = [] }: Round): string[] {
  const done = new Set(passed);
  if (linked.some((file) => !done.has(file))) for (const file of linked) done.delete(file);
  return files.filter((file) => !done.has(file));
}

/** Why a run of only the failed files does not add up to a whole one. */
function whyIncomplete(before: Round, after: Round): string | undefined {
  if (after.coverage.length > 0 && before.coverage.length === 0) return 'the failed run wrote no coverage';
  return skipsMore(before.entries, after.entries) ? 'a test is skipped without the others' : undefined;
}

/** Runs what has not passed, and returns the result of all files. */
async function repeat(tests: Retryable, before: Retried): Promise<Retried> {
  const start = Date.now();
  let files = filesToRepeat(tests, before);
  if (files.length === 0) return { ...before, failure: undefined };
  let after = await tests.run(files, before);
  const reason = files.length < tests.files.length && whyIncomplete(before, after);
  if (reason) {
    log.notice(`Running all files again, because ${reason}.`);
    files = tests.files;
    after = await tests.run(files, before);
  }

  const { entries, recovered } = markFlakes(before.entries, after.entries, (Date.now() - start) / 1000);
  const repeated = new Set(files);
  const passed = tests.files.filter((file) => !repeated.has(file));
  const remainder = passed.length > 0 ? [remainderOf({ ...before, passed }, after)] : [];
  return {
    ...joinRounds([...remainder, { ...after, entries }]),
    recovered: [...before.recovered, ...recovered],
    reusedFiles: Math.min(before.reusedFiles, passed.length),
  };
}

/** @param earlier the result of an earlier attempt, whose passed files do not run again */
export async function runWithRetries(tests: Retryable, retries: number, earlier?: Round): Promise<Retried> {
  let round: Retried = earlier
    ? await repeat(tests, { ...earlier, recovered: [], reusedFiles: tests.files.length })
    : { ...(await tests.run(tests.files)), recovered: [], reusedFiles: 0 };
  for (let retry = 1; retry <= retries && failedIn(round.entries).length > 0; retry++) {
    const files = filesToRepeat(tests, round);
    log.info(`Retry ${retry} of ${retries}, of ${plural(files.length, 'file')}: ${some(files)}`);
    round = await repeat(tests, round);
  }
  if (retries > 0 && round.failure && !round.passed && failedIn(round.entries).length === 0) {
    log.info('Nothing is retried, as the command failed and reported no failed test.');
  }
  return round;
}
