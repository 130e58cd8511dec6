import { WorkflowError } from '../errors.ts';
import { isRecord, looselyEqual, type Value } from '../expressions/evaluate.ts';

type Values = Record<string, Value>;

export interface Combination {
  values: Values;
  /** What GitHub puts in brackets after the job's name. */
  label: string;
}

const MAX_JOBS = 256;
// Checked before the product is built, which `exclude` may yet bring under the limit above.
const MAX_PRODUCT = 100_000;

/** The product with the last key varying fastest, less `exclude`, with `include` merged in or added. */
export function expandMatrix(matrix: Value): Combination[] {
  if (!isRecord(matrix)) throw new WorkflowError('The matrix must be a mapping.');
  const { include = [], exclude = [], ...vectors } = matrix;
  const keys = new Set(Object.keys(vectors).map((key) => key.toLowerCase()));
  const excludes = entriesOf('exclude', exclude);
  const unknown = excludes.flatMap(Object.keys).find((key) => !keys.has(key.toLowerCase()));
  if (unknown) throw new WorkflowError(`Matrix exclude key '${unknown}' does not match any key within the matrix.`);

  const combinations = productOf(vectors)
    .filter((values) => !excludes.some((filter) => matches(values, filter)))
    .map(labelled);
  const added = entriesOf('include', include).filter((entry) => {
    const part = (original: boolean): Values =>
      Object.fromEntries(Object.entries(entry).filter(([key]) => keys.has(key.toLowerCase()) === original));
    const [filter, extra] = [part(true), part(false)];
    const matching = combinations.filter(({ values }) => matches(values, filter));
    for (const { values } of matching) Object.assign(values, extra);
    return matching.length === 0;
  });

  const all = [...combinations, ...added.map(labelled)];
  if (all.length === 0) throw new WorkflowError('The matrix gives no job.');
  if (all.length > MAX_JOBS) throw tooMany(all.length);
  return all;
}

function tooMany(count: number): WorkflowError {
  return new WorkflowError(`The matrix gives ${count} jobs, and at most ${MAX_JOBS} are allowed.`);
}

function productOf(vectors: Values): Values[] {
  const lists = Object.entries(vectors).map(([key, list]) => {
    if (!Array.isArray(list)) throw new WorkflowError(`Matrix vector '${key}' must be a list.`);
    if (list.length === 0) throw new WorkflowError(`Matrix vector '${key}' does not contain any values.`);
    return { key, list };
  });
  const size = lists.reduce((count, { list }) => count * list.length, 1);
  if (size > MAX_PRODUCT) throw tooMany(size);
  return lists.reduce<Values[]>(
    (product, { key, list }) => product.flatMap((values) => list.map((value) => ({ ...values, [key]: value }))),
    lists.length > 0 ? [{}] : [],
  );
}

function entriesOf(name: string, list: Value): Values[] {
  if (!Array.isArray(list) || !list.every(isRecord))
    throw new WorkflowError(`Matrix ${name} must be a list of mappings.`);
  if (list.some((entry) => Object.keys(entry).length === 0))
    throw new WorkflowError(`Matrix ${name} has an empty entry.`);
  return list;
}

/** Every leaf of the filter is `==` to the value's leaf at the same place. */
function matches(value: Value | undefined, filter: Value): boolean {
  if (typeof filter !== 'object' || filter === null) return looselyEqual(value, filter);
  const children = typeof value === 'object' && value !== null ? Object.entries(value) : [];
  return Object.entries(filter).every(([key, part]) =>
    matches(children.find(([other]) => other.toLowerCase() === key.toLowerCase())?.[1], part),
  );
}

function labelled(values: Values): Combination {
  const leaves = (value: Value): string[] =>
    typeof value === 'object' ? Object.values(value ?? {}).flatMap(leaves) : [String(value)];
  return { values, label: leaves(values).filter(Boolean).join(', ') };
}
