// Those of our workflows that can run here. The story test runs release.yml.
import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { plainClient, storedKeys } from '../support/cache.ts';
import { passed, sandbox } from '../support/index.ts';

test('title.yml may read the current title, and checks it', async () => {
  const box = await sandbox();
  const pull = box.services.github.pulls.add({ number: 1, title: 'Add it' });
  const event = { action: 'edited', pull_request: { number: 1, title: 'Add it' } };
  const run = () =>
    box.runWorkflow('.github/workflows/title.yml', { files: {}, github: { event_name: 'pull_request', event } });
  expect((await run()).outcome).toBe('failure');
  pull.title = 'feat: add it';
  passed(await run());
});

test("cache-prune.yml may delete a closed pull request's entries", async () => {
  const box = await sandbox();
  box.services.github.pulls.add({ number: 1, state: 'closed' });
  for (const [key, ref] of Object.entries({ kept: 'refs/heads/main', closed: 'refs/pull/1/merge' })) {
    await plainClient(box, 'save', { path: 'file', key, files: { file: key }, github: { ref } });
  }
  passed(await box.runWorkflow('.github/workflows/cache-prune.yml', { files: {}, github: { event_name: 'schedule' } }));
  expect(storedKeys(box)).toEqual(['kept']);
});

test.each([
  ['true', 'true', 'success'],
  ['false', 'true', 'skipped'],
  ['true', 'false', 'skipped'],
])(
  'release.yml waits for CI, which runs `%s`, and the compatibility suite, which runs `%s`',
  async (ci, compat, outcome) => {
    const { on, jobs } = parse(readFileSync('.github/workflows/release.yml', 'utf8'));
    for (const [id, run] of Object.entries({ ci, compat, release: 'true' })) {
      jobs[id] = { if: jobs[id].if, needs: jobs[id].needs, 'runs-on': 'ubuntu-latest', steps: [{ run }] };
    }
    const box = await sandbox();
    const run = await box.runWorkflow({ on, jobs }, { files: {}, github: { event_name: 'workflow_dispatch' } });
    expect(run.jobs.find(({ id }) => id === 'release').outcome).toBe(outcome);
  },
);
