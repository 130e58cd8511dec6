import { beforeAll, expect, test } from '@jest/globals';
import { messages, passed, sandbox } from '../support/index.ts';
import { expectStaysText, ODD_TEXT } from '../support/odd-text.ts';

let box;
beforeAll(async () => void (box = await sandbox({ shared: true })));

const read = (runtime, files, inputs) =>
  box.runAction('actions/runtime-version', { with: { runtime, ...inputs }, files });
const ENGINES = { engines: { node: '>=18' } };
const REQUIRES = '[project]\nrequires-python = "~=3.11"\n';

test('what a file holds is passed on as text, however it was saved', async () => {
  const version = `${ODD_TEXT.command} ${ODD_TEXT.shell}`;
  const files = { [`${ODD_TEXT.legacyCommand}/.nvmrc`]: Buffer.from(`\ufeff${version}\r\n`, 'utf16le') };
  const result = passed(await read('node', files, { 'working-directory': ODD_TEXT.legacyCommand }));
  expect(result.outputs).toEqual({ version, file: Object.keys(files)[0] });
  expectStaysText(box, result);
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
