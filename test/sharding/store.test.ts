// Where plans and results go when artifacts fail, and which attempt of a shard decides.
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { gunzipSync, gzipSync } from 'node:zlib';
import { describe, expect, test } from '@jest/globals';
import { passed, root, sandbox } from '../support/index.ts';
import { ON_GITHUB } from '../support/stores.ts';
import { slowTest } from '../support/tiers.ts';
import { errorsOf, filesOf, needs, plainProject, warningsOf, workflowRun } from './support.ts';

const TESTS = { 'a.t': 1, 'b.t': 2, 'c.t': 9 };
const UNTIMED = [['a.t', 'c.t'], ['b.t']];
const TIMED = [['c.t'], ['a.t', 'b.t']];
const GREEN = { needs: needs({ shard: 'success' }) };
const RED = { needs: needs({ shard: 'failure' }) };
const BROKEN = { files: { 'b.t': 'fail' } };
const ENTERPRISE = { github: { server_url: 'https://enterprise.example' } };

const project = (inputs = { total: 2 }) => plainProject(TESTS, { runner: 'other', ...inputs });
const folderStore = (box) => ({ PITCREW_CACHE_URL: pathToFileURL(path.join(box.directory, 'store')).href });

function fillQuota(box) {
  box.services.traffic.fail({ on: 'artifact.create', status: 403, message: 'insufficient usage to create artifact' });
}

function refuseAllUploads(box) {
  fillQuota(box);
  box.services.cache.deny.write = 'read-only';
}

async function storeTimings(box, options) {
  const run = workflowRun(box, { ...project({}), ...options });
  await run.shards(1);
  passed(await run.merge());
}

describe('without artifacts, the cache takes their place', () => {
  test.each([
    ['a full quota', {}, (box) => fillQuota(box)],
    ['Enterprise Server', { cacheProtocol: 'v1' }, () => ENTERPRISE],
    ['Enterprise Server and a folder', {}, (box) => ({ ...ENTERPRISE, env: folderStore(box) })],
  ])('%s', async (_, services, prepare) => {
    const box = await sandbox({ ...ON_GITHUB, ...services });
    const { github, env } = prepare(box) ?? {};
    const run = workflowRun(box, { ...project({}), env });
    passed(await run.plan({ shards: 2 }, { github }));
    passed(await run.shard(1, {}, { github }));
    expect(errorsOf(await run.merge(GREEN, { github }))).toContain('Shard 2 of 2 left no result');
    await run.shard(2, {}, { github, ...BROKEN });
    expect(errorsOf(await run.merge({}, { github }))).toMatch(/^1 test failed.$/m);

    passed(await run.shard(2, {}, { github, attempt: 2 }));
    expect(passed(await run.merge({}, { github, attempt: 2 })).outputs.passed).toBe('3');
    expect(box.services.artifacts.list()).toEqual([]);
  });

  test('the merged coverage is checked', async () => {
    const box = await sandbox();
    const { files, inputs } = project({ total: 1, coverage: 'out.lcov' });
    const command = `cp half.lcov out.lcov; ${inputs.command}`;
    const lcov = { 'half.lcov': 'SF:tool.cjs\nDA:1,1\nDA:2,0\nend_of_record\n' };
    const run = workflowRun(box, { files: { ...files, ...lcov }, inputs: { ...inputs, command } });
    fillQuota(box);
    passed(await run.shard(1));
    expect(errorsOf(await run.merge({ ...GREEN, 'coverage-threshold': 80 }))).toContain('Coverage of lines is 50%');
  });

  slowTest('a look-up that lags loses neither the plan nor a result', async () => {
    const box = await sandbox(ON_GITHUB);
    await storeTimings(box);
    fillQuota(box);
    box.services.cache.lookupLagMs = 1500;
    const run = workflowRun(box, project());
    await run.shards(2);
    expect(passed(await run.merge()).outputs.tests).toBe('3');
  });

  test('the entries of another run, commit or suite are not taken', async () => {
    const box = await sandbox();
    fillQuota(box);
    const run = workflowRun(box, project({}));
    await run.shards(1);
    const others = [
      await run.merge(GREEN, { github: { run_id: run.id.slice(0, -1) } }),
      await run.merge(GREEN, { github: { sha: 'f'.repeat(40) } }),
      await run.merge({ ...GREEN, name: 'Tests' }),
    ];
    expect(others.map(errorsOf)).toEqual(Array(3).fill(expect.stringContaining('This run has no plan')));
  });

  test('a merge that cannot read the cache fails', async () => {
    const box = await sandbox();
    fillQuota(box);
    const run = workflowRun(box, project({}));
    await run.shards(1);
    expect(errorsOf(await run.merge(GREEN, { cacheMode: 'none' }))).toContain('which this job cannot read');
  });
});

