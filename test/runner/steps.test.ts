import { createHash } from 'node:crypto';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { readWorkflow } from '@pitcrew/local/runner';
import { writeFiles } from '@pitcrew/local/testing';
import { copySettings, inheritedEnvironment } from '../../packages/local/src/runner/machine/host-settings.ts';
import { hasEnded, messages, passed, sandbox } from '../support/index.ts';

const run = async (steps, options) => (await sandbox()).runSteps(steps, options);
const outcomes = ({ steps }) => steps.map(({ outcome }) => outcome);

test('outputs, variables and PATH reach later steps', async () => {
  const result = await run(
    [
      {
        id: 'a',
        run: 'printf "x<<E\\n1\\n2\\nE\\n" >> $GITHUB_OUTPUT; echo V=job >> $GITHUB_ENV; echo /one >> $GITHUB_PATH',
      },
      {
        run: 'printf "/two\\n/one\\n" >> $GITHUB_PATH; echo NODE_OPTIONS=x >> $GITHUB_ENV; echo "# hi" >> $GITHUB_STEP_SUMMARY',
      },
      {
        run: 'echo "$X|$V|${{ env.V }}|${{ env.v }}|${PATH:0:9}|$ACTIONS_RUNTIME_TOKEN"',
        env: { X: '${{ steps.a.outputs.x }}' },
      },
    ],
    { job: { outputs: { x: '${{ steps.a.outputs.X }}' } } },
  );
  expect(passed(result).steps[2].log).toBe('1\n2|job|job||/one:/two|\n');
  expect(result).toMatchObject({ outputs: { x: '1\n2' }, env: { V: 'job' }, summary: '# hi\n' });
  expect(messages(result, 'error')).toEqual([expect.stringContaining('NODE_OPTIONS')]);
});

test('a malformed record fails the step and keeps the earlier ones', async () => {
  const { steps } = await run([{ run: 'printf "a=1\\nbroken\\nb=2" >> $GITHUB_OUTPUT' }]);
  expect([steps[0].outcome, steps[0].outputs]).toEqual(['failure', { a: '1' }]);
});

test('conditions follow the status, and continue-on-error keeps it', async () => {
  const result = await run([
    { id: 'soft', run: 'exit 1', 'continue-on-error': true },
    { run: 'exit 2', if: "steps.soft.outcome == 'failure' && steps.soft.conclusion == 'success'" },
    { run: 'true', if: true },
    { run: 'true', if: '${{ failure() }}' },
    { run: 'true', if: 'always() && false' },
  ]);
  expect([result.outcome, ...outcomes(result)]).toEqual([
    'failure',
    'failure',
    'failure',
    'skipped',
    'success',
    'skipped',
  ]);
});

test('only "shell: bash" has pipefail, and templates and defaults apply', async () => {
  const result = await run(
    [
      { run: 'false | true' },
      { run: 'false | true', shell: 'bash', 'continue-on-error': true },
      { run: 'console.log(require("path").basename(process.cwd()))', shell: 'node {0}' },
    ],
    { files: { 'sub/file': '' }, job: { defaults: { run: { 'working-directory': 'sub' } } } },
  );
  expect(outcomes(result)).toEqual(['success', 'failure', 'success']);
  expect(result.steps[2].log).toBe('sub\n');
});

test('commands are read from both streams, can be suspended, and are limited', async () => {
  const result = await run([
    { run: 'echo "x ##[notice file=f;line=2;col=3]mid" >&2' },
    { run: 'echo ::stop-commands::pause-token; echo ::error::text; echo ::pause-token::; echo ::error::real' },
    { run: 'for n in $(seq 12); do echo ::warning::$n; done' },
    { run: 'echo "::set-env name=A::b"' },
  ]);
  expect(result.steps[0].annotations).toEqual([{ level: 'notice', message: 'mid', file: 'f', line: 2, col: 3 }]);
  expect(messages(result.steps[1], 'error')).toEqual(['real']);
  expect(messages(result, 'warning')).toHaveLength(10);
  expect(outcomes(result)).toEqual(['success', 'success', 'success', 'failure']);
});

test('secrets are masked from then on, everywhere, and drop a job output', async () => {
  const script = 'echo late; echo ::add-mask::late; echo late $S; echo ::error::$S; echo $S >> $GITHUB_STEP_SUMMARY';
  const result = await run([{ run: script, env: { S: '${{ secrets.S }}' } }], {
    secrets: { S: 'hunter2' },
    job: { outputs: { leak: 'is ${{ secrets.S }}' } },
  });
  expect(result.steps[0].log).toBe('late\n*** ***\n##[error]***\n');
  expect(result).toMatchObject({ summary: '***\n', outputs: {} });
  expect(messages(result, 'warning')).toEqual(["Skip output 'leak' since it may contain secret."]);
});

