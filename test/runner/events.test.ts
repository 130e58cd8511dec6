import path from 'node:path';
import { expect, test } from '@jest/globals';
import { writeFiles } from '@pitcrew/local/testing';
import { passed, sandbox } from '../support/index.ts';
import { expectStaysText, ODD_TEXT } from '../support/odd-text.ts';
import { gitRepository, job, lines } from './support.ts';

const jobs = { a: job('true', { if: false }) };
const tag = { ref: 'refs/tags/v1' };
const pull = (event = {}) => ({ event_name: 'pull_request', event });

test.each([
  [['push', 'issues'], { event_name: 'release' }, 'not on release'],
  [{ push: { branches: ['ma*'] } }, {}, undefined],
  [{ push: { branches: 'dev' } }, {}, 'branch "main"'],
  [{ push: { 'branches-ignore': ['main'] } }, {}, 'branch "main"'],
  [{ push: { branches: ['**'] } }, tag, 'tag "v1"'],
  [{ push: { tags: ['v*'] } }, {}, 'branch "main"'],
  [{ push: { tags: ['v*'], paths: ['none'] } }, tag, undefined],
  [{ push: { 'paths-ignore': ['docs/**'] } }, {}, 'path filter'],
  [{ push: { paths: ['**.md'] } }, {}, undefined],
  ['pull_request', pull({ action: 'closed' }), 'type "closed"'],
  [{ pull_request: { types: ['closed'] } }, pull(), undefined],
  [{ pull_request: { branches: ['main'] } }, pull({ pull_request: { base: { ref: 'dev' } } }), 'branch "dev"'],
])('on %j with %j', async (on, github, reason) => {
  const run = await (await sandbox()).runWorkflow({ on, jobs }, { github, changedFiles: ['docs/a.md'] });
  expect([run.outcome, ...run.notes]).toEqual(reason ? ['skipped', expect.stringContaining(reason)] : ['success']);
});

test("paths are those of the last commit or the uncommitted changes, and a pull request's since it branched", async () => {
  const box = await sandbox();
  const { folder, git, commit } = gitRepository(path.join(box.directory, 'project'));
  commit({ old: '' });
  git('switch', '-qc', 'topic');
  commit({ first: '' });
  git('switch', '-q', 'main');
  commit({ 'on-main': '' });
  git('switch', '-q', 'topic');
  commit({ second: '' }, 'feat: second');
  async function starters(event) {
    const found = [];
    for (const file of ['on-main', 'first', 'second', 'dirty']) {
      const run = await box.runWorkflow({ on: { [event]: { paths: [file] } }, jobs }, { checkout: folder });
      if (run.outcome !== 'skipped') found.push(file);
    }
    return found;
  }
  expect(await starters('push')).toEqual(['second']);
  writeFiles(folder, { dirty: '' });
  expect(await starters('push')).toEqual(['dirty']);
  expect(await starters('pull_request')).toEqual(['first', 'second', 'dirty']);

  const say = job([
    { uses: 'actions/checkout@v7' },
    'echo $GITHUB_{REF,HEAD_REF,BASE_REF} ${{ github.event.pull_request.title }}',
  ]);
  const run = await box.runWorkflow({ on: 'pull_request', jobs: { say } }, { checkout: folder });
  expect(lines(passed(run)).at(-1)).toBe('refs/pull/1/merge topic main feat: second');
});

const declared = {
  dry: { type: 'boolean', default: true },
  level: { type: 'choice', options: ['low', 'high'] },
  count: { type: 'number' },
  name: { required: true },
};
const outputs = { typed: '${{ toJSON(inputs) }}', texts: '${{ toJSON(github.event.inputs) }}' };
const dispatch = async (inputs) =>
  (await sandbox()).runWorkflow(
    { on: { workflow_dispatch: { inputs: declared } }, jobs: { a: job('true', { outputs }) } },
    { inputs },
  );

test('dispatch inputs get their defaults and types, and the payload has them as text', async () => {
  const [{ outputs }] = (await dispatch({ name: 'x', count: 3, dry: 'false' })).jobs;
  expect(JSON.parse(outputs.typed)).toEqual({ dry: false, level: 'low', count: '3', name: 'x' });
  expect(JSON.parse(outputs.texts).dry).toBe('false');
});

test.each([
  [{}, '"name" is required'],
  [{ name: 'x', other: 1 }, 'no input "other". It has: dry, level, count, name'],
  [{ name: 'x', dry: 'yes' }, 'expected true or false'],
  [{ name: 'x', level: 'mid' }, 'expected one of low, high'],
  [{ name: 'x', count: 'many' }, 'expected a number'],
])('the dispatch inputs %j are refused', async (inputs, message) => {
  await expect(dispatch(inputs)).rejects.toThrow(message);
});

test('an odd branch and title stay text', async () => {
  const box = await sandbox();
  const { folder, git, commit } = gitRepository(path.join(box.directory, 'project'));
  commit();
  git('switch', '-qc', ODD_TEXT.ref);
  commit({}, ODD_TEXT.shell);
  const outputs = { said: '${{ github.head_ref }} ${{ github.event.pull_request.title }}' };
  const steps = [{ uses: 'actions/checkout@v7' }, 'git status --porcelain > "$GITHUB_STEP_SUMMARY"'];
  const run = passed(
    await box.runWorkflow({ on: 'pull_request', jobs: { a: job(steps, { outputs }) } }, { checkout: folder }),
  );
  expectStaysText(box, run);
  expect([run.jobs[0].outputs.said, run.summary]).toEqual([`${ODD_TEXT.ref} ${ODD_TEXT.shell}`, '']);
  expect(git('status', '--porcelain')).toBe('');
});
