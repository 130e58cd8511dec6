import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, expect, test } from '@jest/globals';
import { UserError } from '@pitcrew/toolkit';
import { describeWith, fc, samples } from '../../../../test/support/index.ts';
import { checkRun } from './completeness.ts';
import { estimator } from './estimates.ts';
import { digestOf, selectionOf } from './plan.ts';
import { makeShards } from './planner.ts';
import { readTimingsFile } from './timings-file.ts';
import { learn } from './timings.ts';

const timingsOf = (seconds) =>
  new Map(Object.entries(seconds).map(([file, time]) => [file, { seconds: time, runs: 1 }]));

const ids = fc.uniqueArray(fc.constantFrom('a', 'ab', 'b', 'c', 'd[1]', 'd[2]', '__proto__'));
const seconds = fc.oneof(fc.constant(0), fc.double({ min: 0, max: 500, noNaN: true }));
/** Files with their present tests, and timings that know other files and other tests. */
const suites = fc
  .uniqueArray(
    fc.record({
      file: fc.string({ unit: fc.constantFrom(...'ab/é ['), minLength: 1 }),
      tests: ids,
      known: fc.option(
        fc.tuple(ids, fc.infiniteStream(seconds)).map(([old, times]) => old.map((id) => [id, times.next().value])),
      ),
    }),
    { selector: ({ file }) => file, minLength: 1, maxLength: 30 },
  )
  .map((rows) => ({
    files: rows.map(({ file }) => file),
    tests: new Map(rows.map(({ file, tests }) => [file, tests])),
    timings: new Map(
      rows
        .filter(({ known }) => known)
        .map(({ file, known }) => [
          file,
          { seconds: known.reduce((sum, [, time]) => sum + time, 0), runs: 1, tests: known },
        ]),
    ),
  }));
const counts = fc.oneof(
  fc.record({ shards: fc.integer({ min: 1, max: 40 }), allowEmpty: fc.boolean() }),
  fc.record({
    targetSeconds: fc.integer({ min: 1, max: 2000 }),
    max: fc.integer({ min: 1, max: 40 }),
    untimed: fc.constant(4),
  }),
);

/** What the shards report when each does as it is told. */
function obey(plan, tests, splits) {
  return plan.shards.map((_, at) => {
    const { files, only, except } = selectionOf(plan, at + 1, splits);
    const outcomes = files.map((file) => {
      const [wanted, unwanted] = [new Map(only).get(file), new Map(except).get(file)];
      const ran = tests.get(file).filter((id) => (wanted ? wanted.includes(id) : !unwanted?.includes(id)));
      return { file, seconds: 1, failed: false, collected: tests.get(file).length, tests: ran.map((id) => [id, 1]) };
    });
    return { plan: digestOf(plan), index: at + 1, splits, files: outcomes };
  });
}

test('each file lands in exactly one shard, and each test of a split file runs exactly once', () => {
  fc.assert(
    fc.property(suites, counts, fc.boolean(), ({ files, tests, timings }, count, splits) => {
      const plan = makeShards(files, timings, count);
      expect(plan.shards.flatMap((shard) => shard.files).sort()).toEqual(files.toSorted());
      expect(makeShards(files.toReversed(), timings, count).shards.map((shard) => shard.files)).toEqual(
        plan.shards.map((shard) => shard.files),
      );
      if (count.allowEmpty) expect(plan.shards).toHaveLength(count.shards);
      else expect(plan.shards.filter(({ files, parts }) => files.length + parts.length === 0)).toEqual([]);

      const results = obey(plan, tests, splits);
      const ran = results.flatMap((result) =>
        result.files.flatMap(({ file, tests }) => tests.map(([id]) => `${file}::${id}`)),
      );
      expect(ran.sort()).toEqual(files.flatMap((file) => tests.get(file).map((id) => `${file}::${id}`)).sort());
      expect(checkRun(plan, results).problems).toEqual([]);
    }),
  );
});

test('the check misses no lost shard, lost file, or lost or repeated test of a split file', () => {
  fc.assert(
    fc.property(suites, counts, fc.nat(), ({ files, tests, timings }, count, pick) => {
      const plan = makeShards(files, timings, count);
      const split = plan.shards.flatMap(({ parts }) => parts.map(([file]) => file));
      const ofSplit = (results) =>
        results.flatMap((result) => result.files).find(({ file, tests }) => split.includes(file) && tests[0]);
      const faults = [
        (results) => results.splice(pick % results.length, 1),
        (results) => results[0].files.splice(pick % results[0].files.length, 1),
        (results) => ofSplit(results)?.tests.pop(),
        (results) => ofSplit(results)?.tests.push(ofSplit(results).tests[0]),
      ];
      for (const fault of faults) {
        const results = obey(plan, tests, true);
        if (fault(results)) expect(checkRun(plan, results).problems).not.toEqual([]);
      }
    }),
  );
});

