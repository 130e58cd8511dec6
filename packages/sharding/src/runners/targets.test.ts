import { expect, test } from '@jest/globals';
import { writeFiles } from '@pitcrew/local/testing';
import { sandbox } from '../../../../test/support/index.ts';
import { parseTestArguments } from '../hooks/go-arguments.cjs';
import { runnerOfCommand } from './detect.ts';
import { targetsOf } from './targets.ts';

async function describeTargets(commands, hasFiles = false) {
  const { directory } = await sandbox();
  const scripts = {
    all: 'npm test -ws',
    built: 'tsc && npm test -ws',
    lint: 'jest && eslint .',
    unit: 'node --test && tsd',
  };
  writeFiles(directory, {
    'package.json': { workspaces: ['p/*'], scripts },
    'pnpm-workspace.yaml': 'packages: [p/*]',
    'p/a/package.json': { name: '@x/a', scripts: { test: 'jest' } },
    'p/b/package.json': { name: 'b', scripts: { test: 'c8 mocha' }, c8: { 'check-coverage': true } },
    'p/c/package.json': { name: 'c' },
  });
  const described = {};
  for (const command of commands) {
    const targets = await targetsOf(command, directory, runnerOfCommand(command, directory) ?? 'other', hasFiles);
    described[command] = targets
      .map(({ folder, runner, unsplittable }) => `${folder} ${unsplittable ? 'whole' : runner}`)
      .join(', ');
  }
  return described;
}

test('a command is split by package, or left whole where its verdict could change', async () => {
  const expected = {
    'npm run all': 'p/a jest, p/b whole, p/c whole',
    'npm test -w @x/a --workspace=p/c': 'p/a jest, p/c whole',
    'pnpm -r test': 'p/a jest, p/b whole',
    'cd p/a && npm test': '. jest',
    'npm --prefix p/a test': '. jest',
    'npm run built': '. whole',
    'turbo run test': '. whole',
    'npm run lint': '. whole',
    'npm run unit': '. node',
    'jest || true': '. whole',
    'jest "$@" || true': '. whole',
    'jest "$@" || exit 1': '. jest',
    '(cd p/a && jest)': '. whole',
    'bash -c "jest"': '. whole',
    'jest --shard=1/2': '. whole',
    'cd p/a && npm test -- --onlyFailures': '. whole',
    'docker compose -f a.yml up -d && jest': '. jest',
    'pytest --lf': '. whole',
    'coverage run -m pytest "$@" && coverage report': '. whole',
    'c8 --100 node --test': '. whole',
    'c8 node --test': '. node',
    'node --test a && node --test b': '. whole',
    'NODE_OPTIONS=--x node --test': '. whole',
    'go test ./... && go tool cover -func=c.out': '. whole',
    '/usr/local/go/bin/go test ./...': '. whole',
  };
  expect(await describeTargets(Object.keys(expected))).toEqual(expected);
});

test('make and Maven are not handed files that they would take for goals', async () => {
  const expected = {
    'make test': '. whole',
    './mvnw -B verify': '. whole',
    'make test FILES="$*"': '. other',
    'jest && ./e2e': '. other',
  };
  expect(await describeTargets(Object.keys(expected), true)).toEqual(expected);
});

test.each([
  ['-tags slow -race ./a ./b -run X', './a ./b', '-tags slow -race'],
  ['-coverpkg ./... -test.run=X ./a -tags=x -args ./b', './a', '-tags=x'],
  ['./a -update golden ./b', './a', ''],
  ['-v -update ./a', '', ''],
])('go test %s has the packages "%s"', (line, packages, forListing) => {
  const parsed = parseTestArguments(line.split(' '));
  expect(parsed).toMatchObject({ packages: packages.match(/\S+/g) ?? [], forListing: forListing.match(/\S+/g) ?? [] });
  expect([...parsed.before, ...parsed.packages, ...parsed.after].join(' ')).toBe(line);
});
