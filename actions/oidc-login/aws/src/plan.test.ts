import { expect, test } from '@jest/globals';
import { readInputs } from '@pitcrew/toolkit';
import { inputs } from './interface.ts';
import { planLogin } from './plan.ts';

const EARLIER_LOGIN = { AWS_ACCESS_KEY_ID: 'a', AWS_SECRET_ACCESS_KEY: 'b', AWS_SESSION_TOKEN: 'c' };
const CHAINED = {
  'role-to-assume': 'arn:aws:iam::123456789012:role/deploy',
  'aws-region': 'eu-west-1',
  'role-chaining': 'true',
};

function plan(given, env = {}) {
  const variables = Object.entries({ ...CHAINED, ...given }).map(([name, text]) => [
    `INPUT_${name.toUpperCase()}`,
    text,
  ]);
  return planLogin(readInputs(inputs, Object.fromEntries(variables)), { ...EARLIER_LOGIN, ...env });
}

test.each([
  [{ 'role-chaining': 'false', 'custom-tags': '{"Team": "web"}' }, '"custom-tags" needs "role-chaining: true"'],
  [{ 'role-chaining': 'false', 'transitive-tag-keys': 'Team' }, '"transitive-tag-keys" needs "role-chaining: true"'],
  [{ 'role-skip-session-tagging': 'true', 'custom-tags': '{"Team": "web"}' }, 'role-skip-session-tagging'],
  [{ 'custom-tags': '{"Team": "web"}', 'transitive-tag-keys': 'Taem' }, 'no tag has the key Taem'],
])('%j would be dropped, and is refused', (given, message) => {
  expect(() => plan(given)).toThrow(message);
});

test('a transitive key may name a tag of the job that this event lacks', () => {
  expect(plan({ 'transitive-tag-keys': 'HeadRef, GitHub' }).transitiveTagKeys).toEqual(['GitHub']);
});

test("session policies in the variables that AWS's action reads narrow the session, unless the inputs are set", () => {
  const arn = 'arn:aws:iam::aws:policy/ReadOnlyAccess';
  const env = { INLINE_SESSION_POLICY: '{ "Id": "variable" }', MANAGED_SESSION_POLICIES: arn };
  expect(plan({}, env).parameters).toMatchObject({ Policy: '{"Id":"variable"}', 'PolicyArns.member.1.arn': arn });
  expect(plan({ 'inline-session-policy': '{"Id":"input"}' }, env).parameters.Policy).toBe('{"Id":"input"}');
});
