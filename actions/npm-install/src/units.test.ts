import { homedir } from 'node:os';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { findUnknownArgument, plainInstallArgs, storeArgs } from './command.ts';
import { managerFor } from './managers/index.ts';
import { findDownloadFolder } from './scripts/downloads.ts';
import { windowsObstacle } from './tree/obstacles.ts';

test.each([
  ['npm', 'npm ci --omit dev --legacy-peer-deps', ['ci', '--omit', 'dev', '--legacy-peer-deps']],
  ['yarn', 'yarn --frozen-lockfile', ['install', '--frozen-lockfile']],
  ['npm', 'npm install --no-save left-pad', undefined],
  ['npm', 'npm ci --prefix app', undefined],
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
  ['ci --omit dev --legacy-peer-deps --no-audit -w lib', undefined],
  ['install --no-frozen-lockfile --filter=app... --config.confirmModulesPurge=false', undefined],
  ['ci --some-unknown-flag', '"--some-unknown-flag"'],
  ['ci --prefix=app', '"--prefix=app"'],
  ['ci -g', '"-g"'],
  ['install --no-package-lock', '"--no-package-lock"'],
  ['install --lockfile=false', '"--lockfile=false"'],
  ['install --pure-lockfile', '"--pure-lockfile"'],
  ['install --immutable --check-cache', '"--check-cache"'],
  ['install --filter ...[origin/main]', '"...[origin/main]"'],
  ['ci --odd=https://me:password@example.com', '"--odd=https://example.com"'],
])('in "%s", what is not known is %s', (args, unknown) => {
  expect(findUnknownArgument(args.split(' '))).toBe(unknown);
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

test("a browser is looked for in each platform's cache folder", () => {
  const folders = ['linux', 'darwin'].map((platform) => findDownloadFolder('cypress', platform, {}));
  expect(folders).toEqual(['.cache/Cypress', 'Library/Caches/Cypress'].map((name) => path.join(homedir(), name)));
  expect(findDownloadFolder('playwright-chromium', 'linux', { XDG_CACHE_HOME: 'x' })).toBe(
    path.join('x/ms-playwright'),
  );
  expect(findDownloadFolder('left-pad', 'linux', {})).toBeUndefined();
});
