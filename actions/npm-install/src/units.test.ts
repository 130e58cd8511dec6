import path from 'node:path';
import { expect, test } from '@jest/globals';
import { fc } from '../../../test/support/index.ts';
import { isLocked, plainInstallArgs, storeArgs } from './command.ts';
import { managerFor } from './managers/index.ts';
import { renameScripts } from './own-scripts/hide.ts';
import { windowsObstacle } from './tree/obstacles.ts';
import { cacheFolder } from './tree/surroundings.ts';

test.each([
  ['npm', 'npm ci --omit dev --legacy-peer-deps', ['ci', '--omit', 'dev', '--legacy-peer-deps']],
  ['yarn', 'yarn --frozen-lockfile', ['install', '--frozen-lockfile']],
  ['npm', 'npm install --no-save left-pad', undefined],
  ['npm', 'npm ci --prefix=app', undefined],
  ['npm', 'npm run bootstrap', undefined],
  ['yarn', 'yarn workspaces focus app', undefined],
  ['pnpm', 'make install', undefined],
])('for %s, "%s" is the plain install %j', (name, command, args) => {
  expect(plainInstallArgs(command.split(' '), managerFor(name, '.'))).toEqual(args);
});

test.each([
  ['pnpm', "lockfileVersion: '9.0'", 'pnpm', '>=9'],
  ['pnpm', "lockfileVersion: '6.0'", 'pnpm', '8'],
  ['pnpm', 'lockfileVersion: 5.4', 'pnpm', '7'],
  ['yarn', '# yarn lockfile v1', 'yarn', '1'],
  ['yarn', '__metadata:\r\n  version: 6', '@yarnpkg/cli-dist', '3'],
  ['yarn', '__metadata:\n  version: 8', '@yarnpkg/cli-dist', '>=4'],
])('an undeclared %s is chosen by the lockfile %j', (name, lockfile, provider, range) => {
  const manager = managerFor(name, '.', undefined, lockfile);
  expect([manager.package, manager.compatible(lockfile)]).toEqual([provider, range]);
});

test.each([
  ['npm install --no-package-lock', false],
  ['npm install --package-lock=false', false],
  ['yarn --no-lockfile', false],
  ['pnpm install --no-frozen-lockfile', true],
])('"%s" goes by the lockfile: %s', (command, expected) => {
  expect(isLocked(command.split(' '), { useLockFile: true })).toBe(expected);
});

test.each([
  ['npm', 'npm ci --cache .npm --cache-min 9', ['--cache', '.npm']],
  ['pnpm', 'pnpm i --store-dir=.store -s', ['--store-dir=.store']],
  ['bun', 'bun install', []],
])('for %s, "%s" moves the store with %j', (name, command, args) => {
  expect(storeArgs(command.split(' '), managerFor(name, '.'))).toEqual(args);
});

test.each([
  ['win32', 'npm', [], true],
  ['win32', 'npm', [{}], false],
  ['win32', 'pnpm', [], false],
  ['darwin', 'pnpm', [{}], true],
])('on %s with %s and the members %j, node_modules is cached by default: %s', (platform, name, members, expected) => {
  expect(windowsObstacle({ manager: { name }, members }, platform) === undefined).toBe(expected);
});

test('hiding scripts changes nothing else in package.json', () => {
  const fields = fc.dictionary(fc.constantFrom('install', 'prepare', 'test'), fc.constantFrom('a', '"prepare": 1'));
  fc.assert(
    fc.property(fields, fields, fields, fc.constantFrom(0, 2, '\t'), (config, scripts, dependencies, indent) => {
      const text = JSON.stringify({ config, scripts, dependencies }, null, indent);
      const renamed = renameScripts(
        text,
        ['install', 'prepare'].filter((event) => scripts[event]),
      );
      const parsed = JSON.parse(renamed);
      expect(parsed).toMatchObject({ config, dependencies });
      expect(parsed.scripts.install ?? parsed.scripts.prepare).toBeUndefined();
      expect(renamed.replaceAll('pitcrew-runs-later-', '')).toBe(text);
    }),
  );
});

test("downloads are looked for in each platform's cache folder", () => {
  const folders = ['linux', 'darwin', 'win32'].map((platform) =>
    cacheFolder(platform, { LOCALAPPDATA: 'local' }, 'home'),
  );
  expect(folders).toEqual([path.join('home/.cache'), path.join('home/Library/Caches'), 'local']);
  expect(cacheFolder('linux', { XDG_CACHE_HOME: 'chosen' }, 'home')).toBe('chosen');
});
