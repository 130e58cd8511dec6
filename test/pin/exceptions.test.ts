import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, expect, test } from '@jest/globals';
import { Repository } from '../support/git-repository.ts';
import { messages, passed, sandbox } from '../support/index.ts';

const CI = '.github/workflows/ci.yml';
const LOCK = '.github/workflows/actions.lock';
const GENERATOR = 'slsa-framework/slsa-github-generator/.github/workflows/generic.yml';
const steps = (uses) => uses.map((value) => `    - uses: ${value}\n`).join('');
const workflow = (...uses) => `on: push\njobs:\n  j:\n    steps:\n${steps(uses)}`;

let box, tool;
const at = {};
beforeAll(async () => {
  box = await sandbox({ shared: true });
  const tagged = (repository, name) => {
    at[name] = repository.commit({ name });
    repository.git('tag', name);
  };
  tool = new Repository(path.join(box.directory, 'server/acme/tool'));
  for (const name of ['v3.2.1', 'v3.2.2']) tagged(tool, name);
  tool.git('checkout', '--detach', 'v3.2.1');
  tagged(tool, 'v3.2.1-node20');
  tool.git('checkout', 'main');
  const generator = new Repository(path.join(box.directory, 'server/slsa-framework/slsa-github-generator'));
  for (const name of ['v2.0.0', 'v2.1.0']) tagged(generator, name);
});

const pin = (mode, files) =>
  box.runAction('actions/pin', {
    with: { mode },
    files,
    github: { server_url: pathToFileURL(path.join(box.directory, 'server')).href },
  });

test('the SLSA generator stays on its tag, or goes back to it', async () => {
  const files = { [CI]: workflow(`${GENERATOR}@v2.0.0`, `${GENERATOR}@${at['v2.0.0']} # v2.0.0`) };
  expect(passed(await pin('check', files)).annotations).toMatchObject([{ level: 'warning', line: 6 }]);
  passed(await pin('fix', files));
  expect(box.read(CI)).toBe(workflow(`${GENERATOR}@v2.0.0`, `${GENERATOR}@v2.0.0`));
  passed(await pin('update', files));
  expect(box.read(CI)).toBe(workflow(`${GENERATOR}@v2.1.0`, `${GENERATOR}@v2.1.0`));
});

test('a branch that gets rebuilt is pinned with a warning, and mended afterwards', async () => {
  const rebuild = (content) => {
    tool.git('checkout', '-B', 'stable', 'main');
    const sha = tool.commit({ content });
    tool.git('checkout', 'main');
    return sha;
  };
  const first = rebuild('one');
  const pinned = passed(await pin('fix', { [CI]: workflow('acme/tool@stable', 'acme/tool@main') }));
  expect(messages(pinned, 'warning')).toEqual([expect.stringContaining(`${first.slice(0, 12)} is in no release`)]);

  const second = rebuild('two');
  const files = { [CI]: workflow(`acme/tool@${first} # stable`) };
  const [problem] = messages(await pin('check', files), 'error');
  expect(problem).toMatch(/pinned from stable, which has been rebuilt since. Write: [^ ]+ # stable$/);
  passed(await pin('fix', files));
  expect(box.read(CI)).toBe(workflow(`acme/tool@${second} # stable`));
});

test('a marked line is left alone, and a variant is not taken for a prerelease', async () => {
  const text = workflow(
    'acme/tool@main # ratchet:exclude',
    'acme/gone@v1 # ours # pitcrew:exclude',
    `acme/tool@${at['v3.2.1-node20']} # v3.2.1-node20`,
  );
  expect(passed(await pin('update', { [CI]: text })).annotations).toEqual([]);
  expect(box.read(CI)).toBe(text);
});

const locked = {
  [LOCK]: `version: 'v0.0.2'
workflows:
  '${CI}': ['acme/tool@v3.2.1', 'acme/tool@main']
dependencies:
  'acme/tool@v3.2.1': { ref: v3.2.1, commit: 'sha1-${'1'.repeat(40)}' }
  'acme/tool@main': { ref: main, commit: 'sha1-${'2'.repeat(40)}' }
`,
  [CI]: workflow('Acme/Tool/sub@v3.2.1', '$/own'),
  'own/action.yml': `runs:\n  using: composite\n  steps:\n${steps(['acme/tool@main'])}`,
};

test('what actions.lock covers is pinned, and is not rewritten', async () => {
  const other = '.github/workflows/other.yml';
  const { outputs } = passed(await pin('update', { ...locked, [other]: workflow('acme/tool@v3.2.1') }));
  expect(JSON.parse(outputs['changed-files'])).toEqual([other]);
});

test.each([
  ['with a BOM and CRLF', (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`],
  ['in UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['of the first format', (text) => text.replace(/(acme\/tool@[^']+)'/g, "$1:sha1-1111'")],
])('a lock %s is read', async (_, save) => {
  expect(passed(await pin('check', { ...locked, [LOCK]: save(locked[LOCK]) })).outputs.count).toBe('0');
});

test.each([
  [{ [CI]: workflow('acme/tool@v3.2.2', '$/own') }, 'acme/tool@v3.2.2 is missing from actions.lock'],
  [{ [LOCK]: 'workflows: 3' }, 'actions.lock cannot be read'],
])('%j is reported, and nothing is written', async (change, message) => {
  const result = await pin('fix', { ...locked, ...change });
  expect(messages(result, 'error')[0]).toContain(message);
  expect(result.outputs['changed-files']).toBe('[]');
});
