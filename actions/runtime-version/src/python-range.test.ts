import { expect, test } from '@jest/globals';
import semver from 'semver';
import { toSemverRange } from './python-range.ts';

const VERSIONS = ['2.7.18', '3.10.0', '3.10.4', '3.11.0', '3.11.9', '3.12.1', '4.0.0'];

test.each([
  ['>=3.11', '3.11.0 3.11.9 3.12.1 4.0.0'],
  ['>= 3.10, < 3.12', '3.10.0 3.10.4 3.11.0 3.11.9'],
  ['~=3.11', '3.11.0 3.11.9 3.12.1'],
  ['~=3.10.2', '3.10.4'],
  ['==3.11.*', '3.11.0 3.11.9'],
  ['==3.11', '3.11.0'],
  ['>3.10,<=3.11', '3.10.4 3.11.0'],
  ['>=2.7,!=3.0.*,!=3.10.*,!=3.11.0,<4', '2.7.18 3.11.9 3.12.1'],
  ['>=3.12.0rc1', '3.12.1 4.0.0'],
  ['^3.11', '3.11.0 3.11.9 3.12.1'],
  ['~2.7 || 3.10.*', '2.7.18 3.10.0 3.10.4'],
  ['*', '3.10.0 3.10.4 3.11.0 3.11.9 3.12.1'],
])('%s allows %s', (specifier, allowed) => {
  expect(VERSIONS.filter((version) => semver.satisfies(version, toSemverRange(specifier))).join(' ')).toBe(allowed);
});

test.each(['>=3.12,<3.10', 'three', '>=3.10 and newer', ','])('nothing satisfies %s', (specifier) => {
  expect(toSemverRange(specifier)).toBeUndefined();
});
