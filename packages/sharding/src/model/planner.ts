import { estimator } from './estimates.ts';
import type { Division, Shard } from './plan.ts';
import type { Timings } from './timings.ts';

export type ShardCount =
  /** With too few tests for all shards, `allowEmpty` leaves shards empty rather than making fewer. */
  | { shards: number; allowEmpty: boolean }
  /** The fewest that meet the target. `untimed` is the number while no file has a timing. */
  | { targetSeconds: number; max: number; untimed: number };

/** A file, or a run of its tests. The piece with no `ids` is the whole file or the rest of it. */
export interface Piece {
  file: string;
  seconds: number;
  ids?: string[];
  /** For files that must stay together, each of them. */
  members?: Piece[];
}

// Each piece has a minimum time. Otherwise all pieces with none would go to one shard and could leave another empty.
export const LEAST_SECONDS = 0.001;
const PIECES_PER_SHARE = 8;
// Another shard is not worth a gain smaller than this.
const TOLERANCE = 1.005;

const sum = (items: readonly { seconds: number }[]): number => items.reduce((all, { seconds }) => all + seconds, 0);
export const longestFirst = (a: Piece, b: Piece): number => b.seconds - a.seconds;

/** A class is one unit under its own name, as its tests may build on each other. */
function uncuttableUnits(tests: [string, number][]): Map<string, number> {
  const units = new Map<string, number>();
  for (const [id, seconds] of tests) {
    const unit = /^([^[:]+)::/.exec(id)?.[1] ?? id;
    units.set(unit, (units.get(unit) ?? 0) + seconds);
  }
  return units;
}

/** Cuts a file into runs of neighbouring tests, which tend to share their fixtures. */
function cut({ file, seconds }: Piece, tests: [string, number][], size: number): Piece[] {
  const pieces: (Piece & { ids: string[] })[] = [];
  for (const [id, time] of uncuttableUnits(tests)) {
    let last = pieces.at(-1);
    if (!last || last.seconds + time > size) {
      last = { file, seconds: LEAST_SECONDS, ids: [] };
      pieces.push(last);
    }
    last.seconds += time;
    last.ids.push(id);
  }
  const whole = pieces.slice(0, -1);
  return [...whole, { file, seconds: Math.max(seconds - sum(whole), pieces.at(-1)?.seconds ?? LEAST_SECONDS) }];
}

/**
 * Each in turn to the shard that has least.
 * @param loads what the shards have already
 */
export function pack(pieces: Piece[], count: number, loads = new Float64Array(count)): Piece[][] {
  const bins = Array.from({ length: count }, (): Piece[] => []);
  for (const piece of pieces) {
    let lightest = 0;
    for (let bin = 1; bin < count; bin++) if ((loads[bin] ?? 0) < (loads[lightest] ?? 0)) lightest = bin;
    loads[lightest] = (loads[lightest] ?? 0) + piece.seconds;
    bins[lightest]?.push(piece);
  }
  return bins;
}

function toShard(packed: Piece[]): Shard {
  const pieces = packed.flatMap((piece) => piece.members ?? piece);
  const own = pieces.filter(({ ids }) => !ids).sort((a, b) => (a.file < b.file ? -1 : 1));
  const files = new Set(own.map(({ file }) => file));
  const parts = Map.groupBy(
    pieces.filter(({ file }) => !files.has(file)),
    ({ file }) => file,
  );
  return {
    seconds: Number(sum(pieces).toFixed(3)),
    files: [...files],
    times: own.map(({ seconds }) => Number(seconds.toFixed(3))),
    parts: [...parts].map(([file, runs]) => [file, runs.flatMap(({ ids = [] }) => ids)]),
  };
}

/**
 * The same files and timings give the same shards on every machine.
 * @param together files that go to one shard, uncut
 */
export function makeShards(
  files: readonly string[],
  timings: Timings,
  count: ShardCount,
  splitFiles = true,
  together: readonly string[] = [],
): Division {
  const estimate = estimator(files, timings);
  const linked = new Set(together);
  const { members, whole = [] } = Object.groupBy(
    files.toSorted().map((file): Piece => ({ file, seconds: Math.max(estimate(file), LEAST_SECONDS) })),
    ({ file }) => (linked.has(file) ? 'members' : 'whole'),
  );
  if (members?.[0]) whole.push({ file: members[0].file, seconds: sum(members), members });
  whole.sort(longestFirst);
  const total = sum(whole);
  const unknown = files.filter((file) => !timings.has(file)).length;

  const piecesFor = (shards: number): Piece[] =>
    whole
      .flatMap((piece) => {
        const tests = splitFiles && !piece.members && piece.seconds > total / shards && timings.get(piece.file)?.tests;
        return tests ? cut(piece, tests, total / shards / PIECES_PER_SHARE) : piece;
      })
      .sort(longestFirst);

  function chooseCount(): number {
    if ('shards' in count) return count.shards;
    if (unknown === files.length) return Math.min(count.untimed, count.max);
    const slowest = (shards: number): number => Math.max(...pack(piecesFor(shards), shards).map(sum));
    const goal = Math.max(count.targetSeconds, (piecesFor(count.max)[0]?.seconds ?? 0) * TOLERANCE);
    let shards = Math.min(Math.ceil(total / goal), count.max);
    while (shards < count.max && slowest(shards) > goal) shards++;
    return shards;
  }

  const shards = chooseCount();
  const pieces = piecesFor(shards);
  // With no file known, each shard will get some of those that the runners find.
  const allowEmpty = files.length === 0 || ('shards' in count && count.allowEmpty);
  const bins = pack(pieces, shards).filter((bin) => bin.length > 0 || allowEmpty);
  const { file = '', seconds = 0 } = pieces[0] ?? {};
  return { shards: bins.map(toShard), unknown, longest: { file, seconds } };
}
