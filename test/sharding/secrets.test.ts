// What leaves a shard's job.
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { expect, test } from '@jest/globals';
import { sandbox } from '../support/index.ts';
import { workflowRun } from './support.ts';

const TOKEN = 'tok_4f9a1c77e2b0d8635a';
const INLINE = 'inline_83c1e07b5d2f';
const PASSWORD = 'correct horse 42';
const source = `const { API_TOKEN } = process.env;
  require('node:test')('logs in as ' + API_TOKEN, () => {
    throw new Error('refused: ' + [API_TOKEN, btoa('user:' + API_TOKEN), process.env.OTHER, process.env.DB_PASSWORD].join(' '));
  });`;

async function runFailing(inputs) {
  const box = await sandbox();
  const run = workflowRun(box, {
    files: { 'a.test.js': source },
    env: { API_TOKEN: TOKEN },
    inputs: { command: `OTHER=${INLINE} DB_PASSWORD='${PASSWORD}' node --test` },
  });
  await run.plan({ shards: 1 });
  const shard = await run.shard(1, inputs);
  const merge = await run.merge();
  const { artifacts, cache } = box.services;
  const stored = [
    ...artifacts.list().map((one) => artifacts.file(one)),
    ...cache.entries().map((one) => cache.file(one)),
  ];
  const uploaded = stored.map((file) => gunzipSync(readFileSync(file)).toString());
  const report = readFileSync(merge.outputs['report-path'], 'utf8');
  return { shard, outside: [...uploaded, merge.log, merge.summary, report].join('\n') };
}

test("failure text stays in the shard's job, and the command is in nothing that is stored", async () => {
  const { shard, outside } = await runFailing({});
  expect(shard.summary).toContain('refused: ***');
  expect(shard.annotations[0]).toMatchObject({ file: 'a.test.js', message: expect.stringContaining('refused') });
  expect(outside).toContain('logs in as ***');
  for (const text of ['refused', TOKEN, INLINE]) expect(outside).not.toContain(text);
});

test("what is uploaded on request is cleared of the job's secrets, in their encodings too", async () => {
  const { outside } = await runFailing({ 'upload-failures': true });
  expect(outside).toContain('refused: ***');
  for (const text of [TOKEN, PASSWORD, btoa(`user:${TOKEN}`).slice(8, -4)]) expect(outside).not.toContain(text);
});
