import { expect, test } from '@jest/globals';
import { fc } from '../../../test/support/index.ts';
import { readsOrRefuses, savedAs, workspaceWith } from '../../../test/support/readers.ts';
import { findVersion } from './find.ts';

const ENGINES = { engines: { node: '>=18' } };
const REQUIRES = '[project]\nrequires-python = "~=3.11"\n';

function find(runtime, files, named) {
  workspaceWith({ 'package.json': ENGINES, 'pyproject.toml': REQUIRES, ...files });
  return findVersion(runtime, named);
}

test.each([
  ['node', '.nvmrc', Buffer.from('\ufeff# why\r\nv22.1.0 # LTS\r\n', 'utf16le'), '22.1.0'],
  ['node', '.node-version', 'lts\n', 'lts/*'],
  ['node', '.tool-versions', 'python 3.12.1\nnodejs 20.1.0 18.0.0\n', '20.1.0'],
  ['node', 'mise.toml', '[tools]\nnode = [{ version = "21" }, "20"]\n', '21'],
  ['node', 'package.json', { ...ENGINES, volta: { node: '20.2.0' } }, '20.2.0'],
  ['node', 'package.json', { ...ENGINES, devEngines: { runtime: [{ name: 'node', version: '^24' }] } }, '^24'],
  ['node', 'package.json', ENGINES, '>=18'],
  ['python', '.python-version', '\ufeff3.10\r\n3.9\r\n', '3.10'],
  ['python', '.python-version', 'pypy@3.11', 'pypy3.11'],
  ['python', '.python-version', 'cpython-3.13.1', '3.13.1'],
  ['python', 'Pipfile', '[requires]\npython_version = "3.12"\n', '3.12'],
  ['python', 'pyproject.toml', REQUIRES, '^3.11'],
  ['python', 'pyproject.toml', '[project]\nname = "a"\n[tool.poetry.dependencies]\npython = "^3.9"\n', '^3.9'],
  ['node', 'mise.toml', '[tools]\nnode = "prefix:22"', '22'],
  ['node', 'mise.local.toml', '[tools]\nnode = "22"', '22'],
  ['node', '.mise/config.toml', '[tools]\n"core:node" = "22"', '22'],
  ['python', '.config/mise/config.toml', '[tools]\npython = "3.12"', '3.12'],
  ['node', '.npmrc', '; use-node-version=18.0.0\nuse-node-version = 22.1.0', '22.1.0'],
  ['node', 'pnpm-workspace.yaml', "useNodeVersion: '22.1.0' # why", '22.1.0'],
  ['node', 'package.json', { ...ENGINES, pnpm: { executionEnv: { nodeVersion: '22.1.0' } } }, '22.1.0'],
  ['node', 'package.json', { ...ENGINES, volta: { extends: 'package.json' } }, '>=18'],
  ['python', '.python-version', 'cpython-3.13.1+freethreaded-linux-x86_64-gnu', '3.13.1t'],
  ['python', '.python-version', '>=3.9, <3.13', '>=3.9 <3.13'],
  ['python', '.python-version', '/home/me/.pyenv/versions/3.12.7/bin/python3.12', '3.12'],
])('%s from %s, case %#', (runtime, file, content, version) => {
  expect(find(runtime, { [file]: content })).toEqual({ version, file });
});

test.each([
  ['node', 'mise.ci.toml', '[tools]\nnode = "22"', '22'],
  ['node', 'ci/node.json', { volta: { extends: '../volta.json' } }, '20.2.0'],
  ['node', 'ci/.tool-versions', 'nodejs 21', '21'],
  ['python', 'other.toml', REQUIRES, '^3.11'],
])('%s from the version-file %s', (runtime, file, content, version) => {
  const files = { [file]: content, 'volta.json': { volta: { node: '20.2.0' } } };
  expect(find(runtime, files, file)).toEqual({ version, file });
});

test("of the files in mise's conf.d, the last wins", () => {
  const files = {
    '.config/mise/conf.d/a.toml': '[tools]\nnode = "20"',
    '.config/mise/conf.d/b.toml': '[tools]\nnode = "22"',
  };
  expect(find('node', files).version).toBe('22');
});

const CLEAN = [
  ['node', '.nvmrc', '# é\n3.12\n'],
  ['node', '.tool-versions', 'ruby 2\nnodejs 3.12\n'],
  ['node', 'package.json', '{\n"engines": { "node": "3.12" }\n}\n'],
  ['node', '.config/mise.toml', '[tools]\nnode = "3.12"\n'],
  ['node', 'package.json', '{\n"volta": { "node": "3.12" }\n}\n'],
  ['node', '.npmrc', 'fund=false\nuse-node-version=3.12\n'],
  ['node', 'pnpm-workspace.yaml', 'packages: []\nuseNodeVersion: 3.12\n'],
  ['python', '.python-version', '3.12\n3.11\n'],
  ['python', 'Pipfile', '[requires]\npython_version = "3.12"\n'],
  ['python', 'pyproject.toml', '[project]\nrequires-python = "==3.12.*"\n'],
];

test.each(CLEAN)('%s from %s however it was saved', (runtime, file, text) => {
  for (const saved of savedAs(text)) expect(find(runtime, { [file]: saved })).toEqual({ version: '3.12', file });
});

test('anything in place of a version is read or refused', async () => {
  const unit = fc.constantFrom('3.12', '9007199254740991', '!=', 'rc', ...'03.*,|<>=~^ "\'#/{}[]\n\0');
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...CLEAN), fc.string({ unit }), ([runtime, file, text], version) =>
      readsOrRefuses(() => find(runtime, { [file]: text.replace(/=*3\.12[.*]*/, () => version) })),
    ),
  );
});
