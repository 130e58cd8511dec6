import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, expect, test } from '@jest/globals';
import { UserError } from '@pitcrew/toolkit';
import { fc } from '../../../../../test/support/index.ts';
import { mergeIstanbul } from './istanbul.ts';
import { formatLcov, mergeLcov, parseLcov } from './lcov.ts';
import { MergedCoverage } from './merged.ts';
import { readCoverage } from './read.ts';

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

const folder = mkdtempSync(path.join(tmpdir(), 'pitcrew-coverage-'));
afterAll(() => rmSync(folder, { recursive: true }));
function totalsOf(...contents) {
  const merged = new MergedCoverage();
  for (const content of contents) {
    writeFileSync(path.join(folder, 'c'), content);
    for (const record of readCoverage('c', folder)) merged.add(record);
  }
  return merged.totals();
}
const asJson = (data) => JSON.stringify({ 'é.js': data }, null, 1);

test.each([
  ['LCOV', 'TN:\nSF:é.js\nDA:1,1\nend_of_record\n'],
  ['Istanbul JSON', asJson(file(1, 1))],
])('%s is the same however it was saved', (_, text) => {
  const variants = [`\ufeff${text}`, text.replaceAll('\n', '\r\n'), `\n${text.trim()}`, Buffer.from(text, 'utf16le')];
  expect(totalsOf(text, ...variants).lines).toEqual({ covered: 1, total: 1 });
  expect(() => totalsOf(Buffer.from(text, 'latin1'))).toThrow('is not valid UTF-8 (line 2)');
});

test("reads the branches of Istanbul 0.x, which have no place but their arms'", () => {
  const old = { ...file(1, 1), branchMap: { 0: { locations: [at(1), at(2)] } }, b: { 0: [1, null] } };
  expect(totalsOf(asJson(old)).branches).toEqual({ covered: 1, total: 2 });
});

test('any coverage is merged, or refused with a message', () => {
  const whole = asJson({ ...file(1, 1, { 0: [1, 0] }), fnMap: { 0: { name: 'f', loc: at(1) } }, f: { 0: 1 } });
  const spoilt = fc.tuple(fc.nat(60), fc.constantFrom(undefined, null, 'x', 2, [], {})).map(([place, value]) => {
    let seen = 0;
    return JSON.stringify(JSON.parse(whole), (key, own) => (key && seen++ === place ? value : own));
  });
  const unit = fc.constantFrom(...'SF: DA: FN: FNDA: FNL: FNA: BRDA: end_of_record\n \n 1 , - x'.split(' '));
  const lcov = fc.string({ unit, maxLength: 12 }).map((text) => `SF:a\n${text}\nend_of_record`);
  fc.assert(
    fc.property(fc.array(fc.oneof(spoilt, lcov), { maxLength: 3 }), (contents) => {
      try {
        for (const { covered, total } of Object.values(totalsOf(...contents)))
          expect(covered).toBeLessThanOrEqual(total);
      } catch (error) {
        expect(error).toBeInstanceOf(UserError);
      }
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
