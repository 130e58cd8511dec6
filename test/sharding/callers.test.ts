// The command runs as it is given, and its runners are met wherever they start.
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { managers } from '../npm-install/managers.ts';
import { describeWith, exec, passed, root } from '../support/index.ts';
import { slowTest } from '../support/tiers.ts';
import { errorsOf, linkPackages, noting, notingProject, reported, warningsOf, workflowRun } from './support.ts';
import { callers, nodeRunners, nx, oldRunners } from './tools.ts';

const [tools, node, old, nxTools] = [await callers(), await nodeRunners(), await oldRunners(), await nx()];

const tests = (folder, names) =>
  Object.fromEntries([...names].map((name) => [`${folder}/${name}.test.js`, noting(name)]));
const TWO_SUITES = { ...tests('unit', 'ab'), ...tests('api', 'cd') };
const WORKSPACE = {
  'package.json': { name: 'root', private: true, workspaces: ['p/*'], scripts: {} },
  'pnpm-workspace.yaml': 'packages: [p/*]',
  'p/x/package.json': { name: 'x', version: '1.0.0', scripts: { test: 'NODE_OPTIONS=--no-warnings mocha' } },
  'p/y/package.json': { name: 'y', version: '1.0.0', scripts: { test: 'mocha' } },
  ...tests('p/x/test', 'ab'),
  ...tests('p/y/test', 'cd'),
};

/** Each of the tests `abcd` runs once, and each shard has two. */
async function expectSplit(project) {
  const { runSharded, ...rest } = await notingProject(project);
  const { shards, shares, merge } = await runSharded();
  shards.forEach(passed);
  expect([[...shares.join('')].sort().join(''), shares.map(({ length }) => length)]).toEqual(['abcd', [2, 2]]);
  expect([passed(merge).outputs.tests, warningsOf(merge)]).toEqual(['4', '']);
  return { runSharded, ...rest };
}

