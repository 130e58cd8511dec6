import { readdirSync } from 'node:fs';
import path from 'node:path';
import { writeFiles } from '@pitcrew/local/testing';
import { beforeEach, expect, test } from '@jest/globals';
import { basic, serveGit } from '../support/git-server.ts';
import { messages, passed, sandbox } from '../support/index.ts';
import { projectIn } from './project.ts';

let box, origin, commit, tags, release, first;
beforeEach(async () => {
  box = await sandbox();
  ({ origin, commit, tags, release } = projectIn(box));
  first = commit('feat: start');
  origin.git('tag', '-am', 'annotated', 'v1.0.0');
  origin.git('tag', '-am', 'a tag of a tag', 'v1', 'v1.0.0');
});

const error = (result) => messages(result, 'error')[0];

test('auto follows the commits since the last release, from a shallow checkout', async () => {
  commit('docs: explain');
  const idle = passed(await release());
  expect(idle.outputs).toEqual({ released: 'false' });
  expect(idle.log).toContain('in the 1 commit since v1.0.0');

  commit('fix: mend');
  const patch = commit('chore: tidy');
  expect(passed(await release({ 'minor-tag': true })).outputs).toMatchObject({
    ...{ version: 'v1.0.1', 'major-tag': 'v1', sha: patch },
    ...{ released: 'true', 'previous-version': 'v1.0.0' },
  });

  origin.git('checkout', '-b', 'topic', first);
  commit('feat: on a branch that is older than the last release');
  origin.git('checkout', 'main');
  const minor = origin.merge('topic');
  passed(await release());
  const major = commit('fix: drop it\n\nBREAKING CHANGE: it is gone');
  passed(await release({}, { depth: 0 }));
  expect(tags()).toEqual({
    ...{ 'v1.0.0': first, 'v1.0.1': patch, 'v1.0': patch },
    ...{ 'v1.1.0': minor, v1: minor, 'v2.0.0': major, v2: major },
  });
  expect(readdirSync(box.folders.temp).filter((name) => name.startsWith('pitcrew-'))).toEqual([]);
});

test('the first release is v1.0.0, and a repeated run changes nothing', async () => {
  origin.git('tag', '-d', 'v1', 'v1.0.0');
  expect(passed(await release()).outputs).toMatchObject({ version: 'v1.0.0', released: 'true' });
  for (const version of ['auto', '1.0.0']) {
    expect(passed(await release({ version })).outputs).toMatchObject({ version: 'v1.0.0', released: 'false' });
  }
  expect(tags()).toEqual({ 'v1.0.0': first, v1: first });
});

test('a version that was tagged by hand gets its short tags', async () => {
  const sha = commit('Not conventional');
  origin.git('tag', 'v1.3.0');
  passed(await release());
  expect(tags()).toEqual({ 'v1.0.0': first, 'v1.3.0': sha, v1: sha });
});

test('a version tag is never moved', async () => {
  commit('fix: mend');
  expect(error(await release({ version: 'v1.0.0' }))).toContain('a version tag is never moved');
  expect(tags()).toEqual({ 'v1.0.0': first, v1: first });
});

test('a prerelease moves no short tag, and the release after it has all its changes', async () => {
  const sha = commit('feat: try it');
  const { outputs } = passed(await release({ version: 'v1.1.0-rc.1', 'minor-tag': true }));
  expect([outputs['major-tag'], tags()]).toEqual([undefined, { 'v1.0.0': first, v1: first, 'v1.1.0-rc.1': sha }]);
  expect(passed(await release()).outputs).toMatchObject({
    version: 'v1.1.0',
    notes: expect.stringContaining('try it'),
  });
});

test('a maintenance release and a late run move only the tags that go forward', async () => {
  const late = commit('fix: overtaken');
  const newest = commit('feat: add it');
  passed(await release());
  expect(passed(await release({}, { sha: late })).log).toContain('already part of v1.1.0');
  expect(messages(await release({ version: 'v1.5.0', 'dry-run': true }, { sha: late }), 'notice')).toEqual([
    'v1 is left alone: it is on a later commit.',
  ]);

  origin.git('checkout', '-b', 'maintenance', first);
  const backport = commit('fix: backport');
  const result = passed(await release({ 'minor-tag': true }));
  expect(messages(result, 'notice')).toEqual(['v1 is left alone: v1.1.0 is newer.']);
  commit('feat: too much for this branch');
  expect(error(await release())).toContain('would be v1.1.0, but that is a release of another branch');
  expect(tags()).toEqual({ 'v1.0.0': first, 'v1.0.1': backport, 'v1.0': backport, 'v1.1.0': newest, v1: newest });
});

