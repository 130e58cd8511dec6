import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { messages, passed, sandbox } from '../support/index.ts';
import { awaitFile, job, lines, outcomes } from './support.ts';

async function run(jobs, options = {}, rest = {}) {
  const box = await sandbox();
  return box.runWorkflow({ on: 'push', jobs, ...rest }, { env: { SHARED: box.directory }, ...options });
}

test('a job sees the outputs and results of those it needs, and its condition follows all before it', async () => {
  const result = await run({
    after: job('echo "${{ needs.a.outputs.x }} ${{ needs.bad.result }} ${{ needs.off.result }}"', {
      needs: ['a', 'bad', 'off'],
      if: 'always()',
    }),
    a: job({ id: 's', run: 'echo x=1 >> $GITHUB_OUTPUT' }, { outputs: { x: '${{ steps.s.outputs.x }}' } }),
    bad: job('exit 1'),
    off: job('true', { if: false }),
    tolerated: job('exit 1', { 'continue-on-error': true }),
    'after-tolerated': job('true', { needs: 'tolerated' }),
    'far-from-bad': job('true', { needs: 'after' }),
    rescue: job('true', { needs: 'after', if: 'failure()' }),
    'no-rescue': job('true', { needs: 'off', if: 'failure()' }),
    'not-cancelled': job('true', { needs: 'off', if: '${{ !cancelled() }}' }),
  });
  expect(result.outcome).toBe('failure');
  expect(lines(result.jobs.find(({ id }) => id === 'after'))).toEqual(['1 failure skipped']);
  expect(outcomes(result)).toMatchObject({
    tolerated: 'failure',
    'after-tolerated': 'success',
    'far-from-bad': 'skipped',
    rescue: 'success',
    'no-rescue': 'skipped',
    'not-cancelled': 'success',
  });
});

test('a matrix from fromJSON runs side by side, each job in its own workspace', async () => {
  const meet = `touch own-$N $SHARED/$N; ${[1, 2, 3].map((n) => awaitFile(`$SHARED/${n}`)).join('; ')}; ls; echo $AT`;
  const result = await run({
    plan: job('true', { outputs: { matrix: '{"n":[1,2,3]}' } }),
    leg: job(meet, {
      needs: 'plan',
      strategy: { matrix: '${{ fromJSON(needs.plan.outputs.matrix) }}' },
      env: { N: '${{ matrix.n }}', AT: '${{ strategy.job-index }}/${{ strategy.job-total }}' },
    }),
  });
  const legs = passed(result).jobs.slice(1);
  expect(legs.map((leg) => [leg.name, ...lines(leg)])).toEqual([
    ['leg (1)', 'own-1', '0/3'],
    ['leg (2)', 'own-2', '1/3'],
    ['leg (3)', 'own-3', '2/3'],
  ]);
  expect(existsSync(path.join(legs[1].folders.workspace, 'own-2'))).toBe(true);
});

test('max-parallel holds jobs back, and jobs that follow each other have the same paths', async () => {
  const script = 'echo "start ${{ matrix.n }}" >> $SHARED/log; sleep 0.2; echo end >> $SHARED/log; pwd';
  const box = await sandbox();
  const jobs = { leg: job(script, { strategy: { matrix: { n: [1, 2, 3] }, 'max-parallel': 1 } }) };
  const result = await box.runWorkflow({ on: 'push', jobs }, { env: { SHARED: box.directory } });
  expect(readFileSync(path.join(box.directory, 'log'), 'utf8')).toBe('start 1\nend\nstart 2\nend\nstart 3\nend\n');
  expect(lines(result)).toEqual(Array(3).fill(box.folders.workspace));
});

test('fail-fast cancels running and waiting jobs, unless it is off or the failure is tolerated', async () => {
  const matrix = { do: [`${awaitFile('$SHARED/up')}; exit 1`, 'touch $SHARED/up; exec sleep 200', 'true'] };
  const calm = { matrix: { do: ['exit 1', 'true'] }, 'max-parallel': 1 };
  const result = await run({
    fast: job('${{ matrix.do }}', { strategy: { matrix, 'max-parallel': 2 } }),
    off: job('${{ matrix.do }}', { strategy: { ...calm, 'fail-fast': false } }),
    tolerated: job('${{ matrix.do }}', { strategy: calm, 'continue-on-error': true }),
  });
  expect(result.jobs.map(({ outcome, steps }) => `${outcome} ${steps.length}`)).toEqual([
    ...['failure 1', 'cancelled 1', 'cancelled 0'],
    ...['failure 1', 'success 1', 'failure 1', 'success 1'],
  ]);
});

