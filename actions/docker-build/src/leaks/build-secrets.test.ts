import { expect, test } from '@jest/globals';
import { listBuildSecrets } from './build-secrets.ts';
import { LeakCheck } from './leak-check.ts';

const NONE = { secrets: [], 'secret-envs': [], 'secret-files': [], 'build-args': [] };
const valuesOf = (given, env = {}) => listBuildSecrets({ ...NONE, ...given }, env).map(({ bytes }) => String(bytes));

test.each(['NPM_TOKEN', 'npmToken', 'GH_TOKEN_RO', 'GITHUB_PAT', 'DB_PASSWORD', 'APIKEY', 'COMPOSER_AUTH', 'NPMRC'])(
  'the build argument %s is a secret, also when its value comes from the variable',
  (name) => {
    expect(valuesOf({ 'build-args': [`${name}=a=made-up`, name] }, { [name]: 'from-env' })).toEqual([
      'a=made-up',
      'from-env',
    ]);
  },
);

test.each([
  ['VERSION=1.2.3-beta', []],
  ['COMMIT=47a1b9c3d5e7f9012a4c6e8b0d2f4a6c8e0b2d4f', []],
  ['TOKEN_URL=https://example.com/token', []],
  ['USE_TOKEN=true', []],
  ['REPOSITORY=ssh://git@example.com/a', []],
  ['HTTPS_PROXY=http://me:p%40ssword@example.com:3128', ['p%40ssword', 'p@ssword']],
  ['SOURCE=https://a-made-up-token-as-the-user@example.com/a', ['a-made-up-token-as-the-user']],
])('the build argument %s holds %j', (argument, expected) => {
  expect(valuesOf({ 'build-args': [argument] })).toEqual(expected);
});

test('a secret that is empty, unset or in no file is none', () => {
  const given = { secrets: [['a', '']], 'secret-envs': [['b', 'UNSET']], 'secret-files': [['c', 'absent']] };
  expect(valuesOf(given)).toEqual([]);
});

test.each([
  ['hunt3', 'pin=hunt3;', true],
  ['made-up-value', Buffer.from('me:made-up-value').toString('base64'), true],
  ['made-up-value', 'made-up-other', false],
  ['true', 'true', false],
])('whether the secret %j is found in %j: %s', (secret, text, expected) => {
  const check = new LeakCheck(listBuildSecrets({ ...NONE, secrets: [['id', secret]] }));
  expect(check.findInText(text) !== undefined).toBe(expected);
});
