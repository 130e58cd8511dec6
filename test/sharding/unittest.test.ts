import { expect, test } from '@jest/globals';
import { describeWith, passed, sandbox } from '../support/index.ts';
import { slowTest, testIf } from '../support/tiers.ts';
import { pythonCallers } from './python-tools.ts';
import { expectVerdict, filesOf, reported, storedTimings, workflowRun } from './support.ts';

const tool = await pythonCallers();
const cases = (body, base = 'unittest.TestCase') => `import unittest\nclass Cases(${base}):\n${body}\n`;
const PASSES = cases('  def test_it(self): pass');
const SUITE = { 'tests/__init__.py': '', 'tests/test_a.py': PASSES, 'tests/test_b.py': PASSES };

const both = async (verdict, files, command, box) =>
  expectVerdict(verdict, box ?? (await sandbox()), { files, inputs: { command }, path: [tool.bin] });

describeWith(tool)('unittest', () => {
  const RUNNER = `import sys, unittest
sys.exit(not unittest.TextTestRunner().run(unittest.defaultTestLoader.discover(".")).wasSuccessful())`;

  for (const [command, files, isUsual] of [
    ['python -m unittest', {}, true],
    ['python -m unittest tests.test_a.Cases.test_it tests/test_b.py'],
    ['coverage run -m unittest discover -s tests -t .'],
    ['python main.py discover', { 'main.py': 'import unittest\nunittest.main(module=None)' }],
    ['python run.py', { 'run.py': RUNNER }, true],
  ]) {
    testIf(isUsual)(`is split under ${command}`, async () => {
      const { shards, merge } = await both('success', { ...SUITE, ...files }, command);
      for (const { log } of shards) expect(log).toContain('Ran 1 test ');
      expect(reported(merge)).toEqual(['a', 'b'].map((name) => `tests/test_${name}.py: Cases::test_it: passed`));
    });
  }

  test('reports every kind of outcome', async () => {
    const files = {
      ...SUITE,
      'tests/test_a.py': cases(`  def test_sub(self):
    for n in (1, 2):
      with self.subTest(n): self.assertEqual(n, 1)
  @unittest.skip("")
  def test_skipped(self): pass
  @unittest.expectedFailure
  def test_known(self): assert 0
  @unittest.expectedFailure
  def test_mended(self): pass`),
      'tests/test_b.py': cases('  @classmethod\n  def setUpClass(cls): raise Exception()\n  def test_it(self): pass'),
      'tests/test_c.py': 'import absent',
      'tests/test_d.py': 'import unittest\nraise unittest.SkipTest()',
      'tests/test_e.py': 'import doctest\ndef load_tests(*_): return doctest.DocTestSuite("documented")',
      'documented.py': '"""\n>>> 1\n1\n"""',
    };
    const { merge } = await both('failure', files, 'python -m unittest');
    expect(reported(merge)).toEqual([
      'tests/test_a.py: Cases::test_known: skipped',
      'tests/test_a.py: Cases::test_mended: failed',
      'tests/test_a.py: Cases::test_skipped: skipped',
      'tests/test_a.py: Cases::test_sub: failed',
      'tests/test_b.py: Cases::setUpClass: failed',
      'tests/test_c.py: Error outside of a test: failed',
      'tests/test_d.py: The whole file: skipped',
      'tests/test_e.py: documented: passed',
    ]);
  });

  test('passes with a module that skips itself in its set-up, and with a runner inside a test', async () => {
    const files = {
      ...SUITE,
      'tests/test_a.py': `${PASSES}def setUpModule(): raise unittest.SkipTest()`,
      'tests/test_c.py': cases(`  def test_it(self):
    self.assertEqual(unittest.main("tests.test_b", argv=[""], exit=False).result.testsRun, 1)`),
    };
    const { merge } = await both('success', files, 'python -m unittest');
    expect(merge.outputs).toMatchObject({ passed: '2', skipped: '1' });
  });

  slowTest('runs a test with no file once', async () => {
    const script = `import unittest
suite = unittest.defaultTestLoader.discover(".")
suite.addTest(unittest.FunctionTestCase(lambda: print("\\nran it")))
unittest.TextTestRunner().run(suite)`;
    const { shards } = await both('success', { ...SUITE, 'run.py': script }, 'python run.py');
    expect(shards.filter(({ log }) => /^ran it/m.test(log))).toHaveLength(1);
  });

  test('runs a test in quarantine apart', async () => {
    const files = {
      ...SUITE,
      'tests/test_a.py': cases('  def test_it(self): assert 0\n  def test_it_too(self): pass'),
      'q.yml': '- { file: tests/test_a.py, test: "Cases::test_it", until: 2999-01-01, reason: r }',
    };
    const inputs = { command: 'python -m unittest', quarantine: 'q.yml' };
    const run = workflowRun(await sandbox(), { files, inputs, path: [tool.bin] });
    passed(await run.shard(1, { total: 1 }));
    expect(passed(await run.merge()).outputs).toMatchObject({ passed: '2', quarantined: '1' });
  });
});

