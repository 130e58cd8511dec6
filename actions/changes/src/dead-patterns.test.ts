import { expect, test } from '@jest/globals';
import { meantPattern } from './dead-patterns.ts';

test('a pattern that cannot match is answered with the one that was meant', () => {
  const expected = {
    'api/': 'api/**',
    '/api/**': 'api/**',
    '!/api/': '!api/**',
    'api/**/': 'api/**',
    'api//*.js': 'api/*.js',
    'api\\src\\**': 'api/src/**',
    '/': '**',
    api: 'api/**',
    './api/**': undefined,
    'api/\\[id\\].js': undefined,
    'README.md': undefined,
    '!(api)/**': undefined,
  };
  const found = Object.keys(expected).map((pattern) => [pattern, meantPattern(pattern, (name) => name === 'api')]);
  expect(Object.fromEntries(found)).toEqual(expected);
});
