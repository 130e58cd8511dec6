import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { messages, passed, sandbox } from '../support/index.ts';
import { ON_GITHUB } from '../support/stores.ts';
import { errorsOf, filesOf, plainProject, workflowRun } from './support.ts';

const TESTS = { 'a.t': 60, 'b.t': 60, 'c.t': 60, 'd.t': 60, 'e.t': 100 };

async function start() {
  const { files } = plainProject(TESTS);
  const box = await sandbox();
  return workflowRun(box, { files: { ...files, 't.json': TESTS } });
}

test.each([
  [{ 'target-minutes': 6 }, 1, undefined],
  [{ 'target-minutes': 2 }, 3, undefined],
  [{ 'target-minutes': 1 }, 5, 'e.t takes 1 min 40 s and limits the run'],
  [{ 'target-minutes': 2, 'max-shards': 2 }, 2, '2 shards cannot meet the target of 2 min 0 s'],
  [{ shards: 9 }, 5, 'e.t takes'],
  [{ timings: '' }, 4, undefined],
  [{ timings: '', 'target-minutes': 1, shards: 2 }, 2, undefined],
])('%j gives %i shards', async (inputs, total, notice) => {
  const plan = passed(await (await start()).plan({ files: '*.t', timings: 't.json', ...inputs }));
  const include = Array.from({ length: total }, (_, at) => ({ index: at + 1, total }));
  expect([plan.outputs.total, JSON.parse(plan.outputs.matrix)]).toEqual([String(total), { include }]);
  expect(messages(plan, 'notice')).toEqual(notice ? [expect.stringContaining(notice)] : []);
});

test('shards need only their index, and a re-run of the plan job keeps the plan', async () => {
  const run = await start();
  const inputs = { files: '["a.t", "e.t", "b.t"]', timings: 't.json', 'target-minutes': 2 };
  const plan = readFileSync((await run.plan(inputs)).outputs['plan-path'], 'utf8');
  expect([filesOf(await run.shard(1)), filesOf(await run.shard(2))]).toEqual([['e.t'], ['a.t', 'b.t']]);
  const again = await run.plan(inputs, { attempt: 2, files: { 't.json': { 'a.t': 1 } } });
  expect(readFileSync(again.outputs['plan-path'], 'utf8')).toBe(plan);
});

test('more shards than a matrix may have are refused', async () => {
  expect(errorsOf(await (await start()).plan({ shards: 257 }))).toMatch(/^Input "shards" is "257": .* 256/);
});

test('warns of timings and of a pattern that match nothing', async () => {
  const files = { 't.json': { 'app/a.t': 1 } };
  const plan = await (await start()).plan({ files: '*.t\r\n!e.t\r\n*.typo', timings: 't.json' }, { files });
  expect(plan.log).toContain('Planned 4 files');
  expect(messages(plan, 'warning')).toEqual([
    '"*.typo" in the input "files" matches nothing.',
    expect.stringContaining('they look like "app/a.t", and the files like "a.t"'),
  ]);
});

test('a release job does not read the stored timings', async () => {
  const box = await sandbox(ON_GITHUB);
  const lookUps = async (github) => {
    box.services.traffic.reset();
    const { files } = plainProject(TESTS);
    passed(await box.runAction('actions/test-plan', { files, github, with: { files: '*.t' } }));
    return box.services.traffic.calls('cache').length;
  };
  expect([(await lookUps({})) > 0, await lookUps({ ref: 'refs/tags/v1' })]).toEqual([true, 0]);
});