describeWith(tools)('callers', () => {
  const bin = () => path.join(tools.folder, 'node_modules/.bin');
  const scripts = { lint: 'node -e 0', unit: 'mocha unit', api: 'mocha api' };
  const files = {
    ...TWO_SUITES,
    'package.json': { scripts },
    Makefile: 'test:\n\tmocha unit\n\tcd api && NODE_OPTIONS= mocha .\n',
    'spawn.js': `for (const folder of ['unit', 'api']) require('child_process').execFileSync('mocha', [folder]);`,
  };

  test.each([
    'run-s lint unit api',
    'run-p unit api',
    'npm run unit && npm run api && node -e 0',
    'make test',
    'node spawn.js',
    'cross-env NODE_OPTIONS=--no-warnings mocha unit api | cat',
    'mocha "$@" unit api',
  ])('%s', (command) => expectSplit({ files, inputs: { command }, path: [bin()] }));

  const berry = { 'yarn.lock': '', '.yarnrc.yml': 'nodeLinker: node-modules\nenableImmutableInstalls: false' };
  test.each([
    ['npm', 'npm test --workspaces', {}],
    ['pnpm 10', 'pnpm -r test', {}],
    ['Yarn 1', 'yarn workspaces run test', {}],
    ['Yarn Berry', 'yarn install && yarn workspaces foreach -Ap run test', berry],
    ['Bun', "bun run --filter '*' test", {}],
  ])('the workspaces of %s', (manager, command, more) =>
    expectSplit({ files: { ...WORKSPACE, ...more }, inputs: { command }, path: [managers[manager].tool.bin, bin()] }),
  );

  test("pnpm's includeWorkspaceRoot brings in the root's failing test", async () => {
    const root = { ...WORKSPACE['package.json'], scripts: { test: 'mocha' } };
    const more = { 'package.json': root, '.npmrc': 'include-workspace-root=true', 'test/e.js': noting('e', 'throw 1') };
    const { runSharded } = await notingProject({
      files: { ...WORKSPACE, ...more },
      inputs: { command: 'pnpm -r test' },
      path: [managers['pnpm 10'].tool.bin, bin()],
    });
    expect(reported((await runSharded()).merge)).toContain('test/e.js: e: failed');
  });

  test.each(['turbo run test', 'turbo test --cache=local:rw'])('%s stores no part as a pass', async (turbo) => {
    const { box, project, ran } = await expectSplit({
      files: {
        ...WORKSPACE,
        'package.json': { ...WORKSPACE['package.json'], packageManager: 'npm@11.0.0' },
        'package-lock.json': { lockfileVersion: 3, packages: {} },
        'turbo.json': { globalPassThroughEnv: ['RAN'], tasks: { test: {} } },
      },
      inputs: { command: turbo },
      env: { TURBO_TELEMETRY_DISABLED: '1', TURBO_NO_UPDATE_NOTIFIER: '1' },
      path: [bin()],
    });
    const run = workflowRun(box, { ...project, inputs: { command: turbo } });
    passed(await run.shard(1, { total: 2 }, { after: [{ run: ': > "$RAN"; turbo run test' }] }));
    expect(ran()).toBe('abcd');
  });

  describeWith(nxTools)('Nx', () => {
    slowTest.each(['nx run-many -t test', 'lerna run test'])('%s stores no part as a pass', async (command) => {
      const { box, project, ran } = await expectSplit({
        files: {
          ...WORKSPACE,
          'nx.json': { targetDefaults: { test: { cache: true } } },
          'lerna.json': { version: '1.0.0' },
          'package-lock.json': { lockfileVersion: 3, packages: {} },
        },
        inputs: { command },
        env: { NX_DAEMON: 'false', NX_NO_CLOUD: 'true' },
        prepare: linkPackages(nxTools.folder),
        path: [bin(), path.join(nxTools.folder, 'node_modules/.bin')],
      });
      const run = workflowRun(box, { ...project, inputs: { command } });
      passed(await run.shard(1, { total: 2 }, { after: [{ run: `: > "$RAN"; ${command}` }] }));
      expect(ran()).toBe('abcd');
    });
  });

  test('a runner that a test starts is left alone, and the test sees no hook', async () => {
    const inner = `require('assert').match(require('child_process').execSync('mocha fixtures').toString(), /2 passing/);
      require('assert').doesNotMatch(JSON.stringify(process.env), /pitcrew-shard/);`;
    const fixtures = { 'fixtures/1.js': `it('1', () => {});`, 'fixtures/2.js': `it('2', () => {});` };
    await expectSplit({
      files: { ...TWO_SUITES, ...fixtures, 'unit/a.test.js': noting('a', inner) },
      inputs: { command: 'mocha unit api --timeout 60000' },
      path: [bin()],
    });
  });

  test('what escapes runs whole and says so, then in one shard only, until a runner is met', async () => {
    const files = {
      ...TWO_SUITES,
      'run.js': `process.env.MET ? require('child_process').execSync('mocha unit api') : require('fs').appendFileSync(process.env.RAN, 'w');`,
    };
    const { runSharded, project } = await notingProject({ files, inputs: { command: 'node run.js' }, path: [bin()] });
    const first = await runSharded();
    expect([first.shares, warningsOf(passed(first.shards[1]))]).toEqual([
      ['w', 'w'],
      expect.stringContaining('ran the command whole'),
    ]);
    const second = await runSharded();
    expect([second.shares, warningsOf(passed(second.merge))]).toEqual([
      ['w', ''],
      expect.stringContaining('One shard runs all'),
    ]);
    project.env.MET = '1';
    expect([(await runSharded()).shares, (await runSharded()).shares.map(Boolean)]).toEqual([
      ['abcd', ''],
      [true, true],
    ]);
  });

  test('a command that the hooks break is decided without them', async () => {
    const command = '[ -z "$NODE_OPTIONS" ] && mocha unit api';
    const { runSharded } = await notingProject({ files: TWO_SUITES, inputs: { command }, path: [bin()] });
    for (const expected of [
      ['abcd', 'abcd'],
      ['abcd', ''],
    ]) {
      const { shares, merge } = await runSharded();
      expect([shares, merge.outcome]).toEqual([expected, 'success']);
    }
  });

  test('a failure that only a first run has is not tried into a pass', async () => {
    const files = { ...TWO_SUITES, 'source.txt': 'untidy' };
    const prepare = ({ workspace }) => exec('sh', ['-c', 'git init -q && git add .'], { cwd: workspace });
    const { runSharded } = await notingProject({ files, prepare, path: [bin()] });
    const writesSnapshot = '[ -f snapshot ] || { touch snapshot; exit 1; }';
    const formats = 'mocha unit api; grep -q ^tidy source.txt || { echo tidy > source.txt; exit 1; }';
    for (const command of [writesSnapshot, formats]) {
      const { shards, merge } = await runSharded({ command });
      expect([...shards, merge].map(({ outcome }) => outcome)).toEqual(['failure', 'failure', 'failure']);
    }
  });

  test('a tool that is no runner gets "files" as arguments, after one run that looks for a runner', async () => {
    const tool = `require('fs').appendFileSync(process.env.RAN, process.argv.slice(2).map((file) => file.at(-9)).join('') || '-');`;
    const { runSharded } = await notingProject({
      files: { ...TWO_SUITES, 'tool.js': tool },
      inputs: { command: 'node tool.js', files: '**/*.test.js' },
    });
    expect([(await runSharded()).shares, (await runSharded()).shares]).toEqual([
      ['-ac', '-bd'],
      ['ac', 'bd'],
    ]);
  });

  test('shards that see different tests fail the merge', async () => {
    const { box, project } = await notingProject({ files: TWO_SUITES, path: [bin()] });
    const run = workflowRun(box, { ...project, inputs: { command: 'mocha unit api', total: 2 } });
    passed(await run.shard(1));
    passed(await run.shard(2, {}, { files: tests('api', 'e') }));
    expect(errorsOf(await run.merge())).toContain('shard 2 found api/e.test.js, and shard 1 did not');
  });

  test('a shard whose command skips its runner does not stand for all tests', async () => {
    const { box, project } = await notingProject({ files: TWO_SUITES, path: [bin()] });
    const run = workflowRun(box, { ...project, inputs: { command: '[ -f skip ] || mocha unit api', total: 2 } });
    passed(await run.shard(1));
    passed(await run.shard(2, {}, { files: { skip: '' } }));
    expect(errorsOf(await run.merge())).toContain('The shards saw different tests: shard 1 found api/c.test.js');
  });

  test('"files" narrows each runner, and adds to none that names its own', async () => {
    const inputs = { command: 'mocha unit && mocha api', files: '*/[a-d].test.js' };
    const { runSharded } = await notingProject({
      files: { ...TWO_SUITES, ...tests('api', 'e') },
      inputs,
      path: [bin()],
    });
    const { shares, merge } = await runSharded();
    expect([[...shares.join('')].sort().join(''), warningsOf(passed(merge))]).toEqual([
      'abcd',
      expect.stringContaining('api/e.test.js'),
    ]);
  });

  test('files that share one process of node:test run in one shard', async () => {
    const files = Object.fromEntries(
      [...'ab'].map((name) => [`${name}.test.js`, `const it = require('node:test'); ${noting(name)}`]),
    );
    const { shares, merge } = await (
      await notingProject({ files, inputs: { command: 'node --test --test-isolation=none' } })
    ).runSharded();
    expect([shares, passed(merge).outputs.tests]).toEqual([['ab', ''], '2']);
  });

  test("c8's thresholds keep its tests in one shard, and other runners are still split", async () => {
    const command = 'c8 --check-coverage --lines 50 mocha unit && mocha api';
    const { runSharded } = await notingProject({ files: TWO_SUITES, inputs: { command }, path: [bin()] });
    const { shares, merge } = await runSharded();
    expect([shares, passed(merge).outputs.tests]).toEqual([['abc', 'd'], '4']);
  });
});

