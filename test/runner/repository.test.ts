// The event, the API and the job's checkout, as they are made from the user's clone.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { writeFiles } from '@pitcrew/local/testing';
import { Repository } from '../support/git-repository.ts';
import { messages, passed } from '../support/index.ts';
import { githubSandbox, payloadViolations } from '../support/openapi.ts';
import { job, lines } from './support.ts';

const checkout = (inputs) => ({ uses: 'actions/checkout@v7', with: inputs });
const api = (route, more = '') =>
  `curl -s --noproxy '*' ${more} -H "Authorization: token \${{ github.token }}" ${route}`;

/** A clone whose `main` is behind the server's, on a branch that starts at the server's. */
async function project(...cloneFlags) {
  const box = await githubSandbox();
  const server = new Repository(path.join(box.directory, 'server'));
  server.git('config', 'uploadpack.allowFilter', 'true');
  server.commit({ old: 'first version', moved: 'some text' });
  const main = server.commit({ old: 'second version', theirs: '' });
  const folder = path.join(box.directory, 'clone');
  server.git('clone', '--quiet', ...cloneFlags, server.url, folder);
  const clone = new Repository(folder);
  clone.git('switch', '-qc', 'topic');
  clone.git('branch', '-qf', 'main', 'main^');
  const head = clone.commit({ mine: '', moved: null, renamed: 'some text' }, 'feat: mine\n\nWhy.');
  async function run(on, steps, options) {
    const jobs = { a: job(steps, { permissions: 'read-all' }) };
    const [result] = passed(await box.runWorkflow({ on, jobs }, { checkout: folder, ...options })).jobs;
    const event = JSON.parse(readFileSync(path.join(result.folders.temp, '_github_workflow/event.json'), 'utf8'));
    return { ...result, event, said: lines(result.steps.at(-1)) };
  }
  return { box, server, clone, main, head, run };
}

test("a push has its commit, in GitHub's shape", async () => {
  const { run, main, head } = await project();
  const { event } = await run('push', 'true');
  expect(payloadViolations('webhook-push', event)).toEqual([]);
  const commit = { id: head, message: 'feat: mine\n\nWhy.', author: { name: 'test' } };
  expect(event).toMatchObject({ before: main, after: head, head_commit: commit, commits: [commit] });
});

test.each(['behind the server', 'missing'])(
  'with the local main %s, the event and the API have the same pull request',
  async (state) => {
    const { run, clone, main, head } = await project();
    if (state === 'missing') clone.git('branch', '-qD', 'main');
    const calls = ['', '/files', '/commits'].map(
      (route) => `${api(`\${{ github.event.pull_request.url }}${route}`)}; echo`,
    );
    const github = { event: { pull_request: { labels: [] } } };
    const { event, said } = await run('pull_request', calls.join('\n'), { github });
    const [pull, files, commits] = said.map((line) => JSON.parse(line));
    expect(payloadViolations('webhook-pull-request-opened', event)).toEqual([]);
    expect(pull).toEqual(event.pull_request);
    expect(pull).toMatchObject({ title: 'feat: mine', body: 'Why.', user: { login: 'local' }, base: { sha: main } });
    expect(files.map(({ status, filename }) => `${status} ${filename}`)).toEqual(['added mine', 'renamed renamed']);
    expect(commits.map(({ sha }) => sha)).toEqual([head]);
  },
);

test("a job's origin has the server's branches, and pull_request_target checks the base out", async () => {
  const { run, main } = await project();
  const diff = await run('push', [checkout({ 'fetch-depth': 0 }), 'git diff --name-only origin/main...']);
  expect(diff.said).toEqual(['mine', 'renamed']);
  expect((await run('pull_request_target', [checkout(), 'git rev-parse HEAD; echo $GITHUB_SHA'])).said).toEqual([
    main,
    main,
  ]);
});

test('a call that the API does not serve says so', async () => {
  const { run } = await project();
  const result = await run('push', api('$GITHUB_GRAPHQL_URL', "-o /dev/null -w '%{http_code}\\n' -d '{}'"));
  expect(result.said[0]).toBe('501');
  expect(messages(result, 'warning')).toEqual([expect.stringContaining('does not serve POST /graphql')]);
});

test.each(['blob:none', 'tree:0'])('a partial clone (%s) can be checked out with its history', async (filter) => {
  const { run } = await project(`--filter=${filter}`);
  const { said } = await run('pull_request', [checkout({ 'fetch-depth': 0 }), 'git show HEAD~2:old 2>/dev/null']);
  expect(said).toEqual(['first version']);
});

test('a submodule comes from disk, and a push from it reaches only a copy', async () => {
  const { box, run, clone } = await project();
  const library = new Repository(path.join(box.directory, 'library'));
  library.commit({ file: 'of the library\n' });
  clone.git('-c', 'protocol.file.allow=always', 'submodule', '--quiet', 'add', library.url, 'lib');
  writeFiles(clone.folder, { '.gitmodules': '[submodule "lib"]\npath = lib\nurl = ../nowhere\n' });
  const script = 'cd lib; cat file; git push -q origin HEAD:refs/tags/pushed';
  expect((await run('push', [checkout({ submodules: 'recursive' }), script])).said).toEqual(['of the library']);
  expect([library.git('tag'), clone.git('-C', 'lib', 'tag')]).toEqual(['', '']);
});
