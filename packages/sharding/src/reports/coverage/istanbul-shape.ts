import type { FileCoverageData } from '@pitcrew/vendor/istanbul';
import * as v from '@pitcrew/vendor/valibot';

const byId = <Item extends v.GenericSchema>(item: Item): v.GenericSchema => v.record(v.string(), item);
const range = v.object({ start: v.object({}), end: v.object({}) });
// A count that V8's converter got wrong is NaN, which JSON has as null.
const count = v.nullable(v.number());
const fn = v.object({ name: v.optional(v.union([v.string(), v.number()])), loc: range, decl: v.nullish(range) });
const branch = v.pipe(
  v.object({ loc: v.nullish(range), locations: v.array(range) }),
  v.check(({ loc, locations }) => Boolean(loc ?? locations[0])),
);
const fileCoverage = v.object({
  statementMap: byId(range),
  fnMap: byId(fn),
  branchMap: byId(branch),
  s: byId(count),
  f: byId(count),
  b: byId(v.array(count)),
});

/** Whether this is one file's coverage, with all that merging and writing it look at. */
export function isIstanbul(data: unknown): data is FileCoverageData {
  return v.is(fileCoverage, data);
}
