// The merge's verdict when shards were skipped.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { passed, sandbox } from '../support/index.ts';
import { slowTest } from '../support/tiers.ts';
import { errorsOf, needs, plainProject, reported, workflowRun } from './support.ts';

const TESTS = { 'a.t': 1, 'b.t': 2, 'c.t': 9 };

describe('skipped shards', () => {
  test.each([
    [true, { changes: 'success', shard: 'skipped' }, undefined],
    [false, { changes: 'success', shard: 'skipped' }, 'set "allow-skipped: true"'],
    [true, { changes: 'failure', lint: 'success', shard: 'skipped' }, 'The job "changes" failed.'],
    [true, { shard: 'skipped' }, 'Add the job that decides so to "needs"'],
  ])('allow-skipped: %s with %j', async (allow, results, error) => {
    const inputs = { 'allow-skipped': allow, needs: needs(results), 'coverage-threshold': 80 };
    const merge = await workflowRun(await sandbox()).merge(inputs);
    if (error) expect(errorsOf(merge)).toContain(error);
    else expect(passed(merge).summary).toContain('Tests: skipped');
  });
});

test('a file that was not there for the plan runs too, and "retention-days" is passed on', async () => {
  const box = await sandbox();
  const run = workflowRun(box, plainProject(TESTS, { 'retention-days': 2 }));
  passed(await run.plan({ shards: 1 }));
  await run.shard(1, {}, { files: { 'generated.t': 'fail' } });
  expect(reported(await run.merge())).toContain('generated.t: t: failed');
  const days = box.services.artifacts
    .list()
    .map(({ expiresAt }) => Math.round((new Date(expiresAt) - Date.now()) / 86_400_000));
  expect(days).toEqual([2, 2]);
});

test("bash gets no argument that Git's bash on Windows would expand", async () => {
  const { files, inputs } = plainProject({ 't/[id].t': 1, "t/{a}'.t": 1 });
  const box = await sandbox();
  const bash = '#!/bin/sh\nprintf "%s\\n" "$@" >> given\nexec /bin/bash "$@"\n';
  const run = workflowRun(box, { files: { ...files, 'bin/bash': bash }, inputs, path: [box.path('bin')] });
  expect(passed(await run.shard(1, { total: 1 })).log).toContain('2 passed');
  expect(box.read('given')).toMatch(/^[^?*["'(){}]+command\.sh\n$/);
});

slowTest('the example passes when no change concerns the tests', async () => {
  const workflow = readFileSync('examples/shard-changes.yml', 'utf8').replaceAll(/OWNER\/pitcrew(.*)@v1/g, '$$$1');
  const changes = {
    outputs: { api: {} },
    inputs: { filters: {} },
    runs: { using: 'composite', steps: [{ run: 'true', shell: 'bash' }] },
  };
  const files = { 'ci.yml': workflow.replace('$/actions/changes', './changes'), 'changes/action.yml': changes };
  expect(passed(await (await sandbox()).runWorkflow('ci.yml', { files })).log).toContain('The shards were skipped');
});
