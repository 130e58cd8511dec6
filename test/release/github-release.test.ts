import { beforeEach, expect, test } from '@jest/globals';
import { messages, passed } from '../support/index.ts';
import { expectStaysText, ODD_TEXT } from '../support/odd-text.ts';
import { githubSandbox } from '../support/openapi.ts';
import { projectIn } from './project.ts';

const PUBLISH = { 'github-release': true };

let box, releases, origin, commit, tags, release, first, sha;
beforeEach(async () => {
  box = await githubSandbox();
  ({ releases } = box.services.github);
  ({ origin, commit, tags, release } = projectIn(box));
  first = commit('feat: start');
  origin.git('tag', 'v1.0.0');
  origin.git('tag', 'v1');
  commit(`fix: ${Object.values(ODD_TEXT).join(' ').replaceAll('\n', ' ')}\n\n${ODD_TEXT.secondLine}`);
  origin.git('tag', ODD_TEXT.ref);
  origin.git('branch', `${ODD_TEXT.ref}-2`);
  sha = commit('feat(ui): add it');
});

test('publishes one release, on the version tag alone, once that tag is there', async () => {
  const tagsAtCreation = [];
  box.services.github.observers.push(({ route }) => route.startsWith('POST') && tagsAtCreation.push(tags()['v1.1.0']));
  const result = passed(await release({ ...PUBLISH, 'minor-tag': true }));
  const { outputs, annotations } = result;
  expectStaysText(box, result);
  expect(outputs.notes).toContain('\\<img/src=acted-on\\>');
  expect(outputs.notes).toMatch(/^### Features\n\n- \*\*ui:\*\* add it[^]*### Fixes[^]*compare\/v1.0.0...v1.1.0\)$/);
  expect(passed(await release(PUBLISH)).outputs).toMatchObject({ released: 'false', url: outputs.url });
  expect(releases.all).toMatchObject([{ tag: 'v1.1.0', name: 'v1.1.0', body: outputs.notes, draft: false }]);
  expect([tagsAtCreation, annotations]).toEqual([[sha], []]);
});

test('a dry run shows everything and writes nothing', async () => {
  let checkout;
  const { outputs, log } = passed(
    await release({ ...PUBLISH, 'dry-run': true }, { checkedOut: (made) => (checkout = made) }),
  );
  expect(outputs).toMatchObject({ version: 'v1.1.0', sha, released: 'false' });
  expect(log).toContain(`create v1.1.0, move v1 from ${first.slice(0, 7)}, publish the release.`);
  expect(log).toContain('### Features');
  expect([tags(), releases.all]).toEqual([{ 'v1.0.0': first, v1: first, [ODD_TEXT.ref]: expect.any(String) }, []]);
  expect([checkout.git('tag'), checkout.git('rev-list', '--all', 'HEAD')]).toEqual(['', sha]);
});

test('after a failure between push and release, the same job finishes, even once it is overtaken', async () => {
  const denied = await release(PUBLISH, { permissions: { contents: 'read' } });
  expect(messages(denied, 'error')[0]).toMatch(/Add "contents: write"[^]*Running this job again finishes/);
  const newer = commit('feat: more');
  passed(await release(PUBLISH));
  expect(passed(await release(PUBLISH, { sha })).outputs).toMatchObject({ version: 'v1.1.0', released: 'true' });
  expect(releases.all.map(({ tag, body }) => [tag, /add it/.test(body)])).toEqual([
    ['v1.2.0', false],
    ['v1.1.0', true],
  ]);
  expect([releases.latest.get('local/project').tag, tags().v1]).toEqual(['v1.2.0', newer]);
});

test('a release that appears meanwhile is taken as done', async () => {
  box.services.github.observers.push(({ route }) => /^GET .*releases$/.test(route) && releases.add({ tag: 'v1.1.0' }));
  passed(await release(PUBLISH));
  expect(releases.all).toHaveLength(1);
});

test('publishes a draft that was prepared for the tag, on whatever page it is', async () => {
  const draft = releases.add({ tag: 'v1.1.0', name: 'Spring', body: 'Our words', draft: true });
  for (let patch = 0; patch < 100; patch++) releases.add({ tag: `v0.0.${patch}` });
  passed(await release(PUBLISH));
  expect([draft, releases.all.length]).toMatchObject([{ name: 'Spring', body: 'Our words', draft: false }, 101]);
});

test('asks for no page past the 1,000 releases that GitHub lists', async () => {
  for (let patch = 0; patch <= 1000; patch++) releases.add({ tag: `v0.0.${patch}` });
  let pages = 0;
  box.services.github.observers.push(({ route }) => /^GET .*releases$/.test(route) && pages++);
  passed(await release({ ...PUBLISH, 'dry-run': true }));
  expect(pages).toBe(10);
});

test('marks a prerelease, and explains a version that can have no release again', async () => {
  passed(await release({ ...PUBLISH, version: 'v2.0.0-rc.1' }));
  expect([releases.all, releases.latest.size]).toMatchObject([[{ tag: 'v2.0.0-rc.1', prerelease: true }], 0]);
  releases.retiredTags.add('v1.1.0');
  expect(messages(await release({ ...PUBLISH, version: 'v1.1.0' }), 'error')[0]).toContain(
    'once had an immutable release',
  );
});
