import type { FileCoverageData } from '@pitcrew/vendor/istanbul';

type Check = (value: unknown) => boolean;

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;
const all = (value: unknown, check: Check): boolean => isObject(value) && Object.values(value).every(check);
const isRange: Check = (range) => isObject(range) && isObject(range.start) && isObject(range.end);
// A count that V8's converter got wrong is NaN, which JSON has as null.
const isCount: Check = (count) => count === null || typeof count === 'number';
const isFunction: Check = (item) =>
  isObject(item) && typeof item.name !== 'object' && isRange(item.loc) && isRange(item.decl ?? item.loc);
const isBranch: Check = (item) =>
  isObject(item) &&
  Array.isArray(item.locations) &&
  item.locations.every(isRange) &&
  isRange(item.loc ?? item.locations[0]);

/** Whether this is one file's coverage, with all that merging and writing it look at. */
export function isIstanbul(data: unknown): data is FileCoverageData {
  return (
    isObject(data) &&
    all(data.statementMap, isRange) &&
    all(data.fnMap, isFunction) &&
    all(data.branchMap, isBranch) &&
    all(data.s, isCount) &&
    all(data.f, isCount) &&
    all(data.b, (arms) => Array.isArray(arms) && arms.every(isCount))
  );
}
