import { expect, test } from '@jest/globals';
import { writeFiles } from '@pitcrew/testing';
import { fc, sandbox } from '../../../test/support/index.ts';
import { splitToFit, withArguments } from './command.ts';
import { runnerOfCommand, runnerOfProject } from './detect.ts';
import { fileLocator } from './locate.ts';

async function project(files) {
  const { directory } = await sandbox();
  writeFiles(directory, files);
  return directory;
}

test('the runner is the program that gets the arguments', async () => {
  const scripts = {
    test: 'tsc && npm run unit',
    unit: 'c8 mocha',
    jest: 'node x/jest/bin/jest.js',
    loop: 'npm run loop',
  };
  const directory = await project({ 'package.json': { scripts } });
  const expected = {
    'npm test': 'mocha',
    'npm run -s jest --': 'jest',
    'npm run loop': undefined,
    'pnpm exec vitest run': 'vitest',
    'yarn jest': 'jest',
    'npx playwright install\nnpx playwright test \\\n --project a': 'playwright',
    'CI=1 uv run python -m pytest -k jest': 'pytest',
    'pytest "$@" | tee log; echo done': 'pytest',
    'go test -race ./...': 'go',
    'go run gotest.tools/gotestsum@v1.13.0': 'go',
    'bundle exec rspec': 'rspec',
    'npx cypress run': 'cypress',
    './jest-setup.sh': undefined,
    'RUNNER=jest make test': undefined,
    'jest && ./other': undefined,
  };
  const found = Object.keys(expected).map((command) => [command, runnerOfCommand(command, directory)]);
  expect(Object.fromEntries(found)).toEqual(expected);
});

test('a project with two runners and no test script has to choose', async () => {
  expect(runnerOfProject(await project({ 'pyproject.toml': '[tool.pytest]' }))).toBe('pytest');
  const both = await project({ 'package.json': { devDependencies: { vitest: '*' } }, 'go.mod': '' });
  expect(() => runnerOfProject(both)).toThrow('This project has vitest and go');
});

test.each([
  ['jest\n', 'jest "$@"'],
  ['npm test', 'npm test -- "$@"'],
  ['npm run jest --', 'npm run jest -- "$@"'],
  ['npm ci && jest', 'npm ci && jest "$@"'],
  ['jest "$@" | tee log', 'jest "$@" | tee log'],
])('%j becomes %j', (command, script) => {
  expect(withArguments(command)).toBe(script);
});

test("batches keep every file, and fit cmd.exe's line", () => {
  fc.assert(
    fc.property(fc.array(fc.nat(3000).map((length) => 'x'.repeat(length))), (files) => {
      const batches = splitToFit(files, (file) => file.length, 'win32');
      expect(batches.flat()).toEqual(files);
      expect(batches.filter((batch) => batch.length === 0 || batch.join(' ').length > 6000)).toEqual([]);
    }),
  );
});

test('finds the file that a report means, and guesses at none', async () => {
  const directory = await project({ 'go.mod': 'module example.test/m\n', 'x/t/a.js': '' });
  const files = [
    't/a.js',
    'e2e/b.js',
    'one/c.js',
    'two/c.js',
    'tests/test_d.py',
    'src/test/java/p/ETest.java',
    '.',
    'pkg/f',
  ];
  const locate = fileLocator(files, directory);
  const rows = [
    [{ file: './t/a.js' }, 't/a.js'],
    [{ suite: 't\\a.js' }, 't/a.js'],
    [{ file: '/elsewhere/app/t/a.js' }, 't/a.js'],
    [{ file: `${directory}/x/t/a.js` }, undefined],
    [{ classname: 'b.js' }, 'e2e/b.js'],
    [{ suite: 'c.js' }, undefined],
    [{ classname: 'tests.test_d.TestChild', file: 'tests/base.py' }, 'tests/test_d.py'],
    [{ classname: 'p.ETest$Inner' }, 'src/test/java/p/ETest.java'],
    [{ suite: 'example.test/m' }, '.'],
    [{ suite: 'example.test/m/pkg/f' }, 'pkg/f'],
    [{ suite: 'f' }, undefined],
  ];
  expect(rows.map(([entry]) => [entry, locate({ kind: 'case', ...entry })])).toEqual(rows);
});