describe('a quota that changes during the run', () => {
  test('when it fills, later results go to the cache', async () => {
    const box = await sandbox();
    await storeTimings(box);
    const run = workflowRun(box, project());
    const first = passed(await run.shard(1));
    fillQuota(box);
    expect([first, passed(await run.shard(2))].map(filesOf)).toEqual(TIMED);
    expect(passed(await run.merge()).outputs.tests).toBe('3');
  });

  test("when it clears, a shard after test-plan and a re-run still follow the cache's plan", async () => {
    const box = await sandbox();
    const [planned, unplanned] = [workflowRun(box, project({})), workflowRun(box, project())];
    fillQuota(box);
    passed(await planned.plan({ shards: 2 }));
    passed(await unplanned.shard(1));
    box.services.traffic.reset();
    await storeTimings(box);
    const later = [await planned.shard(2), await unplanned.shard(2, {}, { attempt: 2 })];
    expect(later.map(filesOf)).toEqual([UNTIMED[1], UNTIMED[1]]);
    expect(passed(await unplanned.merge({}, { attempt: 2 })).outputs.tests).toBe('3');
  });

  slowTest('when it clears and a shard makes another plan, the merge fails until all jobs ran again', async () => {
    const box = await sandbox();
    const run = workflowRun(box, project());
    fillQuota(box);
    passed(await run.shard(1));
    box.services.traffic.reset();
    await storeTimings(box);
    passed(await run.shard(2));
    expect(errorsOf(await run.merge(GREEN))).toMatch(/Shard 1 followed another plan .* Re-run all jobs/);
    for (const index of [1, 2]) await run.shard(index, {}, { attempt: 2 });
    expect(passed(await run.merge(GREEN, { attempt: 2 })).outputs.tests).toBe('3');
  });
});

describe('where nothing takes uploads', () => {
  test('the shards agree by themselves, and the merge goes by "needs"', async () => {
    const box = await sandbox(ON_GITHUB);
    const run = workflowRun(box, project({}));
    refuseAllUploads(box);
    expect(passed(await run.plan({ shards: 2 })).outputs.total).toBe('2');
    const shards = [];
    for (const index of [1, 2]) shards.push(passed(await run.shard(index, {}, { contexts: { matrix: { total: 2 } } })));
    expect(shards.map(filesOf)).toEqual(UNTIMED);
    expect(warningsOf(shards[0])).toMatch(/quota is used up. Delete old artifacts.*read-only/);
    expect(warningsOf(passed(await run.merge(GREEN)))).toMatch(/Not checked: that every test ran once/);
    expect(errorsOf(await run.merge(RED))).toBe('The job "shard" failed.');
    expect(errorsOf(await run.merge())).toContain('Give "needs"');
    expect(errorsOf(await run.merge({ ...GREEN, 'coverage-threshold': 1 }))).toContain('cannot be checked');
  });

  test('a release job leaves the cache alone', async () => {
    const box = await sandbox(ON_GITHUB);
    const options = { github: { ...ENTERPRISE.github, ref: 'refs/tags/v1' } };
    const run = workflowRun(box, project());
    const shard = passed(await run.shard(1, {}, options));
    expect(warningsOf(shard)).toContain('no artifact service. No cache is used on a tag');
    expect(box.services.traffic.calls('cache')).toEqual([]);
    expect(warningsOf(passed(await run.merge(GREEN, options)))).toContain('that of the jobs in "needs"');
  });

  slowTest('a run in which only one shard had the stored plan fails', async () => {
    const box = await sandbox(ON_GITHUB);
    await storeTimings(box);
    const run = workflowRun(box, project());
    refuseAllUploads(box);
    const first = passed(await run.shard(1));
    box.services.traffic.reset();
    expect([first, passed(await run.shard(2))].map(filesOf)).toEqual([UNTIMED[0], TIMED[1]]);
    expect(errorsOf(await run.merge(GREEN))).toContain('Shard 1 of 2 left no result');
    fillQuota(box);
    expect(errorsOf(await run.merge(GREEN))).toContain('may have split the tests without it');
  });

  test('a threshold that one shard left to the merge is not dropped', async () => {
    const box = await sandbox(ON_GITHUB);
    const run = workflowRun(box, project());
    passed(await run.shard(1));
    const artifact = box.services.artifacts.list().at(-1);
    const file = box.services.artifacts.file(artifact);
    const result = gunzipSync(readFileSync(file)).toString();
    writeFileSync(file, gzipSync(result.replace('"kind":"result"', '$&,"thresholds":[{}]')));
    artifact.digest = undefined;
    refuseAllUploads(box);
    expect(errorsOf(await run.merge(GREEN))).toContain('left the coverage thresholds to this job');
  });
});

