import path from 'node:path';
import { expect, test } from '@jest/globals';
import { fc } from '../../../test/support/index.ts';
import { readsOrRefuses, savedAs, workspaceWith } from '../../../test/support/readers.ts';
import { programIn } from './python.ts';
import { logicalLines, readRequirements } from './requirements.ts';

function read(files, args = ['-r', 'main.txt']) {
  const directory = workspaceWith(files);
  const { pinned, locked, local, ...rest } = readRequirements(args, directory);
  return {
    ...rest,
    pinned: [...new Set([...pinned, ...locked])],
    local: local.map((file) => path.relative(directory, file)),
  };
}

test('follows -r and -c from the file that names them, once each', () => {
  const files = {
    'main.txt': '-r sub/a.txt\n--constraint=c.txt',
    'sub/a.txt': '-rb.txt\n-r ../main.txt',
    'sub/b.txt': 'B_b==1',
    'c.txt': 'c==2',
  };
  expect(read(files).pinned).toEqual(['b-b', 'c']);
});

test.each([
  ['a==1.0 \\\n --hash=sha256:00', true],
  ['a[x] == 1.0', true],
  ['a==1.0 ; os_name == "nt"', false],
  ['a==1.0 ; os_name == "nt" --hash=sha256:00', true],
  ['a @ https://example.com/a.whl#sha256=00', true],
  ['a==1.*', false],
  ['a>=1', false],
  ['a ; python_version == "3.11"', false],
  ['a @ git+https://example.com/a@main', false],
])('%j is pinned: %s', (line, isPinned) => {
  expect(read({ 'main.txt': line })).toMatchObject({ pinned: isPinned ? ['a'] : [], local: [] });
});

test('finds local packages, from where pip runs', () => {
  const lines = [
    '-e .[test]',
    '--editable lib',
    './a ; os_name == "posix"',
    'wheels/b-1-py3-none-any.whl',
    'c @ file:c',
    'e @ file://./e',
    '-f ./links',
  ];
  const { local } = read({ 'sub/r.txt': lines.join('\n') }, [
    '-r',
    'sub/r.txt',
    '-i',
    'https://example.com/simple',
    './d',
  ]);
  expect(local).toEqual(['', 'lib', 'a', path.join('wheels', 'b-1-py3-none-any.whl'), 'c', 'e', 'd']);
});

test('a file from a URL is noted, and a missing or unreadable one is named', () => {
  expect(read({ 'main.txt': '-r https://example.com/r.txt' }).remote).toBe(true);
  expect(() => read({ 'main.txt': '-r gone.txt' })).toThrow(/gone\.txt does not exist/);
  expect(() => read({ 'main.txt': Buffer.from('a==1', 'utf16le') })).toThrow(/UTF-16 without a byte-order mark/);
});

test('comments, blank lines and continuations change nothing', () => {
  const words = fc.array(fc.stringMatching(/^[a-z][\w=.:-]*$/), { minLength: 1 });
  const gap = fc.constantFrom(' ', '\t ', ' \\\n    ');
  const end = fc.constantFrom('\n', '  # why\n', '\n\n', '\n  # a comment \\\n');
  fc.assert(
    fc.property(fc.array(fc.tuple(words, gap, end)), (lines) => {
      const text = lines.map(([parts, between, after]) => parts.join(between) + after).join('');
      expect(logicalLines(text)).toEqual(lines.map(([parts]) => parts.join(' ')));
    }),
  );
});

test('a file reads the same however it was saved', () => {
  for (const saved of savedAs('# é\na==1 # why\n-c b.txt\n')) {
    expect(read({ 'main.txt': saved, 'b.txt': 'b==2' }).lines).toEqual(['a==1', '-c b.txt', 'b==2']);
  }
});

test.each([
  ['# -*- coding: latin-1 -*-\r\n# caf\xe9\r\na==1\r\n'],
  ['#!/bin/pip\n# vim: fileencoding=cp1251\na==1 # \xe4\xe0\n'],
])('%j is read in the encoding that it declares', (text) => {
  expect(read({ 'main.txt': Buffer.from(text, 'latin1') }).lines).toEqual(['a==1']);
  expect(() => read({ 'main.txt': Buffer.from(`\n\n${text}`, 'latin1') })).toThrow('is not valid UTF-8');
});

test('any file is read or refused', async () => {
  const unit = fc.constantFrom(
    '-r ',
    '-e ',
    '-f ',
    'file:',
    '//',
    '%2F',
    '==',
    '${',
    'main.txt',
    ...'a./\\@#;[]}"\' \n\0',
  );
  await fc.assert(
    fc.asyncProperty(fc.string({ unit, maxLength: 20 }), (text) => readsOrRefuses(() => read({ 'main.txt': text }))),
  );
});

test('programs are where each platform keeps them', () => {
  expect([programIn('v', 'uv', 'win32'), programIn('v', 'uv', 'darwin')]).toEqual([
    path.join('v/Scripts/uv.exe'),
    path.join('v/bin/uv'),
  ]);
});
