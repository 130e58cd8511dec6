import { readFileSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { job } from '../runner/support.ts';
import { describeWith, hasEnded, root } from '../support/index.ts';
import { project } from './support.ts';

const workflow = (jobs, on = 'push') => ({ 'ci.yml': { name: 'CI', on, jobs } });
const timeless = (text) => text.replace(/ in [\d.]+ s/g, '');
const fixture = (name, inputs, rest) => ({ uses: `OWNER/pitcrew/test/fixtures/${name}@v1`, with: inputs, ...rest });

test('a run shows jobs and steps by label, masked and without colour, and a failure exits with 1', async () => {
  const { pitcrew } = await project(
    workflow({
      build: job([
        { name: 'Greet', run: 'printf "\\033[31m%s\\033[0m\\n" "${{ secrets.KEY }} ${{ vars.V }} $E"' },
        { name: 'Never', run: 'true', if: false },
        { name: 'Break', run: 'echo "::error file=a.ts,line=3::Wrong"; exit 3' },
      ]),
      deploy: job('true', { needs: 'build', concurrency: 'one' }),
    }),
  );
  const { status, stdout } = await pitcrew('run ci.yml --secret KEY --var V=v --env E=e', { env: { KEY: 'hunter2' } });
  expect(status).toBe(1);
  expect(timeless(stdout).replace(/: \/.*/g, ': PATH')).toBe(`Note: "concurrency" has no effect here.
[build] Job started
[build] ▶ Greet
[build] │ *** v e
[build] ✓ Greet (passed)
[build] - Never (skipped)
[build] ▶ Break
[build] │ Error: Wrong
[build] │ Error: Process completed with exit code 3.
[build] ✗ Break (failed)
[build] ✗ Job (failed)
[deploy] - Job (skipped)

✗ build (failed)
    Break: Error: a.ts:3: Wrong
    Break: Error: Process completed with exit code 3.
    Workspace: PATH
- deploy (skipped)

Log: PATH
✗ CI #1 (failed)
`);
});

describeWith(process.platform === 'linux')('on a terminal', () => {
  test('there is colour', async () => {
    const { pitcrew } = await project(workflow({ a: job('true') }));
    const wrap = (words) => ['python3', '-c', 'import pty, sys; pty.spawn(sys.argv[1:])', ...words];
    const { stdout } = await pitcrew('run ci.yml', { wrap, env: { TERM: 'xterm', NO_COLOR: '' } });
    expect(stdout).toContain('\u001b[32m✓');
  });
});

test('--json names the summary and artifacts and holds no secret; the cache and a failed run last to the next', async () => {
  const { pitcrew, directory } = await project({
    ...workflow({
      make: job([
        fixture('cache-client', { call: 'recipe', path: 'out', key: 'k' }, { id: 'cache' }),
        {
          id: 's',
          run: 'mkdir -p out; echo made > out/a; echo "# Done $S" > $GITHUB_STEP_SUMMARY; echo s=$S | tee $GITHUB_ENV $GITHUB_OUTPUT',
          env: { S: '${{ secrets.S }}' },
        },
        fixture('artifact-client', { call: 'upload', name: 'site', path: 'out/a' }),
      ]),
      flaky: job('[ $GITHUB_RUN_ATTEMPT = 2 ]', { needs: 'make' }),
    }),
  });
  // The fixtures are not bundled, and run from a copy.
  symlinkSync(path.join(root, 'node_modules'), path.join(directory, 'node_modules'));
  const run = async (flags = '') => {
    const { stdout, stderr, status } = await pitcrew(`run ci.yml --json --secret S=hunter2 ${flags}`);
    expect(stdout + stderr).not.toContain('hunter2');
    return { status, ...JSON.parse(stdout) };
  };
  const first = await run();
  expect(first).toMatchObject({ status: 1, outcome: 'failure', runId: '1', artifacts: [{ name: 'site' }] });
  expect(first.jobs[0].steps.slice(0, 2).map(({ outputs }) => outputs)).toEqual([{ matched: '' }, { s: '***' }]);
  expect(readFileSync(first.summaryPath, 'utf8')).toContain('# Done ***');
  expect(readFileSync(path.join(first.artifacts[0].path, 'out/a'), 'utf8')).toBe('made\n');

  const again = await run('--rerun-failed');
  expect(again).toMatchObject({ status: 0, runId: '1', jobs: [{ attempt: 1 }, { attempt: 2 }], artifacts: [{}] });
  const second = await run('--job make');
  expect([second.runId, second.jobs[0].steps[0].outputs]).toEqual(['2', { matched: 'k' }]);
});

test('the event, its payload however it was saved, and inputs reach the workflow', async () => {
  const on = { workflow_dispatch: { inputs: { who: {} } }, issues: { types: ['closed'] } };
  const { pitcrew } = await project({
    ...workflow({ a: job('echo $GITHUB_EVENT_NAME ${{ inputs.who }}${{ github.event.issue.title }}') }, on),
    'closed.json': Buffer.from('\ufeff{"action":"closed","issue":{"title":"é"}}', 'utf16le'),
    'opened.json': { action: 'opened' },
  });
  expect((await pitcrew('run ci.yml --input who=a=b')).stdout).toContain('│ workflow_dispatch a=b');
  expect((await pitcrew('run ci.yml --event issues --payload closed.json')).stdout).toContain('│ issues é');
  const filtered = await pitcrew('run ci.yml --event issues --payload opened.json');
  expect(filtered).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('the type "opened" is not one of closed'),
  });
});

