import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { describeWith, sandbox } from '../support/index.ts';
import { slowTest } from '../support/tiers.ts';
import { expectVerdict, filesOf, goEnvironment, reported } from './support.ts';
import { gotestsum } from './tools.ts';

const source = (name, body = '') => `package ${name}\nimport "testing"\nfunc TestIt(t *testing.T) { ${body} }\n`;
const PACKAGES = {
  'go.mod': 'module example.test/m\ngo 1.21\n',
  'a/a_test.go': source('a'),
  'b/b_test.go': source('b'),
};

describeWith(await gotestsum())('Go has its own verdict', () => {
  const both = async (verdict, files, inputs) =>
    expectVerdict(verdict, await sandbox(), {
      files: { ...PACKAGES, ...files },
      inputs,
      env: { ...(await goEnvironment()), TAGS: 'slow' },
    });
  const broken = { 'cmd/server/main.go': 'package main\nfunc main() { undefined() }\n' };

  test('a package with no tests must compile, also when "files" does not name it', async () => {
    await both('failure', broken, { command: 'go test ./...', files: '**/*_test.go' });
  });

  test('the shell expands the tags, and only the packages of the command are planned', async () => {
    const files = { ...broken, 'c/c_test.go': `//go:build slow\n\n${source('c', 't.Fatal("no")')}` };
    const { shards, merge } = await both('failure', files, {
      command: 'go test -tags "$TAGS" ./a ./c/... -run TestIt',
    });
    expect(shards.map(filesOf)).toEqual([['a'], ['c']]);
    expect(reported(merge)).toEqual(['a: TestIt: passed', 'c: TestIt: failed']);
  });

  slowTest('a package with no tests is planned', () => both('failure', broken, { command: 'go test ./...' }));

  slowTest('make needs only the name of the runner, and cover profiles are merged', async () => {
    const files = {
      ...broken,
      Makefile: 'test:\n\tgo test -v ./a ./b\n',
      'a/a.go': 'package a\nfunc Used() {\n}\nfunc Unused() int {\n\treturn 1\n}\n',
    };
    const { shards, merge } = await both('success', files, { command: 'make test', runner: 'go', coverage: true });
    expect(shards[0].log).toContain('--- PASS: TestIt');
    expect(readFileSync(`${merge.outputs['coverage-path']}/lcov.info`, 'utf8')).toMatch(/SF:a\/a.go.*DA:5,0/s);
  });
});
