// Re-runs, retries and quarantine with the real runners.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { writeFiles } from '@pitcrew/local/testing';
import { project } from '../cli/support.ts';
import { describeWith, passed, root, sandbox } from '../support/index.ts';
import { slowTest, testIf } from '../support/tiers.ts';
import { errorsOf, goEnvironment, linkPackages, reported, workflowRun } from './support.ts';
import { gotestsum, nodeRunners, pytest } from './tools.ts';

const [node, python, go] = [await nodeRunners(), await pytest(), await gotestsum()];

// Each test adds its name to the file $RAN, and fails while it is there no more than `failures` times.
const inJavaScript = (header) => (name, failures) =>
  `${header}
  it('${name}', () => {
    const fs = process.getBuiltinModule('fs');
    fs.appendFileSync(process.env.RAN, '${name}');
    const runs = fs.readFileSync(process.env.RAN, 'utf8').split('${name}').length - 1;
    if (runs <= ${failures}) throw new Error('failure ' + runs);
  });`;
const withNodeRunners = () => ({ prepare: linkPackages(node.folder) });

const RUNNERS = {
  jest: {
    command: 'jest -i',
    file: (name) => `${name}.test.js`,
    source: inJavaScript(''),
    job: () => ({ prepare: linkPackages(root) }),
    bail: '--bail',
  },
  vitest: {
    command: 'vitest run --globals --no-file-parallelism',
    file: (name) => `${name}.test.js`,
    source: inJavaScript(''),
    job: withNodeRunners,
    bail: '--bail=1',
  },
  playwright: {
    command: 'playwright test',
    file: (name) => `${name}.spec.js`,
    source: inJavaScript(`const it = require('@playwright/test').test;`),
    job: withNodeRunners,
    bail: '-x',
  },
  mocha: {
    command: 'mocha',
    file: (name) => `test/${name}.js`,
    source: inJavaScript(''),
    job: withNodeRunners,
    bail: '--bail',
  },
  node: {
    command: 'node --test',
    file: (name) => `${name}.test.js`,
    source: inJavaScript(`const it = require('node:test');`),
    job: () => ({}),
  },
  pytest: {
    command: 'pytest',
    file: (name) => `test_${name}.py`,
    source: (name, failures) =>
      `import os\ndef test_${name}():\n  with open(os.environ["RAN"], "a") as ran: ran.write("${name}")\n` +
      `  runs = open(os.environ["RAN"]).read().count("${name}")\n  assert runs > ${failures}, f"failure {runs}"\n`,
    job: () => ({ path: [python.bin] }),
    bail: '-x',
  },
  go: {
    command: 'go test -count=1 -p=1 ./...',
    file: (name) => `${name}/it_test.go`,
    unit: (name) => name,
    source: (name, failures) => `package it
      import ("os"; "strings"; "testing")
      func TestIt(t *testing.T) { t.Run("sub", func(t *testing.T) {
        before, _ := os.ReadFile(os.Getenv("RAN"))
        os.WriteFile(os.Getenv("RAN"), append(before, '${name}'), 0o666)
        if runs := strings.Count(string(before), "${name}") + 1; runs <= ${failures} { t.Fatal("failure", runs) }
      }) }`,
    job: async () => ({ env: await goEnvironment() }),
    bail: '-failfast',
  },
};

/** One shard with a file for each name in `failures`. */
async function suite(runner, failures, inputs = {}, more = {}) {
  const { command, file, source, job } = RUNNERS[runner];
  const box = await sandbox();
  const log = path.join(box.directory, 'ran');
  const sources = Object.entries(failures).map(([name, count]) => [file(name), source(name, count)]);
  const { env, ...options } = await job();
  const files = {
    'package.json': {},
    'go.mod': 'module example.test/m\ngo 1.21\n',
    ...Object.fromEntries(sources),
    ...more,
  };
  const run = workflowRun(box, {
    ...options,
    env: { ...env, RAN: log },
    files,
    inputs: { command, total: 1, rerun: 'failed', ...inputs },
  });
  return { run, ran: () => [...readFileSync(log, 'utf8')].sort().join('') };
}

const RETRIED_BY_ACTION = { command: 'pytest -p no:rerunfailures', 'retry-failed': 1 };

const listing = (file, name) => ({
  'q.yml': JSON.stringify([{ file, test: name, until: '2999-01-01', reason: 'known' }]),
});

