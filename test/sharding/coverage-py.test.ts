// coverage.py combines and judges its own data.
import { renameSync, rmSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { describeWith, exec, passed, sandbox } from '../support/index.ts';
import { slowTest } from '../support/tiers.ts';
import { pythonCallers } from './python-tools.ts';
import { errorsOf, expectVerdict, filesOf, warningsOf, workflowRun } from './support.ts';
import { pytest } from './tools.ts';

const [tool, newest] = [await pythonCallers(), await pytest()];

const calls = (...values) =>
  `from src.sign import sign\ndef test_it():\n${values.map((n) => `  sign(${n})\n`).join('')}`;
const SETTINGS = '[run]\nbranch = true\nsource = src\n[report]\nfail_under = 100\n';
/** Covered in full, but by no file alone. */
const FULL = {
  '.coveragerc': SETTINGS,
  'src/__init__.py': '',
  'src/sign.py': 'def sign(n):\n    if n > 0:\n        return 1\n    if n < 0:\n        return -1\n    return 0\n',
  'test_a.py': calls(1, 0),
  'test_b.py': calls(-1),
};
const LACKING = { ...FULL, 'test_a.py': calls(1) };
const MISS = 'Coverage of the total is 80.00%; the threshold of coverage.py is 100%.';
const SPLIT = [['test_a.py'], ['test_b.py']];

describeWith(tool && newest)('coverage.py', () => {
  const both = async (verdict, files, inputs, { bin } = tool) =>
    expectVerdict(verdict, await sandbox(), { files, inputs, path: [bin] });
  const start = async (files, inputs) => workflowRun(await sandbox(), { files, inputs, path: [tool.bin] });

  test('7.6.1 merges branches in full, and test-merge has the combined file', async () => {
    const run = await start(FULL, { command: 'coverage run -m pytest && coverage report', coverage: true });
    expect((await run.shards(2)).map(passed).map(filesOf)).toEqual(SPLIT);
    const { outputs } = passed(await run.merge({ 'coverage-threshold': 'branches: 100', 'output-directory': '.' }));
    const count =
      'import coverage; d = coverage.CoverageData(); d.read(); print(max(map(len, map(d.lines, d.measured_files()))))';
    expect(await exec(path.join(tool.bin, 'python'), ['-c', count], { cwd: outputs['coverage-path'] })).toBe('6\n');
  });

  test('judges the sum where the command combines and reports', async () => {
    const command = 'coverage run -p -m pytest && coverage combine && coverage xml && coverage report';
    const { shards, merge } = await both('failure', LACKING, { command }, newest);
    expect(shards.map(passed).map(filesOf)).toEqual(SPLIT);
    expect(errorsOf(merge)).toBe(MISS);
  });

  test('applies the fail_under of a bare "coverage run" only with "coverage"', async () => {
    const command = 'coverage run -m pytest';
    await both('success', LACKING, { command });
    const run = await start(LACKING, { command, coverage: true });
    (await run.shards(2)).forEach(passed);
    expect(errorsOf(await run.merge())).toBe(MISS);
  });

  test('combines the data of shards whose workspaces have different paths', async () => {
    const box = await sandbox();
    const elsewhere = `${box.folders.home}-elsewhere`;
    const move = ({ workspace }) => {
      renameSync(workspace, elsewhere);
      symlinkSync(elsewhere, workspace);
    };
    const run = workflowRun(box, { files: FULL, inputs: { command: 'pytest --cov', total: 2 }, path: [tool.bin] });
    passed(await run.shard(1, {}, { prepare: move }));
    rmSync(elsewhere, { recursive: true });
    passed(await run.shard(2));
    expect(passed(await run.merge()).summary).toContain('100% (coverage.py)');
  });

  slowTest('is not split if the command removes its configuration', async () => {
    const command = 'cp settings .coveragerc && pytest --cov && rm .coveragerc';
    const { merge } = await both('success', { ...FULL, settings: SETTINGS }, { command });
    expect(warningsOf(merge)).toContain('it removes what coverage.py needs');
  });

  test('never counts our files', async () => {
    const files = { ...FULL, '.coveragerc': '[report]\nfail_under = 100' };
    const { shards } = await both('success', files, { command: 'pytest --cov', coverage: true }, newest);
    for (const { log } of shards) expect(log).not.toMatch(/sitecustomize|pitcrew-hooks/);
  });

  slowTest('never counts our files where it starts with Python itself', async () => {
    const files = { ...FULL, '.coveragerc': '[run]\nparallel = true\n[report]\nfail_under = 100' };
    const command = 'COVERAGE_PROCESS_START=.coveragerc python -m pytest && coverage combine && coverage report';
    const { merge } = await both('success', files, { command }, newest);
    expect(merge.summary).toContain('100% (coverage.py)');
  });

  slowTest('takes the options of "coverage report"', async () => {
    const files = { ...LACKING, 'src/unused.py': 'a = 1\n' };
    const command = 'coverage run -m pytest && coverage report --omit src/unused.py --fail-under 80';
    const { merge } = await both('success', files, { command, coverage: true });
    expect(merge.summary).toContain('80% (coverage.py)');
  });

  slowTest('adds to data that an earlier part has left', async () => {
    const files = { ...LACKING, 'test_c.py': calls(0), 'test_d.py': calls(0) };
    const command = 'pytest --cov --cov-fail-under=0 test_[ab].py && pytest --cov --cov-append test_[cd].py';
    const { shards } = await both('success', files, { command });
    expect(shards.map(filesOf).map(({ length }) => length)).toEqual([2, 2]);
  });

  test('a miss that make ignores fails nothing, and one shard runs the command from then on', async () => {
    const box = await sandbox();
    const files = { ...LACKING, Makefile: 'test:\n\tcoverage run -m pytest\n\t-coverage report\n' };
    const project = { files, inputs: { command: 'make test' }, path: [tool.bin] };
    expect(warningsOf((await expectVerdict('success', box, project)).merge)).toBe(MISS);
    expect((await workflowRun(box, project).shards(2)).map(passed).map(filesOf)).toEqual([SPLIT.flat(), []]);
  });

  slowTest('judges in an environment of tox', async () => {
    const tox = `[tox]\nskipsdist = true\nenvlist = a, report
[testenv]\nallowlist_externals = coverage\ncommands = coverage run -p -m pytest
[testenv:report]\ncommands =\n  coverage combine\n  coverage report`;
    const { shards, merge } = await both('failure', { ...LACKING, 'tox.ini': tox }, { command: 'tox' });
    expect(shards.map(passed).map(filesOf)).toEqual(SPLIT);
    expect(errorsOf(merge)).toBe(MISS);
  });

  slowTest.each([
    'pytest --cov --cov-report=xml && grep -q \'line-rate="1" branch\' coverage.xml',
    'pytest --junitxml=r.xml && grep -q \'tests="2"\' r.xml',
    'coverage run -m pytest && test "$(coverage report --format=total)" = 100',
  ])('a reader gets all or nothing: %s', async (command) => {
    const { merge } = await both('success', FULL, { command });
    expect(merge.outputs.tests).toBe('2');
  });

  test('keeps the data of a part from other readers', async () => {
    const reader = 'import coverage; d = coverage.CoverageData(); d.read(); assert len(d.measured_files()) == 1';
    const files = { 'test_a.py': 'def test_it(): pass', 'test_b.py': 'def test_it(): pass' };
    const { shards } = await both('failure', files, { command: `coverage run -m pytest && python -c "${reader}"` });
    expect(shards[0].outcome).toBe('failure');
  });

  slowTest('counts what a failing test in quarantine covers', async () => {
    const files = {
      ...FULL,
      'test_b.py': `${calls(-1)}  assert 0`,
      'q.yml': '- { file: test_b.py, until: 2999-01-01, reason: r }',
    };
    const run = await start(files, { command: 'coverage run -m pytest && coverage report', quarantine: 'q.yml' });
    (await run.shards(2)).forEach(passed);
    expect(passed(await run.merge()).summary).toContain('100% (coverage.py)');
  });

  slowTest('judges a re-run by its own data', async () => {
    const run = await start(FULL, { command: 'pytest --cov', total: 2 });
    (await run.shards(2)).forEach(passed);
    passed(await run.shard(1, {}, { attempt: 2, files: LACKING }));
    expect(errorsOf(await run.merge({}, { attempt: 2 }))).toBe(MISS);
  });
});
