/** The form of a JSON value: a type, a list, an object (`key?` is optional, `*` is any key), or one of several. */
export type Shape = 'string' | 'number' | 'any' | [Shape] | { [key: string]: Shape } | Set<Shape>;

export const oneOrMore = (item: Shape): Shape => new Set<Shape>([item, [item]]);

function kindOf(value: unknown): string {
  if (value === null) return 'null';
  return Array.isArray(value) ? 'a list' : typeof value === 'object' ? 'an object' : `a ${typeof value}`;
}

const kindFor = (shape: Shape): string => (typeof shape === 'string' ? `a ${shape}` : kindOf(shape));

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

/**
 * The first thing that is wrong with a value. A key that the shape lacks is passed over, as settings pasted from a
 * cloud have many, unless it looks like one that is absent, or the object has no other.
 */
export function problemIn(value: unknown, shape: Shape, place: string): string | undefined {
  if (shape === 'any') return undefined;
  const choices = shape instanceof Set ? [...shape] : [shape];
  const fitting = choices.find((choice) => kindFor(choice) === kindOf(value));
  if (!fitting) return `${place} is ${kindOf(value)}: expected ${choices.map(kindFor).join(' or ')}.`;
  if (typeof fitting === 'string') return undefined;

  const fields = (Array.isArray(fitting) ? { '*': fitting[0] } : fitting) as Record<string, Shape>;
  // Vault prints null for a setting that is not made.
  const entries = Object.entries(value as object).filter(([key, inner]) => key in fields || (inner ?? null) !== null);
  const shapes = new Map(Object.entries(fields).map(([key, inner]) => [key.replace('?', ''), inner]));
  const given = entries.map(([key]) => key);
  const unknown = shapes.has('*') ? [] : given.filter((key) => !shapes.has(key));
  const absent = [...shapes.keys()].filter((key) => key !== '*' && !given.includes(key));
  for (const key of unknown) {
    const meant = absent.find((known) => isNear(key.toLowerCase(), known.toLowerCase()));
    if (meant) return `${place} has the key "${key}". Write "${meant}".`;
  }
  if (unknown.length > 0 && unknown.length === given.length) {
    return `${place} has the key "${unknown[0]}", and none of ${absent.join(', ')}.`;
  }
  const missing = absent.find((key) => key in fields);
  if (missing) return `${place} lacks "${missing}".`;
  return entries
    .map(([key, inner]) => problemIn(inner, shapes.get(key) ?? shapes.get('*') ?? 'any', `${place}.${key}`))
    .find(Boolean);
}
