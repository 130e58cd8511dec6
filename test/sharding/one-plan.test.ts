import { readFileSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from '@jest/globals';
import { messages, passed, sandbox } from '../support/index.ts';
import { OVER_HTTP } from '../support/stores.ts';
import { slowTest } from '../support/tiers.ts';
import { errorsOf, filesOf, plainProject, storedTimings, workflowRun } from './support.ts';

const TESTS = { 'a.t': 1, 'b.t': 1, 'c.t': 1, 'd.t': 30 };
const UNTIMED = [
  ['a.t', 'c.t'],
  ['b.t', 'd.t'],
];

/** A whole other run, which stores timings that change the split. */
async function storeTimings(box, tests = TESTS) {
  const other = workflowRun(box, plainProject(tests));
  passed(await other.shard(1, { total: 1 }));
  return passed(await other.merge());
}

test('timings that change between the starts of two shards, or before a re-run, change nothing', async () => {
  const box = await sandbox();
  box.services.artifacts.descendingIds = true;
  const run = workflowRun(box, plainProject(TESTS, { total: 2 }));
  const first = passed(await run.shard(1));
  await storeTimings(box);
  const second = await run.shard(2, {}, { files: { 'b.t': 'fail' } });
  expect([first, second].map(filesOf)).toEqual(UNTIMED);
  expect([second.outcome, (await run.merge()).outputs.failed]).toEqual(['failure', '1']);

  expect(filesOf(passed(await run.shard(2, {}, { attempt: 2 })))).toEqual(UNTIMED[1]);
  expect(passed(await run.merge({}, { attempt: 2 })).outputs).toMatchObject({ tests: '4', failed: '0' });

  // The latest attempt counts also when it is the worse one, and the tenth comes after the second.
  await run.shard(2, {}, { attempt: 10, files: { 'b.t': 'fail' } });
  expect((await run.merge({}, { attempt: 10 })).outputs).toMatchObject({ tests: '4', failed: '1' });

  const next = workflowRun(box, plainProject(TESTS, { total: 2 }));
  expect(filesOf(await next.shard(1))).toEqual(['d.t']);
});

test('shards that start together with different timings agree on one plan', async () => {
  const box = await sandbox();
  const { files, inputs } = plainProject(TESTS);
  const timings = Object.fromEntries(
    Object.keys(TESTS).map((file, at) => [`${at + 1}.json`, { ...TESTS, [file]: 99 }]),
  );
  // On a slow link every shard has looked for a plan before any has finished uploading its own.
  box.services.traffic.link = { bytesPerSecond: 1e8, latencyMs: 300 };
  const given = { ...inputs, index: '${{ matrix.index }}', total: 3, timings: '${{ matrix.index }}.json' };
  const steps = [{ uses: 'actions/checkout@v7' }, { uses: 'OWNER/pitcrew/actions/test-shard@v1', with: given }];
  const jobs = {
    shard: { 'runs-on': 'local', strategy: { matrix: { index: [1, 2, 3] } }, steps },
    merge: { 'runs-on': 'local', needs: 'shard', steps: [{ uses: 'OWNER/pitcrew/actions/test-merge@v1' }] },
  };
  const { log } = passed(await box.runWorkflow({ on: 'push', jobs }, { files: { ...files, ...timings } }));
  expect(new Set(log.match(/\(plan \w+\)/g)).size).toBe(1);
  expect(log).toContain('4 tests: 4 passed');
  expect(box.services.artifacts.list().filter(({ name }) => name.includes('.plan-'))).toHaveLength(1);
});

slowTest.each([
  ['down', (box) => box.services.traffic.fail({ on: 'cache', status: 503, headers: { 'retry-after': '0' } }), {}],
  ['read-only', () => undefined, { cacheMode: 'read' }],
])('a cache that is %s for the second shard and the merge changes nothing', async (_, breakCache, options) => {
  const box = await sandbox(OVER_HTTP);
  await storeTimings(box);
  const run = workflowRun(box, plainProject(TESTS, { total: 2 }));
  expect(filesOf(await run.shard(1))).toEqual(['d.t']);
  breakCache(box);
  expect(filesOf(await run.shard(2, {}, options))).toEqual(['a.t', 'b.t', 'c.t']);
  expect(passed(await run.merge({}, options)).log).toContain('The timings were not stored');
  expect(box.services.cache.entries()).toHaveLength(1);
  passed(await workflowRun(box, plainProject(TESTS)).shard(1, { total: 2 }, options));
});

slowTest(
  'the three jobs make no request that they can do without, and leave only what their outputs name',
  async () => {
    const box = await sandbox();
    await storeTimings(box);
    const { traffic } = box.services;
    const run = workflowRun(box, plainProject(TESTS));
    const requestsOf = async (job, kept) => {
      traffic.reset();
      const after = [{ run: 'ls "$RUNNER_TEMP" | grep ^pitcrew- > left' }];
      passed(await job({ after }));
      expect(box.read('left')).toMatch(new RegExp(`^pitcrew-${kept}-\\w+\n$`));
      return traffic.calls().length;
    };
    expect([
      await requestsOf((options) => run.plan({ shards: 1 }, options), 'plan'),
      await requestsOf((options) => run.shard(1, {}, options), 'shard'),
      await requestsOf((options) => run.merge({}, options), 'merge'),
    ]).toEqual([7, 8, 12]);
  },
);

slowTest('a result whose name was taken by a request that lost its answer gets another', async () => {
  const box = await sandbox();
  const run = workflowRun(box, { ...plainProject(TESTS), env: { PITCREW_NETWORK_TIMEOUT: '5' } });
  await run.plan({ shards: 1 });
  box.services.traffic.fail({ on: 'artifact.create', cutAfter: 1, times: 1 });
  box.services.traffic.fail({ on: 'artifact.finalize', cutAfter: 1, times: 1 });
  passed(await run.shard(1));
  expect(passed(await run.merge()).outputs.tests).toBe('4');
});

slowTest('a name that is taken by an upload that never ends is given up on', async () => {
  const box = await sandbox();
  box.services.traffic.fail({ on: 'artifact.create', status: 409, times: 1 });
  const run = workflowRun(box, { ...plainProject(TESTS), env: { PITCREW_NETWORK_TIMEOUT: '5' } });
  expect((await run.shards(2)).map(filesOf)).toEqual(UNTIMED);
  expect(box.services.artifacts.list()[0].name).toBe('pitcrew.tests.plan-2.json.gz');
});

test('a shard that cannot reach the plan fails rather than making its own', async () => {
  const box = await sandbox();
  box.services.traffic.fail({ on: 'artifact', status: 403 });
  const result = await workflowRun(box, plainProject(TESTS)).shard(1, { total: 2 });
  expect([result.outputs.files, errorsOf(result)]).toEqual([undefined, expect.stringContaining('(403)')]);
});

slowTest('two suites need two names, and a name that starts like another is apart from it', async () => {
  const box = await sandbox();
  const run = workflowRun(box, plainProject(TESTS, { total: 1 }));
  passed(await run.shard(1));
  expect(errorsOf(await run.shard(1, { files: 'a.t' }))).toContain('was made with files "**/*.t", not "a.t"');
  expect(errorsOf(await run.shard(1))).toContain('Two jobs ran shard 1 under one name');
  expect(errorsOf(await run.shard(1, { total: 2 }))).toContain('Input "total" is 2, but the plan');
  passed(await run.shard(1, { files: 'a.t', name: 'tests.shard-1/é' }));
  expect(passed(await run.merge({ name: 'tests.shard-1/é' })).outputs.tests).toBe('1');
  expect(passed(await run.merge()).outputs.tests).toBe('4');
});

slowTest(
  'timings are smoothed, deleted files dropped, a failure not learned, and unrelated paths pointed out',
  async () => {
    const box = await sandbox();
    await storeTimings(box);
    const run = workflowRun(box, plainProject({ 'a.t': 3, 'd.t': 'fail', 'new.t': 5 }));
    await run.shards(1);
    await run.merge();
    expect(storedTimings(box)).toEqual({
      'a.t': { seconds: 2, runs: 2 },
      'd.t': { seconds: 30, runs: 1 },
      'new.t': { seconds: 5, runs: 1 },
    });
    const moved = await storeTimings(box, { 'moved/a.t': 1 });
    expect(messages(moved, 'warning')).toEqual([expect.stringContaining('None of the 3 paths in the stored timings')]);
  },
);

test('what format 1 stored still opens, and damaged timings are done without', async () => {
  const box = await sandbox();
  await storeTimings(box);
  const file = () => box.services.cache.file(box.services.cache.entries()[0]);
  const plan = (options) => workflowRun(box, plainProject(TESTS)).shard(1, { total: 2 }, options);
  const size = readFileSync(file()).length;
  writeFileSync(file(), Buffer.alloc(size, 1));
  expect(filesOf(passed(await plan()))).toEqual(UNTIMED[0]);
  const timings = '{"format":1,"files":[["b.t",{"seconds":9,"runs":1}],["a.t",{"seconds":1,"runs":3}]]}';
  writeFileSync(file(), gzipSync(timings));
  expect(filesOf(await plan())).toEqual(['a.t', 'b.t']);

  const run = workflowRun(box, plainProject(TESTS));
  await run.shards(1);
  const artifacts = box.services.artifacts.list({ runId: run.id });
  const [planFile, resultFile] = artifacts.map((one) => box.services.artifacts.file(one));
  // Their content is replaced below.
  for (const artifact of artifacts) artifact.digest = undefined;
  const shards = '"shards":[{"seconds":1,"files":["x.t"],"parts":[]}],"unknown":1,"longest":{"file":"x.t","seconds":1}';
  writeFileSync(planFile, gzipSync(`{"format":1,"directory":".","patterns":["*.t"],${shards}}`));
  const result = [
    '{"format":1}',
    '{"kind":"case","file":"x.t","name":"old","status":"passed","seconds":1}',
    '{"kind":"coverage","source":"x.c","lcov":{"lines":[["1",1]],"functions":[],"branches":[]}}',
    '{"kind":"result","plan":"0816868f6421","index":1,"attempt":1,"seconds":1,"splits":false,"files":[{"file":"x.t","seconds":1,"failed":false}]}',
  ].join('\n');
  writeFileSync(resultFile, gzipSync(result));
  expect(passed(await run.merge({ 'coverage-threshold': 100 })).outputs.tests).toBe('1');
  writeFileSync(resultFile, gzipSync(result).subarray(0, -20));
  expect(errorsOf(await run.merge())).toBe('The result of shard 1 is damaged. Re-run that job.');
  writeFileSync(planFile, gzipSync('{"format":3}'));
  expect(errorsOf(await run.merge())).toContain('has format 3, from a later Pitcrew');
});
