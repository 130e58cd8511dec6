import { expect, test } from '@jest/globals';
import { writeFiles } from '@pitcrew/local/testing';
import { fc, sandbox } from '../../../../test/support/index.ts';
import { splitToFit } from './command.ts';
import { runnerOfCommand, runnerOfProject } from './detect.ts';
import { fileLocator } from './locate.ts';
import { notYetGiven, withArguments } from './script.ts';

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
    'jest | tee log # not mocha': 'jest',
    "pytest -k 'a; jest'": 'pytest',
  };
  const found = Object.keys(expected).map((command) => [command, runnerOfCommand(command, directory)]);
  expect(Object.fromEntries(found)).toEqual(expected);
});

test('a project with two runners and no test script has to choose', async () => {
  expect(runnerOfProject(await project({ 'pyproject.toml': '[tool.pytest]' }))).toBe('pytest');
  const both = await project({ 'package.json': { devDependencies: { vitest: '*' } }, 'go.mod': '' });
  expect(() => runnerOfProject(both)).toThrow('This project has vitest and go');
});

test('arguments reach the runner, through every npm on the way', async () => {
  const scripts = { test: 'jest', all: 'tsc && npm test', open: 'npm test --', each: 'npm run each --workspaces' };
  const directory = await project({ 'package.json': { scripts } });
  const expected = {
    'jest\r\n': 'jest "$@"',
    'npm test': 'npm test -- "$@"',
    'npm run jest --': 'npm run jest -- "$@"',
    'npm test \\\n  --silent': 'npm test \\\n  --silent -- "$@"',
    'npm run all': 'npm run all -- -- "$@"',
    'npm run all -- --ci': 'npm run all -- --ci -- "$@"',
    'npm run open': 'npm run open -- "$@"',
    'npm run all -w app': 'npm run all -w app -- "$@"',
    'dotenv -- npm test': 'dotenv -- npm test -- "$@"',
    'npm ci && jest': 'npm ci && jest "$@"',
    'jest "$@" | tee log': 'jest "$@" | tee log',
    'tool 2>&1 | tee log': 'tool 2>&1 "$@" | tee log',
    'tool $(ls | sort) a#b; # why\n# more': 'tool $(ls | sort) a#b "$@"; # why\n# more',
  };
  const found = Object.keys(expected).map((command) => [command, withArguments(command, directory)]);
  expect(Object.fromEntries(found)).toEqual(expected);
});

test('any command keeps its text, and gets its arguments once', async () => {
  const directory = await project({ 'package.json': { scripts: { a: 'npm run b', b: 7 } } });
  const unit = fc.constantFrom('npm ', 'a', 'tee', 'jest', '&&', '__proto__', ...' \n;|#()"\'`\\');
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 20 }), (command) => {
      expect(withArguments(command, directory).replace(/( --)* "\$@"/, '')).toBe(command.trim());
      expect(['jest', undefined]).toContain(runnerOfCommand(command, directory));
    }),
  );
});

test('an option that a script gives is not given again', async () => {
  const directory = await project({ 'package.json': { scripts: { test: 'vitest --pass-with-no-tests --a.b=1' } } });
  const options = ['--run', '--passWithNoTests', '--a.b=2', '--a.c=3'];
  expect(notYetGiven({ command: 'npm test -- --run', directory }, options)).toEqual(['--a.c=3']);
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
