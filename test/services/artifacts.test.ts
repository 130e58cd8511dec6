import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { startServices } from '@pitcrew/local/services';
import { messages, passed, sandbox } from '../support/index.ts';

const client = (call, inputs = {}) => ({
  id: call,
  uses: '$/test/fixtures/artifact-client',
  with: { call, ...inputs },
});
const resultOf = (job, id) => JSON.parse(job.steps.find((step) => step.id === id).outputs.result);
const attempt = (number) => ({ run_id: '7', run_attempt: String(number) });

test('files of several blocks, and a file without a zip, reach a later job of the run unchanged', async () => {
  const box = await sandbox({ defaults: { github: attempt(1) } });
  const files = { 'big.bin': randomBytes(9_000_000), 'a/b.txt': 'text', "it's é.json": '{}' };
  const raw = { ...client('upload', { path: "it's é.json", raw: true }), id: 'raw' };
  passed(await box.runSteps([client('upload', { name: 'out', path: 'big.bin\na/b.txt' }), raw], { files }));
  const { artifacts } = box.services;
  expect(artifacts.list().map((artifact) => Object.keys(artifacts.read(artifact)).sort())).toEqual([
    ['a/b.txt', 'big.bin'],
    ["it's é.json"],
  ]);

  const second = { ...client('download', { name: "it's é.json" }), id: 'raw' };
  const job = passed(await box.runSteps([client('download', { name: 'out', path: 'in' }), second]));
  expect(resultOf(job, 'download').digestMismatch).toBe(false);
  expect(readFileSync(box.path('in/big.bin')).equals(files['big.bin'])).toBe(true);
  expect([box.read('in/a/b.txt'), box.read("it's é.json")]).toEqual(['text', '{}']);
});

test('a name is taken for its attempt only, a re-run sees both, and another run sees neither', async () => {
  const box = await sandbox({ defaults: { files: { f: 'x' } } });
  const { artifacts } = box.services;
  artifacts.descendingIds = true;
  const upload = client('upload', { name: 'out', path: 'f' });
  const first = await box.runSteps([upload, { ...upload, id: 'again' }], { github: attempt(1) });
  expect(messages(first, 'error')).toEqual([expect.stringContaining('(409) Conflict')]);

  const second = passed(await box.runSteps([upload, client('list')], { github: attempt(2) }));
  const [older, newer] = artifacts.list();
  expect([older.attempt, newer.attempt, newer.id < older.id]).toEqual([1, 2, true]);
  expect(resultOf(second, 'list').map(({ id }) => id)).toEqual([older.id, newer.id]);
  expect(resultOf(await box.runSteps([client('list')]), 'list')).toEqual([]);

  passed(await box.runSteps([client('delete', { name: 'out' })], { github: attempt(2) }));
  const restarted = await startServices({ directory: path.join(box.directory, 'services') });
  await restarted.close();
  expect(restarted.artifacts.list()).toEqual([newer]);
});

test("a call needs the token of a running job, and that job's run", async () => {
  const { services } = await sandbox();
  const github = { repository: 'a/b', ref: 'refs/heads/main', event: {}, ...attempt(1) };
  const connection = await services.connect({ github, permissions: {} });
  const token = connection.actionEnv.ACTIONS_RUNTIME_TOKEN;
  const list = async (bearer) => {
    const url = `${services.url}/twirp/github.actions.results.api.v1.ArtifactService/ListArtifacts`;
    const body = '{"workflow_run_backend_id":"other"}';
    return (await fetch(url, { method: 'POST', headers: { authorization: `Bearer ${bearer}` }, body })).status;
  };
  expect(services.url).toMatch(/^http:\/\/127\.0\.0\.1:/);
  expect([await list('wrong'), await list(token)]).toEqual([401, 403]);
  connection.close();
  expect(await list(token)).toBe(401);
});
