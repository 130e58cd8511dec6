import { semver } from '@pitcrew/vendor/semver';

const CLAUSE = /(~=|={1,3}|!=|[<>]=?|[~^])?\s*v?(\d+(?:\.\d+){0,2})(\.\*)?(?:\.?(?:a|b|rc|dev)\d*)?/g;

/**
 * A PEP 440 specifier or a Poetry constraint as the semver range that setup-python takes, or `undefined` if nothing
 * satisfies it. The two differ: `~=3.11` allows 3.12, and `>3.11` allows 3.11.1.
 */
export function toSemverRange(specifier: string): string | undefined {
  if (specifier.trim() === '*') return '3.x';
  const ranges = specifier
    .replace(/\s+/g, ' ')
    .split(/\|\|?/)
    .flatMap((alternative) => {
      if (!/\d/.test(alternative) || /[^\s,]/.test(alternative.replace(CLAUSE, ''))) return [];
      let spans = [''];
      for (const [, operator = '', version = '', wildcard] of alternative.matchAll(CLAUSE)) {
        const choices = comparators(operator, version, wildcard !== undefined);
        const combined = spans.flatMap((span) => choices.map((choice) => `${span} ${choice}`.trim()));
        spans = combined.filter(isSatisfiable);
      }
      return spans;
    });
  return ranges.join(' || ') || undefined;
}

/** If a span holds any version, it holds the lowest that one of its comparators allows. */
function isSatisfiable(span: string): boolean {
  const lowest = semver.validRange(span) ? span.split(' ').flatMap((part) => semver.minVersion(part) ?? []) : [];
  return lowest.some((version) => semver.satisfies(version, span));
}

/** Any one of them must hold. */
function comparators(operator: string, version: string, isWildcard: boolean): string[] {
  const parts = version.split('.');
  const exact = isWildcard ? version : [...parts, '0', '0'].slice(0, 3).join('.');
  if (operator === '!=') return [`<${exact}`, `>${exact}`];
  if (operator === '~=') return [`${parts.length === 3 ? '~' : '^'}${version}`];
  if (operator === '>' || operator === '<=') return [operator + exact];
  return [operator.startsWith('=') ? exact : operator + version];
}
