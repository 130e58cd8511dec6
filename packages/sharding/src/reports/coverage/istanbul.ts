import { isDeepStrictEqual } from 'node:util';
import { UserError } from '@pitcrew/toolkit';
import { createFileCoverage, type FileCoverageData } from '@pitcrew/vendor/istanbul';
import type { LcovFile } from './lcov.ts';

const shapeOf = (data: FileCoverageData): unknown => [data.statementMap, data.fnMap, data.branchMap];
const wasLoaded = (data: FileCoverageData): boolean => Object.values(data.s).some(Boolean);

/** May change `a`. */
export function mergeIstanbul(a: FileCoverageData, b: FileCoverageData): FileCoverageData {
  // The library matches counters by their place in the source, which loses branches that have the same place or none.
  if (isDeepStrictEqual(shapeOf(a), shapeOf(b))) {
    for (const kind of ['s', 'f'] as const) {
      for (const [key, hits] of Object.entries(b[kind])) a[kind][key] = (a[kind][key] ?? 0) + hits;
    }
    for (const [key, arms] of Object.entries(b.b)) a.b[key] = arms.map((hits, arm) => hits + (a.b[key]?.[arm] ?? 0));
    return a;
  }
  // A file that a shard never loaded is instrumented separately, and would add counters that nothing can hit.
  if (wasLoaded(a) !== wasLoaded(b)) return wasLoaded(a) ? a : b;
  const merged = createFileCoverage(a);
  try {
    merged.merge(b);
  } catch (error) {
    throw new UserError(`The coverage of ${a.path} has counters with no place, and cannot be merged.`, {
      cause: error,
    });
  }
  return merged.data;
}

/** Gives the same counters as Istanbul's own LCOV reporter. */
export function toLcov(data: FileCoverageData): LcovFile {
  return {
    lines: Object.entries(createFileCoverage(data).getLineCoverage()),
    functions: Object.entries(data.fnMap).map(([key, { name, decl, loc }]) => [
      `${(decl ?? loc).start.line},${name}`,
      data.f[key] ?? 0,
    ]),
    branches: Object.entries(data.branchMap).flatMap(([key, { loc, locations }]) =>
      (data.b[key] ?? []).map((hits, arm): [string, number] => [
        `${(loc ?? locations[0]).start.line},${key},${arm}`,
        hits ?? 0,
      ]),
    ),
  };
}
