import { expect, test } from '@jest/globals';
import { chooseTarget, isDefaultLogin } from './target.ts';

const files = () => ({ config: '[profile other]\nrole_arn = a\n[profile bare]\nregion = r', credentials: '' });
const OWN = { name: 'pitcrew-login', select: true, replaces: 'other' };

test.each([
  [{}, {}, undefined],
  [{}, { AWS_DEFAULT_PROFILE: 'other' }, undefined],
  [{ 'output-env-credentials': false }, { AWS_PROFILE: 'other' }, undefined],
  [{}, { AWS_PROFILE: 'other' }, OWN],
  [{}, { AWS_PROFILE: 'bare' }, { name: 'bare', select: true }],
  [{}, { AWS_PROFILE: 'other', PITCREW_AWS_PROFILE: 'other' }, { name: 'other', select: true }],
  [{ 'overwrite-aws-profile': true }, { AWS_PROFILE: 'other' }, { name: 'other', select: true }],
  [{ refresh: true }, {}, { name: 'default', select: false }],
  [{ refresh: true }, { AWS_DEFAULT_PROFILE: 'other' }, OWN],
  [{ 'aws-profile': 'ci' }, { AWS_PROFILE: 'other' }, { name: 'ci', select: false }],
  [{ 'aws-profile': 'ci', 'output-env-credentials': true }, {}, { name: 'ci', select: true }],
])('%j with %j goes into %j', (inputs, env, target) => {
  expect(chooseTarget(inputs, env, files)).toEqual(target);
});

test.each([
  [{ 'aws-profile': 'ci' }, {}, false],
  [{ 'aws-profile': 'ci' }, { AWS_PROFILE: 'ci' }, true],
  [{ 'aws-profile': 'default' }, {}, true],
  [{ 'aws-profile': 'ci', 'output-env-credentials': false }, { AWS_PROFILE: 'ci' }, false],
])('%j with %j is the default login: %s', (inputs, env, expected) => {
  expect(isDefaultLogin(inputs, env)).toBe(expected);
});