describeWith(tool)('Django', () => {
  const django = (body) => `import django.test, time\n${cases(body, 'django.test.TestCase')}`;
  const SLEEPS = django('  def test_it(self): time.sleep(0.2)');
  const PROJECT = {
    'manage.py': `import os, django.core.management
os.environ["DJANGO_SETTINGS_MODULE"] = "settings"
if __name__ == "__main__": django.core.management.execute_from_command_line()`,
    'settings.py': 'SECRET_KEY = "a"\nDATABASES = {"default": {"ENGINE": "django.db.backends.sqlite3"}}\n',
    'tests/__init__.py': '',
    'tests/test_a.py': SLEEPS,
    'tests/test_b.py': SLEEPS,
  };

  test('is split with --parallel and tags, and its tests are timed', async () => {
    const box = await sandbox();
    const files = {
      ...PROJECT,
      'tests/test_c.py': django('  @django.test.tag("slow")\n  def test_it(self): assert 0'),
    };
    const { shards, merge } = await both(
      'success',
      files,
      'python manage.py test --parallel 2 --exclude-tag slow',
      box,
    );
    expect(shards.map(filesOf)).toEqual([['tests/test_a.py'], ['tests/test_b.py']]);
    expect(merge.outputs.tests).toBe('2');
    expect(storedTimings(box)['tests/test_a.py'].seconds).toBeGreaterThanOrEqual(0.2);
  });

  slowTest('is split with a runner of its own, which adds a failing test', async () => {
    const files = {
      ...PROJECT,
      'settings.py': `${PROJECT['settings.py']}TEST_RUNNER = "runner.Runner"`,
      'extra.py': django('  def test_it(self): assert 0'),
      'runner.py': `from django.test.runner import DiscoverRunner
class Runner(DiscoverRunner):
  def build_suite(self, *args, **options):
    suite = super().build_suite(*args, **options)
    suite.addTest(self.test_loader.loadTestsFromName("extra"))
    return suite`,
      'runtests.py': `import django, django.conf, django.test.utils, sys
django.setup()
sys.exit(django.test.utils.get_runner(django.conf.settings)().run_tests([]))`,
    };
    const { merge } = await both('failure', files, 'DJANGO_SETTINGS_MODULE=settings python runtests.py');
    expect(merge.outputs).toMatchObject({ passed: '2', failed: '1' });
  });

  slowTest('sets up the database that only a test of another shard asks for', async () => {
    const query = `  def test_it(self):
    from django.db import connection
    self.assertIn("memorydb", connection.settings_dict["NAME"])`;
    const files = { ...PROJECT, 'tests/test_b.py': cases(query) };
    const { shards } = await both('success', files, 'PYTHONPATH=. django-admin test --settings settings');
    expect(shards.map(filesOf)).toEqual([['tests/test_a.py'], ['tests/test_b.py']]);
  });
});
