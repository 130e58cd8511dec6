// Cache entries are not signed, so none may reach the job that verifies and tags a release.
import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { NODE_PROJECT } from '../composites/projects.ts';
import { passed, sandbox } from '../support/index.ts';

const [, example] = /```yaml\n(.*?)```/s.exec(readFileSync('actions/release/README.md', 'utf8'));

test.each([
  ["the README's example", example, 'push'],
  ['release.yml', readFileSync('.github/workflows/release.yml', 'utf8'), 'workflow_dispatch'],
])('%s installs without a call to the cache', async (_, text, event_name) => {
  const { on, jobs } = parse(text);
  const steps = jobs.release.steps.filter(({ uses }) => !uses?.includes('actions/release'));
  // The runner's mock of setup-node has no cache, so only its inputs can show this.
  for (const step of steps.filter(({ uses }) => uses?.startsWith('actions/setup-node@'))) {
    expect([step.with['package-manager-cache'], step.with.cache]).toEqual([false, undefined]);
  }

  const box = await sandbox();
  const release = { 'runs-on': 'ubuntu-latest', steps: [...steps, { run: 'node test.js' }] };
  const run = await box.runWorkflow({ on, jobs: { release } }, { files: NODE_PROJECT, github: { event_name } });
  expect(passed(run).log).toContain('The dependency says 42');
  expect([box.services.traffic.calls('cache'), box.services.cache.entries()]).toEqual([[], []]);
});
