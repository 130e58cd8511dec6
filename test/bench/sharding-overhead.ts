// What test-shard adds to the time of the runner alone on the same files.
import path from 'node:path';
import { goEnvironment, linkPackages, workflowRun } from '../sharding/jobs.ts';
import { nodeRunners, pytest } from '../sharding/tools.ts';
import { root } from '../support/tools.ts';

const inJavaScript = (header = '') => ({
  name: (n) => `test/t${n}.test.js`,
  source: `${header} it('works', () => {});`,
});

async function describeRunners() {
  const [node, python] = [await nodeRunners(), await pytest()];
  const withNode = { prepare: linkPackages(node.folder) };
  const withPython = { path: [python.bin] };
  const inPython = (source) => ({ name: (n) => `test_${n}.py`, source, job: withPython });
  return {
    Jest: { command: 'jest', ...inJavaScript(), job: { prepare: linkPackages(root) } },
    Vitest: { command: 'vitest run --globals', ...inJavaScript(), job: withNode },
    Playwright: {
      command: 'playwright test',
      ...inJavaScript(`const it = require('@playwright/test').test;`),
      job: withNode,
    },
    Mocha: { command: 'mocha', ...inJavaScript(), job: withNode },
    'node:test': { command: 'node --test', ...inJavaScript(`const it = require('node:test');`) },
    pytest: { command: 'pytest', ...inPython('def test_it(): pass\n') },
    unittest: {
      command: 'python -m unittest',
      ...inPython('import unittest\nclass It(unittest.TestCase):\n  def test_it(self): pass\n'),
    },
    Go: {
      command: 'go test -count=1 ./...',
      name: (n) => `p${n}/p_test.go`,
      source: 'package p\nimport "testing"\nfunc TestIt(t *testing.T) {}\n',
      job: { env: await goEnvironment() },
    },
  };
}

const SIZES = { pytest: [20, 2000], Mocha: [20, 2000], Jest: [20, 200] };

export async function overhead(bench, box) {
  for (const [Runner, { command, name, source, job }] of Object.entries(await describeRunners())) {
    for (const count of SIZES[Runner] ?? [20]) {
      const tests = Object.fromEntries(Array.from({ length: count }, (_, n) => [name(n), source]));
      const project = { ...job, files: { 'package.json': {}, 'go.mod': 'module example.test/m\ngo 1.21\n', ...tests } };
      const timed = (result, ms) => {
        if (result.outcome !== 'success') throw new Error(`The job failed:\n${result.log}`);
        return { ms };
      };
      const runShard = () => workflowRun(box, { ...project, inputs: { command } }).shard(1, { total: 2 });
      // This also fills the runner's caches for both sides.
      const share = JSON.parse((await runShard()).outputs.files);
      const isOwn = (file) => !(file in tests) || share.includes(file) || share.includes(path.dirname(file));
      const alone = {
        ...job,
        files: Object.fromEntries(Object.entries(project.files).filter(([file]) => isOwn(file))),
      };
      const script = `PATH="$PWD/node_modules/.bin:$PATH"; ${command}`;
      const { ours, peer } = await bench.measure({
        ours: async () => {
          const result = await runShard();
          return timed(result, result.durationMs);
        },
        peer: async () => {
          const result = await box.runSteps([{ run: script }], alone);
          return timed(result, result.steps[0].durationMs);
        },
      });
      const seconds = (ms) => `${(ms / 1000).toFixed(2)} s`;
      bench.row('overhead', {
        Runner,
        'Files in the suite': count,
        'test-shard': seconds(ours.ms),
        'Runner alone': seconds(peer.ms),
        Added: seconds(ours.ms - peer.ms),
      });
    }
  }
}
