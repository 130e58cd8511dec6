import { beforeEach, expect, test } from '@jest/globals';
import { messages, passed } from '../support/index.ts';
import { expectStaysText, ODD_TEXT } from '../support/odd-text.ts';
import { push, startProject } from './support.ts';

let box, origin, env, run;

beforeEach(async () => {
  ({ box, origin, env, run } = await startProject());
});

const pushOf = (before, after) => push(origin.commit(before), origin.commit(after));

test('sets each filter, the matrix and the summary', async () => {
  const filters = Buffer.from('\ufeffapi: api/**\r\nweb: web/**\r\ndocs: docs/**\r\n', 'utf16le');
  const event = pushOf({ 'filters.yml': filters }, { 'api/a': '', 'api/b': '', 'docs/c': '', 'web/d.md': '' });
  const inputs = { filters: 'filters.yml', ignore: '**/*.md', 'working-directory': 'sub' };
  const { outputs, summary } = passed(await run(event, inputs, { into: 'sub' }));
  expect(outputs).toEqual({
    ...{ api: 'true', api_count: '2', web: 'false', web_count: '0', docs: 'true', docs_count: '1' },
    ...{ changes: '["api","docs"]', matrix: '{"include":[{"name":"api"},{"name":"docs"}]}' },
    ...{ empty: 'false', undetermined: 'false' },
  });
  expect(summary).toContain('<td><code>api</code></td><td>yes</td><td>2</td>');
});

test('exclusions exclude when asked to, and are warned of otherwise', async () => {
  const event = pushOf({}, { 'src/a.md': '', other: '' });
  const filters = 'src: [src/**, "!**/*.md"]';
  const excluding = passed(await run(event, { filters, 'predicate-quantifier': 'some-with-excludes' }));
  expect(excluding).toMatchObject({
    annotations: [],
    outputs: { src: 'false', empty: 'true', matrix: '{"include":[]}' },
  });
  const widening = passed(await run(event, { filters }));
  expect(widening.outputs.src_count).toBe('2');
  expect(messages(widening, 'warning')).toEqual([expect.stringContaining('some-with-excludes')]);
});

test("a filter may have an output's name", async () => {
  const { outputs } = passed(await run(pushOf({}, { a: '' }), { filters: 'changes: a\nMatrix: b' }));
  expect([outputs.changes, outputs.Matrix, outputs.matrix]).toEqual(['true', 'false', undefined]);
});

test('file names reach every format intact, and act as no command', async () => {
  const names = [' a b ', '##[error]x', '$(touch ran)', 'a\n::error::b', 'c\\d,"e"', 'f\r', "it's", 'é😀'];
  const event = pushOf({}, Object.fromEntries(names.map((name) => [name, ''])));
  const list = (format, after) => run(event, { filters: 'all: "**"', 'list-files': format }, { after });

  const json = passed(await list('json'));
  expect([JSON.parse(json.outputs.all_files), json.annotations]).toEqual([names, []]);
  const csv = passed(await list('csv')).outputs.all_files;
  expect(csv).toBe(`" a b ","##[error]x","$(touch ran)","a\n::error::b","c\\d,""e""","f\r","it's","é😀"`);
  for (const format of ['shell', 'escape']) {
    passed(await list(format, [{ run: 'printf "%s\\0" ${{ steps.action.outputs.all_files }} > read' }]));
    expect(box.read('read').split('\0').slice(0, -1)).toEqual(names);
  }
});

test('the names of branches, filters, packages and their files stay text', async () => {
  const odd = Object.values(ODD_TEXT);
  const members = odd.map((name, index) => [`p${index}/package.json`, { name }]);
  origin.commit({ 'package.json': { workspaces: ['*'] }, ...Object.fromEntries(members) });
  origin.git('checkout', '--quiet', '-b', ODD_TEXT.ref);
  origin.git('branch', `base${ODD_TEXT.ref}`);
  const sha = origin.commit(Object.fromEntries(odd.map((name, index) => [`p${index}/${name}`, ''])));
  const names = [ODD_TEXT.shell, ODD_TEXT.command, ODD_TEXT.legacyCommand, ODD_TEXT.markdown];
  const inputs = { workspaces: true, filters: names.map((name) => `${JSON.stringify(name)}: "**"`).join('\n') };

  const found = passed(await run(push(sha, sha, ODD_TEXT.ref), { ...inputs, base: `base${ODD_TEXT.ref}` }));
  expect(JSON.parse(found.outputs.matrix).include.map(({ name }) => name)).toEqual(odd);
  expect([JSON.parse(found.outputs.changes), found.outputs.undetermined]).toEqual([names, 'false']);
  expectStaysText(box, found);
  const manual = { event_name: 'workflow_dispatch', ref: `refs/heads/${ODD_TEXT.ref}`, sha };
  const unknown = passed(await run(manual, { ...inputs, base: ODD_TEXT.ref }));
  expect(unknown.summary).toContain('names no earlier commit of a');
  expectStaysText(box, unknown);
});

