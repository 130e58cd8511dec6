import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { writeFiles } from '@pitcrew/testing';
import { describeWith, sandbox } from '../../../../test/support/index.ts';
import { otherDriveArguments, platformArguments } from './archive.ts';
import { moveIntoPlace, stagedPath } from './staging.ts';

test('a move that fails half-way is undone', async () => {
  const { directory } = await sandbox();
  const [stage, target] = [path.join(directory, 'stage'), path.join(directory, 'target')];
  writeFiles(target, { 'a/kept': 'old' });
  writeFiles(stagedPath(stage, target), { 'a/kept': 'new', 'a/added': 'new', 'deep/er/b': 'new' });
  const targets = ['a', 'deep/er/b', 'not-staged'].map((name) => path.join(target, name));
  expect(() => moveIntoPlace(stage, targets, false)).toThrow(/ENOENT/);
  expect(readdirSync(target, { recursive: true })).toEqual(['a', path.join('a', 'kept')]);
  expect(readFileSync(path.join(target, 'a/kept'), 'utf8')).toBe('old');
});

test('a Windows drive becomes a folder of the stage', () => {
  expect(stagedPath('D:\\stage', 'C:\\Users\\me', path.win32)).toBe('D:\\stage\\C\\Users\\me');
});

test('tar gets the flags of its platform', () => {
  expect(platformArguments('win32', true)).toEqual(['--force-local']);
  expect(platformArguments('darwin', true)).toEqual(['--delay-directory-restore']);
  expect([platformArguments('darwin', false), platformArguments('linux', true)]).toEqual([[], []]);
});

describeWith(process.platform === 'linux')('GNU tar', () => {
  test('puts a member from another drive into the stage', async () => {
    const { directory: cwd } = await sandbox();
    writeFiles(cwd, { 'C:/Users/file': 'x' });
    mkdirSync(path.join(cwd, 'stage/D/work'), { recursive: true });
    const input = execFileSync('tar', ['-cf', '-', 'C:/Users/file'], { cwd });
    execFileSync('tar', ['-xf', '-', '-P', '-C', 'stage/D/work', ...otherDriveArguments(2)], { cwd, input });
    expect(readFileSync(path.join(cwd, 'stage/C/Users/file'), 'utf8')).toBe('x');
  });
});
