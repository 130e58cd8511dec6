// When an attempt's results are reused, what is remembered of flaky tests, and what leaves the job.
import { expect, test } from '@jest/globals';
import { Sandbox, writeFiles } from '@pitcrew/local/testing';
import { describeWith, exec, passed, sandbox } from '../support/index.ts';
import { releasedBundles } from '../support/released.ts';
import { ON_GITHUB } from '../support/stores.ts';
import { slowTest } from '../support/tiers.ts';
import { errorsOf, plainProject, reported, storedTimings, warningsOf, workflowRun } from './support.ts';

const BROKEN = { files: { 'b.t': 'fail' } };
const COMMAND = 'echo "given: $*"; node tool.cjs "$@"';
const start = (box, inputs) =>
  workflowRun(box, plainProject({ 'a.t': 1, 'b.t': 2 }, { total: 1, command: COMMAND, rerun: 'failed', ...inputs }));
const given = ({ log }) => [...log.matchAll(/^given: (.*)/gm)].map(([, files]) => files);

test.concurrent.each([
  ['a test failed', {}, BROKEN, {}, 'b.t', '1'],
  ['"rerun" is not set', { rerun: '' }, BROKEN, {}, 'a.t b.t', '1'],
  ['it passed', {}, {}, {}, 'a.t b.t', '0'],
  ['the command was another', {}, BROKEN, { command: `${COMMAND} # new` }, 'a.t b.t', '0'],
  [
    'the command failed with no failed test',
    { command: `${COMMAND}; exit $CODE` },
    { env: { CODE: '2' } },
    {},
    'a.t b.t',
    '0',
  ],
  [
    'a failure was in no planned file',
    {},
    { files: { 'b.t': 'fail', other: 'fail' }, env: { ALSO: 'other' } },
    {},
    'a.t b.t',
    '1',
  ],
])('the attempt after one in which %s', async (_, inputs, first, changed, files, flaky) => {
  await using box = await Sandbox.start();
  const run = start(box, inputs);
  await run.shard(1, {}, first);
  expect(given(passed(await run.shard(1, changed, { attempt: 2, env: { CODE: '0' } })))).toEqual([files]);
  expect(passed(await run.merge()).outputs).toMatchObject({ tests: '2', passed: '2', flaky });
});

slowTest('an attempt that checked out other files runs everything', async () => {
  const commit = ({ workspace }) =>
    exec('bash', ['-c', 'git init -q; git add .; git -c user.name=a -c user.email=a@b commit -qm a'], {
      cwd: workspace,
    });
  const box = await sandbox();
  const run = start(box);
  const checkOut = (files) => ({
    prepare: (job) => {
      writeFiles(job.workspace, files);
      return commit(job);
    },
  });
  await run.shard(1, {}, { ...BROKEN, ...checkOut(BROKEN.files) });
  expect(given(await run.shard(1, {}, { attempt: 2, ...checkOut({ 'b.t': '2' }) }))).toEqual(['a.t b.t']);
});

test('retries end at their limit, and need a command', async () => {
  const run = start(await sandbox(), { 'retry-failed': 2 });
  const shard = await run.shard(1, {}, BROKEN);
  expect({ given: given(shard), errors: errorsOf(shard) }).toEqual({
    given: ['a.t b.t', 'b.t', 'b.t'],
    errors: 'broken\n1 test failed.\nShard 1 failed with exit code 1.',
  });
  expect(errorsOf(await run.shard(1, { command: '', rerun: '' }))).toBe('Input "retry-failed" needs "command".');
});

