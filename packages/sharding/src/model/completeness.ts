import type { FileOutcome } from '../reports/index.ts';
import { plural } from '@pitcrew/toolkit';
import { cutFilesOf, digestOf, type Division, selectionOf, type ShardResult } from './plan.ts';

const SHOWN = 5;

/** The first few of many names. */
export function some(names: readonly string[], shown = SHOWN): string {
  return names.slice(0, shown).join(', ') + (names.length > shown ? ` and ${names.length - shown} more` : '');
}

/** What is wrong with one shard's run, besides failed tests. */
export function checkShard(plan: Division, { index, failure, splits, files }: ShardResult): string[] {
  const problems = failure ? [`Shard ${index} ${failure}.`] : [];
  if (!files) return problems;
  const planned = new Set(selectionOf(plan, index, splits).files);
  const ran = new Set(files.map(({ file }) => file));
  const [missing, extra] = [[...planned.difference(ran)], [...ran.difference(planned)]];
  if (missing.length > 0) {
    const hint = failure ? '' : ' Does the command pass on its arguments, and does the runner take these for tests?';
    problems.push(`Shard ${index} did not run ${plural(missing.length, 'planned file')}: ${some(missing)}.${hint}`);
  }
  if (extra.length > 0) {
    problems.push(`Shard ${index} ran ${plural(extra.length, 'file')} that it was not given: ${some(extra)}.`);
  }
  return problems;
}

/** Whether the parts of a split file add up to it. */
function checkParts(file: string, parts: FileOutcome[]): string[] {
  const ids = parts.flatMap(({ tests = [] }) => tests.map(([id]) => id));
  const collected = Math.max(...parts.map((part) => part.collected ?? 0));
  if (ids.length === collected && new Set(ids).size === collected) return [];
  return [
    `${file} was split by test, and has ${plural(collected, 'test')}, but ${new Set(ids).size} different ones ran ` +
      `${plural(ids.length, 'time')}. If their names differ between machines, set "split-files: false".`,
  ];
}

/**
 * Checks a run against its plan.
 * @param results the latest attempt of each shard that has one
 * @param mayLackResults for a run whose shards could not upload them
 * @returns what is wrong besides failed tests, and the outcomes of the files that ran exactly as planned
 */
export function checkRun(
  plan: Division,
  results: ShardResult[],
  mayLackResults = false,
): { problems: string[]; complete: FileOutcome[] } {
  const digest = digestOf(plan);
  const problems: string[] = [];
  const incomplete = new Set<string>();
  const outcomes: FileOutcome[] = [];

  const missing = plan.shards.map((_, at) => at + 1).filter((index) => !results.some((one) => one.index === index));
  if (missing.length > 0 && !mayLackResults) {
    problems.push(
      `${missing.length === 1 ? 'Shard' : 'Shards'} ${missing.join(', ')} of ${plan.shards.length} left no result. ` +
        'The job was cancelled, skipped or lost, failed before its tests, or has neither "command" nor "reports".',
    );
  }
  for (const index of missing) for (const file of selectionOf(plan, index, true).files) incomplete.add(file);

  for (const result of results) {
    const follows = result.plan === digest && result.index <= plan.shards.length;
    if (follows) problems.push(...checkShard(plan, result));
    else problems.push(`Shard ${result.index} followed another plan (${result.plan}, not ${digest}). Re-run all jobs.`);
    const planned = new Set(selectionOf(plan, result.index, result.splits).files);
    const own = (follows ? (result.files ?? []) : []).filter(({ file }) => planned.delete(file));
    for (const outcome of own) outcomes.push(outcome);
    for (const file of planned) incomplete.add(file);
  }

  const split = cutFilesOf(plan);
  if (split.size > 0 && new Set(results.map(({ splits }) => splits)).size > 1) {
    problems.push('The plan splits files by test, which only some of the shards could do. Give all the same inputs.');
  } else if (results[0]?.splits) {
    for (const file of split.difference(incomplete)) {
      const parts = outcomes.filter((outcome) => outcome.file === file);
      const wrong = parts.some(({ failed, whole }) => failed || whole) ? [] : checkParts(file, parts);
      if (wrong.length > 0) incomplete.add(file);
      problems.push(...wrong);
    }
  }
  const ranWhole = new Map(outcomes.filter(({ whole }) => whole).map((outcome) => [outcome.file, outcome]));
  const counts = (outcome: FileOutcome): boolean =>
    ranWhole.has(outcome.file) ? ranWhole.get(outcome.file) === outcome : !incomplete.has(outcome.file);
  return { problems, complete: outcomes.filter(counts) };
}