test('a mistake in a workflow is shown with its place, and no stack', async () => {
  const { pitcrew } = await project({
    'ci.yml': 'on: push\njobs:\n  a:\n    runs-on: x\n    steps:\n      - run: ${{ nope }}\n',
  });
  expect(await pitcrew('run ci.yml')).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/^ci\.yml:6:14: Unrecognized named-value: 'nope'.*\n$/),
  });
});

test.each([
  ['--help', 0, 'pitcrew <command>'],
  ['run --help', 0, '--payload FILE'],
  ['action -h', 0, '--with NAME=VALUE'],
  ['', 2, 'Usage'],
  ['fly', 2, 'There is no command "fly"'],
  ['run none.yml', 2, 'There is no file none.yml'],
  ['run', 2, 'There is no workflow in'],
  ['run ci.yml --event psuh', 2, 'there is no event "psuh"'],
  ['run ci.yml --secret-file ci.yml', 2, 'line 1 of ci.yml is not NAME=VALUE'],
  ['run ci.yml --wat', 2, "Unknown option '--wat'"],
  ['run ci.yml --job b', 2, 'There is no job "b". The jobs are: a'],
  ['run ci.yml --secret NOT_SET', 2, '--secret takes NAME=VALUE'],
  ['run ci.yml --input a=b', 2, 'Inputs are for the events'],
  ['run ci.yml --payload none.json', 2, 'none.json does not exist'],
  ['run ci.yml --state .', 2, 'holds other files'],
  ['action none', 2, 'There is no action.yml in none'],
])('"pitcrew %s" exits with %i', async (args, expected, text) => {
  const { status, stdout, stderr } = await (await project(workflow({ a: job('true') }))).pitcrew(args);
  expect([status, expected === 0 ? stdout : stderr]).toEqual([expected, expect.stringContaining(text)]);
});

const withPost = {
  'tidy/action.yml': { runs: { using: 'node24', main: 'main.cjs', post: 'post.cjs' } },
  'tidy/main.cjs': '',
  'tidy/post.cjs': 'console.log("tidied")',
};

test('Ctrl-C cancels, runs the post steps and leaves no process', async () => {
  const steps = [{ uses: '$/tidy' }, 'sleep 200 >/dev/null 2>&1 & echo "pids $! $$"; exec sleep 200', 'echo never'];
  const { pitcrew } = await project({ ...withPost, ...workflow({ a: job(steps) }) });
  const onOutput = (text, child) => /│ pids/.test(text) && !child.killed && child.kill('SIGINT');
  const { status, stdout } = await pitcrew('run ci.yml', { onOutput });
  expect([status, /│ tidied/.test(stdout), /│ never/.test(stdout)]).toEqual([130, true, false]);
  for (const pid of /│ pids (\d+) (\d+)/.exec(stdout).slice(1)) expect(await hasEnded(pid)).toBe(true);
});

test('a second run waits its turn, and a second Ctrl-C ends even a step that asked to go on', async () => {
  const { pitcrew } = await project(workflow({ a: job({ run: 'echo "pid $$"; exec sleep 200', if: 'always()' }) }));
  let second, pressing;
  const onOutput = (text, child) => {
    if (!/│ pid/.test(text)) return;
    second ??= pitcrew('run ci.yml').finally(() => (pressing = setInterval(() => child.kill('SIGINT'), 700)));
  };
  const { status, stdout } = await pitcrew('run ci.yml', { onOutput });
  clearInterval(pressing);
  expect((await second).stderr).toContain('Another run');
  expect([status, await hasEnded(/│ pid (\d+)/.exec(stdout)[1])]).toEqual([130, true]);
});

test('"pitcrew action" runs an action on a copy of the project, and shows its outputs', async () => {
  const step = { id: 's', shell: 'bash', run: 'echo "said=$(cat word) ${{ inputs.who }}" >> $GITHUB_OUTPUT; rm word' };
  const { pitcrew, folder } = await project({
    word: 'hello',
    'greet/action.yml': {
      inputs: { who: {} },
      outputs: { said: { value: '${{ steps.s.outputs.said }}' } },
      runs: { using: 'composite', steps: [step] },
    },
  });
  const shown = await pitcrew('action greet --with who=you');
  expect(shown).toMatchObject({ status: 0, stdout: expect.stringContaining('Output said: hello you\n') });
  expect(JSON.parse((await pitcrew('action ./greet --json')).stdout).outputs).toEqual({ said: 'hello ' });
  expect(readFileSync(path.join(folder, 'word'), 'utf8')).toBe('hello');
});
