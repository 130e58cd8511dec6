import { mkdirSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { create } from '@actions/glob';
import { beforeAll, expect, jest, test } from '@jest/globals';
import { writeFiles } from '@pitcrew/local/testing';
import { fc, sandbox } from '../../../../test/support/index.ts';
import { listContents } from './contents.ts';
import { compilePatterns } from './patterns.ts';
import { selectContents } from './selection.ts';

const FILES = ['a/.x.log', 'a/b/c/y', 'a/b/x.log', 'a/y', 'b/a/y', 'b/c', 'y'];
let workspace, linked;

beforeAll(async () => {
  const { directory } = await sandbox({ shared: true });
  [workspace, linked] = [path.join(directory, 'work [1]'), path.join(directory, 'linked')];
  writeFiles(workspace, Object.fromEntries(FILES.map((file) => [file, ''])));
  writeFiles(linked, { 'real/out/y': '' });
  mkdirSync(path.join(linked, 'a'));
  symlinkSync('../real', path.join(linked, 'a/link'));
  symlinkSync('..', path.join(linked, 'real/back'));
});

const members = (contents, root) => listContents(contents).map((file) => path.relative(root, file));
const select = (lines, root = workspace) => members(selectContents(lines, root), root).sort();
const files = (lines) => select(lines).filter((file) => FILES.includes(file));

test.each([
  ['a !a/b', 'a/.x.log a/y'],
  ['!a/b a', 'a/.x.log a/y'],
  ['a/** !**/*.log', 'a/b/c/y a/y'],
  ['a !a/b a/b/c', 'a/.x.log a/b/c/y a/y'],
  ['a !a/** a/y', 'a/y'],
  ['*/*/y', 'b/a/y'],
  ['*/*/y !b', ''],
  ['a b !**/c/', 'a/.x.log a/b/x.log a/y b/a/y b/c'],
  ['. !a !b', 'y'],
  ['a/b/../y #b', 'a/y'],
])('%s selects %s', (lines, expected) => {
  expect(files(lines.split(' ')).join(' ')).toBe(expected);
});

test('a link is saved as a link, is followed where a pattern leads through it, and cannot loop', () => {
  expect(select(['a', '!**/y'], linked)).toEqual(['a', 'a/link']);
  expect(select(['a/link'], linked)).toEqual(['a/link']);
  expect(select(['a', 'a/link/out'], linked)).toEqual(['a', 'a/link', 'a/link/out', 'a/link/out/y']);
  expect(select(['a/*/out'], linked)).toEqual(['a/link/out', 'a/link/out/y']);
  expect(select(['**/y'], linked)).toEqual(['a/link/out/y', 'real/out/y']);
});

const segment = fc.constantFrom('a', 'b', 'c', 'y', '*', '**', '*.log', '[ab]', '?');
const pattern = fc.array(segment, { minLength: 1, maxLength: 3 }).map((segments) => segments.join('/'));
const patterns = fc.array(pattern, { minLength: 1, maxLength: 3 });

test('without "!" it selects what actions/cache does, each file once', async () => {
  // The globber prints debug commands.
  const stdout = jest.spyOn(process.stdout, 'write').mockReturnValue(true);
  await fc
    .assert(
      fc.asyncProperty(patterns, async (lines) => {
        const absolute = lines.map((line) => `${workspace.replace('[', '[[]')}/${line}`).join('\n');
        const globber = await create(absolute, { implicitDescendants: false });
        // It throws where a pattern takes a file for a folder.
        const roots = await globber.glob().catch(() => fc.pre(false));
        expect(select(lines)).toEqual([...new Set(members({ roots }, workspace))].sort());
      }),
    )
    .finally(() => stdout.mockRestore());
});

test('a last "!" pattern takes away exactly what it would select', () => {
  fc.assert(
    fc.property(patterns, pattern, (lines, excluded) => {
      const gone = select([excluded]);
      expect(select([...lines, `!${excluded}`])).toEqual(select(lines).filter((file) => !gone.includes(file)));
    }),
  );
});

test('any line is a pattern or is refused with a reason', () => {
  const line = fc.string({ unit: fc.constantFrom(...'a./\\*?[]!~# {},é', '**', '..'), minLength: 1 });
  fc.assert(
    fc.property(line, (text) => {
      let patterns;
      try {
        patterns = compilePatterns([text], '/work');
      } catch (error) {
        return expect(error.message).toMatch(/^a "!" has no pattern after it/);
      }
      return expect(patterns.map((pattern) => typeof pattern.matches('/work/a'))).toEqual(
        text[0] === '#' ? [] : ['boolean'],
      );
    }),
  );
});
