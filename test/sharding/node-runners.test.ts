import { readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { describeWith, passed, root, sandbox } from '../support/index.ts';
import { slowTest } from '../support/tiers.ts';
import {
  errorsOf,
  expectVerdict,
  filesOf,
  linkPackages,
  reported,
  storedTimings,
  warningsOf,
  workflowRun,
} from './support.ts';
import { nodeRunners } from './tools.ts';

const tools = await nodeRunners();

// As a pattern or a substring the first also selects the second, and the third does not select itself.
const NAMES = ['t/a.test.js', 'x/t/a.test.js', 't/[id] é.test.js'];
const FLAKE = `globalThis.tries = (globalThis.tries ?? 0) + 1; if (globalThis.tries < 2) throw new Error('once');`;
const SOURCE = 'function sign(n) {\n  if (n > 0) {\n    return 1;\n  }\n  return n < 0 ? -1 : 0;\n}\n';

const filled = (content) =>
  Object.fromEntries(NAMES.map((name, at) => [name, content(at, '../'.repeat(name.split('/').length - 1))]));
const allPassed = (name = 'works') => NAMES.map((file) => `${file}: ${name}: passed`);

/** Shards a project in two, and holds the merged coverage against that of one run of `unsharded`. */
async function expectEqualCoverage(box, project, unsharded) {
  const run = workflowRun(box, project);
  (await run.shards(2, { coverage: true })).forEach(passed);
  const after = [{ run: unsharded }];
  const merge = passed(await run.merge({ 'output-directory': 'merged', 'coverage-threshold': 50 }, { after }));
  expect(reported(merge)).toEqual(allPassed().sort());
  const counters = (file) =>
    Object.entries(JSON.parse(box.read(file)))
      .map(([source, { s, f, b, branchMap }]) => [source, s, f, b, branchMap])
      .sort();
  expect(counters('merged/coverage/coverage-final.json')).toEqual(counters('coverage/coverage-final.json'));
  expect(box.read('merged/coverage/lcov.info')).toBe(box.read('coverage/lcov.info'));
  expect(box.read('coverage/lcov.info')).toMatch(/SF:src\/sign.js.*BRF:4\nBRH:4.*SF:src\/unused.js/s);
  expect(Object.keys(storedTimings(box)).sort()).toEqual(NAMES.toSorted());
  return merge;
}

describe('Jest', () => {
  const project = (box, files, inputs) => ({
    prepare: linkPackages(root),
    inputs: { command: 'npm run jest --', ...inputs },
    files: {
      'package.json': {
        scripts: { jest: 'node --experimental-vm-modules node_modules/jest/bin/jest.js -i', test: 'jest -i' },
        jest: {
          cacheDirectory: `${box.directory}/jest`,
          collectCoverageFrom: ['src/*.js'],
          coverageThreshold: { global: { branches: 100 } },
        },
      },
      ...files,
    },
  });

  test('runs each file once, with the coverage of an unsharded run and no threshold in a shard', async () => {
    const box = await sandbox();
    const files = {
      ...filled((at, up) => `test('works', () => { require('${up}src/sign.js')(${at - 1}); });`),
      'src/sign.js': `${SOURCE}module.exports = sign;\n`,
      'src/unused.js': 'module.exports = () => 1;\n',
    };
    const merge = await expectEqualCoverage(box, project(box, files), 'node_modules/.bin/jest -i --coverage');
    expect(merge.summary).toMatch(/Coverage.*Shards.*█{30}.*times the mean.*Slowest files/s);
  });

  test('reports failures, retries and a file that does not load, and learns no time from that', async () => {
    const box = await sandbox();
    const files = {
      'bad.test.js': `test('breaks', () => {\n  expect(1).toBe(2);\n});\ntest.todo('later');`,
      'crash.test.js': `require('./none');`,
      'flaky.test.js': `jest.retryTimes(1); test('wobbles', () => { ${FLAKE} });`,
    };
    const run = workflowRun(box, project(box, files, { command: 'npm test' }));
    const shard = await run.shard(1, { total: 1, files: '*.test.js', command: 'jest -i --json --outputFile=own.json' });
    expect(errorsOf(shard)).toContain('2 tests failed.');
    expect(JSON.parse(box.read('own.json')).numFailedTests).toBe(1);
    const merge = await run.merge();
    expect(reported(merge)).toEqual([
      'bad.test.js: breaks: failed',
      'bad.test.js: later: skipped',
      'crash.test.js: Error outside of a test: failed',
      'flaky.test.js: wobbles: flaky',
    ]);
    expect(shard.annotations).toContainEqual(expect.objectContaining({ file: 'bad.test.js', line: 2 }));
    expect(Object.keys(storedTimings(box))).toEqual(['flaky.test.js']);
  });

  slowTest("starts the longest file first, unless the project's own sequencer decides", async () => {
    const box = await sandbox();
    const note = `test('t', () => require('fs').appendFileSync('order', require('path').basename(__filename)[0]));`;
    const files = {
      // By size Jest would take a, b, c.
      ...{ 'a.test.js': `${note}  `, 'b.test.js': `${note} `, 'c.test.js': note },
      't.json': { 'a.test.js': 1, 'b.test.js': 3, 'c.test.js': 2 },
      'own.js': `module.exports = class extends require('@jest/test-sequencer').default {
        sort(tests) { return tests.sort((a, b) => (a.path < b.path ? 1 : -1)); } };`,
    };
    const orderOf = async (command) => {
      const inputs = { command, files: '*.test.js', timings: 't.json' };
      (await workflowRun(box, project(box, files, inputs)).shards(1)).forEach(passed);
      return box.read('order');
    };
    expect([await orderOf('jest -i'), await orderOf('jest -i --testSequencer ./own.js')]).toEqual(['bca', 'cba']);
  });

  test('with no command and no "files", the runner is asked for the files to output', async () => {
    const box = await sandbox();
    const run = workflowRun(
      box,
      project(box, { 'a.test.js': 'throw 1', 'b.test.js': '', 'c.js': '' }, { command: '' }),
    );
    passed(await run.plan({ shards: 2 }));
    expect((await run.shards(2)).map(passed).map(filesOf)).toEqual([['a.test.js'], ['b.test.js']]);
  });
});

describeWith(tools)('Vitest', () => {
  const project = (files) => ({
    prepare: linkPackages(tools.folder),
    inputs: { command: 'vitest' },
    files: {
      'package.json': { type: 'module' },
      'vitest.config.js': `export default { cacheDir: '.cache', test: { globals: true, maxWorkers: 1, coverage: {
        include: ['src/*.js'], reporter: ['json', 'lcovonly'], thresholds: { branches: 100 } } } };`,
      ...files,
    },
  });

  test('runs each file once, with the coverage of an unsharded run and no threshold in a shard', async () => {
    const files = {
      ...filled((at, up) => `import { sign } from '${up}src/sign.js'; test('works', () => { sign(${at - 1}); });`),
      'src/sign.js': `export ${SOURCE}`,
      'src/unused.js': 'export default () => 1;\n',
    };
    await expectEqualCoverage(await sandbox(), project(files), 'node_modules/.bin/vitest run --coverage');
  });

  slowTest('starts with the longest file, and reports failures, retries and a file that does not load', async () => {
    const files = {
      'bad.test.js': `test('breaks', () => { expect(1).toBe(2); }); test.skip('later', () => {});
        test('wobbles', { retry: 1 }, () => { ${FLAKE} });`,
      'crash.test.js': `import './none.js';`,
    };
    // Vitest refuses a flag that comes twice, and each npm takes arguments for its own.
    const scripts = { test: 'npm run unit', unit: 'vitest --run --passWithNoTests' };
    const more = { 'package.json': { type: 'module', scripts }, 't.json': { 'crash.test.js': 2, 'bad.test.js': 1 } };
    const run = workflowRun(await sandbox(), project({ ...files, ...more }));
    const { outputs } = await run.shard(1, { total: 1, files: '*.test.js', command: 'npm test', timings: 't.json' });
    // By size the other file would have come first.
    expect(readFileSync(outputs['report-path'], 'utf8')).toMatch(/^.*\n.*\n *<testsuite name="crash/);
    expect(reported(await run.merge())).toEqual([
      'bad.test.js: breaks: failed',
      'bad.test.js: later: skipped',
      'bad.test.js: wobbles: flaky',
      'crash.test.js: Error outside of a test: failed',
    ]);
  });
});

describeWith(tools)('Playwright', () => {
  test('runs each file once in each project, set-up in every shard, and keeps the reporters', async () => {
    const box = await sandbox();
    const header = `const { test } = require('@playwright/test');`;
    const tests = {
      ...filled(() => `${header} test('works', () => {});`),
      '[id].test.js': `require('./helper.js')();`,
      'helper.js': `${header} module.exports = () => test('wobbles', () => { if (!test.info().retry) throw new Error('once'); });`,
      'login.setup.js': `${header} test('logs in', () => {});`,
    };
    const files = {
      ...Object.fromEntries(Object.entries(tests).map(([name, content]) => [`app/e2e/${name}`, content])),
      'app/playwright.config.js': `module.exports = { testDir: 'e2e', retries: 1, workers: 1,
        reporter: [['json', { outputFile: 'own.json' }]],
        projects: [{ name: 'setup', testMatch: '*.setup.js' }, { name: 'main', dependencies: ['setup'] }] };`,
    };
    const inputs = { command: 'playwright test test.js --project main', 'working-directory': 'app' };
    const run = workflowRun(box, { files, inputs, prepare: linkPackages(tools.folder, 'app') });
    (await run.shards(2)).forEach(passed);
    expect(JSON.parse(readFileSync(box.path('app/own.json'), 'utf8')).stats.expected).toBe(3);
    const expected = [...allPassed(), '[id].test.js: wobbles: flaky', 'login.setup.js: logs in: passed'];
    expect(reported(passed(await run.merge()))).toEqual(expected.map((line) => `e2e/${line}`).sort());
  });
});

describeWith(tools)('Mocha', () => {
  test('a test that ends the process with exit code 0 has the verdict of an unsplit run', async () => {
    const files = { 'test/a.js': `it('a', () => {}); it('b', () => process.exit(0));` };
    const project = { files: { ...files, 'test/b.js': `it('c', () => {});` }, prepare: linkPackages(tools.folder) };
    const { merge } = await expectVerdict('success', await sandbox(), { ...project, inputs: { command: 'mocha' } });
    expect(warningsOf(merge)).toContain('because Mocha ended before it had run test/a.js');
  });

  test.each(['mocha', 'mocha --parallel --jobs 2'])('%s runs each file once in spite of "spec"', async (command) => {
    const files = {
      ...filled(() => `it('works', () => {});`),
      't/more.test.js': `describe('more', function () { this.retries(1); it('wobbles', () => { ${FLAKE} });
        it('breaks', () => { throw new Error('no'); }); it('later'); });`,
      '.mocharc.json': { spec: '{t,x}/**/*.test.js' },
    };
    const run = workflowRun(await sandbox(), { files, inputs: { command }, prepare: linkPackages(tools.folder) });
    await run.shards(2);
    const merge = await run.merge();
    const more = ['breaks: failed', 'later: skipped', 'wobbles: flaky'].map((line) => `t/more.test.js: more ${line}`);
    expect(reported(merge)).toEqual([...allPassed(), ...more].sort());
    expect(errorsOf(merge)).toMatch(/1 test failed\.\nShard \d failed with exit code 1\.$/);
  });
});
