import { beforeAll, expect, test } from '@jest/globals';
import { messages, passed, sandbox } from '../support/index.ts';

let box;
beforeAll(async () => void (box = await sandbox({ shared: true })));

const read = (runtime, files, inputs) =>
  box.runAction('actions/runtime-version', { with: { runtime, ...inputs }, files });
const ENGINES = { engines: { node: '>=18' } };
const REQUIRES = '[project]\nrequires-python = "~=3.11"\n';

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
])('%s from %s, case %#', async (runtime, file, content, version) => {
  const files = { 'package.json': ENGINES, 'pyproject.toml': REQUIRES, [file]: content };
  expect(passed(await read(runtime, files)).outputs).toEqual({ version, file });
});

test('finds the only project, prefers a pin above it to its range, and stops at the workspace', async () => {
  const files = { 'apps/web/package.json': ENGINES, '../.nvmrc': '10' };
  expect(passed(await read('node', files)).outputs).toEqual({ version: '>=18', file: 'apps/web/package.json' });
  expect(passed(await read('node', { ...files, '.nvmrc': '22' })).outputs).toEqual({ version: '22', file: '.nvmrc' });
});

test('the inputs overrule the search', async () => {
  const files = { '.nvmrc': '22', 'ci/node.txt': 'v20', 'b/.nvmrc': '18' };
  const version = async (inputs) => passed(await read('node', files, inputs)).outputs.version;
  expect(await version({ version: '24.x', 'version-file': 'ci/node.txt' })).toBe('24.x');
  expect(await version({ 'version-file': 'ci/node.txt' })).toBe('20');
  expect(await version({ 'working-directory': 'b\nci' })).toBe('18');
});

test('says when there is no version, and refuses a file that it cannot use', async () => {
  const none = passed(await read('node', { 'package.json': {} }));
  expect([none.outputs, messages(none, 'notice')]).toEqual([{}, [expect.stringContaining('names no Node version')]]);
  const error = async (...args) => messages(await read(...args), 'error')[0];
  expect(await error('node', { 'package.json': {} }, { 'version-file': 'package.json' })).toContain('names no Node');
  expect(await error('python', { 'pyproject.toml': '[project' })).toContain('pyproject.toml is not valid TOML');
  expect(await error('python', { 'pyproject.toml': REQUIRES.replace('~=', '>4,<') })).toContain('no version satisfies');
});
