import { expect, test } from '@jest/globals';
import { readInputs } from '@pitcrew/toolkit';
import { inputs } from './interface.ts';

const ROLE = { 'INPUT_ROLE-TO-ASSUME': 'arn:aws:iam::123456789012:role/deploy' };
const read = (name, text) => readInputs(inputs, { ...ROLE, [`INPUT_${name.toUpperCase()}`]: text })[name];

test('takes ten managed policies, and not eleven', () => {
  const arns = Array.from({ length: 11 }, (_, index) => `arn:aws:iam::aws:policy/P${index}`);
  expect(read('managed-session-policies', arns.slice(1).join('\n'))).toEqual(arns.slice(1));
  expect(() => read('managed-session-policies', arns.join('\n'))).toThrow('expected at most 10 policies');
});

test('takes an inline policy of 2,048 characters, not counting white space', () => {
  const policy = (length) => JSON.stringify({ Id: 'x'.repeat(length - '{"Id":""}'.length) }, null, 4);
  expect(read('inline-session-policy', policy(2048))).toHaveLength(2048);
  expect(() => read('inline-session-policy', policy(2049))).toThrow('it has 2049 characters, and STS takes 2048');
});

test("takes the 37 custom tags that the action's own 13 leave room for", () => {
  const tags = (length) => JSON.stringify(Object.fromEntries(Array.from({ length }, (_, index) => [`t${index}`, 'x'])));
  expect(Object.keys(read('custom-tags', tags(37)))).toHaveLength(37);
  expect(() => read('custom-tags', tags(38))).toThrow('expected at most 37 tags');
});
