import { WorkflowError } from '../errors.ts';

const WILDCARDS: Record<string, string | undefined> = { '**/': '(?:.*/)?', '**': '.*', '*': '[^/]*' };

/** GitHub's filter patterns are no globs: `?` and `+` repeat the character before them. */
function toRegExp(pattern: string): RegExp {
  const parts = pattern.matchAll(/(\*\*\/|\*\*|\*|\[[^\]]+\]|\\?.)([?+]*)/gs);
  const source = [...parts].map(([, atom = '', repeat = '']) => {
    const isClass = atom.length > 2 && atom.startsWith('[');
    // Repeating a wildcard adds nothing but endless backtracking.
    return WILDCARDS[atom] ?? (isClass ? atom : atom.slice(-1).replace(/\W/, '\\$&')) + repeat.charAt(0);
  });
  try {
    return new RegExp(`^${source.join('')}$`, 's');
  } catch {
    throw new WorkflowError(`"${pattern}" is not a valid filter pattern.`);
  }
}

/** The last pattern that matches decides, and one that starts with `!` says no. */
export function matcherOf(patterns: string[]): (text: string) => boolean {
  const rules = patterns.map((pattern) => ({
    includes: !pattern.startsWith('!'),
    expression: toRegExp(pattern.replace(/^!/, '')),
  }));
  return (text) => rules.findLast(({ expression }) => expression.test(text))?.includes ?? false;
}
