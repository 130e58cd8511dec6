import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { writeFiles } from '@pitcrew/local/testing';
import { lcovLines } from '../../scripts/compare/shard/coverage.ts';
import { findDifferences } from '../../scripts/compare/shard/outcome.ts';
import { wasSplit } from '../../scripts/compare/shard/sharded.ts';
import { countTests } from '../../scripts/compare/shard/summaries.ts';
import { pytest } from '../sharding/tools.ts';
import { describeWith, root, sandbox } from '../support/index.ts';
import { slowTest } from '../support/tiers.ts';

const tool = await pytest();

describeWith(tool)('npm run compare -- shard', () => {
  async function compare(files, ...args) {
    const folder = path.join((await sandbox()).directory, 'project');
    writeFiles(folder, { 'pytest.ini': '', ...files });
    const script = [
      '--import',
      './scripts/json-imports.ts',
      'scripts/compare/main.ts',
      'shard',
      folder,
      '--setup=',
      ...args,
    ];
    const env = { ...process.env, PATH: tool.bin + path.delimiter + process.env.PATH };
    return spawnSync(process.execPath, script, { cwd: root, env, encoding: 'utf8' });
  }

  const PASSING = { 'test_a.py': 'def test_a(): pass\n', 'test_b.py': 'def test_b(): pass\n' };

  test('finds the same verdict, counts and coverage, green and broken', async () => {
    const { status, stdout } = await compare(
      PASSING,
      '--command=pytest --cov=. --cov-report=lcov:lcov.info',
      '--with=coverage=true',
      '--shards=2',
      '--break=echo "def test_c(): assert 0" >> test_b.py',
    );
    expect(stdout).toContain('Plain: green, 2 passed, 0 failed, 0 skipped, coverage of 2 lines');
    expect(stdout).toContain('Sharded, run 2: green, 2 passed, 0 failed');
    expect(stdout).toContain('Sharded, broken, run 3: red, 2 passed, 1 failed');
    expect(stdout).toContain('Same. Split.');
    expect(status).toBe(0);
  });

  test('counts every runner of the command, and notices when a failure stops it early', async () => {
    const args = [
      '--command=pytest test_a.py && pytest test_b.py',
      '--break=echo "def test_a(): assert 0" > test_a.py',
    ];
    const { stdout } = await compare(PASSING, '--plain-only', ...args);
    expect(stdout).toMatch(/Plain: green, 2 passed.*broken: red, 0 passed, 1 failed.*It stopped early/s);
  });

  test.each([
    ['--with=coverage=true', 'The plain command wrote no coverage'],
    ['--command=pytest > /dev/null', 'The plain command printed no count of tests'],
    ['--break=true', 'The plain command is still green after --break'],
    ['--shards=1', '--shards is "1"'],
    ['--pitcrew=docs', '--pitcrew is "docs"'],
  ])('refuses %s', async (option, message) => {
    const { status, stderr } = await compare(PASSING, option);
    expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
  });

  slowTest('fails when a test needs what another file leaves behind', async () => {
    const files = {
      'test_a.py': 'def test_a(): open("made", "w").close()\n',
      'test_b.py': 'def test_b(): open("made").close()\n',
    };
    const { status, stdout } = await compare(files);
    expect(stdout).toMatch(/is green, and the sharded run red.*sharded run 1 passed, 1 failed.*Different\./s);
    expect(status).toBe(1);
  });
});

const SUMMARIES = {
  Jest: 'Test Suites: 1 failed, 1 total\nTests:       1 failed, 1 skipped, 1 todo, 3 passed, 6 total\nSnapshots:   1 passed, 1 total',
  Vitest: ' Test Files  1 failed (1)\n      Tests  1 failed | 3 passed | 1 skipped | 1 todo (6)',
  Mocha: '  3 passing (12ms)\n  2 pending\n  1 failing',
  'node:test': 'ℹ tests 6\nℹ suites 1\nℹ pass 3\nℹ fail 1\nℹ cancelled 0\nℹ skipped 1\nℹ todo 1',
  Playwright: '  1 failed\n  1 flaky\n  1 skipped\n  1 did not run\n  2 passed (1.2s)',
  pytest: '=== 1 failed, 3 passed, 1 skipped, 4 deselected, 1 xfailed, 2 warnings in 61.20s (0:01:01) ===',
  'pytest -q': '3 passed, 2 skipped, 1 error in 0.12s',
  unittest: 'Ran 6 tests in 0.003s\n\nFAILED (errors=1, skipped=1, expected failures=1)',
  RSpec: '6 examples, 1 failure, 2 pending',
  Go: ['--- FAIL', '    --- PASS', '--- PASS', '--- PASS', '--- SKIP', '--- SKIP']
    .map((result) => `${result}: TestA (0.00s)`)
    .join('\n'),
  'Go with -json': ['fail', 'pass', 'pass', 'pass', 'skip', 'skip']
    .map((Action) => JSON.stringify({ Action, Package: 'a', Test: 'TestA' }))
    .concat('{"Action":"fail","Package":"a"}')
    .join('\n'),
};

test.each(Object.entries(SUMMARIES))('counts the summary of %s, also behind a prefix and in colour', (_, summary) => {
  for (const prefix of ['', '@scope/a:test: ', 'packages/a test: ', '[unit] ', '\u001B[35ma:\u001B[0m ']) {
    const log = summary.replace(/^/gm, prefix);
    expect(countTests(log)).toEqual({ passed: 3, failed: 1, skipped: 2 });
  }
});

const outcome = (passed, failed, hits = 1) => ({
  passed: failed === 0,
  counts: { passed, failed, skipped: 0 },
  coverage: lcovLines(`SF:a.js\nDA:1,${hits}`, String),
});

test('a test that is counted twice, and a line that is covered on one side, are differences', () => {
  expect(findDifferences(outcome(1, 0, 1), outcome(1, 0, 2))).toEqual([]);
  expect(findDifferences(outcome(1, 0, 1), outcome(2, 0, 0)).join('\n')).toMatch(
    /has 1 passed.*sharded run 2 passed.*line 1: covered.*line 1: not covered/s,
  );
});

test('after an early stop the shards may run more tests, but one must fail', () => {
  expect(findDifferences(outcome(1, 1), outcome(5, 1), true)).toEqual([]);
  expect(findDifferences(outcome(1, 1), { ...outcome(5, 0), passed: false }, true)).toEqual([
    'A test failed in the plain run, and none in the sharded run.',
  ]);
});

test('a run is not split if one shard has all the files, or prints all the tests', () => {
  const share = (files, tests) => ({ files, tests });
  expect(wasSplit({ shares: [share(1, 2), share(1, 2)] }, 4)).toBe(true);
  expect(wasSplit({ shares: [share(2, 0), share(0, 0)] }, 4)).toBe(false);
  expect(wasSplit({ shares: [share(1, 4), share(1, 4)] }, 4)).toBe(false);
});