describe('the latest attempt of a shard decides', () => {
  const again = { attempt: 2 };

  /** A first attempt whose only shard has passed or failed. */
  async function firstAttempt(options) {
    const box = await sandbox(ON_GITHUB);
    const run = workflowRun(box, project({ total: 1 }));
    await run.shard(1, {}, options);
    return { box, run };
  }

  test('when it fails, and its result is in the cache', async () => {
    const { box, run } = await firstAttempt();
    fillQuota(box);
    await run.shard(1, {}, { ...again, ...BROKEN });
    expect(errorsOf(await run.merge({}, again))).toMatch(/^1 test failed.$/m);
  });

  test('when it passes, and its result is in the cache', async () => {
    const { box, run } = await firstAttempt(BROKEN);
    fillQuota(box);
    passed(await run.shard(1, {}, again));
    expect(passed(await run.merge(GREEN, again)).outputs.passed).toBe('3');
  });

  test('when it fails, and nothing takes its result', async () => {
    const { box, run } = await firstAttempt();
    refuseAllUploads(box);
    await run.shard(1, {}, { ...again, ...BROKEN });
    expect(errorsOf(await run.merge({}, again))).toContain('Give "needs"');
    expect(errorsOf(await run.merge(RED, again))).toBe('The job "shard" failed.');
  });

  test('when it passes, and nothing takes its result', async () => {
    const { box, run } = await firstAttempt(BROKEN);
    refuseAllUploads(box);
    passed(await run.shard(1, {}, again));
    expect(passed(await run.merge(GREEN, again)).outputs.failed).toBe('0');
    expect(errorsOf(await run.merge({}, again))).toContain('Give "needs"');
  });

  test.each([
    ['works', () => undefined],
    ['is full', fillQuota],
  ])('when it ends before it has a result, and the artifact storage %s', async (_, prepare) => {
    const { box, run } = await firstAttempt();
    prepare(box);
    expect((await run.shard(1, { quarantine: 'missing.yml' }, again)).outcome).toBe('failure');
    expect(errorsOf(await run.merge({}, again))).toContain('Shard 1 of 1 left no result');
    expect(errorsOf(await run.merge({}, { attempt: 3 }))).toContain('Shard 1 of 1 left no result');
  });

  test('when it is further on than that of the merge', async () => {
    const run = workflowRun(await sandbox(), project({ total: 1 }));
    await run.shard(1, {}, { ...ENTERPRISE, ...BROKEN });
    passed(await run.shard(1, {}, { ...ENTERPRISE, ...again }));
    expect(passed(await run.merge({}, ENTERPRISE)).outputs.passed).toBe('3');
  });

  test('a failure stays when only the merge runs again', async () => {
    const { run } = await firstAttempt(BROKEN);
    expect(errorsOf(await run.merge(GREEN, again))).toMatch(/^1 test failed.$/m);
  });
});

