import { expect, test } from '@jest/globals';
import { fc } from '../../../../../test/support/index.ts';
import { POLICY_SHAPE } from './iam-policy.ts';
import { problemIn } from './shape.ts';

test.each([
  [{ Version: '2012-10-17', Statement: [{ Sid: 'a', Effect: 'Allow', Action: ['a'], Condition: null }] }, undefined],
  [{ Statement: [{ Effect: 'Allow', Conditions: {} }] }, 'p.Statement.0 has the key "Conditions". Write "Condition".'],
  [{ Rules: [] }, 'p has the key "Rules", and none of Statement.'],
  [{ Statement: null }, 'p.Statement is null: expected an object or a list.'],
])('%j: %s', (policy, problem) => {
  expect(problemIn(policy, POLICY_SHAPE, 'p')).toBe(problem);
});

test('any JSON is accepted or has its place named', () => {
  fc.assert(
    fc.property(fc.jsonValue(), (Statement) =>
      /^(p\.Statement|undefined)/.test(problemIn({ Statement }, POLICY_SHAPE, 'p')),
    ),
  );
});
