import { expect, test } from '@jest/globals';
import { workspaceWith } from '../../../test/support/readers.ts';
import { findMembers } from './index.ts';

async function members(files, source) {
  const names = ['libs/a', 'libs/b', 'libs/a/node_modules/dep', 'app'];
  const root = workspaceWith({
    ...Object.fromEntries(names.map((name) => [`${name}/package.json`, { name }])),
    ...files,
  });
  return (await findMembers(root, source)).map(({ manifest }) => manifest.name);
}

test.each([
  [{ 'package.json': {} }, []],
  [{ 'package.json': { workspaces: ['./libs/**', 'app/', '.'] } }, ['app', 'libs/a', 'libs/b']],
  [{ 'package.json': { workspaces: { packages: ['libs/*'] } } }, ['libs/a', 'libs/b']],
  [{ 'package.json': { workspaces: ['/libs/*', '!/libs/a', 'app\\'] } }, ['app', 'libs/b']],
  [
    {
      '.yarnrc.yml': '',
      'package.json': { workspaces: ['libs'] },
      'libs/package.json': { name: 'libs', workspaces: ['*', '..'] },
    },
    ['libs', 'libs/a', 'libs/b'],
  ],
  [{ 'pnpm-workspace.yaml': '\ufeffpackages:\r\n- libs/*\r\n- "!libs/b"\r\n' }, ['libs/a']],
])('%j has the members %j', async (files, expected) => {
  expect(await members(files)).toEqual(expected);
});

test('each manager reads its own file', async () => {
  const files = { 'package.json': { workspaces: ['app'] }, 'pnpm-workspace.yaml': 'packages: [libs/a]' };
  expect([await members(files, 'package.json'), await members(files)]).toEqual([['app'], ['libs/a']]);
});

test('a mistake names the file', async () => {
  await expect(members({ 'package.json': { workspaces: 'app' } })).rejects.toThrow(/package\.json must be a list/);
  await expect(members({ 'pnpm-workspace.yaml': 'packages: [' })).rejects.toThrow(/yaml is not valid YAML/);
});
