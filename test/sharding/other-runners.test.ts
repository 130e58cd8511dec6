import { describe, expect, test } from '@jest/globals';
import { describeWith, passed, sandbox } from '../support/index.ts';
import { slowTest } from '../support/tiers.ts';
import { filesOf, goEnvironment, reported, storedTimings, warningsOf, workflowRun } from './support.ts';
import { gotestsum } from './tools.ts';

const tool = await gotestsum();

describeWith(tool)('Go', () => {
  const source = (name, body = '', imports = '') =>
    `package ${name}\nimport ("testing"; ${imports})\nfunc TestIt(t *testing.T) {\n${body}\n}\n`;
  const start = async (files, command) => {
    const box = await sandbox();
    const env = await goEnvironment();
    const module = { 'go.mod': 'module example.test/m\ngo 1.21\n', 'none/none.go': 'package none\n' };
    return {
      box,
      run: workflowRun(box, { files: { ...module, ...files }, inputs: { command }, env, path: [tool.bin] }),
    };
  };

  test('go test runs each package once in spite of ./..., with build tags, failures and a build error', async () => {
    const files = {
      'root_test.go': source('m', 't.Run("sub", func(t *testing.T) { t.Skip() })'),
      'a/a_test.go': `//go:build slow\n\n${source('a')}`,
      'a/b/b_test.go': source('b', 't.Fatal("no")'),
      'c/c_test.go': source('c', 'undefined()'),
    };
    const { box, run } = await start(files, 'go test -count=1 -tags slow ./...');
    const shards = await run.shards(2);
    expect(shards.map(filesOf)).toEqual([
      ['.', 'a/b', 'none'],
      ['a', 'c'],
    ]);
    expect(shards[0].log).toContain('b_test.go:4: no');
    const merge = await run.merge();
    expect(reported(merge)).toEqual([
      '.: TestIt/sub: skipped',
      '.: TestIt: passed',
      'a/b: TestIt: failed',
      'a: TestIt: passed',
      'c: Error outside of a test: failed',
    ]);
    expect(shards.map(({ annotations }) => annotations[0])).toMatchObject([
      { file: 'a/b/b_test.go', line: 4 },
      { file: 'c/c_test.go', message: expect.stringContaining('undefined: undefined') },
    ]);
    expect(Object.keys(storedTimings(box)).sort()).toEqual(['.', 'a', 'none']);
  });

  slowTest('$(go list …) chooses the packages, and is left alone as the value of a flag', async () => {
    const files = {
      'a/a_test.go': source('a'),
      'b/b_test.go': source('b'),
      'e2e/e2e_test.go': source('e2e', 't.Fatal("left out")'),
    };
    const flag = '-ldflags "-X main.count=$(go list ./... | wc -l | tee count)"';
    const { box, run } = await start(files, `go test ${flag} $(go list ./... | grep -v /e2e)`);
    expect((await run.shards(2)).map(passed).map(filesOf)).toEqual([['a', 'none'], ['b']]);
    expect(box.read('count').trim()).toBe('4');
    expect(reported(passed(await run.merge()))).toEqual(['a: TestIt: passed', 'b: TestIt: passed']);
  });

  slowTest("gotestsum's re-runs are retries", async () => {
    const wobble = 'if os.Mkdir("tried", 0o755) == nil { t.Fatal("once") }';
    const { run } = await start(
      { 'a/a_test.go': source('a'), 'b/b_test.go': source('b', wobble, '"os"') },
      'gotestsum --rerun-fails',
    );
    (await run.shards(2, { files: '**/*_test.go' })).forEach(passed);
    expect(reported(passed(await run.merge()))).toEqual(['a: TestIt: passed', 'b: TestIt: flaky']);
  });
});

// A mock that knows the documented flags, and writes what the real program is documented to write.
const mockProgram = (body) => `#!/usr/bin/env node
  const fs = require('node:fs');
  const args = process.argv.slice(2);
  const option = (name) => args[args.indexOf(name) + 1];
  ${body}`;

describe('Cypress', () => {
  const specs = ['a.cy.js', '[id].cy.js', 'i.cy.js', 'b, (c).cy.ts'].map((name) => `cypress/e2e/${name}`);
  const files = {
    ...Object.fromEntries(specs.map((spec) => [spec, ''])),
    'node_modules/cypress/bin/cypress': mockProgram(`
      const picomatch = require(${JSON.stringify(process.cwd() + '/node_modules/picomatch')});
      if (!args.includes('--spec')) process.exit(0);
      const report = /mochaFile=([^,]+)/.exec(option('--reporter-options'))[1];
      fs.mkdirSync(require('node:path').dirname(report), { recursive: true });
      ${JSON.stringify(specs)}.filter((spec) => picomatch(option('--spec').split(','))(spec)).forEach((spec, at) =>
        fs.writeFileSync(report.replace('[hash]', at), '<testsuites><testsuite name="Root Suite" file="' + spec +
          '"/><testsuite name="s" time="2"><testcase name="works"/></testsuite></testsuites>'));`),
  };

  const command = 'node node_modules/cypress/bin/cypress run';

  test('gets its specs as globs that match only them', async () => {
    const box = await sandbox();
    const run = workflowRun(box, { files, inputs: { command } });
    (await run.shards(2)).forEach(passed);
    expect(reported(passed(await run.merge()))).toEqual(specs.map((spec) => `${spec}: works: passed`).sort());
    expect(storedTimings(box)[specs[0]].seconds).toBe(2);
  });

  test('is not guessed at when the project has its own specPattern', async () => {
    const run = workflowRun(await sandbox(), { files: { ...files, 'cypress.config.js': 'specPattern' } });
    (await run.shards(2, { command })).forEach(passed);
    expect(warningsOf(passed(await run.merge()))).toContain('Give them as "files"');
  });
});
