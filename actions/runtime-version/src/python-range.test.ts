import { expect, test } from '@jest/globals';
import { satisfies } from '@pitcrew/vendor/pep440';
import semver from 'semver';
import { fc } from '../../../test/support/index.ts';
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

test('the range allows the versions that PEP 440 allows', () => {
  const operator = fc.constantFrom('==', '!=', '~=', '<', '<=', '>', '>=');
  const clause = fc.oneof(
    fc.tuple(operator, fc.constantFrom('3.10', '3.10.4', '3.11', '3.11.0', '3.12')).map((parts) => parts.join('')),
    fc.constantFrom('==3.*', '==3.11.*', '!=3.10.*'),
  );
  fc.assert(
    fc.property(fc.array(clause, { minLength: 1, maxLength: 3 }), (clauses) => {
      const range = toSemverRange(clauses.join(','));
      const allowed = VERSIONS.filter((version) => range && semver.satisfies(version, range));
      expect(allowed).toEqual(VERSIONS.filter((version) => satisfies(version, clauses.join(','))));
    }),
  );
});
