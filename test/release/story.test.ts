import { cpSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from '@jest/globals';
import { parse } from 'yaml';
import { project } from '../cli/support.ts';
import { NODE_PROJECT } from '../composites/projects.ts';
import { Repository } from '../support/git-repository.ts';
import { passed, root } from '../support/index.ts';
import { githubSandbox } from '../support/openapi.ts';
import { slowTest } from '../support/tiers.ts';

const CI = '.github/workflows/ci.yml';
const USERS_WORKFLOW = `on: push
jobs:
  build:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: OWNER/pitcrew/actions/setup-node-project@v1
      - run: npm test
`;

// The composite reaches this bundle through \`$/\`, so what it prints shows that a pin covers the siblings too.
const SIBLING = 'actions/runtime-version/dist/index.js';

slowTest('a user of @v1 gets each release until they pin it', async () => {
  const box = await githubSandbox();
  const server = path.join(box.directory, 'server');
  const pitcrew = new Repository(path.join(server, 'OWNER/pitcrew'));
  const isSource = (file) => !['.git', '.tools', '.pitcrew', 'node_modules'].includes(path.basename(file));
  cpSync(root, pitcrew.folder, { recursive: true, filter: isSource });
  const ours = { origin: pitcrew.folder, repositoryFolder: pitcrew.folder };
  const github = { repository: 'OWNER/pitcrew' };

  async function release(message) {
    const bundle = readFileSync(path.join(root, SIBLING), 'utf8');
    pitcrew.commit({ [SIBLING]: `${bundle}\nconsole.log('Built from "${message}"');\n` }, message);
    // A copy stands for the build, which takes minutes and which `npm test` compares with the bundles anyway.
    const inputs = { 'github-release': true, verify: `cp -R '${pitcrew.folder}/actions' .` };
    const steps = [{ uses: 'actions/checkout@v7' }, { uses: './actions/release', with: inputs }];
    const jobs = { release: { 'runs-on': 'ubuntu-latest', permissions: { contents: 'write' }, steps } };
    return passed(await box.runWorkflow({ on: 'push', jobs }, { ...ours, github })).jobs[0].steps[1].outputs;
  }

  const user = await project({ ...NODE_PROJECT, [CI]: USERS_WORKFLOW });
  async function whatRuns(workflow = path.join(user.folder, CI)) {
    const options = { checkout: user.folder, pitcrewFolder: null, gitServerUrl: server };
    const { log } = passed(await box.runWorkflow(workflow, options));
    expect(log).toContain('The dependency says 42');
    return /Built from "(.*)"/.exec(log)[1];
  }

  expect((await release('feat: first')).version).toBe('v1.0.0');
  expect(await whatRuns()).toBe('feat: first');

  const second = await release('feat: second');
  expect(second.version).toBe('v1.1.0');
  expect(await whatRuns()).toBe('feat: second');

  const env = { GITHUB_SERVER_URL: pathToFileURL(server).href };
  expect((await user.pitcrew('pin --exclude actions/checkout', { env })).status).toBe(0);
  expect(readFileSync(path.join(user.folder, CI), 'utf8')).toBe(
    USERS_WORKFLOW.replace('@v1', `@${second.sha} # v1.1.0`),
  );

  const third = await release('feat: third');
  expect([third.version, pitcrew.git('rev-parse', 'v1')]).toEqual(['v1.2.0', third.sha]);
  expect(await whatRuns()).toBe('feat: second');
  expect(box.services.github.releases.all.map(({ tag }) => tag)).toEqual(['v1.0.0', 'v1.1.0', 'v1.2.0']);

  // Our own workflow then withdraws the last release, which takes those who did not pin back with it.
  const dispatch = {
    github: { ...github, event_name: 'workflow_dispatch' },
    inputs: { version: 'v1.0.0', rollback: true },
  };
  passed(await box.runWorkflow('.github/workflows/release.yml', { ...ours, ...dispatch }));
  expect(await whatRuns(parse(USERS_WORKFLOW))).toBe('feat: first');
});
