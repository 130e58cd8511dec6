// Generated suites whose tests reach across classes and files, run plainly and in shards.
import { expect, test } from '@jest/globals';
import { describeWith, fc, sandbox } from '../support/index.ts';
import { SLOW } from '../support/tiers.ts';
import { goEnvironment, linkPackages, workflowRun } from './support.ts';
import { gotestsum, nodeRunners, pytest } from './tools.ts';

const [python, node, go] = [await pytest(), await nodeRunners(), await gotestsum()];
const SUITES = SLOW ? 6 : 1;

// Each kind is the text of a file's tests. `n` sets its names apart.
const RUNNERS = {
  pytest: {
    name: (n) => `test_${n}.py`,
    commands: ['pytest', 'pytest -x', 'pytest -m smoke', 'pytest -k "not second"'],
    green: [
      () => 'def test_first(): pass\ndef test_second(): pass\n',
      () => 'import pytest\n@pytest.mark.smoke\ndef test_first(): pass\n@pytest.mark.skip\ndef test_second(): pass\n',
      () => 'seen = []\ndef test_first(): seen.append(1)\ndef test_second(): assert seen\n',
      () => '',
    ],
    red: [
      () => 'def test_first(): pass\ndef test_second(): assert 0\n',
      () => 'import absent\n',
      () =>
        'import pytest\n@pytest.mark.dependency()\ndef test_first(): pass\n@pytest.mark.dependency(depends=["test_first"])\ndef test_second(): assert 0\n',
    ],
    // The first file is long enough to be cut.
    more: { 't.json': { 'test_0.py::test_first': 50, 'test_0.py::test_second': 50, 'test_1.py': 1, 'test_2.py': 1 } },
    inputs: { timings: 't.json', 'split-files': true },
    job: () => ({ path: [python.bin] }),
  },
  mocha: {
    name: (n) => `test/${n}.js`,
    commands: ['mocha', 'mocha --bail', 'mocha --grep first --fail-zero', 'mocha --forbid-only', 'mocha --check-leaks'],
    green: [
      (n) => `describe('${n}', () => { it('first', () => {}); it('second'); });`,
      (n) => `it.only('only ${n}', () => {});`,
      (n) => `beforeEach(() => { process.env.READY = 1; }); it('${n}', () => {});`,
      () => '',
    ],
    red: [
      () => `it('second', () => { throw new Error(); });`,
      () => `afterEach(() => { throw new Error(); });`,
      () => `it('first', () => { if (!process.env.READY) throw new Error(); });`,
    ],
    job: () => ({ prepare: linkPackages(node.folder) }),
  },
  'node:test': {
    name: (n) => `${n}.test.js`,
    commands: [
      'node --test',
      'node --test --test-name-pattern=first',
      'node --test 0.test.js 1.test.js',
      'node --test || true',
    ],
    green: [() => `require('node:test')('first', () => {});`, () => ''],
    red: [() => `require('node:test')('second', () => { throw new Error(); });`, () => 'process.exitCode = 1;'],
    job: () => ({}),
  },
  go: {
    name: (n) => `p${n}/p_test.go`,
    commands: ['go test ./...', 'go test ./p0 ./p1', 'T=slow; go test -tags "$T" ./...', 'go test -run Second ./...'],
    green: [() => 'package p\nimport "testing"\nfunc TestFirst(t *testing.T) {}\n', () => 'package p\n'],
    red: [
      () => '//go:build slow\n\npackage p\nimport "testing"\nfunc TestFirst(t *testing.T) { t.Fail() }\n',
      () => 'package p\nvar x = undefined\n',
    ],
    more: { 'go.mod': 'module example.test/m\ngo 1.21\n' },
    job: async () => ({ env: await goEnvironment() }),
  },
};

describeWith(
  python,
  node,
  go,
)('sharded and unsharded verdicts agree', () => {
  test.each(Object.entries(RUNNERS))('%s', async (_, { name, commands, green, red, more, inputs, job }) => {
    const kind = fc.oneof({ arbitrary: fc.constantFrom(...green), weight: 2 }, fc.constantFrom(...red));
    const suite = fc.tuple(fc.constantFrom(...commands), fc.array(kind, { minLength: 3, maxLength: 3 }));
    for (const [command, kinds] of fc.sample(fc.noBias(suite), SUITES)) {
      const files = { ...more, ...Object.fromEntries(kinds.map((text, n) => [name(n), text(n)])) };
      const box = await sandbox();
      const options = { ...(await job()), files };
      const plain = await box.runSteps([{ run: `PATH="$PWD/node_modules/.bin:$PATH"; ${command}` }], options);
      const run = workflowRun(box, { ...options, inputs: { command, ...inputs } });
      await run.shards(2);
      expect({ command, files, outcome: (await run.merge()).outcome }).toEqual({
        command,
        files,
        outcome: plain.outcome,
      });
    }
  });
});
