import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { project } from '../cli/support.ts';
import { describeWith, npmTool, passed, root, sandbox } from '../support/index.ts';
import { slowTest } from '../support/tiers.ts';
import { errorsOf, plainProject } from './support.ts';
import { pytest } from './tools.ts';

// The other tests have the newest Jest.
const jest29 = await npmTool('jest-29', { jest: '29.7.0' });

const REUSABLE = 'OWNER/pitcrew/.github/workflows/sharded-tests.yml@v1';
const EMPTY_LOCK = { lockfileVersion: 3, packages: { '': {} } };
const example = (name) => ({ 'ci.yml': readFileSync(path.join(root, 'examples', name), 'utf8') });

describeWith(jest29)('the Jest example', () => {
  slowTest('passes under pitcrew run, on coverage that no shard reaches alone', async () => {
    // The installed one, as installing it again would take longer than all the rest.
    const jest = path.join(jest29.folder, 'node_modules/jest/bin/jest.js');
    const { pitcrew } = await project({
      ...example('shard-jest.yml'),
      'package.json': { scripts: { test: `node "${jest}" --cacheDirectory=.cache` } },
      'package-lock.json': EMPTY_LOCK,
      'sign.js': 'module.exports = (n) => {\n  if (n > 0)\n    return 1;\n  return -1;\n};\n',
      'plus.test.js': `test('plus', () => expect(require('./sign')(2)).toBe(1));`,
      'minus.test.js': `test('minus', () => expect(require('./sign')(-2)).toBe(-1));`,
    });
    const { status, stdout } = await pitcrew('run ci.yml --parallel 1');
    expect(stdout).toMatch(/Shard 1: 1 passed.*Shard 2: 1 passed.*Stored the timings of 2 files.*2 tests: 2 passed/s);
    expect(status).toBe(0);
  });
});

describeWith(await pytest())('the pytest example', () => {
  slowTest('passes under pitcrew run, and the reusable workflow then needs only one shard', async () => {
    const inputs = { 'python-version': '3.11', command: 'python -m pytest --cov=src' };
    const calls = (n) => `from src.sign import sign\ndef test_it(): assert sign(${n}) == ${n}\n`;
    const { pitcrew } = await project({
      ...example('shard-pytest.yml'),
      'reusable.yml': `on: push\njobs: ${JSON.stringify({ tests: { uses: REUSABLE, with: inputs } })}`,
      // The runner's own setup-python makes a virtual environment in each job, which takes longer than all the rest.
      'python/action.yml': {
        inputs: { 'python-version': {}, 'allow-prereleases': {} },
        runs: { using: 'composite', steps: [{ run: 'true', shell: 'bash' }] },
      },
      'requirements.txt': 'pytest==9.2.0\n',
      'requirements-dev.txt': 'pytest-cov==7.1.0\n',
      'src/sign.py': 'def sign(n):\n    if n > 0:\n        return 1\n    return -1\n',
      'tests/test_plus.py': calls(1),
      'tests/test_minus.py': calls(-1),
    });
    const run = (workflow) => pitcrew(`run ${workflow} --parallel 1 --action actions/setup-python=python`);
    const { status, stdout } = await run('ci.yml');
    expect(stdout).toMatch(/Planned 4 shards.*Shard 1: 1 passed.*Shard 2: 1 passed.*2 tests: 2 passed/s);
    expect(status).toBe(0);
    const reused = await run('reusable.yml');
    expect([reused.stdout, reused.status]).toEqual([
      expect.stringMatching(/Planned 2 files in 1 shard.*2 tests: 2 passed/s),
      0,
    ]);
  });
});

test('the reusable workflow plans, shards and merges, and a re-run of its failed jobs keeps the plan', async () => {
  const { files, inputs } = plainProject({ 'a.t': 1, 'b.t': 2, 'c.t': 3 });
  const setup = 'if [ "$GITHUB_RUN_ATTEMPT" = 1 ]; then printf fail > b.t; fi';
  const jobs = {
    suite: {
      uses: REUSABLE,
      with: { ...inputs, shards: '2', setup, 'node-version': '24' },
    },
    after: { needs: 'suite', 'runs-on': 'local', steps: [{ run: 'echo "ran ${{ needs.suite.outputs.passed }}"' }] },
  };
  const lock = { 'package.json': {}, 'package-lock.json': EMPTY_LOCK };
  const first = await (await sandbox()).runWorkflow({ on: 'push', jobs }, { files: { ...files, ...lock } });
  expect(errorsOf(first)).toContain('1 test failed.\nShard 2 failed with exit code 1.\nThe job "shard" failed.');
  const { log } = passed(await first.rerunFailed());
  expect(log).toMatch(/Shard 2 of 2 has 1 file.*ran 3/s);
  expect(log).not.toContain('Shard 1 of 2');
});
