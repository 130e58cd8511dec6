import path from 'node:path';
import { expect, test } from '@jest/globals';
import { writeFiles } from '@pitcrew/local/testing';
import { messages, passed, sandbox } from '../support/index.ts';

const script = (stage) => `
  const { INPUT_LABEL: label, STATE_Seen: seen = '', GITHUB_STATE, GITHUB_OUTPUT } = process.env;
  console.log('${stage} ' + label + ' ' + seen);
  require('fs').appendFileSync(GITHUB_STATE, 'Seen=' + seen + '${stage[1]}\\n');
  require('fs').appendFileSync(GITHUB_OUTPUT, 'label=' + label + '\\n');
  process.exitCode = label === 'fail-${stage}' ? 1 : 0;`;

const staged = (folder, runs = {}) => ({
  [`${folder}/action.yml`]: {
    inputs: { label: { default: '${{ github.job }}' }, old: { deprecationMessage: 'Gone.' } },
    runs: { using: 'node24', pre: 'pre.cjs', main: 'main.cjs', post: 'post.cjs', ...runs },
  },
  ...Object.fromEntries(['pre', 'main', 'post'].map((stage) => [`${folder}/${stage}.cjs`, script(stage)])),
});
const composite = (folder, steps, rest = {}) => ({
  [`${folder}/action.yml`]: { ...rest, runs: { using: 'composite', steps } },
});
const sh = (run, rest = {}) => ({ run, shell: 'bash', ...rest });

async function run(remote, steps, files = {}) {
  const box = await sandbox();
  const folder = path.join(box.directory, 'remote');
  writeFiles(folder, remote);
  const result = await box.runSteps(steps, { actions: { 'a/b': folder }, files });
  return {
    ...result,
    lines: result.log
      .split('\n')
      .filter((line) => /^\w/.test(line))
      .map((line) => line.trim()),
  };
}

test('all pre stages run first and posts in reverse, each with its own state', async () => {
  const { lines } = await run(staged('js'), [
    { uses: 'a/b/js@v1' },
    { uses: 'a/b/js@v1', with: { LABEL: 'skipped' }, if: false },
    { uses: 'a/b/js@v1', with: { label: '' } },
  ]);
  expect(lines).toEqual([
    'pre test',
    'pre skipped',
    'pre',
    'main test r',
    'main  r',
    'post  ra',
    'post skipped r',
    'post test ra',
  ]);
});

test('post follows a failed main unless post-if says otherwise, and its own failure fails the job', async () => {
  const remote = { ...staged('js'), ...staged('picky', { 'post-if': 'success()' }) };
  const failedMain = await run(remote, [{ uses: 'a/b/picky@v1' }, { uses: 'a/b/js@v1', with: { label: 'fail-main' } }]);
  expect(failedMain.lines.filter((line) => line.startsWith('post'))).toEqual(['post fail-main ra']);
  expect((await run(remote, [{ uses: 'a/b/js@v1', with: { label: 'fail-post' } }])).outcome).toBe('failure');
});

test('a local action gets no pre stage, and odd inputs get warnings', async () => {
  const result = await run({}, [{ uses: './js', with: { old: 1, extra: 2 } }], staged('js'));
  expect(passed(result).lines).toEqual(['main test', 'post test a']);
  expect(messages(result, 'warning')).toEqual([
    expect.stringContaining('`pre` execution is not supported'),
    "Input 'old' has been deprecated with message: Gone.",
    expect.stringContaining("Unexpected input(s) 'extra'"),
  ]);
});

test('composites nest, with $/ in their own repository and ./ in the workspace', async () => {
  const inputs = { word: { default: 'unset' } };
  const remote = {
    ...staged('js'),
    ...composite('inner', [{ id: 'js', uses: '$/js', with: { label: '${{ inputs.word }}!' } }], {
      inputs,
      outputs: { said: { value: '${{ steps.js.outputs.label }}' } },
    }),
    ...composite('outer', [{ id: 'in', uses: '$/inner', with: { word: '${{ inputs.word }}?' } }, { uses: './local' }], {
      inputs,
      outputs: { said: { value: '${{ steps.in.outputs.said }}' } },
    }),
  };
  const local = composite('local', [
    sh('echo V=file >> $GITHUB_ENV'),
    sh('echo "local $V $(basename $GITHUB_ACTION_PATH) [$INPUT_WORD${{ steps.in.outputs.said }}]"'),
  ]);
  const { lines } = await run(
    remote,
    [
      { id: 'o', uses: 'a/b/outer@v1', with: { word: 'hi' }, env: { V: 'caller' } },
      { run: 'echo "${{ steps.o.outputs.said }} $V"' },
    ],
    local,
  );
  expect(lines).toEqual(['pre hi?!', 'main hi?! r', 'local caller local []', 'hi?! file', 'post hi?! ra']);
});

test("a composite's steps follow its own status, and its outputs survive a failure", async () => {
  const steps = [
    sh('echo x=1 >> $GITHUB_OUTPUT; exit 1', { id: 'a' }),
    sh('echo no'),
    sh('echo yes', { if: 'failure()' }),
  ];
  const remote = {
    ...composite('failing', steps, { outputs: { x: { value: '${{ steps.a.outputs.x }}' } } }),
    ...composite('fine', [sh('echo fresh')]),
  };
  const result = await run(remote, [{ uses: 'a/b/failing@v1' }, { uses: 'a/b/fine@v1', if: 'always()' }]);
  expect(result.lines).toEqual(['yes', 'fresh']);
  expect(result.steps.map(({ outcome, outputs }) => [outcome, outputs])).toEqual([
    ['failure', { x: '1' }],
    ['success', {}],
  ]);
});

test.each([
  ['a/b/loop@v1', 'nest at most 9 deep'],
  ['a/b/docker@v1', 'Docker actions are not supported'],
  ['a/b/none@v1', 'There is no action.yml'],
  ['x/y@v1', 'There is no folder for x/y@v1'],
])('%s fails the job before any step runs', async (uses, message) => {
  const remote = {
    ...composite('loop', [{ uses: '$/loop' }]),
    'docker/action.yml': { runs: { using: 'docker', image: 'x' } },
  };
  const result = await run(remote, [{ run: 'echo ran' }, { uses }]);
  expect([result.outcome, result.lines]).toEqual(['failure', []]);
  expect(messages(result, 'error')).toEqual([expect.stringContaining(message)]);
});
