import { existsSync } from 'node:fs';
import path from 'node:path';
import { log, plural, UserError } from '@pitcrew/toolkit';
import { whyNoDefaultCache } from '@pitcrew/toolkit/cache';
import { findDeclaredOrder } from './model/declared-order.ts';
import { runsInOneShard, tagCommand } from './model/handling.ts';
import { cutFilesOf, digestOf, type Division, type Plan } from './model/plan.ts';
import { makeShards, type ShardCount } from './model/planner.ts';
import type { Timing, Timings } from './model/timings.ts';
import { FORMAT } from './store/format.ts';
import { loadTimings } from './store/timings.ts';
import { matchPatterns, resolveDirectory, type Suite } from './suite.ts';

/** Timings whose paths start from another folder would silently give every file the same estimate. */
export function warnIfUnrelated(timings: Timings, files: readonly string[], source: string): void {
  const [example] = timings.keys();
  if (example === undefined || files.some((file) => timings.has(file))) return;
  const others = files.length > 0 ? `, and the files like "${files[0]}"` : '';
  log.warning(
    `None of the ${plural(timings.size, 'path')} in ${source} is a test file of this run: they look like ` +
      `"${example}"${others}. Paths are relative to "working-directory".`,
  );
}

/** Committed times overrule stored ones. What only a run can learn of a file is kept. */
function combine(stored: Timings, committed: Timings, uncut: string[]): Timings {
  const timings: Timings = new Map([...stored].filter(([, { runs }]) => runs > 0));
  for (const [file, timing] of committed) timings.set(file, { ...timing, skipped: stored.get(file)?.skipped });
  const isUncut = new Set(uncut);
  for (const [file, timing] of timings) {
    if (isUncut.has(file) || stored.get(file)?.uncut) timings.set(file, { ...timing, tests: undefined });
  }
  return timings;
}

/**
 * No runner is asked: the files are those that the patterns match, or else those that have timings.
 * @param useStored false when the plan cannot be shared, so that every shard must arrive at it by itself
 */
export async function planSuite(suite: Suite, count: ShardCount, useStored: boolean): Promise<Plan> {
  const { committedTimings: committed, patterns, command } = suite;
  const matched = patterns.length > 0 ? matchPatterns(suite) : undefined;
  const refusal = whyNoDefaultCache();
  if (useStored && refusal) log.info(`${refusal} A "timings" file can take the place of the stored timings.`);
  const learned = useStored && !refusal ? await loadTimings(suite.name) : undefined;
  const stored: Timings = learned?.timings ?? new Map<string, Timing>();
  const directory = resolveDirectory(suite.directory);
  const committedFiles = [...committed.keys()].filter((file) => existsSync(path.resolve(directory, file)));
  if (matched) warnIfUnrelated(stored, matched, 'the stored timings');
  warnIfUnrelated(committed, matched ?? committedFiles, 'the "timings" file');

  const files = matched ?? [...new Set([...stored.keys(), ...committedFiles])];
  const { uncut, together } = findDeclaredOrder(files, directory);
  const timings = combine(stored, committed, uncut);
  const { starts, handling } = command === undefined || tagCommand(command) === learned?.command ? (learned ?? {}) : {};
  const isMadeByShard = 'shards' in count && count.allowEmpty;
  const wanted = runsInOneShard({ handling }) && !isMadeByShard ? { shards: 1, allowEmpty: true } : count;
  // With no merge to add the parts up, no file is cut.
  const alone = (): Division => makeShards(matched ?? committedFiles, committed, count, false, together);
  const division = useStored ? makeShards(files, timings, wanted, suite.splitFiles, together) : alone();
  return {
    format: FORMAT,
    runner: suite.runner,
    directory: suite.directory ?? '.',
    patterns,
    starts,
    handling: handling && { kind: handling.kind, reason: handling.reason },
    skipped: [...cutFilesOf(division)].map((file) => [file, timings.get(file)?.skipped ?? []]),
    // Without patterns, the times decide where new files go.
    isCommon:
      !isMadeByShard ||
      (!handling && (matched !== undefined || stored.size === 0) && digestOf(division) === digestOf(alone())),
    ...division,
  };
}

/** Refuses a plan that another suite made under the same name. Unset inputs are taken from the plan. */
export function checkIsPlanOf({ name, runner, directory, patterns }: Suite, plan: Plan): void {
  const compared = {
    runner: [runner, plan.runner ?? runner],
    'working-directory': [directory, plan.directory],
    files: [patterns.join(' ') || undefined, plan.patterns.join(' ')],
  };
  for (const [input, [own, planned]] of Object.entries(compared)) {
    if (own === undefined || own === planned) continue;
    throw new UserError(
      `The plan "${name}" of this run was made with ${input} "${planned?.slice(0, 200)}", not "${own.slice(0, 200)}". ` +
        'Give each suite its own "name", and all the jobs of one suite the same inputs.',
    );
  }
}
