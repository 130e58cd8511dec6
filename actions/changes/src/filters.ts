import type { Change } from './change.ts';
import { glob, isExclusion } from './globs.ts';

export const QUANTIFIERS = ['some', 'every', 'some-with-excludes'] as const;

/** One item of a filter. It matches a file that has one of the statuses and matches one of the patterns. */
export interface Rule {
  statuses?: Change['status'][];
  patterns: string[];
}

export interface Filter {
  name: string;
  rules: Rule[];
}

type Test = (change: Change) => boolean;

function hasStatus({ statuses }: Rule, { status }: Change): boolean {
  if (!statuses || statuses.includes(status)) return true;
  if (status === 'unknown') return statuses.includes('added') || statuses.includes('modified');
  // The API may call a new file a copy, where git here says that it was added.
  return status === 'copied' && statuses.includes('added');
}

function testOf(rule: Rule, patterns = rule.patterns): Test {
  const globs = patterns.map(glob);
  return (change) => hasStatus(rule, change) && globs.some((isMatch) => isMatch(change.path));
}

export function matcherOf({ rules }: Filter, quantifier: (typeof QUANTIFIERS)[number]): Test {
  if (quantifier !== 'some-with-excludes') {
    const tests = rules.map((rule) => testOf(rule));
    return (change) => tests[quantifier]((test) => test(change));
  }
  const excluding = rules.map((rule) =>
    testOf(
      rule,
      rule.patterns.filter(isExclusion).map((pattern) => pattern.slice(1)),
    ),
  );
  // Exclusions alone mean everything else.
  const hasInclusions = rules.some(({ patterns }) => !patterns.every(isExclusion));
  const including = rules.map((rule) =>
    testOf(rule, hasInclusions ? rule.patterns.filter((pattern) => !isExclusion(pattern)) : ['**']),
  );
  return (change) => including.some((test) => test(change)) && !excluding.some((test) => test(change));
}

/** Under `some`, a `!` pattern beside others adds everything that it does not name, which is rarely what was meant. */
export function wideningPattern({ rules }: Filter): string | undefined {
  const patterns = rules.flatMap((rule) => rule.patterns);
  return patterns.length > 1 ? patterns.find(isExclusion) : undefined;
}
