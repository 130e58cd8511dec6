import { expect, test } from '@jest/globals';
import { storedKeys } from '../support/cache.ts';
import { passed } from '../support/index.ts';
import { expectStaysText, ODD_TEXT } from '../support/odd-text.ts';
import { githubSandbox } from '../support/openapi.ts';
import { ON_GITHUB } from '../support/stores.ts';
import { tree, use, write } from './support.ts';

test('odd keys, file names and branches stay text, from saving to pruning', async () => {
  const box = await githubSandbox(ON_GITHUB);
  const key = Object.values(ODD_TEXT).join(' ');
  const names = ['--checkpoint=1', ...Object.values(ODD_TEXT).map((text) => text.replace('/', ''))];
  const files = Object.fromEntries(names.map((name) => [name, 'x']));
  const inputs = { key, path: '*' };
  const onBranch = { ...write, github: { ref: `refs/heads/${ODD_TEXT.ref}` } };
  expectStaysText(box, await use(box, 'cache', inputs, { ...onBranch, files }));

  const restored = await use(box, 'cache', inputs, onBranch);
  expect([restored.outputs['cache-matched-key'], tree(box)]).toEqual([key, names.sort()]);
  expectStaysText(box, restored);

  const missed = await use(box, 'cache/restore', inputs, write);
  expect(missed.log).toContain(`${ODD_TEXT.ref} is out of reach`);
  expectStaysText(box, missed);

  const pruned = passed(await box.runAction('actions/cache-prune', { ...write, with: { 'keep-latest': 0 } }));
  expect(storedKeys(box)).toEqual([]);
  expectStaysText(box, pruned);
});

test('lists from a Windows editor name the same entry', async () => {
  const box = await githubSandbox();
  await use(box, 'cache/save', { path: 'a\n!a/b' }, { files: { 'a/a': '', 'a/b': '' } });
  const untidy = { path: '\ufeffa \r\n\r\n! a/b\r\n', key: 'other\r\n', 'restore-keys': '\r\n none\r\nke \r\n' };
  const { outputs } = await use(box, 'cache/restore', untidy);
  expect([outputs['cache-matched-key'], tree(box, 'a')]).toEqual(['key', ['a']]);
});

test("a tag's entries are known under the ref that GitHub lists them with", async () => {
  const box = await githubSandbox(ON_GITHUB);
  const { cache } = box.services;
  const onTag = (text) => ({ ...write, github: { ref: 'refs/tags/v1' }, files: { 'data/file': text } });
  await use(box, 'cache/save', { update: true }, onTag('old'));
  const [old] = cache.entries();
  old.ref = 'refs/heads/refs/tags/v1';
  await use(box, 'cache/save', { update: true }, onTag('new'));
  expect(cache.entries().map(({ id }) => id === old.id)).toEqual([false]);
});
