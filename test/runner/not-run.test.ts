// Jobs that GitHub would run, and that do not run here.
import { expect, test } from '@jest/globals';
import { messages, passed, sandbox } from '../support/index.ts';
import { job, outcomes } from './support.ts';

const run = async (jobs, options) => (await sandbox()).runWorkflow({ on: 'push', jobs }, options);
const OTHER = process.platform === 'win32' ? 'macos-15' : 'windows-latest';

test.each([
  [job('true', { container: 'node' }), '"container" is not supported'],
  [
    job('true', { container: { image: 'x', credentials: { username: 'u', password: '${{ secrets.P }}' } } }),
    '"container"',
  ],
  [job('true', { services: { db: { image: 'x' } } }), '"services" is not supported'],
  [job({ run: 'true', background: true }), '"background" steps are not supported'],
  [job({ uses: 'docker://alpine' }), 'Docker actions are not supported'],
  [job({ uses: './wraps-docker' }), 'Docker actions are not supported'],
])('an unsupported job is reported, the others run, and the run fails (%#)', async (b, reason) => {
  const files = {
    'wraps-docker/action.yml': { runs: { using: 'composite', steps: [{ uses: './docker' }] } },
    'docker/action.yml': { runs: { using: 'docker', image: 'x' } },
  };
  const result = await run({ a: job('true'), b, c: job('true', { needs: 'b' }) }, { files });
  expect({ run: result.outcome, ...outcomes(result) }).toEqual({
    run: 'failure',
    a: 'success',
    b: 'skipped',
    c: 'skipped',
  });
  expect(result.jobs[1].notRun).toEqual({ kind: 'unsupported', reason: expect.stringContaining(reason) });
});

test('an empty image is no container, and a matrix with an unsupported job has not passed', async () => {
  const containers = { container: '${{ matrix.image }}', services: { db: { image: '' } } };
  const a = job('true', { strategy: { matrix: { image: ['', 'node'] } }, ...containers });
  const result = await run({ a, deploy: job('true', { needs: 'a' }) });
  expect(outcomes(result)).toEqual({ a: 'success', 'a (node)': 'skipped', deploy: 'skipped' });
});

test('a job for another system is skipped and cancels nothing, unless allSystems runs it', async () => {
  const a = job('[ ${{ matrix.os }} = local ]', {
    'runs-on': '${{ matrix.os }}',
    strategy: { matrix: { os: [OTHER, 'local'] } },
  });
  const result = passed(await run({ a, b: job('true', { needs: 'a' }) }));
  expect(result.jobs.map(({ outcome, notRun }) => notRun?.kind ?? outcome)).toEqual([
    'other-system',
    'success',
    'success',
  ]);
  const [forced] = (await run({ a }, { allSystems: true })).jobs;
  expect(forced).toMatchObject({ outcome: 'failure', differences: [expect.stringContaining('in place of')] });
});

test('a matrix filter keeps the matching jobs and those without the key', async () => {
  const jobs = {
    a: job('true', { strategy: { matrix: { n: [1, 2, 3], t: [{ os: 'x' }, { os: 'y' }] } } }),
    b: job('true'),
  };
  const result = passed(await run(jobs, { matrix: { n: ['1', '3'], 't.os': ['y'], typo: ['1'] } }));
  expect(result.jobs.filter(({ notRun }) => !notRun).map(({ name }) => name)).toEqual(['a (1, y)', 'a (3, y)', 'b']);
  expect(result.notes).toEqual([`No job's matrix has the key "typo".`]);
  expect(messages(await run(jobs, { matrix: { n: ['4'] } }), 'error')[0]).toContain('which have n=1, n=2, n=3');
});
