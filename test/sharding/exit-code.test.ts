// An exit code is never overruled, in either direction.
import { expect, test } from '@jest/globals';
import { describeWith, passed, root, sandbox } from '../support/index.ts';
import { errorsOf, expectVerdict, goEnvironment, linkPackages, reported, warningsOf, workflowRun } from './support.ts';
import { gotestsum, node20, nodeRunners } from './tools.ts';

const [node, go, oldNode] = [await nodeRunners(), await gotestsum(), await node20()];

const listing = (file, name) => ({ 'q.yml': [{ file, test: name, until: '2999-01-01', reason: 'known' }] });
const PLAYWRIGHT = `const { test, expect } = require('@playwright/test');`;
const FAILS = `() => { throw new Error('no'); }`;

describeWith(node, go)('beside a failing test in quarantine', () => {
  const JOBS = {
    jest: () => ({ command: 'jest -i', prepare: linkPackages(root) }),
    vitest: () => ({ command: 'vitest run --globals', prepare: linkPackages(node.folder) }),
    mocha: () => ({ command: 'mocha a.test.js', prepare: linkPackages(node.folder) }),
    playwright: () => ({ command: 'playwright test', prepare: linkPackages(node.folder) }),
    node: () => ({ command: 'node --test' }),
    go: async () => ({ command: 'go test ./...', env: await goEnvironment() }),
  };

  async function runWith(runner, files) {
    const { command, ...job } = await JOBS[runner]();
    const inputs = { command, quarantine: 'q.yml', total: 1 };
    const project = { 'package.json': {}, 'go.mod': 'module example.test/m\ngo 1.21\n', ...files };
    const run = workflowRun(await sandbox(), { ...job, files: project, inputs });
    const shard = await run.shard(1);
    const merge = await run.merge();
    expect(merge.outcome).toBe(shard.outcome);
    return merge;
  }

  const inGo = (more) =>
    `package a\nimport ("os"; "testing")\nvar _ = os.Exit\nfunc TestA(t *testing.T) { t.Fail() }\n${more}`;
  test.each([
    ['jest', "afterAll's error", `it('a', ${FAILS}); it('b', () => {}); afterAll(${FAILS});`],
    ['jest', "afterAll's error with no other test", `it('a', ${FAILS}); afterAll(${FAILS});`],
    ['vitest', "afterAll's error", `it('a', ${FAILS}); it('b', () => {}); afterAll(${FAILS});`],
    [
      'node',
      'an exit code that the file sets',
      `const it = require('node:test'); it('a', ${FAILS}); process.exitCode = 3;`,
    ],
    [
      'playwright',
      'a later test of a serial file',
      `${PLAYWRIGHT} test.describe.configure({ mode: 'serial' }); test('a', ${FAILS}); test('b', ${FAILS});`,
    ],
  ])('%s: %s still fails', async (runner, _, source) => {
    expect((await runWith(runner, { 'a.test.js': source, ...listing('a.test.js', 'a') })).outcome).toBe('failure');
  });

  test.each([['TestA'], [undefined]])("go: TestMain's exit code still fails, with the entry %s", async (name) => {
    const source = inGo('func TestMain(m *testing.M) { m.Run(); os.Exit(3) }');
    expect((await runWith('go', { 'a/a_test.go': source, ...listing('a', name) })).outcome).toBe('failure');
  });

  test.each([
    ['jest', ''],
    ['vitest', ''],
    ['mocha', ''],
    ['node', `const { it, describe } = require('node:test');`],
    ['playwright', `${PLAYWRIGHT} const it = test, { describe } = test;`],
  ])('%s: a name covers its suite, and no test whose name only starts alike', async (runner, header) => {
    const source = `${header} it('GET /users', ${FAILS}); describe('flaky', () => { it('inner', ${FAILS}); it('fine', () => {}); });
      it('GET /users/:id refuses strangers', ${FAILS}); it('GET /users in order', ${FAILS}); it('other', () => {});`;
    const entries = ['GET /users', 'flaky'].flatMap((name) => listing('a.test.js', name)['q.yml']);
    const merge = await runWith(runner, { 'a.test.js': source, 'q.yml': entries });
    expect(merge.outputs).toMatchObject({ tests: '6', passed: '2', failed: '2', quarantined: '2' });
  });

  test('the rest of the command decides once, and the failure is excused', async () => {
    const merge = await runWith('go', { 'a/a_test.go': inGo('func TestB(t *testing.T) {}'), ...listing('a', 'TestA') });
    expect(reported(passed(merge))).toEqual(['a: TestA: skipped', 'a: TestB: passed']);
  });
});

