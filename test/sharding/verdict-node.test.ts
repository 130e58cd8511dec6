import { describe, expect, test } from '@jest/globals';
import { describeWith, passed, root, sandbox } from '../support/index.ts';
import { slowTest } from '../support/tiers.ts';
import { errorsOf, expectVerdict, filesOf, linkPackages, reported, storedTimings, warningsOf } from './support.ts';
import { nodeRunners, oldNyc } from './tools.ts';

const [tools, nyc14] = [await nodeRunners(), await oldNyc()];
const SIGN =
  'function sign(n) {\n  if (n > 0) {\n    return 1;\n  }\n  if (n < 0) {\n    return -1;\n  }\n  return 0;\n}\n';

/** Two files that together cover all of src/sign.js but one line. */
const measured = (header = '') => ({
  'src/sign.js': `${SIGN}module.exports = sign;\n`,
  'test/a.test.js': `${header}it('a', () => { require('../src/sign.js')(1); });`,
  'test/b.test.js': `${header}it('b', () => { require('../src/sign.js')(-1); });`,
});

const withPackages =
  (folder) =>
  async (verdict, files, inputs, { box, ...more } = {}) =>
    expectVerdict(verdict, box ?? (await sandbox()), {
      files,
      inputs,
      prepare: folder && linkPackages(folder),
      ...more,
    });

describe('Jest has its own verdict', () => {
  const both = withPackages(root);

  test('thresholds of the whole suite and of a path are applied at the merge', async () => {
    const coverageThreshold = { global: { lines: 80 }, './src/': { lines: 80, branches: 100 } };
    const files = { ...measured(), 'package.json': { jest: { coverageThreshold } } };
    const { shards, merge } = await both(
      'failure',
      files,
      { command: 'jest -i', coverage: true },
      { plain: 'jest -i --coverage' },
    );
    shards.forEach(passed);
    expect(errorsOf(merge)).toBe('Coverage of branches in ./src/ is 75%; the threshold of Jest is 100%.');
  });

  slowTest('with no "coverage", a threshold that the whole suite meets fails no shard', async () => {
    const jest = { collectCoverage: true, coverageThreshold: { global: { lines: 80 } } };
    await both('success', { ...measured(), 'package.json': { jest } }, { command: 'jest -i' });
  });

  const commit = 'git init -qb main; git add .; git -c user.name=a -c user.email=a@b commit -qm a';
  const once = `[ -d .git ] || { ${commit}; }\njest --changedSince=main`;
  const project = { ...measured(), 'package.json': {}, '.gitignore': 'node_modules' };

  test('--changedSince with nothing to run passes', () => both('success', project, { command: once }));

  slowTest('with "files" too, and finding no test fails where Jest says so', async () => {
    await both('success', project, { command: once, files: 'test/*.js' });
    await both('failure', project, { command: 'jest nothing', files: 'test/*.js' });
  });
});

describeWith(tools)('Vitest has its own verdict', () => {
  const both = withPackages(tools?.folder);

  slowTest('thresholds of a glob are applied at the merge', async () => {
    const files = {
      'package.json': { type: 'module' },
      'vitest.config.js': `export default { cacheDir: '.cache', test: { globals: true, coverage: { enabled: true,
        thresholds: { lines: 80, 'src/*.js': { branches: 100 } } } } };`,
      'src/sign.js': `export ${SIGN}`,
      'a.test.js': `import { sign } from './src/sign.js'; it('a', () => { sign(1); });`,
      'b.test.js': `import { sign } from './src/sign.js'; it('b', () => { sign(-1); });`,
    };
    const { merge } = await both('failure', files, { command: 'vitest run' });
    expect(errorsOf(merge)).toBe('Coverage of branches in src/*.js is 75%; the threshold of Vitest is 100%.');
  });

  slowTest('--changed runs only what changed', async () => {
    const files = {
      'a.test.js': `it('a', () => {});`,
      'b.test.js': `it('b', () => { throw 1; });`,
      '.gitignore': 'node_modules',
    };
    const commit =
      '[ -d .git ] || { git init -q; git add b.test.js; git -c user.name=a -c user.email=a@b commit -qm a; }';
    const { merge } = await both('success', files, { command: `${commit}\nvitest run --globals --changed` });
    expect(reported(merge)).toEqual(['a.test.js: a: passed']);
  });
});

describeWith(tools)('Playwright has its own verdict', () => {
  slowTest('--grep may select nothing in a shard, but not in all', async () => {
    const spec = (name) => `require('@playwright/test').test('${name}', () => {});`;
    const files = { 'a.spec.js': spec('smoke'), 'b.spec.js': spec('other') };
    const both = withPackages(tools.folder);
    await both('success', files, { command: 'playwright test --grep smoke', files: '*.spec.js' });
    await both('failure', files, { command: 'playwright test --grep smoek', files: '*.spec.js' });
  });
});

