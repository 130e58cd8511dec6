import { existsSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { writeFiles } from '@pitcrew/local/testing';
import { job } from '../runner/support.ts';
import { Repository } from '../support/git-repository.ts';
import { describeWith } from '../support/index.ts';
import { snapshot } from '../support/snapshot.ts';
import { project } from './support.ts';

const workflow = (jobs, on = 'push') => ({ 'ci.yml': { name: 'CI', on, jobs } });

test('with no file, the workflows are listed', async () => {
  const { pitcrew } = await project({
    '.github/workflows/a.yml': { name: 'CI', on: ['push', 'release'], jobs: { x: job('true'), y: job('true') } },
    '.github/workflows/b.yaml': 'on: push',
  });
  const { status, stdout } = await pitcrew('run');
  expect(status).toBe(0);
  expect(stdout).toMatch(/a\.yml \(CI\)\n {2}on: push, release\n {2}jobs: x, y\n.*b\.yaml\n.*missing: jobs/);
});

test('a dry run shows jobs and steps, and runs nothing', async () => {
  const { pitcrew, directory } = await project(
    workflow({
      a: job([{ name: 'Mark ${{ matrix.n }}', run: 'touch $MARK' }], { strategy: { matrix: { n: [1, 2] } } }),
      b: job({ run: 'echo', if: 'failure()' }, { needs: 'a', environment: 'live' }),
      c: job('true', { needs: 'a', strategy: { matrix: '${{ fromJSON(needs.a.outputs.m) }}' } }),
      d: job('true', { if: false }),
    }),
  );
  const { status, stdout } = await pitcrew('run ci.yml --dry-run --matrix n=2 --env MARK', {
    env: { MARK: `${directory}/mark` },
  });
  expect(stdout.split('\n').slice(1)).toEqual([
    'a (1): --matrix leaves it out',
    ...['a (2): it would run', '    Mark 2'],
    ...['b: it would run, in the environment "live"', '    Run echo (has a condition)'],
    'c: it depends on the outputs of the jobs that it needs',
    'd: its "if" or a job that it needs skips it',
    ...['This was a dry run: nothing ran.', ''],
  ]);
  expect([status, existsSync(`${directory}/mark`)]).toEqual([0, false]);
});

test('secrets come from a file, however it was saved', async () => {
  const text = '# keys\r\nexport A=one\r\nB="t w\r\no"\r\nC=lost\r\n';
  const check = `[ "\${{ secrets.A }} \${{ secrets.B }} \${{ secrets.C }}" = "$(printf 'one t w\\no kept')" ]`;
  const { pitcrew } = await project({
    ...workflow({ a: job(check) }),
    secrets: Buffer.from(`\ufeff${text}`, 'utf16le'),
  });
  expect((await pitcrew('run ci.yml --secret-file secrets --secret C=kept')).status).toBe(0);
});

test('with no --event, one is taken that starts the workflow on this branch', async () => {
  const on = { push: { branches: ['main'] }, pull_request: null };
  const { pitcrew, folder } = await project(workflow({ a: job('echo $GITHUB_EVENT_NAME') }, on));
  const repository = new Repository(folder);
  repository.commit();
  expect((await pitcrew('run ci.yml')).stdout).toContain('│ push');
  repository.git('switch', '-qc', 'topic');
  expect((await pitcrew('run ci.yml')).stdout).toMatch(/The event is pull_request.*│ pull_request/s);
});

test('the summary says what did not run, and on which other version a job ran', async () => {
  const python = job({ uses: 'actions/setup-python@v7', with: { 'python-version': '3.1' } });
  const { pitcrew } = await project(workflow({ python, db: job('true', { container: 'x' }) }));
  const { status, stdout } = await pitcrew('run ci.yml');
  expect(stdout).toMatch(/^✓ python \(passed in .*\) on Python 3\.\d+\.\d+ in place of 3\.1$/m);
  expect(stdout).toMatch(
    /^- db \(not run: .*"container" is not supported\)$.*CI #1 \(failed.*1 job did not run here/ms,
  );
  expect(status).toBe(1);
});

describeWith(process.platform === 'linux')('on a terminal', () => {
  test.each([
    ['y', '', true],
    ['', '', false],
    ['', '--yes', true],
  ])('the answer %j with %j decides on a job with an environment', async (answer, flag, runs) => {
    const { pitcrew } = await project(workflow({ a: job('echo deployed', { environment: 'live' }) }));
    const script = `import os, pty, sys
def read(fd):
    text = os.read(fd, 1024)
    if b'[y/N]' in text: os.write(fd, b'${answer}\\n')
    return text
pty.spawn(sys.argv[1:], read)`;
    const wrap = (words) => ['python3', '-c', script, ...words];
    const { stdout } = await pitcrew(`run ci.yml ${flag}`, { wrap, env: { NO_COLOR: '1' } });
    expect({ asked: stdout.includes('[y/N]'), runs: stdout.includes('│ deployed') }).toEqual({ asked: !flag, runs });
  });
});

test.each(['action .', 'run self.yml', 'run mapped.yml --action acme/tool=.'])(
  '"pitcrew %s" runs the action from a copy without ignored files',
  async (args) => {
    const step = {
      shell: 'bash',
      run: 'cd $GITHUB_ACTION_PATH; echo has $(ls -d ignored new 2>/dev/null) $(cat edited); rm -rf ./*',
    };
    const using = (uses) => ({ on: 'push', jobs: { a: job({ uses }) } });
    const { pitcrew, folder } = await project({
      'action.yml': { runs: { using: 'composite', steps: [step] } },
      'self.yml': using('$/.'),
      'mapped.yml': using('acme/tool@v1'),
    });
    new Repository(folder).commit({ '.gitignore': 'ignored', edited: 'old' });
    writeFiles(folder, { 'ignored/file': '', new: '', edited: 'edit' });
    const before = snapshot(folder);
    expect((await pitcrew(args)).stdout).toContain('│ has new edit\n');
    expect(snapshot(folder)).toEqual(before);
  },
);

test('a bundle that git ignores is missing, as on GitHub', async () => {
  const { pitcrew } = await project({
    'action.yml': { runs: { using: 'node24', main: 'dist/index.js' } },
    'dist/index.js': '',
    '.gitignore': 'dist',
  });
  expect(await pitcrew('action .')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('files that git ignores'),
  });
});

test("the user's git settings do not reach the checkout", async () => {
  const steps = [{ uses: 'actions/checkout@v7' }, 'bash script.sh'];
  const { pitcrew, directory } = await project({ ...workflow({ a: job(steps) }), 'script.sh': 'true\n' });
  writeFiles(directory, { gitconfig: '[core]\nautocrlf = true\n' });
  expect((await pitcrew('run ci.yml', { env: { GIT_CONFIG_GLOBAL: path.join(directory, 'gitconfig') } })).status).toBe(
    0,
  );
});
