import { renameSync, rmSync, utimesSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { writeFiles } from '@pitcrew/local/testing';
import { Repository } from '../support/git-repository.ts';
import { messages, passed, root, sandbox } from '../support/index.ts';
import { gitRepository, job, lines } from './support.ts';

const checkout = (inputs) => ({ uses: 'actions/checkout@v7', with: inputs });
const run = (box, steps, options) => box.runWorkflow({ on: 'push', jobs: { a: job(steps) } }, options);
const said = (result) => lines(passed(result).jobs[0].steps.at(-1));
const saying = (text) => ({ runs: { using: 'composite', steps: [{ shell: 'bash', run: text }] } });

test('a checkout is a shallow clone with the uncommitted changes, and a push leaves the project alone', async () => {
  const box = await sandbox();
  const { folder, git, commit } = gitRepository(path.join(box.directory, 'project'));
  commit({ '.gitignore': 'ignored', gone: '', edited: 'old' });
  const head = commit({});
  writeFiles(folder, { ignored: '', added: '', edited: 'new\n' });
  rmSync(path.join(folder, 'gone'));
  const state = () => [git('status', '--short'), git('for-each-ref'), git('count-objects')];
  const before = state();

  const script = `ls; cat edited; git status -sb; git rev-list --count HEAD; [ $(git rev-parse HEAD) = $GITHUB_SHA ]
    git tag pushed; git push -q origin pushed`;
  const result = await run(box, [checkout(), script], { checkout: folder });
  expect(said(result)).toEqual(['added', 'edited', 'new', '## main...origin/main', '1']);
  expect(state()).toEqual(before);

  git('stash', '-qu');
  expect((await run(box, checkout(), { checkout: folder })).sha).toBe(head);
});

test('a checkout takes ref, path, fetch-depth and repository, and pushes to a given origin', async () => {
  const box = await sandbox();
  const { folder, git, commit } = gitRepository(path.join(box.directory, 'server/acme/app'));
  commit({ file: 'one\n' });
  git('tag', '-am', 'v1', 'v1');
  commit({ file: 'two\n' });
  const steps = [
    checkout({ 'fetch-depth': 0 }),
    checkout({ ref: 'v1', path: 'old' }),
    checkout({ repository: 'acme/app', path: 'other' }),
    'git rev-list --count HEAD; git tag; cat file old/file other/file; git push -q origin HEAD:refs/tags/v2',
  ];
  const result = await run(box, steps, { origin: folder, gitServerUrl: path.join(box.directory, 'server') });
  expect(said(result)).toEqual(['2', 'v1', 'two', 'one', 'two']);
  expect(git('tag')).toBe('v1\nv2');
  expect(messages(await run(box, checkout({ path: '..' })), 'error')).toEqual([
    expect.stringContaining('is not under'),
  ]);
});

test('a shallow, detached project with staged changes can be checked out', async () => {
  const box = await sandbox();
  const server = new Repository(path.join(box.directory, 'server'));
  server.commit({ a: '' });
  const project = server.checkOut(path.join(box.directory, 'project'), server.commit({ b: '' }));
  writeFiles(project.folder, { staged: 'text' });
  utimesSync(path.join(project.folder, 'staged'), 1, 1);
  project.git('add', 'staged');
  const steps = [checkout({ 'fetch-depth': 0 }), 'ls'];
  expect(said(await run(box, steps, { checkout: project.folder }))).toEqual(['a', 'b', 'staged']);
});

test('a remote reusable workflow is found though the archive leaves it out, and its $/ is its own repository', async () => {
  const box = await sandbox();
  new Repository(path.join(box.directory, 'acme/tool')).commit({
    '.gitattributes': '/.github export-ignore',
    '.github/workflows/x.yml': { on: 'workflow_call', jobs: { a: job({ uses: '$/inner' }) } },
    'inner/action.yml': saying('echo inner'),
  });
  const jobs = { call: { uses: 'acme/tool/.github/workflows/x.yml@main' } };
  expect(said(await box.runWorkflow({ on: 'push', jobs }, { gitServerUrl: box.directory }))).toEqual(['inner']);
});

test('a folder that is no repository is checked out less its node_modules', async () => {
  const files = { a: '', 'node_modules/b/index.js': '' };
  expect(said(await run(await sandbox(), [checkout(), 'git ls-files'], { files }))).toEqual(['a']);
});

test("another repository is its ref's archive: a moved tag is followed, and what was fetched is kept", async () => {
  const box = await sandbox();
  const gitServerUrl = path.join(box.directory, 'server');
  const { folder, git, commit } = gitRepository(path.join(gitServerUrl, 'acme/tool'));
  const use = (ref) => run(box, { uses: `acme/tool@${ref}` }, { gitServerUrl });
  const first = commit({
    'action.yml': saying('ls $GITHUB_ACTION_PATH'),
    test: '',
    '.gitattributes': 'test export-ignore',
  });
  git('tag', '-am', 'v1', 'v1');
  expect(said(await use('v1'))).toEqual(['action.yml']);
  commit({ 'action.yml': saying('echo moved') });
  git('tag', '-f', 'v1');
  expect(said(await use('v1'))).toEqual(['moved']);
  expect(messages(await use('v2'), 'error')).toEqual([
    expect.stringContaining('Cannot fetch acme/tool@v2: There is no'),
  ]);

  renameSync(folder, `${folder}-gone`);
  const offline = await use('v1');
  expect([said(offline), offline.notes]).toEqual([['moved'], [expect.stringContaining('kept copy of tool@v1')]]);
  expect(said(await use(first))).toEqual(['action.yml']);
});

test('a mapped folder goes first, and OWNER/pitcrew is this checkout', async () => {
  const box = await sandbox();
  writeFiles(box.directory, { 'mine/action.yml': saying('echo mine') });
  const actions = { 'Actions/Checkout': path.join(box.directory, 'mine') };
  expect(said(await run(box, checkout(), { actions }))).toEqual(['mine']);
  const result = await run(box, { uses: 'OWNER/pitcrew/actions/none@v1' });
  expect(result.log).toContain(`There is no action.yml in ${path.join(root, 'actions/none')}`);
});
