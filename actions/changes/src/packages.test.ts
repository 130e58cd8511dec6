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

test.each([
  ['web/core/a.ts', '@x/core ui web/app'],
  ['web/core/plugin/a.ts', 'plugin linked'],
  ['web/core-utils/README.md', 'utils alias'],
  ['web/app/a.ts', 'web/app'],
  ['web/app/fixture/package.json', 'web/app'],
  ['web/README.md', ''],
  ['web/docs/a.ts', ''],
  ['server/package.json', ''],
  ['web/pnpm-lock.yaml', ALL],
  ['web/gone/package.json', ALL],
  ['.github/workflows/ci.yml', ALL],
])('deleting %s selects %j', (file, expected) => {
  const members = Object.entries(MANIFESTS).map(([folder, manifest]) => ({
    directory: path.resolve('/r/web', folder),
    manifest,
  }));
  const packages = linkPackages(members, path.resolve('/r'));
  const isGlobal = inputs['global-files'].read('global-files', '');
  const reasons = selectPackages(packages, [{ path: file, status: 'deleted' }], { project: 'web', isGlobal });
  expect(packages.flatMap((one) => (reasons.has(one) ? one.name : [])).join(' ')).toBe(expected);
});

test('a submodule selects the packages in it', () => {
  const packages = ['a/sub/one', 'a/sub-two'].map((name) => ({ name, path: name, dependents: [] }));
  const reasons = selectPackages(packages, [{ path: 'a/sub', status: 'modified' }], {
    project: '',
    isGlobal: () => false,
  });
  expect([...reasons]).toEqual([[packages[0], 'a/sub changed']]);
});
