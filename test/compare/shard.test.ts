import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { writeFiles } from '@pitcrew/local/testing';
import { lcovLines } from '../../scripts/compare/shard/coverage.ts';
import { differences } from '../../scripts/compare/shard/outcome.ts';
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

  test('finds the same tests, verdict and coverage', async () => {
    const files = { 'test_a.py': 'def test_a(): pass\n', 'test_b.py': 'class TestB:\n  def test_b(self): assert 0\n' };
    const { status, stdout } = await compare(files, '--command=pytest --cov=.', '--with=coverage=true');
    expect(stdout).toMatch(/Plain: red, 2 tests \(1 failed\), \d coverage.*run 2: red, 2 tests.*Same\./s);
    expect(status).toBe(0);
  });

  test('refuses to compare coverage that the plain command does not write', async () => {
    const { status, stderr } = await compare({ 'test_a.py': 'def test_a(): pass\n' }, '--with=coverage=true');
    expect([status, stderr]).toEqual([2, expect.stringContaining('The plain command wrote no coverage')]);
  });

  slowTest('fails when a test needs what another file leaves behind', async () => {
    const files = {
      'test_a.py': 'def test_a(): open("made", "w").close()\n',
      'test_b.py': 'def test_b(): open("made").close()\n',
    };
    const { status, stdout } = await compare(files);
    expect(stdout).toMatch(/is green, and the sharded run red.*test_b test_b: passed.*test_b: failed.*Different\./s);
    expect(status).toBe(1);
  });
});

test('a test that is counted twice, and a line that is covered on one side, are differences', () => {
  const outcome = (tests, hits) => ({ passed: true, tests, coverage: lcovLines(`SF:a.js\nDA:1,${hits}`, String) });
  expect(differences(outcome(['a'], 1), outcome(['a'], 2))).toEqual([]);
  expect(differences(outcome(['a'], 1), outcome(['a', 'a'], 0)).join('\n')).toMatch(
    /only in the sharded run \(1\):\n {2}a\n.*line 1: covered.*line 1: not covered/s,
  );
});
