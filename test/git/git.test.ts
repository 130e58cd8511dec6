import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import path from 'node:path';
import { afterEach, beforeEach, expect, jest, test } from '@jest/globals';
import { ensureCommits, Git, isShallow, mergeBase, remoteCommit } from '@pitcrew/git';
import { Repository } from '../support/git-repository.ts';
import { serveGit } from '../support/git-server.ts';
import { sandbox } from '../support/index.ts';

let origin, checkOut;

beforeEach(async () => {
  jest.spyOn(process.stdout, 'write').mockReturnValue(true);
  const { directory } = await sandbox();
  origin = new Repository(path.join(directory, 'origin'));
  checkOut = (sha, depth) => new Git({ cwd: origin.checkOut(path.join(directory, 'clone'), sha, depth).folder });
});
afterEach(() => void jest.restoreAllMocks());

const commits = (count) => Array.from({ length: count }, () => origin.commit()).at(-1);

test('names arrive whole, and a revision is never an option', async () => {
  const names = [' a\nb ', 'é"\\'];
  const git = checkOut(origin.commit(Object.fromEntries(names.map((name) => [name, '']))));
  expect(await git.records(['ls-files', '-z'])).toEqual(names);
  expect(await git.commit('--all')).toBeUndefined();
});

test('fetching a commit leaves a full clone full', async () => {
  const git = checkOut(commits(2), 0);
  const later = commits(2);
  await ensureCommits(git, [later]);
  expect([await isShallow(git), await git.text(['rev-list', '--count', later])]).toEqual([false, '4']);
});

test('finds branches before tags on the remote, and peels tags', async () => {
  const first = origin.commit();
  for (const name of ['v1', 'main']) origin.git('tag', '--annotate', '--message', 'tag', name);
  const second = origin.commit();
  const git = checkOut(second);
  const found = await Promise.all(['v1', 'main', 'refs/tags/main', 'ain'].map((name) => remoteCommit(git, name)));
  expect(found).toEqual([first, second, first, undefined]);
});

test('deepens past a common ancestor that is not the nearest', async () => {
  commits(30);
  origin.git('branch', 'old');
  const nearest = origin.commit({ a: '' });
  origin.git('checkout', '--quiet', '-b', 'topic');
  const topic = origin.commit({ b: '' });
  origin.git('checkout', '--quiet', 'old');
  origin.commit({ c: '' });
  origin.git('checkout', '--quiet', 'main');
  commits(6);
  const main = origin.merge('old');

  const git = checkOut(topic);
  await ensureCommits(git, [main]);
  expect(await mergeBase(git, main, topic, 2)).toBe(nearest);
  expect(await isShallow(git)).toBe(true);
});

test('a look-up and a fetch are tried again after a server error', async () => {
  const git = checkOut(origin.commit());
  const later = origin.commit();
  const refusals = [];
  const server = await serveGit(path.dirname(origin.folder), () => refusals.pop());
  await git.run(['remote', 'set-url', 'origin', `${server.url}/origin`]);
  refusals.push(503);
  expect(await remoteCommit(git, 'main')).toBe(later);
  refusals.push(500);
  await ensureCommits(git, [later]);
  server.close();
  expect([refusals, await git.commit(later)]).toEqual([[], later]);
});

test('PITCREW_NETWORK_TIMEOUT sets how long a stall is waited out', async () => {
  const seconds = (PITCREW_NETWORK_TIMEOUT) => {
    jest.replaceProperty(process, 'env', { PATH: process.env.PATH, PITCREW_NETWORK_TIMEOUT });
    return new Git({ cwd: origin.folder }).text(['config', 'http.lowSpeedTime']);
  };
  expect([await seconds(undefined), await seconds('0.2')]).toEqual(['60', '1']);
});

test('unrelated histories have no merge base', async () => {
  const main = commits(3);
  origin.git('checkout', '--quiet', '--orphan', 'other');
  const other = commits(3);
  const git = checkOut(other);
  await ensureCommits(git, [main]);
  expect(await mergeBase(git, main, other, 1)).toBeUndefined();
});

test('the token replaces the stored one, goes to the server alone, and is not written down', async () => {
  const seen = [];
  const server = createServer((request, response) => {
    seen.push(request.headersDistinct.authorization);
    response.writeHead(404).end();
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const url = `http://127.0.0.1:${server.address().port}`;
  const ask = (GITHUB_SERVER_URL) => {
    jest.replaceProperty(process, 'env', { PATH: process.env.PATH, GITHUB_SERVER_URL });
    return new Git({ cwd: origin.folder, token: 'secret' }).run(['ls-remote', `${url}/a/b`], { check: false });
  };
  await ask('http://github.localhost');
  origin.git('config', `http.${url}/.extraheader`, 'AUTHORIZATION: basic stored');
  await ask(url);
  server.close();
  expect(seen).toEqual([undefined, [`basic ${btoa('x-access-token:secret')}`]]);
  expect(readFileSync(path.join(origin.folder, '.git/config'), 'utf8')).not.toContain(btoa('x-access-token:secret'));
});
