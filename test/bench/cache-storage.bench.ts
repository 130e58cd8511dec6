import { existsSync, globSync, renameSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { Sandbox } from '@pitcrew/local/testing';
import { mapConcurrently } from '@pitcrew/toolkit';
import { frontOf, KEYS } from '../support/s3-front.ts';
import { seaweedTool, startSeaweed } from '../support/seaweedfs.ts';
import { exec } from '../support/tools.ts';
import { measureFolder, writeLargeFile, writeSmallFiles } from './cache-workloads.ts';
import { LINKS, timeJob } from './harness.ts';
import { watchMemory } from './peak-memory.ts';

const ENTRIES = 100_000;
const seconds = (ms) => `${(ms / 1000).toFixed(2)} s`;

/** An empty bucket and an empty folder, with the variables that choose each store. */
async function openStores(box, cleanUp) {
  const server = cleanUp.adopt(await startSeaweed(await seaweedTool()), ({ stop }) => stop());
  const bucket = `${server.url}/bench`;
  await fetch(bucket, { method: 'PUT' });
  const front = cleanUp.adopt(await frontOf(server.url, box.services.traffic), ({ close }) => close());
  const folder = path.join(box.directory, 'store');
  const stores = {
    GitHub: {},
    S3: { PITCREW_CACHE_URL: 's3://bench/cache', AWS_ENDPOINT_URL_S3: front.url, ...KEYS },
    Folder: { PITCREW_CACHE_URL: pathToFileURL(folder).href },
  };
  return { stores, bucket, folder };
}

async function compare(bench, table, write) {
  await using cleanUp = new AsyncDisposableStack();
  const box = cleanUp.use(await Sandbox.start());
  const { stores } = await openStores(box, cleanUp);
  const source = path.join(box.directory, 'source');
  await write(source);
  const expected = measureFolder(source);
  const memory = watchMemory(box.directory);
  let saves = 0;

  async function step(action, env, key, prepare) {
    await exec('sync', ['-f', box.directory]);
    const options = { with: { path: 'data', key }, env: { ...env, ...memory.env }, prepare };
    const { ms, result } = await timeJob(box, LINKS.modelled, () => box.runAction(`actions/cache/${action}`, options));
    if (!existsSync(box.path('data')) || measureFolder(box.path('data')) !== expected) throw new Error(result.log);
    return { [action]: ms, [`${action}Peak`]: memory.read() };
  }
  const saveAndRestore = (env) => async () => {
    const key = `key-${++saves}`;
    const saved = await step('save', env, key, () => renameSync(source, box.path('data')));
    renameSync(box.path('data'), source);
    return { ...saved, ...(await step('restore', env, key)) };
  };
  const contenders = Object.entries(stores).map(([name, env]) => [name, saveAndRestore(env)]);
  const results = await bench.measure(Object.fromEntries(contenders));
  for (const [Store, { save, restore, savePeak, restorePeak }] of Object.entries(results)) {
    bench.row(table, {
      Store,
      Save: seconds(save),
      Restore: seconds(restore),
      'Ratios to GitHub': `${(save / results.GitHub.save).toFixed(2)} / ${(restore / results.GitHub.restore).toFixed(2)}`,
      'Peak MB': `${savePeak} / ${restorePeak}`,
    });
  }
}

/** A prefix that all entries have, in a store whose entries are on one ref and of one version. */
async function lookUp(bench) {
  await using cleanUp = new AsyncDisposableStack();
  const box = cleanUp.use(await Sandbox.start());
  const { stores, bucket, folder } = await openStores(box, cleanUp);
  const save = (key, env) =>
    box.runAction('actions/cache/save', { files: { data: '' }, with: { path: 'data', key }, env });
  const lookIn = (env, newest) => async () => {
    const inputs = { path: 'data', key: 'none', 'restore-keys': 'key-', 'lookup-only': true };
    const job = () => box.runAction('actions/cache/restore', { with: inputs, env });
    const { ms, result } = await timeJob(box, LINKS.modelled, job);
    if (result.outputs['cache-matched-key'] !== newest) throw new Error(result.log);
    return { ms };
  };
  async function saveAndLook(Entries, key) {
    for (const env of [stores.S3, stores.Folder]) await save(key, env);
    const { S3, Folder } = await bench.measure({ S3: lookIn(stores.S3, key), Folder: lookIn(stores.Folder, key) });
    bench.row('look-up', { Entries, S3: seconds(S3.ms), Folder: seconds(Folder.ms) });
  }

  await saveAndLook(1, 'key-first');
  const [entries] = globSync('**/entries', { cwd: folder });
  const names = Array.from({ length: ENTRIES - 2 }, (_, n) => `${entries}/key-${n}`);
  await mapConcurrently(names, 16, async (name) => {
    writeFileSync(path.join(folder, name), '');
    const reply = await fetch(`${bucket}/cache/${name}`, { method: 'PUT' });
    if (!reply.ok) throw new Error(await reply.text());
  });
  await saveAndLook(ENTRIES, 'key-last');
}

export default async function (bench) {
  if (!(await seaweedTool())) return;
  if (bench.wants('small')) await compare(bench, 'small', writeSmallFiles);
  if (bench.wants('large')) await compare(bench, 'large', writeLargeFile);
  if (bench.wants('look-up')) await lookUp(bench);
}
