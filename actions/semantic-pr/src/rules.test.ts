import { expect, test } from '@jest/globals';
import { parseCommit } from '@pitcrew/conventional-commits';
import { readInputs } from '@pitcrew/toolkit';
import { fc } from '../../../test/support/index.ts';
import { asSummary, asText, examine } from './findings.ts';
import { inputs } from './interface.ts';
import { checkSettings, judge } from './rules.ts';
import { suggest } from './suggest.ts';

function settings(given = {}) {
  const variables = Object.entries(given).map(([name, value]) => [`INPUT_${name.toUpperCase()}`, String(value)]);
  const read = readInputs(inputs, Object.fromEntries(variables));
  checkSettings(read);
  return read;
}

const announcesBreak = (body) => parseCommit(`fix: x\n\n${body}`).breaking;

const ticket = {
  headerPattern: '^\\[(\\w+-\\d+)\\] (\\w+): (.*)$',
  headerPatternCorrespondence: 'scope, type, subject',
};

test.each([
  ['ops: x', { types: 'feat, ops' }],
  ['ops: x', { types: 'feat\r\n\r\n ops \r\n' }],
  ['aa: x', { types: 'b, a{1,2}, [,c]' }],
  ['fix(JIRA-1, ui): x', { scopes: 'ui\nJIRA-\\d+' }],
  ['fix: x', { scopes: 'ui' }],
  ['fix: x', { requireScope: 0 }],
  ['fix: lower', { subjectPattern: '^(?![A-Z]).+$\n' }],
  ['[AB-1] fix: x', { ...ticket, 'require-scope': true }],
  ['fix!: x', ticket],
  ['x (fix)', { headerPattern: '(?<subject>.+) \\((?<type>\\w+)\\)' }],
  ['Revert "Anything"', { types: 'feat', 'require-scope': true, subjectPattern: '[a-z]+' }],
  ['Revert "Revert "fix: x""', {}],
])('%j passes with %j', (title, given) => {
  expect(judge(title, settings(given))).toEqual({ header: expect.any(Object) });
});

test.each([
  ['fix: x', { types: 'feat, ops' }, 0, 'The type "fix" is not one of: feat, ops.'],
  ['fix: x', { 'require-scope': true }, 3, 'A scope is required, as in "fix(api)".'],
  ['fix: x', { requireScope: 1, scopes: 'a, b' }, 3, 'A scope is required, one of: a, b.'],
  ['fix(core-x): x', { scopes: 'core|ui' }, 4, 'The scope "core-x" is not one of: core|ui.'],
  ['fix(ui, i): x', { disallowScopes: 'i', scopes: '.*' }, 8, 'The scope "i" is not allowed.'],
  ['fix(a,): x', {}, 5, 'Expected a scope on each side of the comma.'],
  ['fix: ab1', { subjectPattern: '[a-z]+' }, 5, 'The subject does not match the pattern "[a-z]+".'],
  [
    'fix: $& {title}',
    { subjectPattern: 'x', subjectPatternError: '{subject}|{title}' },
    5,
    '$& {title}|fix: $& {title}',
  ],
  ['fix: x', ticket, 0, `Expected a type and a subject by the pattern "${ticket.headerPattern}".`],
])('%j fails with %j', (title, given, at, problem) => {
  expect(judge(title, settings(given)).violation).toMatchObject({ at, problem });
});

test.each([
  [{ types: 'a)(b' }, 'Input "types" is "a)(b": expected a regular expression'],
  [{ types: ',' }, 'expected at least one pattern'],
  [{ subjectPattern: '[' }, 'Input "subjectPattern" is "[": expected a regular expression'],
  [{ headerPattern: '(\\w+): (.*)' }, 'it has no group for the subject'],
  [{ headerPatternCorrespondence: 'type, subject' }, 'needs "headerPattern"'],
  [{ labels: 'feat: a\nbug' }, 'expected lines such as "feat: enhancement"'],
  [{ githubBaseUrl: 'api' }, 'expected an http(s) address'],
])('%j is an input error', (given, message) => {
  expect(() => settings(given)).toThrow(message);
});