test('a checkout that another user owns is used, also from a folder below its root', async () => {
  const event = pushOf({ 'web/package.json': { workspaces: ['*'] } }, { 'web/a/package.json': {} });
  const options = { into: 'sub', env: { ...env, GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' } };
  const result = passed(await run(event, { 'working-directory': 'sub/web', base: 'HEAD' }, options));
  expect(result.log).toContain('0 files changed and not committed');
});

const MEMBERS = {
  'packages/core/package.json': { name: 'core' },
  'packages/ui/package.json': { name: 'ui', dependencies: { core: '*' } },
  'packages/app/package.json': { name: 'app', dependencies: { ui: '*' } },
  'packages/cli/package.json': { name: 'cli' },
};

test.each([
  ['npm', { 'package.json': { workspaces: ['packages/*'] } }],
  ['Yarn 1', { 'package.json': { workspaces: { packages: ['packages/*'] } } }],
  ['pnpm', { 'package.json': {}, 'pnpm-workspace.yaml': 'packages:\n  - packages/*\n' }],
])('with no inputs, selects the %s packages that changed and their dependents', async (_, root) => {
  const event = pushOf({ ...root, ...MEMBERS }, { 'packages/core/a.js': '', 'README.md': '' });
  const { outputs, log } = passed(await run(event));
  const include = ['app', 'core', 'ui'].map((name) => ({ name, path: `packages/${name}` }));
  expect([JSON.parse(outputs.matrix), outputs.changes]).toEqual([{ include }, '["app","core","ui"]']);
  expect(log).toContain('app: depends on ui');
});

test('a file that no package owns selects all', async () => {
  const before = { 'package.json': { workspaces: ['packages/*'] }, ...MEMBERS };
  const { outputs, log } = passed(await run(pushOf(before, { 'config/tsconfig.base.json': {} })));
  expect(outputs.changes).toBe('["app","cli","core","ui"]');
  expect(log).toContain('cli: config/tsconfig.base.json changed, which no package owns');
});

test('workspaces go with filters, in a subfolder, and are all selected when it cannot tell', async () => {
  const files = Object.entries({ 'package.json': { workspaces: ['packages/*'] }, ...MEMBERS });
  const nested = Object.fromEntries(files.map(([name, content]) => [`web/${name}`, content]));
  const event = pushOf(nested, { 'web/packages/cli/a.js': '', 'docs/a': '' });
  const inputs = { workspaces: true, filters: 'docs: docs/**', 'working-directory': 'web' };
  expect(passed(await run(event, inputs)).outputs).toMatchObject({
    changes: '["docs"]',
    matrix: '{"include":[{"name":"cli","path":"web/packages/cli"}]}',
  });
  const { outputs } = passed(await run({ event_name: 'schedule', sha: event.sha }, inputs));
  expect(JSON.parse(outputs.matrix).include).toHaveLength(4);
});

test.each([
  [{}, 'There are no workspace packages'],
  [{ workspaces: false }, 'Input "filters" is required'],
  [{ filters: 'a: b', 'working-directory': 'none' }, 'Input "working-directory" is "none"'],
  [{ filters: 'a: b', base: 'HEAD' }, 'need a checkout'],
  [{ filters: 'a: b', base: 'HEAD', ref: 'topic' }, 'Input "ref" cannot be used'],
  [{ filters: 'a: b', ignore: 'docs/' }, 'In the input "ignore", "docs/" can never match a file'],
])('refuses %j', async (inputs, message) => {
  const result = await run({}, inputs, { depth: null });
  expect([result.outcome, messages(result, 'error')]).toEqual(['failure', [expect.stringContaining(message)]]);
});

test('a pattern that can never match fails the step, unless the one that was meant is there too', async () => {
  const event = pushOf({}, { 'api/a': '' });
  const result = await run(event, { filters: 'api: [/api/**, api]' });
  expect([result.outcome, ...messages(result, 'error')[0].split('\n')]).toEqual([
    'failure',
    'In the filter "api", "/api/**" can never match a file. Did you mean "api/**"?',
    'In the filter "api", "api" can never match a file. Did you mean "api/**"?',
  ]);
  expect(passed(await run(event, { filters: 'api: [api, api/**]' })).outputs.api).toBe('true');
});
