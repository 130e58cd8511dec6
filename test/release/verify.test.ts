import { writeFiles } from '@pitcrew/local/testing';
import { beforeEach, expect, test } from '@jest/globals';
import { messages, passed, sandbox } from '../support/index.ts';
import { projectIn } from './project.ts';

const BUILD = 'mkdir -p dist && cp src/* dist/';
const SOUND = {
  'action.yml': 'runs: { using: node24, main: ./dist/index.js }',
  'package.json': { scripts: { build: BUILD } },
  'src/index.js': 'one',
  'dist/index.js': 'one',
};

let commit, tags, release, origin;
beforeEach(async () => {
  ({ commit, tags, release, origin } = projectIn(await sandbox()));
  commit('feat: start', SOUND);
});

/** The refusal, after which nothing is tagged and the checkout is as it was. */
async function refusal(inputs = { verify: BUILD }, change = () => undefined) {
  let checkout, before;
  const state = () => checkout.git('status', '--porcelain', '--untracked-files=all');
  const result = await release(inputs, {
    checkedOut(made) {
      checkout = made;
      change(checkout.folder);
      before = state();
    },
  });
  expect([result.outcome, tags(), state()]).toEqual(['failure', {}, before]);
  return messages(result, 'error')[0];
}

test("builds with the project's script, and releases a commit whose bundles match", async () => {
  const checkedOut = ({ folder }) => writeFiles(folder, { 'notes.txt': 'made by an earlier step' });
  expect(passed(await release({}, { checkedOut })).log).toContain('npm run build');
  expect(Object.keys(tags())).toEqual(['v1', 'v1.0.0']);
});

test('refuses changed, new and left-over files, unless told not to verify', async () => {
  commit('fix: x', { 'src/index.js': 'two', 'src/é [chunk].js': 'new', 'dist/old.js': 'left over' });
  const lines = (await refusal({})).split('\n');
  expect(lines.slice(1)).toEqual(['changed: dist/index.js', 'missing: dist/old.js', 'new: dist/é [chunk].js']);
  passed(await release({ verify: false }));
});

test('refuses a new file that .gitignore hides, or that an earlier step has built', async () => {
  commit('fix: x', { '.gitignore': 'dist/', 'src/chunk.js': 'new', 'src/index.js.map': 'not needed' });
  expect(await refusal()).toMatch(/commit the result.\nnew: dist\/chunk.js$/);
  expect(await refusal(undefined, (folder) => writeFiles(folder, { 'dist/chunk.js': 'new' }))).toMatch(
    /new: dist\/chunk/,
  );
});

test('refuses a workspace with changes, and keeps them', async () => {
  const change = (folder) => writeFiles(folder, { 'src/index.js': 'edited' });
  expect(await refusal(undefined, change)).toBe(
    'The workspace differs from the commit to release.\nchanged: src/index.js',
  );
});

test('refuses when the build fails or cannot be found, and keeps the token from it', async () => {
  expect(await refusal({ verify: 'test -n "$INPUT_TOKEN"\n' + BUILD })).toContain('The build failed');
  commit('fix: x', { 'package.json': {} });
  expect(await refusal({})).toContain('Set "verify" to the build command');
});

test('refuses a compiled entry file outside dist whose build it cannot find', async () => {
  const manifest = { scripts: { compile: 'tsc' }, devDependencies: { typescript: '6' } };
  commit('fix: x', {
    'action.yml': 'runs: { using: node24, main: lib/a.js }',
    'lib/a.js': '',
    'package.json': manifest,
  });
  expect(await refusal({})).toContain('Cannot verify lib/a.js');
  commit('fix: plain JavaScript', { 'package.json': {} });
  passed(await release());
});

test('refuses an action whose files the archive lacks', async () => {
  commit('fix: x', {
    '.gitattributes': '/dist export-ignore\n/internal export-ignore\n/fixtures export-ignore\n',
    'sub/action.yaml': 'runs: { using: node24, main: ../src/index.js, post: post.js }',
    'docker/action.yml': 'runs: { using: docker, image: Dockerfile }',
    'outer/action.yml': 'runs: { using: composite, steps: [{ uses: $/internal }, { uses: $/sub }] }',
    'internal/action.yml': 'runs: { using: composite, steps: [] }',
    'fixtures/action.yml': 'runs: { using: node24, main: absent.js }',
  });
  expect((await refusal()).split('\n').slice(1)).toEqual([
    'action.yml needs dist/index.js, which export-ignore leaves out of the archive.',
    'docker/action.yml needs docker/Dockerfile, which is not committed.',
    'outer/action.yml needs $/internal, which export-ignore leaves out of the archive.',
    'sub/action.yaml needs sub/post.js, which is not committed.',
  ]);
  origin.commit({ '.gitattributes': 'action.y* export-ignore\n' });
  expect(await refusal()).toContain('leaves every action.yml out');
});