describeWith(
  node,
  python,
  go,
)('with each runner', () => {
  for (const [runner, { command, file, unit = file, bail }] of Object.entries(RUNNERS)) {
    const usualTest = testIf(runner === 'pytest');

    usualTest(`${runner}: a retry and then a later attempt run only what failed, and quarantine excuses`, async () => {
      const list = listing(unit('c'), runner === 'go' ? 'TestIt/sub' : undefined);
      const { run, ran } = await suite(
        runner,
        { a: 0, b: 2, c: 99 },
        { 'retry-failed': 1, quarantine: 'q.yml', 'upload-failures': true },
        list,
      );
      expect((await run.shard(1)).outcome).toBe('failure');
      expect(ran()).toBe('abbc');
      passed(await run.shard(1, {}, { attempt: 2 }));
      expect(ran()).toBe('abbbc');

      const merge = passed(await run.merge({}, { attempt: 2 }));
      const each = runner === 'go' ? 2 : 1;
      const counts = { tests: 3 * each, passed: 2 * each, flaky: each, failed: 0, quarantined: each };
      expect(merge.outputs).toMatchObject(Object.fromEntries(Object.entries(counts).map(([key, n]) => [key, `${n}`])));
      expect(merge.summary).toMatch(/Flaky tests.*failure \d.*Quarantine/s);
    });

    if (!bail) continue;
    const bailTest = testIf(runner === 'mocha');
    bailTest(`${runner}: files that ${bail} left out are not taken as passed`, async () => {
      const { run } = await suite(runner, { a: 1, b: 99 }, { command: `${command} ${bail}` });
      await run.shard(1);
      expect((await run.shard(1, {}, { attempt: 2 })).outcome).toBe('failure');
    });
  }

  const crashes = {
    node: {
      'a.test.js': `const it = require('node:test'); it('a', () => { throw 1; }); it('b', async () => { await new Promise((end) => setTimeout(end, 200)); process.kill(process.pid, 9); });`,
    },
    go: { 'a/it_test.go': 'package it\nimport "testing"\nfunc TestIt(t *testing.T) { panic("no") }\n' },
    jest: { 'a.test.js': `require('./absent');` },
    vitest: { 'a.test.js': `import './absent';` },
    pytest: { 'test_a.py': 'import absent\n' },
    mocha: { 'test/a.js': `describe('s', () => { before(() => { throw new Error(); }); it('a', () => {}); });` },
  };
  for (const [runner, files] of Object.entries(crashes)) {
    const { file, unit = file } = RUNNERS[runner];
    testIf(runner === 'node')(`${runner}: quarantine excuses no crash`, async () => {
      const { run } = await suite(runner, { b: 0 }, { quarantine: 'q.yml' }, { ...files, ...listing(unit('a')) });
      expect((await run.shard(1)).outcome).toBe('failure');
      expect((await run.merge()).outputs).toMatchObject({ failed: '1', quarantined: '0' });
    });
  }

  slowTest('what follows the tests in a command still decides after a failure in quarantine', async () => {
    const { run } = await suite('node', { a: 99, b: 0 }, { quarantine: 'q.yml' }, listing('a.test.js', 'a'));
    expect(errorsOf(await run.shard(1, { command: 'node --test && exit 3', files: '*.test.js' }))).toContain(
      'exit code 3',
    );
    passed(await run.shard(1, { command: 'node --test && true', files: '*.test.js' }, { attempt: 2 }));
  });

  slowTest('a test that depends on another file runs again with it', async () => {
    const marked = (name, mark, failures) =>
      `import pytest\n${RUNNERS.pytest.source(name, failures).replace('def', `@pytest.mark.dependency(${mark})\ndef`)}`;
    const files = {
      'test_a.py': marked('a', '', 0),
      'test_b.py': marked('b', 'depends=["test_a.py::test_a"], scope="session"', 1),
    };
    const { run, ran } = await suite('pytest', { c: 0 }, RETRIED_BY_ACTION, files);
    passed(await run.shard(1));
    expect(ran()).toBe('aabbcc');
  });

  slowTest('a failed test that is skipped on its own has all files run again', async () => {
    const files = {
      'test/a.js': `it('a', () => { global.ready = true; });`,
      'test/b.js': `it('b', function () { if (!global.ready) this.skip(); throw new Error(); });`,
    };
    const { run } = await suite('mocha', {}, { 'retry-failed': 1 }, files);
    expect(errorsOf(await run.shard(1))).toContain('1 test failed');
  });

  slowTest('a cut file that is flaky counts once', async () => {
    const { source } = RUNNERS.pytest;
    const files = {
      'test_big.py': source('a', 0) + source('b', 2),
      't.json': { 'test_big.py::test_a': 9, 'test_big.py::test_b': 9 },
    };
    const { run } = await suite(
      'pytest',
      {},
      { total: 2, timings: 't.json', 'split-files': true, ...RETRIED_BY_ACTION },
      files,
    );
    (await run.shards(2)).forEach(passed);
    expect(reported(passed(await run.merge()))).toEqual(['test_big.py: test_a: passed', 'test_big.py: test_b: flaky']);
  });

  slowTest.each([
    [
      'vitest',
      { 'vitest.config.mjs': 'export default { test: { coverage: { enabled: true, thresholds: { lines: 100 } } } };' },
      {},
    ],
    [
      'mocha',
      { 'package.json': { scripts: { test: 'nyc --cache=false mocha', posttest: 'nyc check-coverage --lines 100' } } },
      { command: 'npm test' },
    ],
  ])('%s keeps the coverage of a failed attempt', async (runner, settings, inputs) => {
    const { file, source } = RUNNERS[runner];
    const load = (name) =>
      runner === 'vitest' ? `import { ${name} } from './lib.js';` : `const { ${name} } = require('../lib.js');`;
    const calling = (name, failures) => `${load(name)} ${name}(); ${source(name, failures)}`;
    const exported = runner === 'vitest' ? 'export { a, b };' : 'module.exports = { a, b };';
    const files = {
      ...settings,
      'lib.js': `function a() {\n  return 1;\n}\nfunction b() {\n  return 2;\n}\n${exported}`,
      [file('a')]: calling('a', 0),
      [file('b')]: calling('b', 1),
    };
    const { run, ran } = await suite(runner, {}, inputs, files);
    await run.shard(1);
    passed(await run.shard(1, {}, { attempt: 2 }));
    expect(ran()).toBe('abb');
    expect(passed(await run.merge()).summary).toMatch(/<td>100%<\/td><td>✅ 100%/);
  });

  slowTest('a package of a workspace that passed does not run again', async () => {
    const { source } = RUNNERS.node;
    const member = (name, failures) => ({
      [`p/${name}/package.json`]: { name, scripts: { test: 'node --test' } },
      [`p/${name}/it.test.js`]: source(name, failures),
    });
    const files = { 'package.json': { workspaces: ['p/*'] }, ...member('a', 0), ...member('b', 1) };
    const { run, ran } = await suite('node', {}, { command: 'npm test --workspaces' }, files);
    await run.shard(1);
    passed(await run.shard(1, {}, { attempt: 2 }));
    expect(ran()).toBe('abb');
    expect(reported(passed(await run.merge()))).toEqual(['p/a/it.test.js: a: passed', 'p/b/it.test.js: b: flaky']);
  });
});