test('only a file longer than a fair share is split, and that balances the shards', () => {
  const timings = timingsOf({ big: 80, small: 20 });
  for (const timing of timings.values()) timing.tests = Array.from({ length: timing.seconds }, (_, n) => [`t${n}`, 1]);
  const plan = (splitFiles) => makeShards(['big', 'small'], timings, { shards: 4 }, splitFiles).shards;
  expect(Math.max(...plan(true).map((shard) => shard.seconds))).toBeLessThan(28);
  expect(new Set(plan(true).flatMap(({ parts }) => parts.map(([file]) => file)))).toEqual(new Set(['big']));
  expect(plan(false).map((shard) => shard.seconds)).toEqual([80, 20]);
});

describeWith(samples('timings'))('the public timings', () => {
  test('are packed within 1.005 of the lower bound', () => {
    const names = readdirSync(samples('timings')).filter((name) => name.endsWith('.json'));
    expect(names).not.toEqual([]);
    for (const name of names) {
      const timings = readTimingsFile(path.join(samples('timings'), name), '.');
      const times = [...timings.values()].map((timing) => timing.seconds);
      for (const shards of [4, 8, 16, 32]) {
        const slowest = Math.max(
          ...makeShards([...timings.keys()], timings, { shards }).shards.map((shard) => shard.seconds),
        );
        expect(slowest / Math.max(times.reduce((a, b) => a + b) / shards, ...times)).toBeLessThanOrEqual(1.005);
      }
      // Three workers in each shard, who take the longest file first.
      for (const shard of makeShards([...timings.keys()], timings, { shards: 4 }).shards) {
        const busy = [0, 0, 0];
        for (const time of shard.times.toSorted((a, b) => b - a)) busy[busy.indexOf(Math.min(...busy))] += time;
        expect(Math.max(...busy) / Math.max(times.reduce((a, b) => a + b) / 12, ...times)).toBeLessThanOrEqual(1.005);
      }
    }
  });
});

test('a new file is taken to be like its neighbours, and deleted files have no say', () => {
  const known = { 'e2e/a': 100, 'e2e/b': 100, 'unit/a': 0, 'unit/b': 0 };
  const estimate = estimator(Object.keys(known), timingsOf({ ...known, deleted: 9999 }));
  expect(['e2e/new', 'e2e/deep/new', 'unit/new', 'other/new'].map(estimate)).toEqual([75, 75, 25, 50]);
});

test('a lasting change is learned within ten runs, and a cached result not at all', () => {
  let timings = new Map([['a', { seconds: 10, runs: 100 }]]);
  const after = (time) =>
    (timings = learn(timings, ['a'], [{ file: 'a', seconds: time, failed: false }])).get('a').seconds;
  expect([after(undefined), after(50)]).toEqual([10, 20]);
  expect(Array.from({ length: 9 }, () => after(50)).at(-1)).toBeGreaterThan(47);
});

const folder = mkdtempSync(path.join(tmpdir(), 'pitcrew-timings-'));
afterAll(() => rmSync(folder, { recursive: true }));
function read(content) {
  writeFileSync(path.join(folder, 't.json'), Buffer.from(`\ufeff${JSON.stringify(content)}`, 'utf16le'));
  return Object.fromEntries(readTimingsFile(path.join(folder, 't.json'), folder));
}

test.each(
  [
    ['paths and seconds', { 't\\a': 3 }],
    ['Knapsack', { './t/a[1:1]': 1, './t/a[1:2]': 2 }],
    ['cypress-split', { durations: [{ spec: 't/a', duration: 3000 }] }],
    [
      'pytest-split',
      { 't/a::x': 1, 't/a::C::y[a::b]': 2 },
      {
        tests: [
          ['x', 1],
          ['C::y[a::b]', 2],
        ],
      },
    ],
    ['early pytest-split', [['t/a::x', 3]], { tests: [['x', 3]] }],
  ].map(([name, content, more = {}]) => [name, content, more]),
)('reads the timings of %s', (_, content, more) => {
  expect(read(content)).toEqual({ 't/a': { seconds: 3, runs: 1, ...more } });
});

test('any JSON gives timings that can be planned with, or a message', () => {
  const rows = fc.dictionary(fc.string({ unit: fc.constantFrom('::', ...'a/\\.[1:]\0') }), fc.double({ min: 0 }));
  fc.assert(
    fc.property(fc.oneof(rows, fc.jsonValue(), fc.record({ durations: fc.array(fc.jsonValue()) })), (content) => {
      try {
        const timings = new Map(Object.entries(read(content)));
        const files = [...timings.keys(), 'new'];
        const { shards } = makeShards(files, timings, { targetSeconds: 1, max: 4, untimed: 2 });
        expect(shards.flatMap((shard) => shard.files)).toHaveLength(files.length);
      } catch (error) {
        expect(error).toBeInstanceOf(UserError);
      }
    }),
  );
});

test.each([[{ a: '3' }], [{ a: -1 }], [{ durations: [null] }], [[1]], [null]])('%j are no timings', (content) => {
  expect(() => read(content)).toThrow(/t\.json has /);
});
