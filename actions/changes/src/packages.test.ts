import path from 'node:path';
import { expect, test } from '@jest/globals';
import { inputs } from './interface.ts';
import { linkPackages, selectPackages } from './packages.ts';

const MANIFESTS = {
  core: { name: '@x/core', devDependencies: { ui: '*' } },
  'core/plugin': { name: 'plugin' },
  'core-utils': { name: 'utils', dependencies: { left: '^1' } },
  ui: { name: 'ui', peerDependencies: { '@x/core': '^1' } },
  app: { dependencies: { ui: 'workspace:^' } },
  alias: { name: 'alias', dependencies: { other: 'workspace:utils@*' } },
  'sub/linked': { name: 'linked', optionalDependencies: { other: 'file:../../core/plugin' } },
};
const ALL = '@x/core plugin utils ui web/app alias linked';

function select(changes, { given = {}, rootManifest = {}, lockfiles = new Map() } = {}) {
  const directory = path.resolve('/r/web');
  const members = Object.entries(MANIFESTS).map(([folder, manifest]) => ({
    directory: path.join(directory, folder),
    manifest,
  }));
  const packages = linkPackages(members, { directory, manifest: rootManifest }, path.resolve('/r'));
  const [isGlobal, isIgnoredUnowned] = ['global-files', 'ignore-unowned'].map((name) =>
    inputs[name].read(name, given[name] ?? ''),
  );
  const reasons = selectPackages(packages, changes, { project: 'web', isGlobal, isIgnoredUnowned, lockfiles });
  return packages.flatMap((one) => (reasons.has(one) ? one.name : [])).join(' ');
}

const modified = (...files) => files.map((file) => ({ path: file, status: 'modified' }));

test.each([
  ['web/core/a.ts', '@x/core ui web/app'],
  ['web/core/plugin/a.ts', 'plugin linked'],
  ['web/core-utils/README.md', 'utils alias'],
  ['web/app/a.ts', 'web/app'],
  ['web/app/fixture/package.json', 'web/app'],
  ['web/README.md', ''],
  ['web/docs/a.png', ''],
  ['web/.changeset/new.md', ''],
  ['LICENSE', ''],
  ['.github/ISSUE_TEMPLATE/bug.yml', ''],
  ['web/config/tsconfig.base.json', ALL],
  ['web/scripts/license.js', ALL],
  ['web/src/root.ts', ALL],
  ['web/test/fixtures/page.md', ALL],
  ['shared/schema.graphql', ALL],
  ['web/pnpm-lock.yaml', ALL],
  ['web/gone/package.json', ALL],
  ['web/docs/package.json', ALL],
  ['web/sub', ALL],
  ['.github/workflows/ci.yml', ALL],
])('deleting %s selects %j', (file, expected) => {
  expect(select([{ path: file, status: 'deleted' }])).toBe(expected);
});

test('ignore-unowned replaces the default, and never hides what a package owns or what is global', () => {
  const given = { 'ignore-unowned': '{server,app}/**\n*.json', 'global-files': 'turbo.json' };
  const files = ['server/a.go', 'web/README.md', 'web/app/a.ts', 'web/renovate.json', 'web/turbo.json'];
  expect(files.map((file) => select(modified(file), { given }))).toEqual(['', ALL, 'web/app', '', ALL]);
  expect(select(modified('web/README.md'), { given: { 'ignore-unowned': '!**' } })).toBe(ALL);
  expect(() => select([], { given: { 'ignore-unowned': '!docs/api/**' } })).toThrow('replaces the default');
});

test('a package that the root depends on selects all, and so does one that it depends on', () => {
  const rootManifest = { devDependencies: { alias: 'workspace:*' } };
  const files = ['web/alias/a.js', 'web/core-utils/a.js', 'web/app/a.js'];
  expect(files.map((file) => select(modified(file), { rootManifest }))).toEqual([ALL, ALL, 'web/app']);
});

test('a change of the lockfile that no package explains selects all', () => {
  const lockfiles = new Map([['web/yarn.lock', []]]);
  expect(select(modified('web/yarn.lock'), { lockfiles })).toBe(ALL);
  expect(select(modified('web/yarn.lock', 'web/app/package.json'), { lockfiles })).toBe('web/app');
});
