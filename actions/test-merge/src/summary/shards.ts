import { cutFilesOf, filesOf, findShare, findWholeRun, type Plan, type ShardResult } from '@pitcrew/sharding';
import type { FileOutcome } from '@pitcrew/sharding/reports';
import { inline, plural, Summary } from '@pitcrew/toolkit';
import { duration, markOf } from './text.ts';

const BAR_LENGTH = 30;
const SLOWEST_FILES = 10;

/** For a shard that ran only its failed files, the time of the attempt that ran them all. */
const fullTimeOf = (result: ShardResult): number => (result.reused ?? result).seconds;

/** The time that sharding saved, and the timings that the plan used. */
export function describeSplit(plan: Plan, results: ShardResult[]): string {
  const planned = new Set(filesOf(plan));
  const found = new Set(results.flatMap(({ starts }) => starts?.flatMap((start) => start.found) ?? [...planned]));
  const files = found.size;
  const timed = Math.max(found.intersection(planned).size - plan.unknown, 0);
  if (findWholeRun(results)) return `The tests took ${duration(Math.max(...results.map(fullTimeOf)))}, unsplit.`;
  const basis =
    timed === 0
      ? 'No timings were used: the files were split by their number.'
      : `Timings were used for ${timed === files ? 'all' : `${timed} of`} ${plural(files, 'file')}.`;
  if (results.length < plan.shards.length) return basis;
  const times = results.map(fullTimeOf);
  const slowest = duration(Math.max(...times));
  if (results.length === 1) return `The tests took ${slowest} in 1 shard. ${basis}`;
  const sum = duration(times.reduce((all, seconds) => all + seconds, 0));
  return `The tests took ${slowest} in ${results.length} shards, against about ${sum} unsharded. ${basis}`;
}

export function addShards(summary: Summary, plan: Plan, results: ShardResult[]): void {
  const times = results.map(fullTimeOf);
  const slowest = Math.max(...times, 0.001);
  const mean = times.reduce((sum, seconds) => sum + seconds, 0) / times.length;
  const rows = plan.shards.map(({ files, parts }, at) => {
    const result = results.find(({ index }) => index === at + 1);
    if (!result) return [`${markOf(false)} ${at + 1}`, files.length + parts.length, '', inline.strong('missing'), ''];
    const count = findShare(plan, result).size;
    const { attempt, reused, seconds, failure, isByExitCode, files: outcomes = [] } = result;
    const hasPassed = !failure && (isByExitCode === true || !outcomes.some(({ failed }) => failed));
    const again = reused ? `: ${plural(count - reused.files, 'file')} in ${duration(seconds)}` : '';
    const bar = '█'.repeat(Math.round((BAR_LENGTH * fullTimeOf(result)) / slowest));
    return [`${markOf(hasPassed)} ${at + 1}`, count, `${attempt}${again}`, duration(fullTimeOf(result)), bar];
  });
  summary.heading('Shards', 4).table(['Shard', 'Files', 'Attempt', 'Time', 'Balance'], rows);
  if (mean > 0) summary.paragraph(`The slowest shard took ${(slowest / mean).toFixed(2)} times the mean.`);
}

export function addCutFiles(summary: Summary, plan: Plan, results: ShardResult[]): void {
  const ranWhole = new Set(
    results.flatMap(({ files = [] }) => files.filter(({ whole }) => whole).map(({ file }) => file)),
  );
  const rows = [...cutFilesOf(plan)].map((file) => [
    inline.code(file),
    ranWhole.has(file) ? 'Whole. It will not be cut again' : 'In parts',
  ]);
  if (rows.length > 0 && results.some(({ splits }) => splits))
    summary.heading('Files cut by test', 4).table(['File', 'Ran'], rows);
}

export function addSlowest(summary: Summary, outcomes: FileOutcome[]): void {
  const totals = new Map<string, number>();
  for (const { file, seconds = 0 } of outcomes) totals.set(file, (totals.get(file) ?? 0) + seconds);
  const slowest = [...totals].sort(([, a], [, b]) => b - a).slice(0, SLOWEST_FILES);
  const rows = slowest.map(([file, seconds]) => [inline.code(file), duration(seconds)]);
  if (rows.length > 0) summary.details('Slowest files', new Summary().table(['File', 'Time'], rows));
}
