import { expect, test } from '@jest/globals';
import { fc } from '../../../../test/support/index.ts';
import { checkRun } from './completeness.ts';
import { divide } from './divide.ts';
import { RUNS_UNTIL_NEXT_TRY, updateHandling } from './handling.ts';
import { digestOf } from './plan.ts';
import { makeShards } from './planner.ts';

const timingsOf = (rows) => new Map(rows.map(([file, seconds]) => [file, { seconds, runs: 1 }]));
const planOf = (timings, shards, starts) => ({
  format: 2,
  patterns: [],
  starts,
  ...makeShards([...timings.keys()], timings, { shards, allowEmpty: true }, false),
});

const name = fc.string({ unit: fc.constantFrom(...'ab/é'), minLength: 1, maxLength: 4 });
const plans = fc
  .tuple(fc.array(fc.tuple(name, fc.nat(100))), fc.integer({ min: 1, max: 9 }), fc.integer({ min: 1, max: 2 }))
  .map(([rows, shards, starts]) => planOf(timingsOf(rows), shards, starts));

/** What the shards report when each runs its share of what one runner has found. */
function obey(plan, found) {
  return divide(plan, { root: '.', files: found }).map(({ files }, at) => ({
    plan: digestOf(plan),
    index: at + 1,
    starts: [{ key: 'k', runner: 'jest', root: '.', found, files }],
    files: files.map((file) => ({ file, failed: false })),
  }));
}

test('whatever the plan knows, each file that a runner finds goes to one shard, in any order of finding', () => {
  fc.assert(
    fc.property(plans, name, fc.uniqueArray(name), fc.nat(3), (plan, root, files, linked) => {
      const together = files.slice(0, linked);
      const shards = divide(plan, { root, files, together });
      expect(shards).toHaveLength(plan.shards.length);
      expect(shards.flatMap((shard) => shard.files).sort()).toEqual(files.toSorted());
      expect(divide(plan, { root, files: files.toReversed(), together })).toEqual(shards);
      expect(shards.filter((shard) => shard.files.some((file) => together.includes(file))).length).toBeLessThan(2);
    }),
  );
});

test('the files of many small runners are balanced together', () => {
  const timings = timingsOf(Array.from({ length: 12 }, (_, n) => [`p${n}/a.js`, 1 + (n % 3)]));
  const plan = planOf(timings, 4, 12);
  const loads = [0, 0, 0, 0];
  for (const [file, { seconds }] of timings) {
    loads[divide(plan, { root: file.split('/')[0], files: [file] }).findIndex(({ files }) => files[0])] += seconds;
  }
  expect(loads).toEqual([6, 6, 6, 6]);
});

test("a command's only runner is balanced also when it finds a few of the known files", () => {
  const plan = planOf(timingsOf([...'abcd'].map((file) => [file, 1])), 2, 1);
  expect(divide(plan, { root: '.', files: plan.shards[0].files }).map(({ files }) => files.length)).toEqual([1, 1]);
});

test('the check misses no file that went to no shard or to two, and no shard that saw other files', () => {
  const twoOrMore = plans.filter(({ shards }) => shards.length > 1);
  fc.assert(
    fc.property(twoOrMore, fc.uniqueArray(name, { minLength: 1 }), (plan, found) => {
      expect(checkRun(plan, obey(plan, found)).problems).toEqual([]);
      const faults = [
        (owner) => [owner.starts[0].files.pop(), owner.files.pop()],
        (owner) => owner.files.pop(),
        (owner, other) => [other.starts[0].files.push(owner.files[0].file), other.files.push(owner.files[0])],
        (_, other) => Object.assign(other.starts[0], { key: 'other', found: [...found, 'new'] }),
        (_, other) => Object.assign(other, { starts: [], files: [] }),
      ];
      for (const fault of faults) {
        const results = obey(plan, found);
        const owner = results.find(({ files }) => files[0]);
        fault(
          owner,
          results.find((result) => result !== owner),
        );
        expect(checkRun(plan, results).problems).not.toEqual([]);
      }
    }),
  );
});

test('a shard may lack a runner that a task runner answered from its cache', () => {
  const plan = planOf(new Map(), 2);
  const [first, second] = obey(plan, ['a', 'b']);
  first.starts[0].isCacheable = true;
  expect(checkRun(plan, [first, { ...second, starts: [], files: [] }]).problems).toEqual([]);
});

test('a suite that is not split is tried again after some runs', () => {
  let handling = updateHandling(undefined, {}, [{ handling: { kind: 'unsplit', reason: 'why', runs: 0 } }], 0);
  let runs = 0;
  for (; handling; runs++) handling = updateHandling(handling, { handling }, [{}], 0);
  expect(runs).toBe(RUNS_UNTIL_NEXT_TRY);
});

test('a quick run with no runner is not taken for an escape, where runners were met before', () => {
  const escaped = (seconds) => [{ seconds, handling: { kind: 'escaped' } }];
  expect([5, 90].map((seconds) => updateHandling(undefined, {}, escaped(seconds), 60)?.kind)).toEqual([
    undefined,
    'escaped',
  ]);
});
