import { expect, test } from '@jest/globals';
import { fc } from '../../../../../test/support/index.ts';
import { expandMatrix } from './matrix.ts';

const values = (matrix) => expandMatrix(matrix).map((combination) => combination.values);

test('include adds to every combination that it agrees with, and is otherwise a job of its own', () => {
  const include = [{ cc: 'gcc' }, { os: 'mac', cc: 'clang' }, { os: 'bsd' }, { os: 'bsd', n: 2 }, { os: 'mac', n: 2 }];
  const all = expandMatrix({ os: ['linux', 'mac'], n: [1, 2], exclude: [{ os: 'mac', n: 2 }], include });
  expect(all).toEqual([
    { label: 'linux, 1', values: { os: 'linux', n: 1, cc: 'gcc' } },
    { label: 'linux, 2', values: { os: 'linux', n: 2, cc: 'gcc' } },
    { label: 'mac, 1', values: { os: 'mac', n: 1, cc: 'clang' } },
    { label: 'bsd', values: { os: 'bsd' } },
    { label: 'bsd, 2', values: { os: 'bsd', n: 2 } },
    { label: 'mac, 2', values: { os: 'mac', n: 2 } },
  ]);
});

test('filters compare leaves with ==, so case and type do not matter', () => {
  const node = [{ v: 20, lts: true }, { v: 24 }];
  expect(values({ os: ['Linux'], node, exclude: [{ OS: 'linux', node: { v: '20' } }] })).toEqual([
    { os: 'Linux', node: { v: 24 } },
  ]);
});

const range = (length) => Array.from({ length }, (_, index) => index);

test.each([
  [{ a: [] }, "vector 'a' does not contain any values"],
  [{ a: 'x' }, "vector 'a' must be a list"],
  [{ a: [1], exclude: [{ b: 1 }] }, "key 'b' does not match"],
  [{ a: [1], exclude: [{}] }, 'empty entry'],
  [{ include: [] }, 'gives no job'],
  ['[1]', 'must be a mapping'],
  [{ a: range(257) }, 'gives 257 jobs'],
  [{ a: range(999), b: range(999), c: range(999) }, 'at most 256'],
])('a bad matrix is refused (%#)', (matrix, message) => {
  expect(() => expandMatrix(matrix)).toThrow(message);
});

test('each combination that is not excluded comes exactly once', () => {
  const size = fc.integer({ min: 2, max: 6 });
  fc.assert(
    fc.property(size, size, size, (a, b, c) => {
      const all = values({ a: range(a), b: range(b), c: range(c), exclude: [{ a: 1, c: 0 }] });
      expect(new Set(all.map((one) => JSON.stringify(one))).size).toBe(a * b * c - b);
      expect(all.filter((one) => !(one.a === 1 && one.c === 0))).toHaveLength(a * b * c - b);
    }),
  );
});