describe('pitcrew run --rerun-failed', () => {
  test('runs one file of Jest again, and has the counts and the coverage of the whole suite', async () => {
    const { source } = RUNNERS.jest;
    const signs = { a: 1, b: -1, c: 0 };
    const tests = Object.entries(signs).map(([name, n]) => [
      `${name}.test.js`,
      `require('./sign')(${n}); ${source(name, name === 'b' ? 1 : 0)}`,
    ]);
    const inputs = {
      command: `node "${path.join(root, 'node_modules/jest/bin/jest.js')}" -i --cacheDirectory=.cache`,
      files: '*.test.js',
      shards: '1',
      coverage: 'true',
      rerun: 'failed',
      'coverage-threshold': 'lines: 100, branches: 100',
    };
    const { pitcrew, directory, folder } = await project({
      ...Object.fromEntries(tests),
      'package.json': {},
      'sign.js':
        'module.exports = (n) => {\n  if (n > 0)\n    return 1;\n  if (n < 0)\n    return -1;\n  return 0;\n};\n',
    });
    const log = path.join(directory, 'ran');
    const jobs = {
      tests: { uses: 'OWNER/pitcrew/.github/workflows/sharded-tests.yml@v1', with: { ...inputs, env: `RAN=${log}` } },
    };
    writeFiles(folder, { 'ci.yml': `on: push\njobs: ${JSON.stringify(jobs)}` });

    expect((await pitcrew('run ci.yml')).stdout).toContain('3 tests: 2 passed, 1 failed');
    const { status, stdout } = await pitcrew('run ci.yml --rerun-failed');
    expect(stdout).toMatch(/2 files passed in attempt 1.*3 tests: 3 passed \(1 flaky\)/s);
    expect({ status, ran: [...readFileSync(log, 'utf8')].sort().join('') }).toEqual({ status: 0, ran: 'abbc' });
  });
});
