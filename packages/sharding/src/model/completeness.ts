import type { FileOutcome } from '../reports/index.ts';
import { plural } from '@pitcrew/toolkit';
import { cutFilesOf, digestOf, type Division, selectionOf, type ShardResult, type Start } from './plan.ts';

const SHOWN = 5;

/** The first few of many names. */
export function some(names: readonly string[], shown = SHOWN): string {
  return names.slice(0, shown).join(', ') + (names.length > shown ? ` and ${names.length - shown} more` : '');
}

/** The files that a shard was to run. */
export function findShare(plan: Division, { index, splits, starts }: ShardResult): Set<string> {
  return new Set(starts?.flatMap(({ files }) => files) ?? selectionOf(plan, index, splits).files);
}

/** What is wrong with one shard's run, besides failed tests. */
export function checkShard(plan: Division, result: ShardResult): string[] {
  const { index, failure, files, whole } = result;
  const problems = failure ? [`Shard ${index} ${failure}.`] : [];
  if (!files || whole) return problems;
  const planned = findShare(plan, result);
  const ran = new Set(files.map(({ file }) => file));
  const [missing, extra] = [[...planned.difference(ran)], [...ran.difference(planned)]];
  if (missing.length > 0) {
    const hint = failure ? '' : ' Does the tool get these files, and does it take them for tests?';
    problems.push(`Shard ${index} did not run ${plural(missing.length, 'planned file')}: ${some(missing)}.${hint}`);
  }
  if (extra.length > 0) {
    problems.push(`Shard ${index} ran ${plural(extra.length, 'file')} that it was not given: ${some(extra)}.`);
  }
  return problems;
}

/**
 * Whether the parts of a split file add up to it.
 * @param starts how many starts of a runner had the file
 */
function checkParts(file: string, parts: FileOutcome[], starts: number): string[] {
  const ids = parts.flatMap(({ tests = [] }) => tests.map(([id]) => id));
  const collected = Math.max(...parts.map((part) => part.collected ?? 0));
  if (ids.length === collected * starts && new Set(ids).size === collected) return [];
  return [
    `${file} was split by test, and has ${plural(collected, 'test')}, but ${new Set(ids).size} different ones ran ` +
      `${plural(ids.length, 'time')}. If their names differ between machines, set "split-files: false".`,
  ];
}

/** Whether all shards met the same runners with the same files, and each of those files went to one shard. */
function compareStarts(results: (ShardResult & { starts: Start[] })[], cut: Set<string>): string[] {
  const problems = new Set<string>();
  const all = results.flatMap(({ index, starts }) => starts.map((start) => ({ ...start, index })));
  for (const [key, alike] of Map.groupBy(all, (start) => start.key)) {
    const [first] = alike;
    if (!first || alike.some(({ isExclusive }) => isExclusive)) continue;
    const lacking = results.filter(({ starts }) => !starts.some((start) => start.key === key));
    for (const { index, starts } of lacking) {
      const others = starts.filter(({ runner, root }) => runner === first.runner && root === first.root);
      if (first.isCacheable && others.length === 0) continue;
      const unseen = [...new Set(first.found).difference(new Set(others.flatMap(({ found }) => found)))];
      const difference =
        unseen.length > 0
          ? `found ${some(unseen)}, and shard ${index} did not`
          : `and shard ${index} differ in ${first.root}`;
      problems.add(`The shards saw different tests: shard ${first.index} ${difference}.`);
    }
    if (lacking.length > 0) continue;

    const owners = Map.groupBy(
      alike.flatMap(({ index, files }) => files.map((file) => ({ index, file }))),
      ({ file }) => file,
    );
    const wrong = first.found.filter((file) => {
      const count = new Set(owners.get(file)?.map(({ index }) => index)).size;
      return count === 0 || (count > 1 && !cut.has(file));
    });
    if (wrong.length > 0)
      problems.add(`${some(wrong)} did not go to exactly one shard. Give all shards the same inputs.`);
  }
  return [...problems].slice(0, SHOWN);
}

/** A shard that met no runner has run all tests only if no other shard met one. Else it may have run none. */
export function doubtEscapes(results: ShardResult[]): ShardResult[] {
  if (!results.some(({ starts = [] }) => starts.length > 0)) return results;
  return results.map((result) =>
    result.handling?.kind === 'escaped'
      ? { ...result, whole: undefined, handling: undefined, unsplit: undefined }
      : result,
  );
}

/** The result that stands for all tests, if a shard has run them all. A failure counts before a pass. */
export function findWholeRun(results: ShardResult[]): ShardResult | undefined {
  const runs = results.filter(({ whole }) => whole);
  return runs.find(({ failure }) => failure) ?? runs.find(({ whole }) => whole === 'counted') ?? runs[0];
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
    const planned = findShare(plan, result);
    const own = (follows ? (result.files ?? []) : []).filter(({ file }) => planned.delete(file));
    for (const outcome of own) outcomes.push(outcome);
    for (const file of planned) incomplete.add(file);
  }

  const wholeRun = findWholeRun(results);
  if (wholeRun) return { problems, complete: wholeRun.files ?? [] };

  const split = cutFilesOf(plan);
  // A shard that failed may have stopped before a runner that the others came to.
  const passed = results.flatMap(({ starts, ...rest }) => (starts && !rest.failure ? { ...rest, starts } : []));
  if (problems.length === 0 && passed.length === plan.shards.length) problems.push(...compareStarts(passed, split));
  if (split.size > 0 && new Set(results.map(({ splits }) => splits)).size > 1) {
    problems.push('The plan splits files by test, which only some of the shards could do. Give all the same inputs.');
  } else if (results[0]?.splits) {
    for (const file of split.difference(incomplete)) {
      const parts = outcomes.filter((outcome) => outcome.file === file);
      const starts = results[0].starts?.filter(({ found }) => found.includes(file)).length ?? 1;
      const isChecked = starts > 0 && !parts.some(({ failed, whole }) => failed || whole);
      const wrong = isChecked ? checkParts(file, parts, starts) : [];
      if (wrong.length > 0) incomplete.add(file);
      problems.push(...wrong);
    }
  }
  const ranWhole = new Map(outcomes.filter(({ whole }) => whole).map((outcome) => [outcome.file, outcome]));
  const counts = (outcome: FileOutcome): boolean =>
    ranWhole.has(outcome.file) ? ranWhole.get(outcome.file) === outcome : !incomplete.has(outcome.file);
  return { problems, complete: outcomes.filter(counts) };
}
