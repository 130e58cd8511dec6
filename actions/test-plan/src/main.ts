import { writeFileSync } from 'node:fs';
import path from 'node:path';
import {
  checkIsPlanOf,
  cutFilesOf,
  describeSuite,
  filesOf,
  openRunStore,
  type Plan,
  planSuite,
  runsInOneShard,
  type ShardCount,
} from '@pitcrew/sharding';
import { formatDuration, type Inputs, job, log, plural, Summary, UserError } from '@pitcrew/toolkit';
import { checkCacheUrl } from '@pitcrew/toolkit/cache';
import { type inputs, outputs } from './interface.ts';

const DEFAULT_TARGET_MINUTES = 5;
const DEFAULT_MAX_SHARDS = 16;
const SHARDS_WITHOUT_TIMINGS = 4;
// A file limits the run when it is nearly all that the slowest shard does.
const LIMITING_SHARE = 0.95;

const duration = (seconds: number): string => formatDuration(seconds * 1000);

function chooseCount({ shards, 'target-minutes': target, 'max-shards': max }: Inputs<typeof inputs>): ShardCount {
  if (shards && max && shards > max)
    throw new UserError(`Input "shards" is ${shards}, more than "max-shards" (${max}).`);
  if (shards && !target) return { shards, allowEmpty: false };
  return {
    targetSeconds: (target ?? DEFAULT_TARGET_MINUTES) * 60,
    max: max ?? Math.max(DEFAULT_MAX_SHARDS, shards ?? 0),
    untimed: shards ?? SHARDS_WITHOUT_TIMINGS,
  };
}

/** Says what was planned, and what keeps the run from being faster. */
function report(name: string, plan: Plan, count: ShardCount): void {
  const { shards, unknown, longest } = plan;
  const files = filesOf(plan).length;
  const isTimed = unknown < files;
  const slowest = Math.max(...shards.map(({ seconds }) => seconds));
  const split = cutFilesOf(plan);
  const what = files > 0 ? `${plural(files, 'file')} in ` : '';
  const lines = [`Planned ${what}${plural(shards.length, 'shard')}.`];
  if (!isTimed) lines.push('There are no timings yet, so the files are dealt evenly. test-merge stores timings.');
  else lines.push(`The slowest should take ${duration(slowest)}; ${plural(unknown, 'file')} had no timing.`);
  if (split.size > 0) lines.push(`Split by test: ${[...split].join(', ')}.`);
  if (runsInOneShard(plan)) lines.push(`One shard runs all tests, because ${plan.handling?.reason}.`);

  let limit: string | undefined;
  if (isTimed && longest.seconds >= slowest * LIMITING_SHARE) {
    const longestPiece = split.has(longest.file) ? `A part of ${longest.file}` : longest.file;
    limit = `${longestPiece} takes ${duration(longest.seconds)} and limits the run: more shards cannot make it faster.`;
  } else if (isTimed && 'max' in count && slowest > count.targetSeconds && shards.length === count.max) {
    limit = `${plural(count.max, 'shard')} cannot meet the target of ${duration(count.targetSeconds)}. Raise "max-shards".`;
  } else if (isTimed) {
    lines.push(`The longest file is ${longest.file} (${duration(longest.seconds)}).`);
  }
  log.info(lines.join('\n'));
  if (limit) log.notice(limit);

  const rows = shards.map((shard, at) => [
    at + 1,
    shard.files.length + shard.parts.length,
    isTimed ? duration(shard.seconds) : '',
  ]);
  new Summary()
    .heading(`Test plan: ${name}`)
    .paragraph([...lines, limit ?? ''].join(' '))
    .details('Shards', new Summary().table(['Shard', 'Files', 'Expected'], rows))
    .write();
}

export async function main(given: Inputs<typeof inputs>): Promise<void> {
  checkCacheUrl();
  const count = chooseCount(given);
  const suite = describeSuite(given);
  const store = openRunStore(suite.name, given['retention-days']);
  const plan = await store.agreeOnPlan((canBeStored) => planSuite(suite, count, canBeStored), true);
  checkIsPlanOf(suite, plan);
  report(suite.name, plan, count);

  const file = path.join(job.makeTempDirectory('plan'), 'plan.json');
  writeFileSync(file, JSON.stringify(plan));
  const total = plan.shards.length;
  outputs.set({
    matrix: { include: plan.shards.map((_, at) => ({ index: at + 1, total })) },
    total,
    'plan-path': file,
  });
}
