import { chmodSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, expect, test } from '@jest/globals';
import { writeFiles } from '@pitcrew/local/testing';
import { findFiles } from './files.ts';

const NOBODY = 65534;
const directory = mkdtempSync(path.join(tmpdir(), 'pitcrew-pin-'));
writeFiles(directory, { 'action.yml': '', 'closed/action.yml': '' });
afterAll(() => rmSync(directory, { recursive: true }));

test('to exclude every file is an error', () => {
  expect(() => findFiles(directory, [], () => true)).toThrow('nothing to check');
});

(process.platform === 'win32' ? test.skip : test)('a folder that cannot be read is an error, unless excluded', () => {
  chmodSync(directory, 0o755);
  chmodSync(path.join(directory, 'closed'), 0);
  // No mode keeps root out.
  const isRoot = process.geteuid() === 0;
  if (isRoot) process.seteuid(NOBODY);
  try {
    expect(() => findFiles(directory, [], () => false)).toThrow('The folder "closed" cannot be read (EACCES)');
    expect(findFiles(directory, [], (name) => name === 'closed')).toEqual(['action.yml']);
  } finally {
    if (isRoot) process.seteuid(0);
    chmodSync(path.join(directory, 'closed'), 0o755);
  }
});
