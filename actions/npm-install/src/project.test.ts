import { symlinkSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { readInputs } from '@pitcrew/toolkit';
import { fc } from '../../../test/support/index.ts';
import { readsOrRefuses, savedAs, workspaceWith } from '../../../test/support/readers.ts';
import { inputs } from './interface.ts';
import { readProject } from './project.ts';
import { findSources } from './sources.ts';
import { wantedRange } from './versions.ts';

// `npm test` sets this to a file, which would count among the sources.
delete process.env.npm_config_node_gyp;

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

const PNPM_11_PATCH = `lockfileVersion: '9.0'\n\npatchedDependencies:\n  a@1.0.0: ${'0'.repeat(64)}\n`;

test.each([
  [{}, '10'],
  [{ 'package.json': { engines: { pnpm: '9.x' } } }, '9.x'],
  [{ 'package.json': { engines: { pnpm: '>=8' } } }, '10'],
  [{ 'package.json': { volta: { pnpm: '9.1.0' } } }, '9.1.0'],
  [{ 'package.json': { devDependencies: { pnpm: '^9.5.0' } } }, '^9.5.0'],
  [{ '.tool-versions': 'nodejs 24\npnpm 9.2.0 # pinned' }, '9.2.0'],
  [{ '.config/mise.toml': '[tools]\n"npm:pnpm" = "9.3"' }, '9.3'],
  [{ 'mise.toml': '[tools]\npnpm = "latest"' }, '10'],
  [{ 'mise.toml': '[tools' }, '10'],
  [{ '.prototools': 'pnpm = "9.4.0"' }, '9.4.0'],
  [{ 'pnpm-lock.yaml': PNPM_11_PATCH }, '11'],
])('with %j, the pnpm to provide is %s', async (files, range) => {
  expect(wantedRange(await read({ 'pnpm-lock.yaml': "lockfileVersion: '9.0'\n", ...files }))).toBe(range);
});

test('a pinned version reads the same however its file was saved', async () => {
  const pins = {
    '.tool-versions': '# é\npnpm 9.2.0\n',
    'mise.toml': '[tools]\npnpm = "9.2.0"\n',
    '.prototools': 'pnpm = "9.2.0"\n',
  };
  for (const [name, text] of Object.entries(pins)) {
    for (const saved of savedAs(text)) {
      expect(wantedRange(await read({ 'pnpm-lock.yaml': '', [name]: saved }))).toBe('9.2.0');
    }
  }
});

test('a file that a setting names counts', async () => {
  const project = await read({
    'pnpm-lock.yaml': '',
    '.npmrc': 'pnpmfile=tools/hooks.cjs\ncafile=tools/ca.pem',
    'tools/hooks.cjs': "require('./rules')",
    'tools/rules.js': '',
    'tools/ca.pem': '',
    'tools/unrelated.js': '',
  });
  expect(findSources(project).files.map((file) => path.basename(file))).toEqual(['hooks.cjs']);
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
