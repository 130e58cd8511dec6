// Whatever starts pytest, the hook meets it, and the tests notice nothing.
import { expect, test } from '@jest/globals';
import { launchers } from '../pip-install/managers.ts';
import { describeWith, passed, sandbox } from '../support/index.ts';
import { slowTest, testIf } from '../support/tiers.ts';
import { oldPytest, pythonCallers } from './python-tools.ts';
import { expectVerdict, filesOf, reported, workflowRun } from './support.ts';

const [tool, old] = [await pythonCallers(), await oldPytest()];

/** Says that it ran, and fails if it sees anything of ours. */
const source = (name) => `import os, sys
def test_it():
    print("\\nran ${name}")
    seen = [os.environ.get(name, "") for name in ("PYTHONPATH", "NODE_OPTIONS", "SPEC_OPTS")] + sys.path
    assert not [value for value in seen if "rspec-hook" in value or "preload.cjs" in value]
    for folder in os.pathsep.join(seen + [os.environ["PATH"]]).split(os.pathsep):
        assert not os.path.exists(os.path.join(folder, "..", "questions"))
`;
const PROJECT = { 'pytest.ini': '[pytest]\naddopts = -s', 'test_a.py': source('a'), 'test_b.py': source('b') };
const ranIn = ({ log }) => [...log.matchAll(/^ran (\w)/gm)].map(([, name]) => name).join('');

const TOX = '[tox]\nskipsdist = true\n[testenv]\nallowlist_externals = pytest\ncommands = pytest\n';
const NOX =
  'import nox\n@nox.session(python=False)\ndef tests(session): session.run("pytest", env={"PYTHONPATH": "src"})';
const PYPROJECT = '[project]\nname = "a"\nversion = "1"\n[tool.poetry]\npackage-mode = false';

describeWith(tool && old && launchers.uv && launchers.poetry)('pytest is met', () => {
  const start = async (command, files, bin = tool.bin) => {
    const env = { POETRY_VIRTUALENVS_CREATE: 'false', UV_OFFLINE: '1' };
    const project = { files: { ...PROJECT, ...files }, env, path: [bin, launchers.uv, launchers.poetry] };
    return workflowRun(await sandbox(), { ...project, inputs: { command } });
  };

  for (const [command, files, isUsual] of [
    ['tox -e py', { 'tox.ini': `${TOX}setenv = PYTHONPATH = src` }, true],
    ['tox -e py -q', { 'tox.ini': TOX }],
    ['nox', { 'noxfile.py': NOX }],
    ['uv run --no-project pytest', {}],
    ['poetry run pytest', { 'pyproject.toml': PYPROJECT }],
    ['make test', { Makefile: 'test:\n\tPYTHONPATH=src python -m pytest\n' }],
    ['PYTHONPATH=src pytest && echo done', {}, true],
    ['coverage run -m pytest', {}],
    ['python run.py', { 'run.py': 'import pytest\nraise SystemExit(pytest.main([]))' }],
  ]) {
    testIf(isUsual)(`under ${command}`, async () => {
      const run = await start(command, files);
      expect((await run.shards(2)).map(passed).map(ranIn)).toEqual(['a', 'b']);
      expect(passed(await run.merge()).outputs.tests).toBe('2');
    });
  }

  test('in version 6, and imports only its own files', async () => {
    const run = await start('pytest', { 'test_b.py': `print("\\nran B")\n${source('b')}` }, old.bin);
    expect((await run.shards(2)).map(passed).map(ranIn)).toEqual(['a', 'Bb']);
    expect(passed(await run.merge()).outputs.tests).toBe('2');
  });

  test('each time that a script starts it', async () => {
    const script = `import pytest, subprocess, sys
assert pytest.main(["test_a.py", "test_b.py"]) == 0
subprocess.run([sys.executable, "-m", "pytest", "test_c.py", "test_d.py"], check=True)
assert pytest.main(["test_e.py", "test_f.py"]) == 0`;
    const more = Object.fromEntries([...'cdef'].map((name) => [`test_${name}.py`, source(name)]));
    const run = await start('python run.py', { ...more, 'run.py': script });
    expect((await run.shards(2)).map(passed).map(ranIn)).toEqual(['ace', 'bdf']);
    expect(passed(await run.merge()).outputs.tests).toBe('6');
  });

  test('but not by "python -I", which runs whole', async () => {
    const plain = 'def test_it(): print("\\nran a")';
    const run = await start('python -I -m pytest', { 'test_a.py': plain, 'test_b.py': plain });
    expect(ranIn(passed((await run.shards(2))[0]))).toBe('aa');
    passed(await run.merge());
  });

  test('but not where a test starts it', async () => {
    const nesting = `import conftest, pytest, subprocess, sys, unittest
def test_child():
    child = subprocess.run([sys.executable, "-m", "pytest", "inner"], env=conftest.ENV, capture_output=True)
    assert b"2 passed" in child.stdout
def test_in_process(pytester):
    pytester.makepyfile(test_x="def test_x(): pass", test_y="def test_y(): assert 0")
    pytester.runpytest_inprocess().assert_outcomes(passed=1, failed=1)
def test_unittest():
    suite = unittest.TestSuite([unittest.FunctionTestCase(print), conftest.Inner("run_it")])
    assert unittest.TextTestRunner().run(suite).testsRun == 2`;
    const run = await start('pytest -p pytester test_a.py test_b.py', {
      'conftest.py':
        'import os, unittest\nENV = dict(os.environ)\nclass Inner(unittest.TestCase):\n  def run_it(_): pass',
      'inner/test_x.py': 'def test_it(): pass',
      'inner/test_y.py': 'def test_it(): pass',
      'test_a.py': nesting,
    });
    expect((await run.shards(2)).map(passed).map(filesOf)).toEqual([['test_a.py'], ['test_b.py']]);
    expect(reported(passed(await run.merge()))).toHaveLength(4);
  });

  slowTest('nor where a test of a pytest that has escaped starts it', async () => {
    const run = await start('python -I -m pytest test_a.py', {
      'test_a.py': `import subprocess, sys
def test_it(): assert b"2 passed" in subprocess.check_output([sys.executable, "-m", "pytest", "inner"])`,
      'inner/test_x.py': 'def test_it(): pass',
      'inner/test_y.py': 'def test_it(): pass',
    });
    (await run.shards(2)).forEach(passed);
    expect(passed(await run.merge()).outputs.tests).toBe('0');
  });

  test("and the project's own sitecustomize still runs", async () => {
    const files = {
      'site/sitecustomize.py': 'import builtins\nbuiltins.CUSTOM = 1',
      'test_a.py': 'import sitecustomize\ndef test_it(): assert CUSTOM and sitecustomize.builtins',
      'test_b.py': 'def test_it(): assert CUSTOM',
    };
    const inputs = { command: 'PYTHONPATH=site pytest' };
    const { shards } = await expectVerdict('success', await sandbox(), { files, inputs, path: [tool.bin] });
    expect(shards.map(filesOf)).toEqual([['test_a.py'], ['test_b.py']]);
  });

  slowTest('and a file gets the conftest.py that it would have got', async () => {
    const files = Object.fromEntries(
      ['a', 'b'].flatMap((name) => [
        [`${name}/conftest.py`, `${name} = 1`],
        [`${name}/test_${name}.py`, `from conftest import ${name}\ndef test_it(): pass`],
      ]),
    );
    const inputs = { command: 'pytest' };
    const { merge } = await expectVerdict('success', await sandbox(), { files, inputs, path: [tool.bin] });
    expect(merge.outputs.tests).toBe('2');
  });
});
