import { UserError } from '@pitcrew/toolkit';

/** One source file's counters. Each key is the part of its LCOV line that comes before the count. */
export interface LcovFile {
  /** By `line`. */
  lines: [string, number][];
  /** By `line,name`, or `line,endLine,name`. */
  functions: [string, number][];
  /** By `line,block,branch`. Null when the block was never reached. */
  branches: [string, number | null][];
}

const nameOf = (key: string): string => key.replace(/^\d+,(\d+,)?/, '');

/** The records of an LCOV file, each with its source path as written. */
export function parseLcov(text: string, shownAs: string): [string, LcovFile][] {
  const records: [string, LcovFile][] = [];
  let open: { source: string; file: LcovFile; uncounted: Map<string, [string, number][]> } | undefined;
  let place = '';

  for (const [index, line] of text.split('\n').entries()) {
    const [, tag, value = ''] = /^([A-Za-z_]+):?(.*)$/.exec(line.trim()) ?? [];
    const count = (field = ''): number => {
      if (field !== '' && Number.isFinite(Number(field))) return Number(field);
      throw new UserError(`${shownAs} is not valid LCOV (line ${index + 1}).`);
    };
    if (tag === 'SF') {
      if (open) break;
      open = { source: value, file: { lines: [], functions: [], branches: [] }, uncounted: new Map() };
    }
    if (!open) continue;
    const { file, uncounted } = open;
    const [first = '', ...rest] = value.split(',');
    if (tag === 'DA') {
      file.lines.push([first, count(rest[0])]);
    } else if (tag === 'BRDA') {
      const taken = rest.pop();
      file.branches.push([[first, ...rest].join(','), taken === '-' ? null : count(taken)]);
    } else if (tag === 'FN') {
      // Functions can share a name. Their counts then come in the same order.
      const counter: [string, number] = [value, 0];
      file.functions.push(counter);
      const sameName = uncounted.get(nameOf(value)) ?? [];
      sameName.push(counter);
      uncounted.set(nameOf(value), sameName);
    } else if (tag === 'FNDA') {
      const counter = uncounted.get(rest.join(','))?.shift();
      if (counter) counter[1] = count(first);
    } else if (tag === 'FNL') {
      place = rest.join(',');
    } else if (tag === 'FNA') {
      file.functions.push([[place, ...rest.slice(1)].join(','), count(rest[0])]);
    } else if (tag === 'end_of_record') {
      records.push([open.source, file]);
      open = undefined;
    }
  }
  if (open) throw new UserError(`${shownAs} is cut off: the record of ${open.source} has no end.`);
  if (records.length === 0 && text.trim()) throw new UserError(`${shownAs} is neither Istanbul JSON nor LCOV.`);
  return records;
}

export function countHit(counters: readonly [string, number | null][]): number {
  return counters.filter(([, hits]) => hits).length;
}

export function formatLcov(source: string, { lines, functions, branches }: LcovFile): string {
  return [
    'TN:',
    `SF:${source}`,
    ...functions.map(([key]) => `FN:${key}`),
    `FNF:${functions.length}`,
    `FNH:${countHit(functions)}`,
    ...functions.map(([key, hits]) => `FNDA:${hits},${nameOf(key)}`),
    ...lines.map(([key, hits]) => `DA:${key},${hits}`),
    `LF:${lines.length}`,
    `LH:${countHit(lines)}`,
    ...branches.map(([key, hits]) => `BRDA:${key},${hits ?? '-'}`),
    `BRF:${branches.length}`,
    `BRH:${countHit(branches)}`,
    'end_of_record\n',
  ].join('\n');
}

/** @param combine makes one count of two */
export function mergeLcov(a: LcovFile, b: LcovFile, combine: (a: number, b: number) => number): LcovFile {
  // A file that a shard never loaded is listed from a parse of its own, whose lines can differ.
  if (countHit(b.lines) === 0 && countHit(a.lines) > 0) return a;
  if (countHit(a.lines) === 0 && countHit(b.lines) > 0) return b;
  const merge = <Hits extends number | null>(first: [string, Hits][], second: [string, Hits][]): [string, Hits][] => {
    const merged = first.map(([key, hits]): [string, Hits] => [key, hits]);
    const byKey = Map.groupBy(merged, ([key]) => key);
    for (const [key, hits] of second) {
      const match = byKey.get(key)?.shift();
      if (!match) merged.push([key, hits]);
      else if (hits !== null) match[1] = combine(match[1] ?? 0, hits) as Hits;
    }
    return merged;
  };
  return {
    lines: merge(a.lines, b.lines).sort(([first], [second]) => Number(first) - Number(second)),
    functions: merge(a.functions, b.functions),
    branches: merge(a.branches, b.branches),
  };
}