test('an oversized summary is dropped, and the step passes', async () => {
  const result = passed(await run([{ run: 'head -c 1048577 /dev/zero > $GITHUB_STEP_SUMMARY' }]));
  expect([result.summary, messages(result, 'error').length]).toEqual(['', 1]);
});

test('a time-out fails the step, and what it left running ends with the job', async () => {
  const box = await sandbox();
  const result = await box.runSteps([
    { run: 'setsid sleep 300 > /dev/null 2>&1 & echo $! > pid' },
    { run: 'exec sleep 300', 'timeout-minutes': 0.002 },
  ]);
  expect(messages(result, 'error')).toEqual(['The step has timed out after 0.002 minutes.']);
  expect(result.outcome).toBe('failure');
  expect(await hasEnded(box.read('pid'))).toBe(true);
});

test('cancelling interrupts a step unless its condition still holds', async () => {
  for (const [condition, outcome] of [
    ['success()', 'cancelled'],
    ['always()', 'success'],
  ]) {
    const cancel = new AbortController();
    const result = await run(
      [
        { run: `echo go; exec sleep ${outcome === 'success' ? 0.2 : 300}`, if: condition },
        { run: 'true' },
        { run: 'true', if: 'cancelled()' },
      ],
      { signal: cancel.signal, onEvent: ({ text }) => text === 'go' && cancel.abort() },
    );
    expect([result.outcome, ...outcomes(result)]).toEqual(['cancelled', outcome, 'skipped', 'success']);
  }
});

test('hashFiles hashes the hashes of the matching files', async () => {
  const sha = (data) => createHash('sha256').update(data).digest();
  const { log } = await run([{ run: `echo "\${{ hashFiles('**/*.lock', '!c.lock') }}|\${{ hashFiles('none') }}"` }], {
    files: { 'a/x.lock': '1', 'b.lock': '2', 'c.lock': '3' },
  });
  expect(log).toBe(`${sha(Buffer.concat([sha('1'), sha('2')])).toString('hex')}|\n`);
});

test('each job starts clean, at the same paths', async () => {
  const box = await sandbox();
  const steps = [{ run: 'echo $HOME $PWD $RUNNER_TEMP; ls ~/mark mark 2> /dev/null || true; touch ~/mark mark' }];
  const { home, workspace, temp } = box.folders;
  for (const log of [(await box.runSteps(steps)).log, (await box.runSteps(steps)).log]) {
    expect(log).toBe(`${home} ${workspace} ${temp}\n`);
  }
});

test('a folder that holds other files is never emptied for a job', async () => {
  const box = await sandbox();
  writeFiles(box.directory, { 'mine/file': 'kept' });
  await expect(box.runSteps([{ run: 'true' }], { root: path.join(box.directory, 'mine') })).rejects.toThrow(
    'no job made',
  );
  expect(box.read(box.directory, 'mine/file')).toBe('kept');
});

test("the user's registry settings apply, but not their folders or credentials for other things", async () => {
  const box = await sandbox();
  writeFiles(box.directory, { 'user/.npmrc': 'registry=http://127.0.0.1:1\ncache=/mine\nstore-dir = /mine\n' });
  const [copy] = copySettings(path.join(box.directory, 'job'), path.join(box.directory, 'user'));
  expect(box.read(copy).trim()).toBe('registry=http://127.0.0.1:1');
  const host = {
    https_proxy: 'p',
    PIP_INDEX_URL: 'i',
    AWS_SECRET_ACCESS_KEY: 's',
    npm_config_cache: 'c',
    PATH: '/bin',
  };
  expect(inheritedEnvironment(host)).toEqual({ https_proxy: 'p', PIP_INDEX_URL: 'i', PATH: '/bin' });
});

test('a mistake in a workflow is shown with its place', () => {
  const text = 'on: push\njobs:\n  a:\n    runs-on: x\n    steps:\n      - run: x\n        shel: y\n';
  expect(() => readWorkflow(text, 'ci.yml')).toThrow("ci.yml:7:9: Unexpected value 'shel'");
});

test('a time limit of a month does not end a job or a step at once', async () => {
  const month = { 'timeout-minutes': 43_200 };
  const box = await sandbox();
  expect((await box.runSteps([{ run: 'sleep 0.1', ...month }], { job: month })).outcome).toBe('success');
});
