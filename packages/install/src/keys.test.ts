import { expect, test } from '@jest/globals';
import { job } from '@pitcrew/toolkit';
import { fc } from '../../../test/support/index.ts';
import { changedParts, storeKeys, treeKeys } from './keys.ts';

const settings = { 'cache-key-prefix': 'mine' };
const installation = (parts) => ({
  ecosystem: 'npm',
  manager: 'pnpm',
  directory: `${job.workspace}/app`,
  scope: ['v24'],
  downloads: ['lock'],
  parts,
});

// Entries that users have stored are found by these keys.
test('the keys of format 1 stay as they are', () => {
  const subject = installation({ system: 'debian', lockfile: ['a', 'b'] });
  const machine = `mine-${process.platform}-${process.arch}-pnpm`;
  expect(treeKeys(subject, settings).key).toBe(`pitcrew-npm1-tree-${machine}-ece608af-f05b.0473.83aa2f61164dd3054057`);
  expect(storeKeys(subject, settings).key).toBe(`pitcrew-npm1-store-${machine}-3b530e99-0ae7f2076b489147b531`);
});

test('any change in a part changes the key, and no other part is blamed', () => {
  const names = ['a', 'b', 'c'];
  const parts = fc.record(Object.fromEntries(names.map((name) => [name, fc.nat(2)])));
  fc.assert(
    fc.property(parts, parts, (before, after) => {
      const [old, key] = [before, after].map((values) => treeKeys(installation(values), settings).key);
      const changed = names.filter((name) => before[name] !== after[name]);
      expect([key === old, changedParts(names, key, old)]).toEqual([changed.length === 0, changed]);
    }),
  );
});