describeWith(oldNode)('node:test of Node 20, which cannot skip a test by its name', () => {
  test.each([
    ['success', '() => {}'],
    ['failure', FAILS],
  ])('ends in %s, by the test that is not in quarantine', async (outcome, other) => {
    const source = `const it = require('node:test'); it('a', ${FAILS}); it('b', ${other});`;
    const run = workflowRun(await sandbox(), {
      files: { 'a.test.js': source, ...listing('a.test.js', 'a') },
      inputs: {
        command: `PATH=${oldNode.bin}:$PATH node --test`,
        quarantine: 'q.yml',
      },
    });
    const shard = await run.shard(1, { total: 1 });
    expect([shard.outcome, shard.log]).toEqual([outcome, expect.stringContaining('TAP version')]);
  });
});

describeWith(node)('the plain verdict', () => {
  const both = async (verdict, files, inputs) =>
    expectVerdict(verdict, await sandbox(), {
      files: { 'package.json': {}, ...files },
      inputs,
      prepare: linkPackages(node.folder),
    });

  test('a snapshot that the first try writes is not retried into a pass', async () => {
    const files = { 'a.spec.js': `${PLAYWRIGHT} test('a', () => { expect('text').toMatchSnapshot(); });` };
    await both('failure', files, { command: 'playwright test', 'retry-failed': 2 });
  });

  test('errors that Vitest is told to ignore fail nothing', async () => {
    const files = {
      'a.test.js': `it('a', async () => { Promise.reject(new Error('late')); await new Promise((end) => setTimeout(end, 20)); });`,
    };
    const { merge } = await both('success', files, {
      command: 'vitest run --globals --dangerouslyIgnoreUnhandledErrors',
    });
    expect(merge.outputs.failed).toBe('0');
  });

  test('a command that passes in spite of a failed test passes, with a warning', async () => {
    const files = { 'test/a.js': `it('a', ${FAILS});`, 'test/b.js': `it('b', () => {});` };
    const { merge } = await both('success', files, { command: 'mocha || echo ignored' });
    expect([merge.outputs.failed, warningsOf(merge)]).toEqual(['1', '1 test failed, but the command passed.']);
  });

  test('a threshold whose failure the command ignores is not applied by the merge', async () => {
    const checking = 'nyc --cache=false --check-coverage --lines 100 mocha';
    const files = { 'lib.js': 'exports.f = () =>\n  1;', 'test/a.js': `it('a', () => { require('../lib'); });` };
    await both('success', files, { command: `${checking} || true` });
    await both('success', { ...files, Makefile: `test:\n\t-${checking}\n` }, { command: 'make test' });
  });

  test('what a command runs again after a failure runs in the shard that failed', async () => {
    const files = { 'test/a.js': `it('a', () => {});`, 'test/b.js': `it('b', ${FAILS});` };
    await both('failure', files, { command: 'mocha || mocha test/b.js' });
  });

  test.each(['', 'failed'])('a re-run with "rerun: %s" still has a crash after the tests', async (rerun) => {
    const files = {
      'test/a.js': `it('a', () => { setTimeout(() => { throw new Error('late'); }, 300); });`,
      'test/b.js': `it('b', () => { if (process.env.GITHUB_RUN_ATTEMPT === '1') throw new Error('once'); });`,
    };
    const run = workflowRun(await sandbox(), {
      files,
      inputs: { command: 'mocha', total: 1, rerun },
      prepare: linkPackages(node.folder),
    });
    await run.shard(1);
    expect(errorsOf(await run.shard(1, {}, { attempt: 2 }))).toContain('Shard 1 failed with exit code');
  });

  test('with nowhere to leave a result, the runner applies its threshold to all tests', async () => {
    const files = {
      'lib.js': 'exports.a = () =>\n  1;\nexports.b = () =>\n  2;\nexports.c = () =>\n  3;',
      'test/a.js': `it('a', () => { require('../lib').a(); });`,
      'test/b.js': `it('b', () => { require('../lib').b(); });`,
    };
    const options = { github: { server_url: 'https://enterprise.example' }, cacheMode: 'none' };
    const outcomes = [];
    for (const lines of [80, 90]) {
      const inputs = { command: `nyc --cache=false --check-coverage --lines ${lines} mocha`, total: 2 };
      const run = workflowRun(await sandbox(), { files, inputs, prepare: linkPackages(node.folder) });
      outcomes.push((await run.shard(1, {}, options)).outcome);
    }
    expect(outcomes).toEqual(['success', 'failure']);
  });
});
