import { afterEach, expect, jest, test } from '@jest/globals';
import { childEnvironment } from './environment.ts';

afterEach(() => jest.restoreAllMocks());

test.each([
  ['win32', { PATH: 'new' }],
  ['linux', { Path: 'old', PATH: 'new', Gone: 'x' }],
])('on %s, names that differ in case give %j', (platform, expected) => {
  jest.replaceProperty(process, 'env', { Path: 'old', Gone: 'x' });
  expect(childEnvironment({ env: { PATH: 'new', GONE: undefined } }, platform)).toEqual(expected);
});