test('a rollback takes its input, and holds until the next release', async () => {
  const bad = commit('feat: bad');
  passed(await release());
  expect(error(await release({ rollback: true }))).toContain('needs "version"');
  expect(error(await release({ rollback: true, version: 'v0.9.0' }))).toContain('no such tag');
  passed(await release({ rollback: true, version: 'v1.0.0' }));
  expect(origin.git('tag', '-l', '--format=%(subject)', 'v1')).toBe('Rolled back from v1.1.0');
  expect(messages(passed(await release()), 'notice')).toEqual(['v1 is left alone: it was rolled back from v1.1.0.']);
  expect(tags()).toEqual({ 'v1.0.0': first, 'v1.1.0': bad, v1: first });
  const good = commit('fix: good');
  passed(await release());
  expect(tags()).toMatchObject({ 'v1.1.1': good, v1: good });
});

test('if the server refuses one tag none is set, and the next run finishes', async () => {
  const sha = commit('fix: mend');
  const hook = (script) => writeFiles(origin.folder, { '.git/hooks/update': `#!/bin/sh\n${script}\n` });
  hook('if [ "$1" = refs/tags/v1 ]; then echo "GH013: Repository rule violations found"; exit 1; fi');
  const refused = await release();
  expect(error(refused)).toContain('A ruleset or an immutable release protects one of the tags');
  expect([refused.outputs, tags()]).toEqual([{ released: 'false' }, { 'v1.0.0': first, v1: first }]);
  hook('');
  passed(await release());
  expect(tags()).toEqual({ 'v1.0.0': first, 'v1.0.1': sha, v1: sha });
});

test.each([['v1.1.0', 'v1'], ['v1.0.1']])('a release that pushes %s meanwhile is not crossed', async (...names) => {
  const sha = commit('fix: ours');
  const theirs = commit('feat: theirs');
  // The build runs between reading the tags and pushing them.
  const verify = names.map((name) => `git -C '${origin.folder}' tag -f ${name}`).join('\n');
  expect(error(await release({ verify }, { sha }))).toContain('Another release changed the tags');
  expect(tags()).toEqual({ 'v1.0.0': first, v1: first, ...Object.fromEntries(names.map((name) => [name, theirs])) });
});

test('a commit that the job has made is released, and so is the next one beside the branch', async () => {
  for (const version of ['v1.0.1', 'v1.0.2']) {
    commit('fix: mend', { source: version });
    let built;
    const checkedOut = (checkout) => (built = checkout.commit({ 'lib/bundle.js': version }, 'build: bundle'));
    passed(await release({}, { checkedOut }));
    expect(tags()).toMatchObject({ [version]: built, v1: built });
    expect(origin.git('show', 'v1:lib/bundle.js')).toBe(version);
  }
  expect(passed(await release()).outputs).toEqual({ released: 'false' });
});

test("a pull request's trial merge can be previewed, but not released", async () => {
  origin.git('checkout', '--detach');
  commit('feat: from a fork');
  const sha = commit('chore: more');
  origin.git('update-ref', 'refs/pull/1/merge', sha);
  origin.git('checkout', 'main');
  const options = { sha, github: { event_name: 'pull_request', ref: 'refs/pull/1/merge' } };
  expect(passed(await release({ 'dry-run': true }, options)).outputs.version).toBe('v1.1.0');
  expect(error(await release({}, options))).toContain('trial merge');
});

test('over HTTP it sends the token in place of the stored one, and names a missing permission', async () => {
  const sha = commit('fix: mend');
  const http = await serveGit(path.join(box.directory, 'server'), ({ path, authorization }) =>
    path.includes('receive-pack') && authorization.join() !== basic('writer') ? 403 : undefined,
  );
  const checkedOut = (checkout) => {
    checkout.git('remote', 'set-url', 'origin', `${http.url}/local/project`);
    checkout.git('config', `http.${http.url}/.extraheader`, `AUTHORIZATION: ${basic('writer')}`);
  };
  const options = { checkedOut, github: { server_url: http.url } };
  try {
    expect(error(await release({ token: 'reader' }, options))).toContain('Add "contents: write"');
    passed(await release({ token: 'writer' }, options));
    expect(tags()).toMatchObject({ 'v1.0.1': sha, v1: sha });
    // With no token the checkout's own credentials are used.
    passed(await release({ token: '', 'minor-tag': true }, options));
    expect(tags()).toMatchObject({ 'v1.0': sha });
  } finally {
    http.close();
  }
});

test.each(['v1', '1.2', 'v01.2.3', 'v1.2.3+build'])('refuses the version %s', async (version) => {
  expect(error(await release({ version }))).toContain(`Input "version" is "${version}": expected auto, or a version`);
});