describeWith(tools)('Mocha has its own verdict', () => {
  const both = withPackages(tools?.folder);
  const hooked = {
    'test/_setup.js': `global.ready = true; afterEach(() => { if (global.leak) throw new Error('leak'); });`,
    'test/a.spec.js': `Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 300); it('a', () => ready);`,
  };

  test('root hooks and globals reach every shard, also from outside "files", and loading is timed', async () => {
    const box = await sandbox();
    const files = { ...hooked, 'test/b.spec.js': `it('b', () => { global.leak = ready; });`, 'test/c.js': `it('c');` };
    const { shards, merge } = await both('failure', files, { command: 'mocha', files: 'test/*.spec.js' }, { box });
    expect(shards.map(({ outcome }) => outcome)).toEqual(['success', 'failure']);
    expect(reported(merge)).toContainEqual(expect.stringContaining('"after each" hook for "b": failed'));
    expect(warningsOf(merge)).toMatch(/1 test file that no shard ran.*: test\/c.js/);
    expect(storedTimings(box)['test/a.spec.js'].seconds).toBeGreaterThanOrEqual(0.29);
  });

  slowTest('--fail-zero counts the tests that .only silences, and those of other shards', async () => {
    const files = { 'test/a.js': `it.only('a', () => {});`, 'test/b.js': `it('b', () => {});` };
    await both('success', files, { command: 'mocha --grep b --fail-zero' });
    await both('failure', files, { command: 'mocha --grep c --fail-zero' });
  });

  slowTest('.only in one file silences the others', async () => {
    const files = {
      'test/a.js': `it.only('a', () => {});`,
      'test/b.js': `describe('b', () => it('b', () => { throw 1; }));`,
    };
    expect(reported((await both('success', files, { command: 'mocha' })).merge)).toEqual(['test/a.js: a: passed']);
  });

  slowTest.each([
    ['success', 80],
    ['failure', 90],
  ])("nyc's threshold gives %s", async (verdict, lines) => {
    const scripts = { test: 'nyc --cache=false mocha', posttest: `nyc check-coverage --lines ${lines}` };
    const { shards } = await both(verdict, { ...measured(), 'package.json': { scripts } }, { command: 'npm test' });
    expect(shards.map(passed).map(filesOf)).toEqual([['test/a.test.js'], ['test/b.test.js']]);
  });

  test('each package of a workspace runs with its own runner, and one with no known runner in every shard', async () => {
    const files = {
      'package.json': { workspaces: ['p/*'], scripts: { test: 'npm test --workspaces' } },
      'p/a/package.json': { name: 'a', scripts: { test: 'mocha' } },
      'p/a/test/a.js': `it('a', () => {});`,
      'p/b/package.json': { name: 'b', scripts: { test: 'node --test' } },
      'p/b/b.test.js': `require('node:test')('b', () => { throw 1; });`,
      'p/c/package.json': { name: 'c', scripts: { test: 'echo own script' } },
    };
    const { shards, merge } = await both('failure', files, { command: 'npm test' });
    expect(reported(merge)).toEqual(['p/a/test/a.js: a: passed', 'p/b/b.test.js: b: failed']);
    expect(shards.map(({ log }) => /^own script/m.test(log))).toEqual([true, true]);
  });
});

describeWith(nyc14)('nyc before version 15, which exits without waiting,', () => {
  test('has its threshold checked on the merged coverage', async () => {
    const files = { ...measured(), '.nycrc': '{ "check-coverage": true, "lines": 90 }' };
    const inputs = { command: 'nyc --cache=false mocha', coverage: true };
    const { shards, merge } = await withPackages(nyc14.folder)('failure', files, inputs);
    expect(shards.map(passed).map(filesOf)).toEqual([['test/a.test.js'], ['test/b.test.js']]);
    expect(errorsOf(merge)).toMatch(/83\.33.*90/);
  });
});

describe('node:test has its own verdict', () => {
  // V8 measures fewer branches in code that comes from the compile cache, which these tests otherwise run with.
  const both = (verdict, files, inputs, more) =>
    withPackages()(verdict, files, inputs, { ...more, env: { NODE_DISABLE_COMPILE_CACHE: '1' } });
  const header = `const { describe, it } = require('node:test');\n`;

  test("runs each file once, with suites, a helper's tests, a crash and the user's reporter", async () => {
    const box = await sandbox();
    const files = {
      't/[id] {a,b}.test.js': `${header}describe('s', () => { it('works'); it.skip('later'); it.todo('soon', () => { throw 1; }); });`,
      't/i.test.js': `require('../helper.js')();`,
      'helper.js': `${header}module.exports = () => it('shared', () => {});`,
      't/bad.test.js': `${header}it('breaks', () => { throw new Error('no'); });`,
      't/crash.test.js': `require('./none');`,
    };
    const { shards, merge } = await both(
      'failure',
      files,
      { command: `node --test --test-reporter tap 't/*.test.js'` },
      { box },
    );
    expect(reported(merge)).toEqual([
      't/[id] {a,b}.test.js: s › later: skipped',
      't/[id] {a,b}.test.js: s › soon: skipped',
      't/[id] {a,b}.test.js: s › works: passed',
      't/bad.test.js: breaks: failed',
      't/crash.test.js: t/crash.test.js: failed',
      't/i.test.js: shared: passed',
    ]);
    expect(shards[0].log).toContain('TAP version');
    expect(errorsOf(merge)).not.toContain('did not run');
    expect(storedTimings(box)['t/i.test.js'].seconds).toBeGreaterThan(0);
  });

  const covering = (options) => ({ command: `node --test --experimental-test-coverage ${options}` });

  test('a threshold of lines is applied at the merge', async () => {
    const { shards, merge } = await both('failure', measured(header), covering('--test-coverage-lines=95'));
    shards.forEach(passed);
    expect(errorsOf(merge)).toBe('Coverage of lines is 90%; the threshold of node:test is 95%.');
    expect(merge.summary).not.toContain('branches');
  });

  slowTest('a threshold of branches keeps the run in one shard', async () => {
    const { merge } = await both('success', measured(header), {
      ...covering('--test-coverage-branches=60'),
      files: 'test/*',
    });
    expect(warningsOf(merge)).toContain('One shard runs all tests, because --test-coverage-branches=60');
    expect(merge.outputs.tests).toBe('2');
  });
});