test.each([
  ['artifacts', undefined],
  ['the cache', ENTERPRISE.github],
])('the last shard sees that it is the last, and leaves an extra, in %s', async (_, github) => {
  const box = await sandbox();
  const run = workflowRun(box, project());
  const script = `
    import { openRunStore } from ${JSON.stringify(pathToFileURL(path.join(root, 'packages/sharding/src/store/run-store.ts')))};
    const store = openRunStore('tests');
    const attempt = Number(process.env.GITHUB_RUN_ATTEMPT);
    const seen = [await store.hasAllResults(2), String(await store.downloadExtra('Data 1'))];
    await store.uploadResult('a.t', { index: 2, attempt });
    for (const text of ['first', 'second']) await store.uploadExtra('Data 1', Buffer.from(text + attempt));
    seen.push(await store.hasAllResults(2), String(await store.downloadExtra('Data 1')));
    console.log('seen ' + seen.join());`;
  const files = {
    ...project().files,
    'last/main.mjs': script,
    'last/action.yml': { runs: { using: 'node24', main: 'main.mjs' } },
  };
  const finish = async (run_attempt) =>
    passed(await box.runSteps([{ uses: './last' }], { files, github: { ...github, run_id: run.id, run_attempt } })).log;
  passed(await run.shard(1, {}, { github }));
  expect(await finish('1')).toContain('seen false,undefined,true,first1');
  expect(await finish('2')).toContain('seen true,first1,true,first2');
});

describe('timings in a store of your own', () => {
  test('a merge that lacks the variable warns', async () => {
    const box = await sandbox(ON_GITHUB);
    const run = workflowRun(box, project({ total: 1 }));
    const env = folderStore(box);
    passed(await run.shard(1, {}, { env }));
    expect(warningsOf(passed(await run.merge()))).toContain("in a folder, but this job stores them in GitHub's cache");
    expect(warningsOf(passed(await run.merge({}, { env })))).toBe('');
  });

  test('a merge that lacks the login warns', async () => {
    const box = await sandbox(ON_GITHUB);
    const run = workflowRun(box, project({ total: 1 }));
    passed(await run.shard(1));
    const env = { PITCREW_CACHE_URL: 's3://bucket?region=us-east-1&endpoint=http://127.0.0.1:9' };
    expect(warningsOf(passed(await run.merge({}, { env })))).toContain('all need the login for PITCREW_CACHE_URL');
  });

  test('the reusable workflow gives all jobs the store, and the shards its install command', async () => {
    const box = await sandbox(ON_GITHUB);
    const { files, inputs } = project({});
    const suite = {
      uses: 'OWNER/pitcrew/.github/workflows/sharded-tests.yml@v1',
      with: {
        ...inputs,
        shards: '2',
        'install-command': 'echo "installed $WHAT" && mv tool.txt tool.cjs',
        env: 'WHAT<<END\nthe tool\nEND',
      },
      secrets: { 'secret-env': `PITCREW_CACHE_URL=${folderStore(box).PITCREW_CACHE_URL}` },
    };
    const { 'tool.cjs': tool, ...tests } = files;
    const start = async () =>
      passed(await box.runWorkflow({ on: 'push', jobs: { suite } }, { files: { ...tests, 'tool.txt': tool } })).log;
    expect((await start()).match(/installed the tool/g)).toHaveLength(2);
    expect(await start()).toContain('0 files had no timing');
    expect(box.services.cache.entries()).toEqual([]);
  });
});

test('a secret that mask-secrets was given does not reach the result', async () => {
  const box = await sandbox();
  const { files, inputs } = project({ total: 1, 'upload-failures': true });
  const leaky = { 'tool.cjs': files['tool.cjs'].replace('broken', 'got made-up-9f3K'), key: 'made-up-9f3K' };
  const before = [{ uses: 'OWNER/pitcrew/actions/mask-secrets@v1', with: { files: 'key' } }];
  await workflowRun(box, { inputs, files: { ...files, ...leaky } }).shard(1, {}, { ...BROKEN, before });
  const result = readFileSync(box.services.artifacts.file(box.services.artifacts.list().at(-1)));
  expect(gunzipSync(result).toString()).toContain('got ***');
});