test.each([
  ['Fix: x', 'fix: x'],
  ['feat : x', 'feat: x'],
  ['feature: x', 'feat: x'],
  ['fix:x', 'fix: x'],
  ['\u200bfi\u00adx:\u00a0x 👩‍💻 1️⃣', 'fix: x 👩‍💻 1️⃣'],
  [' fix (api) :  f(x): y', 'fix(api): f(x): y'],
  ['fix!(api): x', 'fix(api)!: x'],
  ['fix(api: x', 'fix(api): x'],
  ['fix(): x', 'fix: x'],
  ['fix（api）：x', 'fix(api): x'],
  ['[Docs] x', 'docs: x'],
  ['Fix/login page', 'fix: login page'],
  ['chore - x', 'chore: x'],
  ['Fix a crash', 'fix: a crash'],
  ['refator: x', 'refactor: x'],
  ['faet: x', 'feat: x'],
  ['fix(API, cor): x', 'fix(api,core): x', { scopes: 'api, core' }],
  ['fix: Stop it.', 'fix: stop it', { subjectPattern: '[a-z].*[^.]' }],
  ['feature:x', 'feature: x', { types: 'feat, feature' }],
  ['Text is cut off', undefined],
  ['constructor: x', undefined],
  ['Fix: x', undefined, { 'require-scope': true }],
])('%j is corrected to %j', (...[title, corrected, given]) => {
  expect(suggest(title, settings(given))).toBe(corrected);
});

test('a title that was spoilt by slips is restored', () => {
  const pick = fc.constantFrom;
  const parts = [pick('feat', 'fix', 'ci'), pick('', '(api)'), pick('', '!'), pick('x', 'a (b): c', 'é!')];
  const gap = pick('', ' ', '  ', '\u00a0', '\u200b', '\t');
  const defaults = settings();
  fc.assert(
    fc.property(
      fc.tuple(...parts),
      fc.tuple(gap, gap, gap, gap),
      fc.boolean(),
      ([type, scope, mark, subject], gaps, shout) => {
        const spoilt = [shout ? type.toUpperCase() : type, scope + mark, ':', subject].map(
          (part, index) => gaps[index] + part,
        );
        expect(suggest(spoilt.join(''), defaults)).toBe(`${type}${scope}${mark}: ${subject}`);
      },
    ),
  );
});

test('any text gets a verdict, and any suggestion is valid', () => {
  const pieces = [
    'fix',
    'Revert "',
    'BREAKING CHANGE',
    '<!--',
    '-->',
    '<details',
    '```',
    '\ud83d',
    ...'():!, "#\n\r\u200b[]é',
  ];
  const all = [settings(), settings({ scopes: 'fix', subjectPattern: '[a-z]+' }), settings(ticket)];
  fc.assert(
    fc.property(
      fc.string({ unit: fc.constantFrom(...pieces), maxLength: 30 }),
      fc.constantFrom(...all),
      (text, given) => {
        expect([true, false, undefined]).toContain(announcesBreak(text) && parseCommit(text)?.breaking);
        const findings = examine('The title', text, given);
        expect(asText(findings) === '').toBe(!judge(text, given).violation);
        expect(asSummary(findings).toString()).not.toMatch(/<!--|<details/);
        for (const { suggestion } of findings) expect(suggestion && judge(suggestion, given).violation).toBeUndefined();
      },
    ),
  );
});

test('the caret stands under the fault, which is spelt out', () => {
  expect(asText(examine('The title', 'fix\u200b: x', settings())).split('\n')).toEqual([
    'The title is not valid. Expected ":" after the type, but found the invisible character U+200B.',
    '  fix<U+200B>: x',
    '     ^',
    'Did you mean: fix: x',
  ]);
});

test.each([
  ['Text\r\n\r\nBREAKING CHANGE: gone', true],
  ['Uses `<details>`.\n\n<details>\n\nlog\n</details>\n\nBREAKING CHANGE: gone', true],
  ['Escapes `<!--`.\n\nBREAKING CHANGE: gone', true],
  ['Text\n<!--\nBREAKING CHANGE: never closed', false],
  ['<!--\nBREAKING CHANGE: say what breaks\n-->', false],
  ['BREAKING CHANGE: <!-- say what breaks -->', false],
  ['<details>\n<details>\n</details>\n\nBREAKING CHANGE: theirs\n</details>', false],
])('the description %j is breaking: %s', (body, breaking) => {
  expect(announcesBreak(body)).toBe(breaking);
});

test('allow-reverts: false holds a revert to the rules', () => {
  expect(judge('Revert "feat: x"', settings({ 'allow-reverts': false })).violation).toBeDefined();
  expect(judge('revert: x', settings({ 'allow-reverts': false })).violation).toBeUndefined();
});

test.each(['feat fix', 'feat:', 'new fea.+'])('the types "%s" are refused, as no title could pass', (types) => {
  expect(() => settings({ types })).toThrow('no title can match');
  expect(settings({ types, headerPattern: '^(.+): ()(.+)$' }).types).toHaveLength(1);
});
