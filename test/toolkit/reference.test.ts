// Type-checks, bundles and runs each example of docs/toolkit.md.
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import path from 'node:path';
import { beforeAll, expect, test } from '@jest/globals';
import { writeFiles } from '@pitcrew/local/testing';
import { bundleCode } from '../../scripts/lib/package-code.ts';
import { exec, messages, passed, root, sandbox } from '../support/index.ts';

const sections = readFileSync(path.join(root, 'docs/toolkit.md'), 'utf8').split(/^## /m).slice(1);
const titles = sections.map((section) => section.split('\n')[0]);
const TOKENS = { token: { default: '${{ github.token }}' }, 'job-token': { default: '${{ github.token }}' } };

let folder;

beforeAll(async () => {
  folder = (await sandbox({ shared: true })).directory;
  const toolkit = path.join(root, 'packages/toolkit/src');
  const paths = { 'pitcrew/toolkit': [`${toolkit}/index.ts`], 'pitcrew/toolkit/*': [`${toolkit}/*/index.ts`] };
  const typeRoots = [path.join(root, 'node_modules/@types')];
  const compilerOptions = { paths, typeRoots, rootDir: '/', incremental: false, tsBuildInfoFile: null };
  writeFiles(folder, {
    'package.json': { type: 'module' },
    'tsconfig.json': { extends: path.join(root, 'tsconfig.json'), compilerOptions, include: ['src'] },
    ...Object.fromEntries(sections.map((section, i) => [`src/${i}.ts`, /```ts\n(.*?)```/s.exec(section)[1]])),
  });
  const entries = Object.fromEntries(sections.map((_, i) => [i, path.join(folder, `src/${i}.ts`)]));
  await bundleCode(entries, path.join(folder, 'dist'));
});

const tested = [];

/** A test that gets a sandbox, and a function that runs the section's example in it. */
function example(title, check) {
  tested.push(title);
  test(title, async () => {
    const box = await sandbox();
    const script = `dist/${titles.indexOf(title)}.js`;
    await check(({ defaults, hasPost, ...options } = {}) => {
      const names = Object.keys(options.with ?? {}).map((name) => [name, {}]);
      const inputs = { ...Object.fromEntries(names), ...defaults };
      const runs = { using: 'node24', main: script, post: hasPost && script };
      writeFiles(folder, { 'action.yml': { inputs, runs } });
      return box.runAction('.', { ...options, repositoryFolder: folder });
    }, box);
  });
}

example('Stages and errors', async (run) => {
  const after = [{ run: 'test -d "${{ steps.action.outputs.folder }}"' }];
  const { outputs } = passed(await run({ with: { purpose: 'build' }, hasPost: true, after }));
  expect(existsSync(outputs.folder)).toBe(false);
  expect(await run({ with: { purpose: 'fun' } })).toMatchObject({
    outcome: 'failure',
    outputs: { error: 'Input "purpose" is "fun": expected one of build, test.' },
  });
});

example('Inputs', async (run) => {
  const defaults = {
    ...TOKENS,
    commit: { default: '${{ github.sha }}' },
    'job-commit': { default: '${{ github.sha }}' },
  };
  const given = { server: 'https://example.com/a', labels: 'a, b\nc', commit: '', token: '' };
  const sha = 'a'.repeat(40);
  const { log } = passed(await run({ defaults, with: given, github: { sha } }));
  expect(log).toContain(`example.com: 1024 bytes, 3 labels, commit ${sha}, token ***`);

  const wrong = await run({ with: { server: 'here', password: 'hunter2' } });
  expect(messages(wrong, 'error')).toEqual([
    'Input "password" is set: it is not supported. Use "token".\nInput "server" is "here": expected a URL.',
  ]);
});

example('Logs and summaries', async (run) => {
  const { annotations, summary } = passed(await run({ with: { files: '<a>.txt\n::error::b' } }));
  expect(annotations).toMatchObject([{ level: 'warning', file: '<a>.txt', message: expect.stringContaining('KiB') }]);
  expect(summary).toContain('<li><code>&lt;a&gt;.txt</code></li>');
});

example('The job and its files', async (run) => {
  const files = { 'app/VERSION': Buffer.from('\ufeff1.2\r\n', 'utf16le') };
  const github = { repository: 'acme/app', event_name: 'pull_request', event: { number: 7 } };
  const { log } = passed(await run({ files, github, with: { 'working-directory': 'app' } }));
  expect(log).toContain('Version 1.2 in pull_request 7 of app');
});

example('Programs', async (run) => {
  const { log } = passed(await run({ with: { args: '--eval "process.exitCode = 3"' } }));
  expect(log).toMatch(/Node is v\d+.*It exited with 3/s);
});

example('HTTP and retries', async (run) => {
  const replies = [
    [503, {}],
    [200, { state: 'starting' }],
    [200, { state: 'ready' }],
  ];
  const server = createServer((_, response) => {
    const [status, body] = replies.shift();
    response.writeHead(status).end(JSON.stringify(body));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const result = await run({ with: { url: `http://127.0.0.1:${server.address().port}/` } });
  server.close();
  expect(passed(result).log).toContain('It is ready.');
  expect(replies).toEqual([]);
});

example('The cache', async (run, box) => {
  const files = { 'build.js': 'fs = require("fs"); fs.mkdirSync("build"); fs.writeFileSync("build/app", "built");' };
  expect(passed(await run({ files })).log).toContain('Cache result: miss');
  expect(passed(await run()).log).toContain('Cache result: hit');
  expect(box.read('build/app')).toBe('built');
});

example('Artifacts', async (run, box) => {
  passed(await run({ files: { 'report.txt': 'all well' } }));
  expect(box.read('downloads/report/report.txt')).toBe('all well');
});

example("GitHub's API", async (run, box) => {
  box.services.github.pulls.add({ number: 7, title: 'Add paging' });
  const options = { defaults: TOKENS, with: { number: 7 } };
  expect(passed(await run({ ...options, permissions: { 'pull-requests': 'read' } })).log).toContain('Add paging');
  expect((await run({ ...options, permissions: {} })).log).toContain('Add "pull-requests: read"');
});

example('ID tokens', async (run) => {
  const { log } = passed(await run({ permissions: { 'id-token': 'write' } }));
  expect(log).toContain('The token for https://deploy.example.com is ***');
  expect(messages(await run(), 'error')).toEqual([expect.stringContaining('id-token: write')]);
});

test('every section has a test, and the types are right', async () => {
  expect(tested).toEqual(titles);
  const tsc = path.join(root, 'node_modules/typescript/bin/tsc');
  expect(await exec(process.execPath, [tsc, '--project', folder]).catch(({ stdout }) => stdout)).toBe('');
});
