import path from 'node:path';
import { beforeEach, expect, test } from '@jest/globals';
import { basic, serveGit } from '../support/git-server.ts';
import { messages, passed, sandbox } from '../support/index.ts';
import { projectIn } from './project.ts';

let box, origin, commit, tags, release;
beforeEach(async () => {
  box = await sandbox();
  ({ origin, commit, tags, release } = projectIn(box));
});

/** One commit for each entry, with the tags that it lists. */
function history(...entries) {
  for (const entry of entries) {
    commit(`chore: ${entry}`);
    for (const name of entry.split(' ')) origin.git('tag', name);
  }
}
const tagsAt = (sha) =>
  Object.keys(tags())
    .filter((name) => tags()[name] === sha)
    .sort();

test.each([
  [['v1 v1.0', 'v2 v2.0'], {}, ['v2', 'v2.0.1']],
  [['v1 v1.0', 'v2 v2.0'], { 'minor-tag': true }, ['v2', 'v2.0.1']],
  [['v2.0.3', 'v2 v2.1'], {}, ['v2', 'v2.1.1']],
  [['v1 1.4.0', 'v2 2.3.0'], {}, ['2.3.1', 'v2']],
  [['2 2.3 2.3.0'], { 'minor-tag': true }, ['2', '2.3', '2.3.1']],
  [['v2 2.3.0'], { version: '2.4.0' }, ['2.4.0', 'v2']],
  [['v1 v1.2.3+build.4', '128 2026.1.5 docs-3.0'], {}, ['v1', 'v1.2.4']],
  [['v1', 'v2'], { version: '2.1.0' }, ['v2', 'v2.1.0']],
  [['v1 v1.0.0', 'v2 v2.0.0'], { version: 'v1.0.1' }, ['v1.0.1']],
])('after the tags %j, a fix with %j gets %j', async (entries, inputs, expected) => {
  history(...entries);
  const sha = commit('fix: x');
  passed(await release(inputs));
  expect(tagsAt(sha)).toEqual(expected);
});

test.each([
  [['v1', 'v2'], 'has only the tag v2'],
  [['v1 v1.2.3', 'v2'], 'has only the tag v2'],
  [['v1 v1.2.3', 'v2.0.0-rc.1'], 'comes after v2.0.0-rc.1'],
  [['v1 v1.2.3', 'v2.0.0.1'], 'v2.0.0.1 comes after v1.2.3'],
  [['release-2.1'], 'release-2.1 looks like a release'],
  [['2026.1.5'], 'named by a date'],
])('after the tags %j, it asks for the version', async (entries, reason) => {
  history(...entries);
  const before = tags();
  commit('fix: x');
  expect(messages(await release(), 'error')).toEqual([expect.stringMatching(`${reason}.*Set "version"`)]);
  expect(tags()).toEqual(before);
});

test('a branch is not hidden behind a tag, and is left where it is', async () => {
  history('v1.0.0');
  origin.git('branch', 'v1');
  const sha = commit('fix: x');
  expect(messages(passed(await release()), 'notice')).toEqual([expect.stringContaining('v1 is a branch')]);
  expect(tagsAt(sha)).toEqual(['v1.0.1']);
  expect(origin.git('rev-parse', 'v1')).toBe(tags()['v1.0.0']);
});

test('a footer that an update bot quotes is no breaking change, and no Release-As', async () => {
  history('v1.0.0');
  const quoted = '\n\nBREAKING CHANGE: theirs\n\nRelease-As: 9.0.0\n\n';
  commit(`fix(deps): bump a\n\n<details>\n<summary>Notes</summary>${quoted}</details><details>${quoted}</details>`);
  commit(`fix: x\n\n<!--${quoted}-->`);
  expect(passed(await release()).outputs.version).toBe('v1.0.1');
});

test('the newest Release-As names the version, until it is released', async () => {
  history('v1.0.0');
  commit('feat: a\n\nRelease-As: 3.0.0');
  commit('Not conventional\n\nrelease-as: v1.5.0-rc.1');
  expect(passed(await release()).outputs).toMatchObject({ version: 'v1.5.0-rc.1', released: 'true' });
  expect(passed(await release()).outputs).toMatchObject({ version: 'v1.5.0-rc.1', released: 'false' });
  commit('fix: b');
  expect(passed(await release()).outputs.version).toBe('v1.5.0');
  commit('chore: c\n\nRelease-As: 1.2.0');
  expect(messages(await release(), 'error')).toEqual([expect.stringContaining('not higher than v1.5.0')]);
});

test('stay-on-v0 keeps a project below v1', async () => {
  commit('feat: start');
  expect(passed(await release({ 'stay-on-v0': true })).outputs.version).toBe('v0.1.0');
  commit('feat!: break');
  expect(passed(await release({ 'stay-on-v0': true })).outputs.version).toBe('v0.2.0');
  commit('feat!: break again');
  expect(passed(await release()).outputs.version).toBe('v1.0.0');
});

test("an empty token is the job's, where the checkout has no credentials", async () => {
  const sha = commit('feat: start');
  const http = await serveGit(path.join(box.directory, 'server'), ({ authorization }) =>
    authorization.join() === basic('the-jobs') ? undefined : 403,
  );
  const checkedOut = (checkout) => checkout.git('remote', 'set-url', 'origin', `${http.url}/local/project`);
  try {
    passed(await release({ token: '', 'job-token': 'the-jobs' }, { checkedOut, github: { server_url: http.url } }));
    expect(tagsAt(sha)).toEqual(['v1', 'v1.0.0']);
  } finally {
    http.close();
  }
});
