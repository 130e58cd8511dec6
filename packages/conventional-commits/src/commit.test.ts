import { expect, test } from '@jest/globals';
import { bumpOf, highestBump, parseCommit, parseHeader } from './index.ts';

test.each([
  ['feat: add it', { type: 'feat', breaking: false, subject: 'add it' }],
  ['fix(api): handle f(x): y', { type: 'fix', scope: 'api', breaking: false, subject: 'handle f(x): y' }],
  ['fix: handle f(x)!: y', { type: 'fix', breaking: false, subject: 'handle f(x)!: y' }],
  ['Fix(a, b/c)!: 👩‍💻 é \t', { type: 'Fix', scope: 'a, b/c', breaking: true, subject: '👩‍💻 é' }],
  ['deps-dev!: x', { type: 'deps-dev', breaking: true, subject: 'x' }],
])('reads the header %j', (line, header) => {
  expect(parseHeader(line)).toEqual(header);
});

test.each([
  ['', 0, 'a type such as "feat" or "fix", but found nothing'],
  ['\ufefffix: x', 0, 'the invisible character U+FEFF'],
  ['fix : x', 3, '":" after the type, but found a space'],
  ['fix：x', 3, '"：" (U+FF1A)'],
  ['fix(): x', 4, 'a scope, but found ")"'],
  ['fix( ): x', 4, 'a scope, but found a space'],
  ['fix(a\u200b): x', 5, 'U+200B'],
  ['fix(a: x', 8, '")" after the scope, but found nothing'],
  ['fix(a(b)): x', 5, '")" after the scope, but found "("'],
  ['fix(a)(b): x', 6, '":" after the scope'],
  ['fix!(a): x', 4, '":" after the "!"'],
  ['fix:x', 4, 'a space after the colon'],
  ['fix:\u00a0x', 4, 'U+00A0'],
  ['fix:   ', 4, 'a subject after the colon'],
  ['fix:  x', 5, 'the subject after one space'],
  ['fix: \u200b', 5, 'U+200B'],
  ['fix: a\nb', 6, 'a single line'],
])('finds what is wrong with %j', (line, at, problem) => {
  expect(parseHeader(line)).toEqual({ at, problem: expect.stringContaining(problem) });
});

test.each(['\n', '\r\n'])('splits body and footers, with the line end %j', (end) => {
  const lines = ['FIX: x', '', 'One.', 'See: not a footer', '', 'Two.', ''];
  lines.push('Refs #12', 'BREAKING CHANGE: gone', '', 'for good', 'Acked-by: Z', '');
  expect(parseCommit(lines.join(end))).toEqual({
    type: 'fix',
    subject: 'x',
    breaking: true,
    body: 'One.\nSee: not a footer\n\nTwo.',
    footers: [
      { token: 'Refs', value: '#12' },
      { token: 'BREAKING CHANGE', value: 'gone\n\nfor good' },
      { token: 'Acked-by', value: 'Z' },
    ],
    breakingNotes: ['gone\n\nfor good'],
  });
});

test.each([
  ['feat: x', 'minor'],
  ['fix: x', 'patch'],
  ['perf: x', 'patch'],
  ['docs: x', 'none'],
  ['docs!: x', 'major'],
  ['Revert "feat!: x" (#12)', 'patch'],
  ['fix: x\n\nBREAKING-CHANGE: y', 'major'],
  ['fix: x\n\ntext\nBREAKING CHANGE:\n\ny', 'major'],
  ['fix: x\n\n```\ncode\n```\nBREAKING CHANGE: y', 'major'],
  ['fix: x\n\n```a``` b\n\nBREAKING CHANGE: y', 'major'],
  ['fix: x\n\n```\nBREAKING CHANGE: y\n```', 'patch'],
  ['fix: x\n\n```\n```js\n```\nBREAKING CHANGE: y', 'major'],
  ['fix: x\n\nbreaking change: y', 'patch'],
  ['fix: x\n\nThis is no BREAKING CHANGE: y', 'patch'],
  ['fix: x\n\nBREAKING CHANGE:\n', 'patch'],
])('%j asks for the bump %s', (message, bump) => {
  expect(bumpOf(parseCommit(message))).toBe(bump);
});

test('a message that is not conventional is no commit', () => {
  expect(parseCommit('Merge branch "a"\n\nfeat: x')).toBeUndefined();
});

test('the highest bump wins', () => {
  expect([highestBump(['patch', 'minor', 'none']), highestBump([])]).toEqual(['minor', 'none']);
});
