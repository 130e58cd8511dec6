// The inputs that need more than the toolkit's parsers.

type Range = [first: number, last: number];

export function parseBackoff(text: string): number {
  const factor = { fixed: 1, exponential: 2 }[text.toLowerCase()] ?? Number(text);
  if (factor >= 1 && factor <= 100) return factor;
  throw new Error('expected fixed, exponential or a factor from 1 to 100');
}

export function parseExitCodes(text: string): Range[] {
  const ranges = itemsOf(text, /[\n,]/).map((item): Range => {
    const [, first, last = first] = /^(\d+)(?: *- *(\d+))?$/.exec(item) ?? [];
    if (Number(first) <= Number(last)) return [Number(first), Number(last)];
    throw new Error('expected exit codes or ranges such as 6, 7, 52-56');
  });
  // No failure has the code 0, and nick-fields/retry takes it for "any".
  return ranges.filter(([, last]) => last > 0);
}

export function parsePatterns(text: string): RegExp[] {
  return itemsOf(text, /\n/).map((line) => new RegExp(line));
}

function itemsOf(text: string, separator: RegExp): string[] {
  return text.split(separator).flatMap((item) => item.trim() || []);
}
