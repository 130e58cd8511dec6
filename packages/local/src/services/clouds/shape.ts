// Schemas for the clouds' trust settings, with messages for someone who wrote them by hand.
import * as v from '@pitcrew/vendor/valibot';

export type Shape = v.GenericSchema;

export const text = v.string();
export const anything = v.unknown();
export const oneOrMore = (item: Shape): Shape => v.union([item, v.array(item)]);

// Valibot takes a list for an object.
const object = v.custom<Record<string, unknown>>((value) => kindOf(value) === 'an object', 'Object');
const KINDS: Record<string, string> = { string: 'a string', number: 'a number', Array: 'a list', Object: 'an object' };

/** An object with any keys. Vault prints null for a setting that is not made. */
export const byName = (item: Shape): Shape => v.pipe(object, v.record(text, v.nullish(item)));

/**
 * An object with these keys. Another key is passed over, as settings pasted from a cloud have many, unless it looks
 * like one that is absent, or the object has no known key at all.
 */
export function settings(required: Record<string, Shape>, optional: Record<string, Shape> = {}): Shape {
  const entries = { ...required };
  for (const [key, shape] of Object.entries(optional)) entries[key] = v.nullish(shape);
  const problem = (value: Record<string, unknown>): string | undefined => keyProblem(value, required, optional);
  const keys = v.check<Record<string, unknown>, v.ErrorMessage<v.CheckIssue<Record<string, unknown>>>>(
    (value) => !problem(value),
    ({ input }) => problem(input) ?? '',
  );
  return v.pipe(object, keys, v.looseObject(entries));
}

/** The first thing that is wrong with a value. */
export function problemIn(value: unknown, shape: Shape, place: string): string | undefined {
  const [issue] = v.safeParse(shape, value, { abortEarly: true }).issues ?? [];
  return issue && describe(issue, place);
}

function describe(issue: v.GenericIssue, parent: string): string {
  const place = [parent, ...(issue.path ?? []).map(({ key }) => String(key))].join('.');
  if (issue.kind === 'validation') return `${place} ${issue.message}`;
  // Of several choices, the one that the value is of the right kind for.
  const inner = issue.issues?.find(({ kind, path }) => kind === 'validation' || path);
  if (inner) return describe(inner, place);
  const kinds = (issue.issues ?? [issue]).map(({ expected, message }) => KINDS[expected ?? ''] ?? KINDS[message]);
  return `${place} is ${kindOf(issue.input)}: expected ${kinds.join(' or ')}.`;
}

function keyProblem(value: Record<string, unknown>, required: object, optional: object): string | undefined {
  const known = Object.keys({ ...required, ...optional });
  const given = Object.keys(value).filter((key) => key in required || (value[key] ?? null) !== null);
  const unknown = given.filter((key) => !known.includes(key));
  const absent = known.filter((key) => !given.includes(key));
  for (const key of unknown) {
    const meant = absent.find((name) => isNear(key.toLowerCase(), name.toLowerCase()));
    if (meant) return `has the key "${key}". Write "${meant}".`;
  }
  if (unknown.length > 0 && unknown.length === given.length) {
    return `has the key "${unknown[0]}", and none of ${absent.join(', ')}.`;
  }
  const missing = absent.find((key) => key in required);
  return missing && `lacks "${missing}".`;
}

function kindOf(value: unknown): string {
  if (value === null) return 'null';
  if (Array.isArray(value)) return 'a list';
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`;
}

/** Whether two edits or fewer turn one into the other. */
function isNear(a: string, b: string, edits = 2): boolean {
  if (!a || !b) return a.length + b.length <= edits;
  if (a[0] === b[0]) return isNear(a.slice(1), b.slice(1), edits);
  const rests = [
    [a.slice(1), b],
    [a, b.slice(1)],
    [a.slice(1), b.slice(1)],
  ] as const;
  return edits > 0 && rests.some(([left, right]) => isNear(left, right, edits - 1));
}