describe('a reader of the coverage', () => {
  const project = (least) => ({
    prepare: linkPackages(root),
    inputs: { command: 'npm test' },
    files: {
      'package.json': {
        scripts: { test: 'jest -i --coverage --coverageReporters=json-summary', posttest: 'node check.js' },
      },
      'check.js': `process.exitCode = Number(require('./coverage/coverage-summary.json').total.lines.pct < ${least});`,
      // Each shard alone covers 86% of the files that it loads, and together they cover 80%.
      'shared.js': 'exports.a = 1;\n'.repeat(4),
      ...Object.fromEntries(
        ['a', 'b'].flatMap((name) => [
          [`${name}.js`, `require('./shared');\nexports.f = () =>\n  1;`],
          [`${name}.test.js`, noting(name, `require('./${name}');`)],
        ]),
      ),
    },
  });

  test('is decided by an unsplit run, and the suite is then remembered as one not to split', async () => {
    const { runSharded } = await notingProject(project(80));
    const first = await runSharded();
    expect([first.shares, passed(first.merge).outputs.tests]).toEqual([['aab', 'abb'], '2']);
    const second = await runSharded();
    expect([second.shares, passed(second.merge).outputs.tests]).toEqual([['ab', ''], '2']);
  });

  test('never judges a part', async () => {
    const { shards, merge } = await (await notingProject(project(82))).runSharded();
    expect([...shards, merge].map(({ outcome }) => outcome)).toEqual(['failure', 'failure', 'failure']);
  });

  test('finds the reports of the part once the command has ended', async () => {
    const { box, project: job } = await notingProject(project(0));
    const command = 'jest -i --coverage --json --outputFile=out.json; find coverage out.json -type f > seen || true';
    passed(await workflowRun(box, job).shard(1, { command, total: 2 }));
    expect([box.read('seen'), JSON.parse(box.read('out.json')).numTotalTests]).toEqual(['', 1]);
    expect(readdirSync(box.path('coverage'))).toContain('lcov.info');
  });
});

