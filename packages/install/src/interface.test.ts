import { expect, test } from '@jest/globals';
import { readInputs } from '@pitcrew/toolkit';
import { checkKey } from '@pitcrew/toolkit/cache';
import { savedAs, workspaceWith } from '../../../test/support/readers.ts';
import { cacheInputs } from './interface.ts';
import { describeKeyFiles } from './key-files.ts';
import { treeKeys } from './keys.ts';

const withPrefix = (prefix) => readInputs(cacheInputs, { 'INPUT_CACHE-KEY-PREFIX': prefix });

test('the longest cache-key-prefix still gives a valid key', () => {
  const prefix = 'p'.repeat(200);
  const parts = Object.fromEntries(Array.from({ length: 20 }, (_, index) => [`part ${index}`, index]));
  const installation = { ecosystem: 'pip', manager: 'poetry', directory: workspaceWith({}), scope: [], parts };
  const { key } = treeKeys({ ...installation, updatableParts: ['part 0'] }, withPrefix(prefix));
  expect(key).toContain(`-${prefix}-`);
  expect(() => checkKey(key)).not.toThrow();
});

test.each([
  ['of 201 characters', 'p'.repeat(201)],
  ['with a comma', 'a,b'],
])('a cache-key-prefix %s is refused', (_, prefix) => {
  expect(() => withPrefix(prefix)).toThrow(/"cache-key-prefix".*expected at most 200 characters, and no comma/s);
});

test('cache-key-files names the same files however its lines end', async () => {
  workspaceWith({ 'patches/é.patch': '', 'patches/skip.md': '', 'a b.txt': '', other: '' });
  for (const list of ['patches\n!**/*.md\na b.txt', '\r\n patches/ \r\n\r\n!**/*.md \r\n./a b.txt\r\n']) {
    const settings = readInputs(cacheInputs, { 'INPUT_CACHE-KEY-FILES': list });
    const described = await describeKeyFiles(settings['cache-key-files']);
    expect(described.map((line) => line.replace(/ \S+$/, ''))).toEqual(['a b.txt', 'patches/é.patch']);
  }
});

test('a file of cache-key-files counts by its bytes, as a script may tell them apart', async () => {
  const variants = savedAs('a\nb\n');
  const seen = new Set();
  for (const saved of variants) {
    workspaceWith({ file: saved });
    seen.add(String(await describeKeyFiles(['file'])));
  }
  expect(seen.size).toBe(variants.length);
});
