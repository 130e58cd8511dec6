import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { writeFiles } from '@pitcrew/local/testing';
import { root, sandbox } from '../support/index.ts';

// Kept apart from the repository's name, so that the command leaves this file alone.
const PLACEHOLDER = 'OWNER';

const git = (cwd, ...args) => execFileSync('git', args, { cwd, encoding: 'utf8' });
const node = (cwd, ...args) => spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
const setOwner = (cwd, ...args) => node(cwd, path.join(root, 'scripts/set-owner.ts'), ...args);
const read = (...names) => readFileSync(path.join(...names), 'utf8');

async function repository(fill) {
  const folder = path.join((await sandbox()).directory, 'repository');
  fill(folder);
  git(folder, 'init', '--quiet');
  git(folder, 'add', '--all');
  return folder;
}

test('replaces the placeholder in each spelling, once, and nothing that only looks like it', async () => {
  const lookalikes = `${PLACEHOLDER}_ACCESS ${PLACEHOLDER}/other co-owner/pitcrew ${PLACEHOLDER}/pitcrews`;
  const names = (owner) => `${owner}/pitcrew@v1 ${owner}\\/pitcrew ${owner.toLowerCase()}/pitcrew ${lookalikes}`;
  const folder = await repository((folder) => writeFiles(folder, { 'names.txt': names(PLACEHOLDER) }));
  writeFiles(folder, { 'untracked.txt': names(PLACEHOLDER) });

  expect(setOwner(folder, 'New-Owner')).toMatchObject({ status: 0 });
  expect(setOwner(folder, 'another')).toMatchObject({ status: 1, stderr: expect.stringContaining('set already') });
  expect(read(folder, 'names.txt')).toBe(names('New-Owner'));
  expect(read(folder, 'untracked.txt')).toBe(names(PLACEHOLDER));
});

test('refuses anything but one account name', async () => {
  const folder = await repository((folder) => writeFiles(folder, { 'names.txt': `${PLACEHOLDER}/pitcrew` }));
  for (const args of [[], ['acme/pitcrew'], ['--help'], ['two', 'names'], ['a'.repeat(40)]]) {
    expect(setOwner(folder, ...args)).toMatchObject({ status: 2, stderr: expect.stringContaining('Usage') });
  }
  expect(git(folder, 'diff', '--name-only')).toBe('');
});

const hasPlaceholder = read(root, 'README.md').includes(PLACEHOLDER) && existsSync(path.join(root, '.git'));
(hasPlaceholder ? test : test.skip)('leaves this repository formatted, and known to the local runner', async () => {
  const files = git(root, 'ls-files', '-z', '--', '.', ':!*/dist/*').split('\0').filter(Boolean);
  const folder = await repository((folder) => {
    for (const file of files) cpSync(path.join(root, file), path.join(folder, file));
  });
  symlinkSync(path.join(root, 'node_modules'), path.join(folder, 'node_modules'), 'junction');
  expect(setOwner(folder, 'A-Rather-Long-Name')).toMatchObject({ status: 0 });

  const mentions = git(folder, 'grep', '--files-with-matches', '--word-regexp', PLACEHOLDER).trim().split('\n');
  expect(mentions.filter((file) => !file.includes('set-owner'))).toEqual([]);
  const changed = git(folder, 'diff', '--name-only').trim().split('\n');
  expect(changed).toEqual(expect.arrayContaining(['.github/zizmor.yml', '.github/workflows/pins.yml']));
  expect(node(folder, 'node_modules/prettier/bin/prettier.cjs', '--check', ...changed)).toMatchObject({ status: 0 });

  const resolve = `
    import { createResolver } from './packages/local/src/runner/remote/resolver.ts';
    const find = createResolver({ pitcrewFolder: 'this-checkout', actionStore: 'store' }, () => {});
    console.log(await find('A-Rather-Long-Name/pitcrew', 'v1'));`;
  const resolved = node(folder, '--import', './scripts/json-imports.ts', '--input-type=module', '--eval', resolve);
  expect(resolved).toMatchObject({ stdout: `${path.join(folder, 'this-checkout')}\n` });
});
