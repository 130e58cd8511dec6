import { parse } from '@pitcrew/vendor/pep440';
import { semver } from '@pitcrew/vendor/semver';

const OPERATOR = /^(~=|={1,3}|!=|[<>]=?|[~^])?/;

/**
 * A PEP 440 specifier or a Poetry constraint as the semver range that setup-python takes, or `undefined` if nothing
 * satisfies it. The two differ: `~=3.11` allows 3.12, and `>3.11` allows 3.11.1.
 */
export function toSemverRange(specifier: string): string | undefined {
  if (specifier.trim() === '*') return '3.x';
  return specifier.split(/\|\|?/).flatMap(spansOf).join(' || ') || undefined;
}

/** The semver ranges in which all the clauses hold. Poetry also separates clauses by spaces. */
function spansOf(clauses: string): string[] {
  const words = clauses.replace(/([=<>~^])\s+/g, '$1').match(/[^\s,]+/g) ?? [];
  let spans = words.length > 0 ? [''] : [];
  for (const clause of words) {
    const choices = comparators(clause);
    spans = spans.flatMap((span) => choices.map((choice) => `${span} ${choice}`.trim())).filter(isSatisfiable);
  }
  return spans;
}

/** If a span holds any version, it holds the lowest that one of its comparators allows. */
function isSatisfiable(span: string): boolean {
  const lowest = semver.validRange(span) ? span.split(' ').flatMap((part) => semver.minVersion(part) ?? []) : [];
  return lowest.some((version) => semver.satisfies(version, span));
}

/** Any one of them must hold. */
function comparators(clause: string): string[] {
  const operator = OPERATOR.exec(clause)?.[0] ?? '';
  const isWildcard = clause.endsWith('.*');
  const parts = parse(clause.slice(operator.length, isWildcard ? -2 : undefined))?.release;
  if (!parts || parts.length > 3) return [];
  const version = parts.join('.');
  const exact = isWildcard ? version : [...parts, 0, 0].slice(0, 3).join('.');
  if (operator === '!=') return [`<${exact}`, `>${exact}`];
  if (operator === '~=') return [`${parts.length === 3 ? '~' : '^'}${version}`];
  if (operator === '>' || operator === '<=') return [operator + exact];
  return [operator.startsWith('=') ? exact : operator + version];
}
