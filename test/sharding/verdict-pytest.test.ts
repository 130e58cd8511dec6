import { expect, test } from '@jest/globals';
import { describeWith, passed, sandbox } from '../support/index.ts';
import { slowTest } from '../support/tiers.ts';
import { errorsOf, expectVerdict, filesOf, reported, storedTimings, warningsOf } from './support.ts';
import { pytest } from './tools.ts';

const tool = await pytest();
const PASSES = 'def test_it(): pass\n';

describeWith(tool)('pytest has its own verdict', () => {
  const both = async (verdict, files, inputs, box) =>
    expectVerdict(verdict, box ?? (await sandbox()), {
      files,
      inputs: { command: 'pytest', ...inputs },
      path: [tool.bin],
    });

  // 9 of 10 statements and 3 of 4 branches, and two more branches that the pragma excuses: 14 of 16.
  const measured = (settings) => ({
    '.coveragerc': `[run]\nbranch = true\n[report]\n${settings}`,
    'src/__init__.py': '',
    'src/sign.py':
      'def sign(n):\n    if n > 0:\n        return 1\n    if n < 0:\n        return -1\n    return 0\n' +
      'def one(n):\n    if n:  # pragma: no branch\n        n = 1\n    return n\n',
    'test_a.py': 'from src.sign import *\ndef test_it(): sign(1); one(1)\n',
    'test_b.py': 'from src.sign import *\ndef test_it(): sign(-1)\n',
  });

  test("fail_under is held against coverage.py's own total", async () => {
    const { shards, merge } = await both('failure', measured('fail_under = 89'), { command: 'pytest --cov=src' });
    shards.forEach(passed);
    expect(errorsOf(merge)).toBe('Coverage of the total is 87.50%; the threshold of coverage.py is 89%.');
    expect(merge.summary).toContain('as coverage.py');
  });

  slowTest('fail_under is met by rounding, also under xdist', async () => {
    await both('success', measured('fail_under = 88'), { command: 'pytest --cov=src -n 2' });
  });

  test('tests that "files" leaves out are named, and a file that pytest ignores is no failure', async () => {
    const files = {
      'pytest.ini': '[pytest]\naddopts = --doctest-modules --ignore=tests/test_ignored.py',
      'tests/test_a.py': PASSES,
      'tests/test_ignored.py': 'raise Exception()',
      'tests/pay_test.py': PASSES,
      'documented.py': '"""\n>>> 1\n1\n"""',
      'plain.py': '',
    };
    const { merge } = await both('success', files, { files: 'tests/**/test_*.py' });
    expect(warningsOf(merge)).toMatch(/2 test files that no shard ran.*: documented.py, tests\/pay_test.py\.$/);
  });

  test('a mark that selects nothing fails the merge', async () => {
    const { merge } = await both(
      'failure',
      { 'test_a.py': PASSES, 'test_b.py': PASSES },
      { command: 'pytest -m smoek' },
    );
    expect(errorsOf(merge)).toContain('No shard selected any test');
  });

  slowTest('a selection that only one shard has a test of passes, also by id', async () => {
    const files = { 'test_a.py': `${PASSES}def test_no(): assert 0\n`, 'test_b.py': PASSES };
    await both('success', files, { command: 'pytest -k test_b' });
    await both('success', files, { command: 'pytest test_a.py::test_it test_b.py' });
  });

  const CUT = { timings: 't.json', 'split-files': true };
  const timed = (...ids) => ({ 't.json': Object.fromEntries(ids.map((id) => [`test_big.py::${id}`, 10])) });

  test('a part that fails runs whole, counts once, and is not cut again', async () => {
    const box = await sandbox();
    const source = 'seen = []\ndef test_a(): seen.append(1)\ndef test_b(): assert seen\n';
    const files = { ...timed('test_a', 'test_b'), 'test_big.py': source };
    const { merge } = await both('success', files, CUT, box);
    expect(reported(merge)).toEqual(['test_big.py: test_a: passed', 'test_big.py: test_b: passed']);
    expect(merge.summary).toMatch(/Files cut by test.*test_big.py.*not be cut again/s);
    const { shards } = await both('success', files, CUT, box);
    expect(shards.map(filesOf)).toEqual([['test_big.py'], []]);
  });

  test('a part that newly skips runs whole, which shows the broken test', async () => {
    const source =
      'import pytest\nseen = []\ndef test_a(): seen.append(1)\ndef test_b():\n  if not seen: pytest.skip()\n  assert 0\n';
    const { merge } = await both('failure', { ...timed('test_a', 'test_b'), 'test_big.py': source }, CUT);
    expect(reported(merge)).toEqual(['test_big.py: test_a: passed', 'test_big.py: test_b: failed']);
  });

  slowTest('a class stays whole, with a test that is newer than the timings', async () => {
    const source =
      'class TestSteps:\n  seen = []\n  def test_a(self): self.seen.append(1)\n  def test_new(self): assert self.seen\n' +
      '  def test_b(self): assert self.seen\ndef test_x(): pass\ndef test_y(): pass\n';
    const files = { ...timed('TestSteps::test_a', 'TestSteps::test_b', 'test_x', 'test_y'), 'test_big.py': source };
    const { merge } = await both('success', files, CUT);
    expect(merge.summary).toContain('In parts');
  });

  test('tests that depend on those of another file stay with them', async () => {
    const files = {
      'test_a.py': 'import pytest\n@pytest.mark.dependency()\ndef test_a(): pass\n',
      'test_b.py':
        'import pytest\n@pytest.mark.dependency(depends=["test_a.py::test_a"], scope="session")\ndef test_b(): assert 0\n',
    };
    const { shards } = await both('failure', files);
    expect(shards.map(filesOf)).toEqual([['test_a.py', 'test_b.py'], []]);
  });

  slowTest('an order that conftest.py declares keeps a file whole', async () => {
    const files = {
      ...timed('test_a', 'test_b'),
      'conftest.py': 'def pytest_itemcollected(item): item.add_marker("incremental")\n',
      'test_big.py': 'seen = []\ndef test_a(): seen.append(1)\ndef test_b(): assert not seen\n',
    };
    const { merge } = await both('failure', files, CUT);
    expect(merge.outputs.tests).toBe('2');
  });

  test('make passes the arguments on by the recipe, and loading is timed', async () => {
    const box = await sandbox();
    const files = {
      Makefile: 'test:\n\tpytest $(ARGS)\n',
      'test_a.py': `import time\ntime.sleep(0.3)\n${PASSES}`,
      'test_b.py': PASSES,
    };
    const { shards } = await both('success', files, { command: 'make test ARGS="$*"', runner: 'pytest' }, box);
    expect(shards.map(filesOf)).toEqual([['test_a.py'], ['test_b.py']]);
    expect(storedTimings(box)['test_a.py'].seconds).toBeGreaterThanOrEqual(0.3);
  });
});
