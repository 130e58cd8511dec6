import { symlinkSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { readInputs } from '@pitcrew/toolkit';
import { fc } from '../../../test/support/index.ts';
import { readsOrRefuses, savedAs, workspaceWith } from '../../../test/support/readers.ts';
import { inputs } from './interface.ts';
import { readProject } from './project.ts';
import { findSources } from './sources.ts';

const settings = readInputs(inputs, {});
const read = (files) => readProject(workspaceWith({ 'package.json': {}, ...files }), settings);

test.each([
  [{ packageManager: 'pnpm@10.1.0+sha512.ab' }, { name: 'pnpm', version: '10.1.0', hash: 'sha512.ab' }],
  [{ packageManager: 'pnpm@10' }, { name: 'pnpm', version: '10' }],
  [{ packageManager: '^pnpm@>=9' }, { name: 'pnpm', version: '>=9' }],
  [{ packageManager: 'pnpm' }, { name: 'pnpm' }],
  [{ packageManager: '' }, undefined],
  [{ devEngines: { packageManager: { name: 'pnpm', version: '^10' } } }, { name: 'pnpm', version: '^10' }],
  [
    { devEngines: { packageManager: [{ name: 'bun' }, { name: 'pnpm', version: '9' }] } },
    { name: 'pnpm', version: '9' },
  ],
])('%j declares %j', async (manifest, declared) => {
  expect((await read({ 'package.json': manifest, 'pnpm-lock.yaml': '' })).declared).toEqual(declared);
});

// Bun prefers bun.lock, and npm 12 no longer reads a shrinkwrap.
test.each([
  ['bun.lock', 'bun.lockb'],
  ['package-lock.json', 'npm-shrinkwrap.json'],
])('both %s and %s count', async (...names) => {
  const { lockfiles } = await read(Object.fromEntries(names.map((name) => [name, ''])));
  expect(lockfiles.map((file) => path.basename(file))).toEqual(names);
});

test('a project reads the same however its files were saved', async () => {
  const lockfiles = savedAs("lockfileVersion: '6.0'\n").filter((text) => typeof text === 'string');
  for (const [index, manifest] of savedAs('{\n"name": "é"\n}\n').entries()) {
    const { manager, members, lockText } = await read({
      'a/package.json': manifest,
      'pnpm-workspace.yaml': savedAs('packages:\n  - a # é\n')[index],
      'pnpm-lock.yaml': lockfiles[index % lockfiles.length],
    });
    expect([manager.compatible(lockText), members.map((member) => member.manifest.name)]).toEqual(['8', ['é']]);
  }
});

test('patches are found in a project that is reached through a link', async () => {
  const link = path.join(workspaceWith({ 'a/package.json': {}, 'a/yarn.lock': '', 'a/patches/b.patch': '' }), 'link');
  symlinkSync('a', link);
  expect(findSources(await readProject(link, settings)).files).toEqual([path.join(link, 'patches/b.patch')]);
});

test('any package.json and lockfile are read or refused', async () => {
  const unit = fc.constantFrom('yarn', 'file:', '.tgz', '__metadata:', ...'a1@+^./\\*!{}[(", \n\0');
  const text = fc.string({ unit });
  const value = fc.oneof(
    text,
    fc.array(text),
    fc.jsonValue({ maxDepth: 1 }),
    fc.dictionary(fc.constantFrom('a', 'packages', 'toString'), fc.oneof(text, fc.jsonValue({ maxDepth: 1 }))),
    fc.record({ packageManager: fc.oneof(fc.jsonValue({ maxDepth: 1 }), fc.record({ name: text, version: text })) }),
  );
  const manifest = fc.dictionary(fc.constantFrom('packageManager', 'devEngines', 'workspaces', 'dependencies'), value);
  await fc.assert(
    fc.asyncProperty(manifest, text, (fields, lockfile) =>
      readsOrRefuses(async () => findSources(await read({ 'package.json': fields, 'yarn.lock': lockfile }))),
    ),
  );
});