test('a cancelled run stops its jobs, but runs those that ask for it', async () => {
  const cancel = new AbortController();
  const jobs = {
    slow: job(['echo up; exec sleep 200', { run: 'echo tidy', if: 'cancelled()' }]),
    next: job('true', { needs: 'slow' }),
    last: job('echo ${{ needs.slow.result }}', { needs: 'slow', if: 'always()' }),
  };
  const result = await run(jobs, { signal: cancel.signal, onEvent: ({ text }) => text === 'up' && cancel.abort() });
  expect([result.outcome, ...lines(result)]).toEqual(['cancelled', 'up', 'tidy', 'cancelled']);
  expect(outcomes(result)).toEqual({ slow: 'cancelled', next: 'cancelled', last: 'success' });
});

test('env, defaults, vars and secrets reach the steps, and what has no meaning here is noted once', async () => {
  const step = 'echo $A $B ${{ vars.V }} ${{ secrets.S }} ${PWD##*/}';
  const jobs = { a: job(step, { env: { B: 'job' }, concurrency: 'x' }), b: job('true', { environment: 'live' }) };
  const rest = { env: { A: 'top', B: 'top' }, defaults: { run: { 'working-directory': '..' } }, concurrency: 'y' };
  const result = await run(jobs, { vars: { V: 'v' }, secrets: { S: 'hunter2' } }, rest);
  expect(lines(result)).toEqual(['top job v *** project']);
  expect(result.notes).toEqual([expect.stringContaining('concurrency'), expect.stringContaining('approvals')]);
});

test('a re-run repeats the failed jobs and those after them, and keeps the outputs of the others', async () => {
  const said = '${{ github.run_id }}.${{ github.run_attempt }}';
  const first = await run({
    plan: job('true', { outputs: { said } }),
    leg: job('[ ${{ matrix.n }} -le $GITHUB_RUN_ATTEMPT ]', {
      needs: 'plan',
      strategy: { 'fail-fast': false, matrix: { n: [1, 2] } },
    }),
    merge: job(`echo \${{ needs.plan.outputs.said }} ${said}`, { needs: ['plan', 'leg'], if: 'always()' }),
  });
  const second = await first.rerunFailed();
  expect([first.outcome, second.outcome, ...lines(second)]).toEqual(['failure', 'success', '1.1 1.2']);
  expect(second.jobs.map(({ name, attempt }) => `${name} ${attempt}`)).toEqual([
    'plan 1',
    'leg (1) 1',
    'leg (2) 2',
    'merge 2',
  ]);
});

test('a job that runs out of time says so, and fails the run', async () => {
  const result = await run({ a: job('exec sleep 200', { 'timeout-minutes': 0.005 }) });
  expect([result.outcome, result.jobs[0].outcome]).toEqual(['failure', 'cancelled']);
  expect(result.log).toContain('exceeded its time limit');
});

test('quotes around an expression stay as they are', async () => {
  expect(lines(await run({ a: job(`echo "'a' 'b' \${{ 'c''d''e' }}"`) }))).toEqual(["'a' 'b' c'd'e"]);
});

test('`jobs` runs a job with those it needs, whatever the others hold', async () => {
  const jobs = { a: job('true'), b: job('true', { needs: 'a' }), c: job('true', { container: 'x' }) };
  expect(outcomes(await run(jobs, { jobs: ['b'] }))).toEqual({ a: 'success', b: 'success' });
});

test('a matrix that turns out wrong fails its job, with the place', async () => {
  const result = await run({ a: job('true', { strategy: { matrix: "${{ fromJSON('') }}" } }) });
  expect(messages(result, 'error')).toEqual([expect.stringMatching(/test\.yml:4:10: Cannot evaluate "fromJSON/)]);
});

test.each([
  [job({ uses: 'nonsense' }), 'not of the form owner/repo'],
  [job({ run: 'true', if: 'a ==' }), 'Unrecognized named-value'],
  [job('true', { needs: 'none' }), 'There is no job "none"'],
  [job('true', { needs: 'b' }), 'b > b'],
  [job('true', { stepz: [] }), "Unexpected value 'stepz'"],
])('a workflow is refused with line and column before anything runs (%#)', async (b, message) => {
  const events = [];
  const error = await run({ a: job('true'), b }, { onEvent: (event) => events.push(event) }).catch((e) => e);
  expect(error.message).toMatch(/^\S+\.yml:\d+:\d+: /);
  expect([error.message, events]).toEqual([expect.stringContaining(message), []]);
});
