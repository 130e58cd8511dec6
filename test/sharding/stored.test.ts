// What the bundles of earlier releases stored still opens.
import { expect, test } from '@jest/globals';
import { describeWith, passed, sandbox } from '../support/index.ts';
import { allReleasedBundles } from '../support/released.ts';
import { ON_GITHUB } from '../support/stores.ts';
import { errorsOf, filesOf, reported, storedTimings, workflowRun } from './support.ts';
import { pytest } from './tools.ts';

const [releases, tool] = [await allReleasedBundles(), await pytest()];

for (const { commit, folder } of releases) {
  const old = { repositoryFolder: folder };

  describeWith(folder, tool)(`what ${commit} stored`, () => {
    const start = (box, files, inputs) =>
      workflowRun(box, { files, inputs: { command: 'pytest', total: 2, ...inputs }, path: [tool.bin] });

    test('a new shard follows its plan, with a file that it had cut, and the results of both are merged', async () => {
      const files = {
        'test_big.py': 'class TestIt:\n  def test_a(self): pass\n  def test_b(self): pass\ndef test_c(): pass\n',
        't.json': Object.fromEntries(
          ['TestIt::test_a', 'TestIt::test_b', 'test_c'].map((id) => [`test_big.py::${id}`, 5]),
        ),
      };
      const run = start(await sandbox(ON_GITHUB), files);
      passed(await run.shard(1, { timings: 't.json' }, old));
      expect(filesOf(passed(await run.shard(2)))).toEqual(['test_big.py']);
      expect(reported(passed(await run.merge()))).toEqual(
        ['TestIt::test_a', 'TestIt::test_b', 'test_c'].map((id) => `test_big.py: ${id}: passed`),
      );
    });

    test('its timings balance a new run, and are added to', async () => {
      const box = await sandbox(ON_GITHUB);
      const waiting = (seconds) => `import time\ndef test_it(): time.sleep(${seconds})\n`;
      const files = { 'test_a.py': waiting(0), 'test_b.py': waiting(0), 'test_c.py': waiting(0.3) };
      const first = start(box, files, { total: 1 });
      passed(await first.shard(1, {}, old));
      passed(await first.merge({}, old));
      const next = start(box, files);
      expect((await next.shards(2)).map(filesOf)).toEqual([['test_c.py'], ['test_a.py', 'test_b.py']]);
      passed(await next.merge());
      expect(storedTimings(box)['test_c.py'].runs).toBe(2);
    });
  });
}

describeWith(releases[1].folder, tool)('a threshold that a shard of format 1 left to the merge', () => {
  test('is applied', async () => {
    const files = { 'lib.py': 'def f():\n  return 1\n', 'test_a.py': 'import lib\ndef test_it(): pass\n' };
    const inputs = { command: 'pytest --cov=lib --cov-fail-under=90', total: 1 };
    const run = workflowRun(await sandbox(ON_GITHUB), { files, inputs, path: [tool.bin] });
    passed(await run.shard(1, {}, { repositoryFolder: releases[1].folder }));
    expect(errorsOf(await run.merge())).toBe('Coverage of the total is 50.00%; the threshold of coverage.py is 90%.');
  });
});
