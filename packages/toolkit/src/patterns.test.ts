import { expect, test } from '@jest/globals';
import { anyOf, sequenceOf } from './patterns.ts';

test('a string matches only itself', () => {
  const text = String.raw`a.b*c+(d)[e]{1}|^$?\/-`;
  expect(anyOf([text], 'u').exec(`x${text}x`)?.[0]).toBe(text);
  expect('setup-py').not.toMatch(anyOf(['setup.py']));
});

test('no alternatives match nothing', () => {
  expect('').not.toMatch(anyOf([]));
});

test('the alternatives in a part stay within that part', () => {
  const pattern = sequenceOf([/^/, /a|b/, anyOf(['c', 'd']), /$/]);
  expect(['ac', 'bd', 'a', 'xbc', 'acx'].filter((text) => pattern.test(text))).toEqual(['ac', 'bd']);
});

test('groups keep their numbers, and the flags apply to all parts', () => {
  expect(
    sequenceOf([/(a)/, anyOf([/(b)/, /(c)/])], 'i')
      .exec('AC')
      ?.slice(1),
  ).toEqual(['A', undefined, 'C']);
});