test('the history ranks a flake, and the entry that the summary offers puts it in quarantine', async () => {
  const box = await sandbox();
  const flaky = start(box, { 'retry-failed': 1, command: 'trap "printf 2 > b.t" EXIT; node tool.cjs' });
  passed(await flaky.shard(1, {}, BROKEN));
  const { summary } = passed(await flaky.merge());
  expect(summary).toMatch(/✅ Tests: passed.*No timings were used.*b.t › t \(shard 1\)/s);
  const entry = /<code>(- file.*?)<\/code>/.exec(summary)[1].replaceAll('&quot;', '"').replaceAll('&#10;', '\n');

  const quarantined = async (list, files) => {
    const run = start(box, { quarantine: 'q.yml' });
    await run.shard(1, {}, { files: { 'q.yml': list, ...files } });
    return run.merge();
  };
  const failing = passed(await quarantined(entry, BROKEN.files));
  expect(failing.outputs).toMatchObject({ failed: '0', quarantined: '1' });
  expect(failing.summary).toMatch(/Timings were used for all 2 files.*50% \(1 of 2\).*❌ Failed/s);
  await quarantined(entry);
  expect(passed(await quarantined(entry)).summary).toContain('Passed 2 runs in a row');

  const expired = await quarantined(
    `${entry.replace(/until: .*/, 'until: 2020-01-01')}${entry.replace('b.t', 'gone.t')}`,
    BROKEN.files,
  );
  expect(errorsOf(expired)).toContain('1 test failed');
  expect(warningsOf(expired)).toMatch(/b.t › t ended on 2020-01-01.*gone.t › t, which matches no test/s);
});

test('the reusable workflow passes on variables and secrets, and uploads results without the secrets', async () => {
  const box = await sandbox();
  const files = {
    'a.test.js': `require('node:test')('a', () => { require('./lib.js'); throw new Error([process.env.PLAIN, process.env.TOKEN, process.env.KEY].join(' ')); });`,
    'lib.js': 'module.exports = 1;\n',
  };
  const inputs = {
    name: 'unit/1',
    command: 'node --test',
    files: '*.test.js',
    shards: '1',
    coverage: 'true',
    'upload-failures': 'true',
    env: '# why\r\nPLAIN=a=b\r\n',
  };
  const secrets = { 'secret-env': 'TOKEN=hunter%0A22\nKEY<<END\nfirst-line\nsecond-line==\nEND' };
  const jobs = { tests: { uses: 'OWNER/pitcrew/.github/workflows/sharded-tests.yml@v1', with: inputs, secrets } };
  const { log } = await box.runWorkflow({ on: 'push', jobs }, { files });
  expect(log).toContain('Error: a=b *** ***');

  const { services } = box;
  const uploaded = services.artifacts.read(
    services.artifacts.list().find(({ name }) => name === 'test-results-unit_1'),
  );
  const read = (name) => uploaded[name].toString();
  expect(read('junit.xml')).toContain('message="a=b *** ***"');
  expect(JSON.parse(read('coverage/coverage-summary.json')).total.lines).toEqual({
    covered: 1,
    total: 1,
    skipped: 0,
    pct: 100,
  });
  expect(read('coverage/cobertura-coverage.xml')).toMatch(/filename="lib.js".*<line number="1" hits="1"/s);
});

slowTest('a test that the job runs itself is flaky when a later attempt passes', async () => {
  const box = await sandbox();
  const { files, inputs } = plainProject({ 'a.t': 1 }, { command: '', index: 1, total: 1 });
  const steps = [
    { uses: '$/actions/test-shard', with: inputs },
    { run: '[ "$GITHUB_RUN_ATTEMPT" = 2 ] || printf fail > a.t; node tool.cjs a.t; ! grep -q failure report.xml' },
  ];
  const jobs = {
    shard: { 'runs-on': 'local', steps: [{ uses: 'actions/checkout@v7' }, ...steps] },
    merge: { 'runs-on': 'local', needs: 'shard', if: 'always()', steps: [{ uses: '$/actions/test-merge' }] },
  };
  const first = await box.runWorkflow({ on: 'push', jobs }, { files });
  expect(passed(await first.rerunFailed()).log).toContain('1 passed (1 flaky)');
});

const released = await releasedBundles();

describeWith(released)('beside the first release', () => {
  test('its failed attempt runs whole and shows the flake, and it opens timings that have a history', async () => {
    const box = await sandbox(ON_GITHUB);
    const old = { repositoryFolder: released };
    const run = start(box);
    await run.shard(1, {}, { ...BROKEN, ...old });
    await run.merge({}, old);
    expect(given(passed(await run.shard(1, {}, { attempt: 2 })))).toEqual(['a.t b.t']);
    expect(reported(passed(await run.merge()))).toEqual(['a.t: t: passed', 'b.t: t: flaky']);
    const next = start(box);
    await next.shard(1, {}, old);
    passed(await next.merge({}, old));
    expect(storedTimings(box)['a.t'].runs).toBe(3);
  });
});
