// Every shard meets the same runners, but not in the same order. So where a file goes depends on nothing but the plan
// and what its own runner has found.
import { estimator } from './estimates.ts';
import { cutFilesOf, type Division, type Plan, type Shard, shortDigest } from './plan.ts';
import { LEAST_SECONDS, longestFirst, makeShards, pack } from './planner.ts';
import type { Timings } from './timings.ts';

export interface Found {
  /** The runner's folder. */
  root: string;
  files: readonly string[];
  /** Those that go to one shard, uncut. */
  together?: readonly string[];
}

/** The shard, from 0, that a folder's runner deals to first. Else each small package would start with the same. */
export function findFirstShard(root: string, total: number): number {
  return root === '.' ? 0 : parseInt(shortDigest(root), 16) % total;
}

const rotate = <Item>(items: Item[], by: number): Item[] => [...items.slice(by), ...items.slice(0, by)];

function readEstimates({ shards }: Division): Timings {
  return new Map(
    shards.flatMap(({ files, times = [] }) => files.map((file, at) => [file, { seconds: times[at] ?? 0, runs: 1 }])),
  );
}

/** The plan's shards with just the files that a runner has found, new ones included. */
export function divide(plan: Plan, { root, files, together = [] }: Found): Shard[] {
  const total = plan.shards.length;
  const first = findFirstShard(root, total);
  const known = readEstimates(plan);
  // A command's only runner has all the files, so they can be divided anew as they are now.
  const isOnlyRunner = plan.format > 1 && plan.patterns.length === 0 && (plan.starts ?? 1) === 1;
  if (isOnlyRunner && cutFilesOf(plan).size === 0) {
    const { shards } = makeShards(files, known, { shards: total, allowEmpty: true }, false, together);
    return rotate(shards, total - first);
  }

  const estimate = estimator([...known.keys()], known);
  const owners = new Map(plan.shards.flatMap((shard, at) => shard.files.map((file) => [file, at])));
  const added = files
    .filter((file) => !owners.has(file))
    .sort()
    .map((file) => ({ file, seconds: Math.max(estimate(file), LEAST_SECONDS) }))
    .sort(longestFirst);
  const loads = Float64Array.from(rotate(plan.shards, first), ({ seconds }) => seconds);
  for (const [at, pieces] of pack(added, total, loads).entries()) {
    for (const { file } of pieces) owners.set(file, (at + first) % total);
  }
  const [leader = ''] = together.toSorted();
  for (const file of together) owners.set(file, owners.get(leader) ?? 0);

  const byShard = Map.groupBy(files.toSorted(), (file) => owners.get(file));
  const mayBeCut = new Set(files).difference(new Set(together));
  return plan.shards.map(({ seconds, parts }, at) => {
    const own = byShard.get(at) ?? [];
    return { seconds, files: own, times: own.map(estimate), parts: parts.filter(([file]) => mayBeCut.has(file)) };
  });
}
