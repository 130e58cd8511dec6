// Builds a regular expression from parts that can be named and commented. The flags of the parts are ignored.

/** A string matches itself. */
type Part = RegExp | string;

/** `RegExp.escape`, which Node 20 lacks. */
export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

function sourceOf(part: Part): string {
  return typeof part === 'string' ? escapeRegExp(part) : part.source;
}

/** Matches any one of the alternatives. It adds no capturing group. */
export function anyOf(alternatives: readonly Part[], flags?: string): RegExp {
  // An empty group would match everything.
  if (alternatives.length === 0) return new RegExp('(?!)', flags);
  return new RegExp(`(?:${alternatives.map(sourceOf).join('|')})`, flags);
}

/** Matches the parts one after another. It adds no capturing group. */
export function sequenceOf(parts: readonly Part[], flags?: string): RegExp {
  return new RegExp(parts.map((part) => `(?:${sourceOf(part)})`).join(''), flags);
}