describe('Jest', () => {
  test("a threshold is not met with another runner's tests", async () => {
    const files = {
      'package.json': { jest: { collectCoverage: true, coverageThreshold: { global: { functions: 100 } } } },
      'lib.js': 'exports.a = () => 1;\nexports.b = () => 2;',
      'unit/a.test.js': noting('a', `require('../lib').a();`),
      'unit/b.test.js': noting('b', `require('../lib').b();`),
      'api/c.test.js': noting('c', `require('../lib').a();`),
    };
    const inputs = { command: 'jest -i unit && jest -i api' };
    const { merge } = await (await notingProject({ files, inputs, prepare: linkPackages(root) })).runSharded();
    expect(errorsOf(merge)).toBe('Coverage of functions is 50%; the threshold of Jest is 100%.');
  });

  test.each([
    `node -e "require('jest').run(['-i'])"`,
    'NODE_OPTIONS=--experimental-vm-modules jest -i',
    'jest -i --shard=1/1',
  ])('%s', (command) =>
    expectSplit({ files: { ...TWO_SUITES, 'package.json': {} }, inputs: { command }, prepare: linkPackages(root) }),
  );
});

describeWith(node)('Vitest', () => {
  test("keeps the project's reporters, one of which may fail the run", async () => {
    const reporter = `{ onTestRunEnd(modules) { if (modules.some((one) => one.moduleId.endsWith('d.test.js'))) process.exitCode = 1; } }`;
    const config = `export default { cacheDir: '.cache', test: { globals: true, reporters: [${reporter}, ['junit', { outputFile: 'j.xml' }]] } };`;
    const { runSharded } = await notingProject({
      files: { ...TWO_SUITES, 'vitest.config.mjs': config },
      inputs: { command: 'vitest run' },
      prepare: linkPackages(node.folder),
    });
    const { shards, merge } = await runSharded();
    expect([...shards, merge].map(({ outcome }) => outcome).sort()).toEqual(['failure', 'failure', 'success']);
    expect(shards[0].log).toContain('JUNIT report written');
  });
});

describeWith(old)('older runners', () => {
  const playwright = Object.entries(TWO_SUITES).map(([file, text]) => [
    file,
    `const it = require('@playwright/test').test; ${text}`,
  ]);
  slowTest.each([
    ['jest -i', TWO_SUITES],
    ['vitest run --globals', TWO_SUITES],
    ['playwright test', Object.fromEntries(playwright)],
  ])('%s', (command, files) =>
    expectSplit({ files: { ...files, 'package.json': {} }, inputs: { command }, prepare: linkPackages(old.folder) }),
  );
});
