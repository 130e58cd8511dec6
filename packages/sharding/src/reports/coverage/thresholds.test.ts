import { expect, test } from '@jest/globals';
import { applyThresholds } from './thresholds.ts';

const NONE = { covered: 0, total: 0 };
const lines = (covered, total) => ({ lines: { covered, total }, statements: NONE, functions: NONE, branches: NONE });
const COVERAGE = new Map([
  ['app/src/a.js', lines(10, 10)],
  ['app/src/b.js', lines(5, 10)],
  ['app/lib/c.js', lines(9, 10)],
  ['other/d.js', lines(0, 100)],
]);
const SOURCES = [...COVERAGE.keys()].slice(0, 3);

test.each([
  ['Jest', { global: { lines: 80 } }, []],
  ['Jest', { global: { lines: 90 }, './src/': { lines: 75 } }, []],
  ['Jest', { global: { lines: 91 }, src: { lines: 76 } }, ['lines: 90%', 'lines in src: 75%']],
  ['Jest', { './src/*.js': { lines: 75 } }, ['lines in app/src/b.js: 50%']],
  ['Jest', { global: { lines: -5 } }, ['lines: 6 uncovered']],
  ['Jest', { './gone.js': { lines: 1 } }, ['./gone.js: missing']],
  ['Vitest', { lines: 81, 'src/*.js': { lines: 75 } }, ['lines: 80%']],
  ['Vitest', { lines: 81, 'src/*.js': { lines: 75 } }, [], 1],
  ['Vitest', { perFile: true, 'src/*.js': { lines: 75 } }, ['lines in app/src/b.js: 50%'], 4],
  ['Vitest', { perFile: true, 'src/*.js': { lines: 75 } }, [], 5],
  [
    'Vitest',
    { perFile: { lines: 60 }, 'lib/**': { 100: true } },
    ['lines in app/src/b.js: 50%', 'lines in lib/**: 90%'],
    5,
  ],
  ['nyc', { lines: 60, perFile: true }, ['lines in app/src/b.js: 50%']],
])('%s with %j misses %j', (tool, settings, misses, ...[major]) => {
  const shards = SOURCES.map((source) => ({ tool, root: 'app', settings, sources: [source], major }));
  const missed = applyThresholds(shards, () => COVERAGE).filter(({ isMet }) => !isMet);
  expect(missed.map(({ subject, reached }) => `${subject}: ${reached}`)).toEqual(misses);
});

test.each([
  [896, 90, 0, true],
  [896, 90, 1, false],
  [895, 90, 0, true],
  [905, 91, 0, false],
  [999, 100, 0, false],
])('coverage.py rounds %d of 1000 against %d with precision %d', (covered, fail_under, precision, isMet) => {
  const thresholds = { tool: 'coverage.py', root: '.', settings: { fail_under, precision }, sources: ['a.py'] };
  expect(applyThresholds([thresholds], () => new Map([['a.py', lines(covered, 1000)]]))).toMatchObject([{ isMet }]);
});
