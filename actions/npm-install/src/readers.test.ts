import { expect, test } from '@jest/globals';
import { LOCKFILES } from '../../../test/support/lockfiles.ts';
import { savedAs, textSavedAs, workspaceWith } from '../../../test/support/readers.ts';
import { enginesRange, pinnedVersion } from './declared.ts';
import { readBunPackages } from './lockfiles/bun.ts';
import { idOf } from './lockfiles/locked.ts';
import { readNpmPackages } from './lockfiles/npm.ts';
import { readPnpmPackages } from './lockfiles/pnpm.ts';
import { readBerryPackages, readYarnClassicPackages } from './lockfiles/yarn.ts';

const READERS = {
  npm: readNpmPackages,
  bun: readBunPackages,
  pnpm: readPnpmPackages,
  'Yarn 1': readYarnClassicPackages,
  'Yarn Berry': readBerryPackages,
};

test.each(LOCKFILES)("$manager's lockfile lists the same packages however it was saved", ({ manager, text }) => {
  // The byte-order mark is gone before a reader gets the text.
  for (const saved of textSavedAs(text).filter((one) => !one.startsWith('\ufeff'))) {
    expect(READERS[manager](saved)?.map(idOf)).toEqual(['x@1.10.0', 'y@1.0.0']);
  }
});

test.each([
  ['bun', '.bun-version', '1.2.10\n'],
  ['pnpm', 'package.json', '{\n"volta": { "pnpm": "1.2.10" }\n}\n'],
])('the version of %s is read from %s however it was saved', (manager, file, text) => {
  for (const saved of savedAs(text)) expect(pinnedVersion(manager, workspaceWith({ [file]: saved }))).toBe('1.2.10');
});

test.each([
  ['engine-strict=true', '10'],
  ['\ufeffengine-strict = TRUE \r\n', '10'],
  ['engine-strict="true"', '10'],
  ['engine-strict=1', '10'],
  ['engine-strict\r\nfund=false', '10'],
  ['engine-strict=false', undefined],
  ['; engine-strict=true', undefined],
])('with %j in .npmrc, the range that npm enforces is %s', (npmrc, range) => {
  expect(enginesRange('npm', workspaceWith({ 'package.json': { engines: { npm: '10' } }, '.npmrc': npmrc }))).toBe(
    range,
  );
});
