import { expect, test } from '@jest/globals';
import { fc } from '../../../../../test/support/index.ts';
import { matcherOf } from './filter-patterns.ts';

test.each([
  [['fix/*'], ['fix/a'], ['fix/a/b', 'fix']],
  [['fix/**'], ['fix/a', 'fix/a/b'], ['fixes/a']],
  [['**/a.md'], ['a.md', 'x/y/a.md'], ['ba.md', 'a.mdx']],
  [['**.ts'], ['a.ts', 'x/a.ts'], ['ats']],
  [['*.tsx?'], ['a.ts', 'a.tsx'], ['a.tsxy', 'x/a.ts']],
  [['v[12].[0-9]+'], ['v1.0', 'v2.10'], ['v3.0', 'v1.']],
  [['*+x', '**?/y'], ['ax', 'a/b/y'], ['a'.repeat(100)]],
  [['a\\*(b)'], ['a*(b)'], ['ax(b)']],
  [['*.md', '!READ*', 'README.*'], ['a.md', 'README.md'], ['READ.md']],
])('%j', (patterns, yes, no) => {
  expect([...yes, ...no].filter(matcherOf(patterns))).toEqual(yes);
});

test('an escaped text matches itself and nothing longer, and no pattern gives a crash', () => {
  fc.assert(
    fc.property(fc.string({ minLength: 1 }), (text) => {
      const matches = matcherOf([text.replace(/[*?+[\]!\\]/g, '\\$&')]);
      expect([matches(text), matches(`${text}x`)]).toEqual([true, false]);
      try {
        matcherOf([text]);
      } catch (error) {
        expect(error.message).toContain('not a valid filter pattern');
      }
    }),
  );
});
