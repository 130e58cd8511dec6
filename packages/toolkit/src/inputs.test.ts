import { expect, test } from '@jest/globals';
import { fc } from '../../../test/support/index.ts';
import { input, optionalTokenInputs, readInputs, tokenInputs } from './inputs.ts';

const read = (field, text) => readInputs({ 'my input': field }, { INPUT_MY_INPUT: text })['my input'];

test.each([
  [input.string(), ' a ', 'a'],
  [input.string(), '', undefined],
  [input.verbatim(), ' a\n', ' a\n'],
  [input.boolean(), 'TRUE', true],
  [input.boolean().default('true'), ' ', true],
  [input.integer({ min: 0 }), '0', 0],
  [input.number(), '.5', 0.5],
  [input.size(), '1.5 GB', 1.5 * 2 ** 30],
  [input.choice(['auto', 'none']), 'Auto', 'auto'],
  [input.lines(), 'a, b\r\n\r\n c ', ['a, b', 'c']],
  [input.list(), 'a, b\r\nc,', ['a', 'b', 'c']],
  [input.list(), '', []],
  [input.refused('Do without.'), '', undefined],
])('reads case %#', (field, text, value) => {
  expect(read(field, text)).toEqual(value);
});

test.each([
  [input.boolean(), 'ture', 'Input "my input" is "ture": expected one of true, false.'],
  [input.integer({ min: 1, max: 9 }), '1.5', 'is "1.5": expected a whole number of at least 1 and at most 9.'],
  [input.number(), '1e3', 'expected a number.'],
  [input.size(), 'big', 'expected a size such as'],
  [input.string().required(), ' ', 'Input "my input" is required.'],
  [input.refused('Use a role.'), 'a-key', 'Input "my input" is set: it is not supported. Use a role.'],
])('refuses case %#', (field, text, message) => {
  expect(() => read(field, text)).toThrow(message);
});

test('reports all wrong inputs together', () => {
  const schema = { a: input.boolean(), b: input.integer() };
  expect(() => readInputs(schema, { INPUT_A: 'x', INPUT_B: 'y' })).toThrow(/"a".*\n.*"b"/);
});

test('a list is the same with any line ends, blank lines and stray spaces', () => {
  const separator = fc.constantFrom('\n', '\r\n', ' \n\n', '\t\r\n  ');
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.stringMatching(/^\w[\w /*]*\w$/), separator)), (items) => {
      expect(read(input.lines(), items.flat().join(''))).toEqual(items.map(([item]) => item));
    }),
  );
});

test('any text is a number that fits, or is refused by name', () => {
  const unit = fc.constantFrom('0', '9', '9'.repeat(200), '.', '-', '+', 'e', ' ', 'g', 'i', 'b');
  fc.assert(
    fc.property(fc.constantFrom(input.integer(), input.number(), input.size()), fc.string({ unit }), (field, text) => {
      let value;
      try {
        value = read(field, text) ?? 0;
      } catch (error) {
        return void expect(error.message).toMatch(/^Input "my input" is .*: expected a/);
      }
      expect(Math.abs(value)).toBeLessThanOrEqual(Number.MAX_SAFE_INTEGER);
    }),
  );
});

test.each([
  ['tokenInputs', {}, 'the-jobs'],
  ['tokenInputs', { INPUT_TOKEN: 'given' }, 'given'],
  ['optionalTokenInputs', {}, undefined],
  ['optionalTokenInputs', { GITHUB_ACTION_PATH: '/composite' }, 'the-jobs'],
])('%s with %j give the token %s', (name, env, token) => {
  const schema = { tokenInputs, optionalTokenInputs }[name];
  expect(readInputs(schema, { INPUT_TOKEN: '', 'INPUT_JOB-TOKEN': 'the-jobs', ...env }).token).toBe(token);
});
