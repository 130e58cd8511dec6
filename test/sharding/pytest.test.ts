import { expect, test } from '@jest/globals';
import { describeWith, passed, sandbox } from '../support/index.ts';
import { errorsOf, expectVerdict, filesOf, reported, storedTimings, warningsOf, workflowRun } from './support.ts';
import { pytest } from './tools.ts';

const tool = await pytest();
const tests = (...names) => names.map((name) => `def test_${name}(): pass\n`).join('');

describeWith(tool)('pytest', () => {
  const start = async (files, inputs) => {
    const box = await sandbox();
    return { box, run: workflowRun(box, { files, inputs, path: [tool.bin] }) };
  };

  test('runs each file once in spite of a path in the command, with the coverage of an unsharded run', async () => {
    const calls = (n) => `from sign import sign\ndef test_it(): sign(${n})\n`;
    const files = {
      'pytest.ini': '[pytest]\npythonpath = src\naddopts = -q --import-mode=importlib --ignore=tests/ignored --cov=src',
      '.coveragerc': '[run]\nbranch = true\n[report]\nfail_under = 100',
      'src/sign.py': 'def sign(n):\n    if n > 0:\n        return 1\n    if n < 0:\n        return -1\n    return 0\n',
      'tests/test_a.py': calls(1),
      'tests/[é] x/test_a.py': calls(0),
      'tests/test_b c.py': calls(-1),
      'tests/test_none.py': '',
      'tests/ignored/test_x.py': 'raise Exception()',
    };
    const { box, run } = await start(files, { command: 'python -m pytest tests', coverage: true });
    (await run.shards(2)).forEach(passed);
    const after = [{ run: 'pytest tests --cov-report=lcov:whole.info' }];
    const merge = passed(
      await run.merge({ 'output-directory': '.', 'coverage-threshold': 'branches: 100' }, { after }),
    );
    expect(reported(merge)).toEqual(
      ['[é] x/test_a', 'test_a', 'test_b c'].map((name) => `tests/${name}.py: test_it: passed`),
    );
    const lines = (file) =>
      box
        .read(file)
        .split('\n')
        .filter((line) => line !== 'TN:')
        .sort();
    expect(lines('coverage/lcov.info')).toEqual(lines('whole.info'));
  });

  test('splits a long file by test, and loses no test that is new', async () => {
    const durations = { 'test_small.py::test_s': 1, 'test_big.py::test_deleted': 5 };
    for (const name of ['a', 'ab', 'b', 'p[x::y]', 'p[z]']) durations[`test_big.py::test_${name}`] = 10;
    const files = {
      '.test_durations': durations,
      'test_small.py': tests('s'),
      'test_big.py': `import pytest\n${tests('a', 'ab', 'abc', 'b')}
@pytest.mark.parametrize("n", ["x::y", "z", "new"])\ndef test_p(n): __import__("time").sleep(0.01)\n`,
    };
    const { box, run } = await start(files);
    const plan = passed(
      await run.plan({ files: 'test_*.py', timings: '.test_durations', shards: 3, 'split-files': true }),
    );
    expect(plan.log).toContain('Split by test: test_big.py');
    for (const shard of await run.shards(3, { command: 'pytest' }))
      expect(filesOf(passed(shard))).toContain('test_big.py');
    const names = ['a', 'ab', 'abc', 'b', 'p[new]', 'p[x::y]', 'p[z]'].map((name) => `test_${name}`);
    const expected = [...names.map((name) => `test_big.py: ${name}: passed`), 'test_small.py: test_s: passed'];
    expect(reported(passed(await run.merge()))).toEqual(expected.sort());
    expect(storedTimings(box)['test_big.py'].tests.map(([id]) => id)).toEqual(names);
  });

  test('under xdist, reports failures, retries, skips and inherited tests', async () => {
    const files = {
      'base.py': 'class Base:\n    def test_inherited(self): pass\n',
      'test_a.py': `import pytest, base\ndef test_bad():\n    assert 1 == 2\nclass TestChild(base.Base): pass
tries = []\n@pytest.mark.flaky(reruns=1)\ndef test_wobbly():\n    tries.append(1)\n    assert len(tries) > 1
@pytest.mark.xfail\ndef test_known(): assert False\n`,
      'test_b.py': 'import pytest\npytest.importorskip("absent")',
    };
    const { run } = await start(files, { command: 'pytest -n 2' });
    const [shard] = await run.shards(1);
    const merge = await run.merge();
    expect(reported(merge)).toEqual([
      'test_a.py: TestChild::test_inherited: passed',
      'test_a.py: test_bad: failed',
      'test_a.py: test_known: skipped',
      'test_a.py: test_wobbly: flaky',
      'test_b.py: The whole file: skipped',
    ]);
    expect(shard.annotations[0]).toMatchObject({ file: 'test_a.py', line: 3 });
    expect(errorsOf(merge)).toBe('1 test failed.\nShard 1 failed with exit code 1.');
  });

  test('a run that stops early with exit code 0 has the plain verdict', async () => {
    const files = {
      'test_a.py': `import pytest\n${tests('a')}def test_b(): pytest.exit("", 0)`,
      'test_b.py': tests('never'),
    };
    const run = workflowRun(await sandbox(), { files, inputs: { command: 'pytest' }, path: [tool.bin] });
    (await run.shards(2)).forEach(passed);
    expect(warningsOf(passed(await run.merge()))).toContain('because pytest.exit() ends the run early');
  });

  const LEAKS = `import pytest
@pytest.fixture(scope="session")
def pool():
    taken = []
    yield taken
    assert not taken
def test_leaks(pool): pool.append(1)
def test_last(pool): pass
`;
  const listing = (name) => ({ 'q.yml': `- { file: test_a.py, test: ${name}, until: 2999-01-01, reason: r }` });

  test('quarantine excuses a test with its parameters and its own fixtures, and no other', async () => {
    const source = `import pytest
@pytest.fixture
def own():
    yield
    assert 0
@pytest.mark.parametrize("n", [1, 2])
def test_p(n, own): pass
${tests('pp')}`;
    const { run } = await start(
      { 'test_a.py': source, ...listing('test_p') },
      { command: 'pytest -x', quarantine: 'q.yml' },
    );
    passed(await run.shard(1, { total: 1 }));
    expect(passed(await run.merge()).outputs).toMatchObject({ passed: '1', quarantined: '2' });
  });

  test.each([
    ['the last test in quarantine', listing('test_last'), { quarantine: 'q.yml' }],
    ['the only test that causes it in quarantine', listing('test_leaks'), { quarantine: 'q.yml' }],
    ['retries', {}, { 'retry-failed': 1 }],
  ])('a session fixture that fails at its teardown fails the run, also with %s', async (_, files, inputs) => {
    const { run } = await start({ 'test_a.py': LEAKS, ...files }, { command: 'pytest', ...inputs });
    expect((await run.shard(1, { total: 1 })).outcome).toBe('failure');
    expect(reported(await run.merge())).toContain('test_a.py: Error outside of a test: failed');
  });

  test('retries by pytest-rerunfailures, within one start', async () => {
    const files = { 'test_a.py': 'tries = []\ndef test_it():\n    tries.append(1)\n    assert len(tries) > 1' };
    const { run } = await start(files, { command: 'pytest', 'retry-failed': 1 });
    passed(await run.shard(1, { total: 1 }));
    expect(reported(passed(await run.merge()))).toEqual(['test_a.py: test_it: flaky']);
  });

  test('cuts no function whose ids are places in a set', async () => {
    const letters = [...'abcdefgh'];
    const files = {
      't.json': Object.fromEntries(letters.map((_, at) => [`test_a.py::test_it[pair${at}]`, 10])),
      'test_a.py': `import pytest
@pytest.mark.parametrize("pair", {(letter, 1) for letter in "abcdefgh"})
def test_it(pair): print("\\nran", pair[0])`,
    };
    const { run } = await start(files, { command: 'pytest -s', timings: 't.json', 'split-files': true });
    const shards = (await run.shards(2)).map(passed);
    expect(shards.map(filesOf)).toEqual([['test_a.py'], ['test_a.py']]);
    expect(shards.flatMap(({ log }) => log.match(/(?<=^ran )\w/gm) ?? []).sort()).toEqual(letters);
    expect(passed(await run.merge()).outputs.tests).toBe('8');
  });

  test('is not split by an option that goes by an earlier run, wherever it is given', async () => {
    const files = { 'pytest.ini': '[pytest]\naddopts = --sw', 'test_a.py': tests('a'), 'test_b.py': tests('b') };
    const inputs = { command: 'pytest --collect-only -q && pytest' };
    const { shards } = await expectVerdict('success', await sandbox(), { files, inputs, path: [tool.bin] });
    expect(shards.map(filesOf)).toEqual([['test_a.py', 'test_b.py'], []]);
    expect(shards[1].log).toContain('2 tests collected');
  });
});
