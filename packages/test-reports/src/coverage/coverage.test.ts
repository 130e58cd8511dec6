import { expect, test } from '@jest/globals';
import { fc } from '../../../../test/support/index.ts';
import { mergeIstanbul } from './istanbul.ts';
import { formatLcov, mergeLcov, parseLcov } from './lcov.ts';

const at = (line) => ({ start: { line, column: 0 }, end: { line, column: 9 } });
const file = (line, hits, b = {}) => ({
  path: 'a.js',
  statementMap: { 0: at(line) },
  s: { 0: hits },
  fnMap: {},
  f: {},
  branchMap: Object.fromEntries(Object.keys(b).map((key) => [key, { loc: at(1), locations: [at(1), at(1)] }])),
  b,
});
const add = (a, b) => a + b;

test('branches that share a place stay apart', () => {
  const merged = mergeIstanbul(file(1, 1, { 0: [1, 0], 1: [0, 0] }), file(1, 2, { 0: [0, 1], 1: [0, 3] }));
  expect([merged.s, merged.b]).toEqual([{ 0: 3 }, { 0: [1, 1], 1: [0, 3] }]);
});

test('the placeholder of a file that a shard never loaded adds nothing', () => {
  expect(mergeIstanbul(file(7, 0), file(1, 2))).toEqual(file(1, 2));
  expect(Object.values(mergeIstanbul(file(7, 1), file(1, 2)).s).sort()).toEqual([1, 2]);
  const lines = (...counters) => ({ lines: counters, functions: [], branches: [] });
  expect(mergeLcov(lines(['1', 0], ['2', 0]), lines(['2', 1]), add)).toEqual(lines(['2', 1]));
});

test('merged LCOV is the sum of its parts, also for functions of one name', () => {
  const record = ([a, b, c, d]) =>
    `SF:a\nFN:1,f\nFN:5,f\nFNDA:${a},f\nFNDA:${b},f\nDA:1,1\nDA:2,${c},checksum\nBRDA:2,0,jump, twice,${d || '-'}\nend_of_record\n`;
  const counts = fc.array(fc.nat(2), { minLength: 4, maxLength: 4 });
  fc.assert(
    fc.property(fc.array(counts, { minLength: 1 }), (parts) => {
      const merged = parts.map((part) => parseLcov(record(part), '')[0][1]).reduce((a, b) => mergeLcov(a, b, add));
      const [a, b, c, d] = [0, 1, 2, 3].map((column) => parts.map((part) => part[column]).reduce(add));
      expect(parseLcov(formatLcov('a', merged), '')[0][1]).toEqual({
        lines: [
          ['1', parts.length],
          ['2', c],
        ],
        functions: [
          ['1,f', a],
          ['5,f', b],
        ],
        branches: [['2,0,jump, twice', d || null]],
      });
    }),
  );
});

test("reads LCOV 2's functions", () => {
  expect(parseLcov('SF:a\nFNL:0,3,9\nFNA:0,2,f\nend_of_record', '')[0][1].functions).toEqual([['3,9,f', 2]]);
});

test.each([
  ['SF:a\nDA:1,1\n', 'is cut off'],
  ['SF:a\nDA:1,x\nend_of_record', 'is not valid LCOV (line 2)'],
  ['<coverage/>', 'is neither Istanbul JSON nor LCOV'],
])('%j is refused', (text, message) => {
  expect(() => parseLcov(text, 'file')).toThrow(message);
});
