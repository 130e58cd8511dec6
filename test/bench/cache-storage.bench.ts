import { existsSync, globSync, mkdirSync, renameSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { Sandbox } from '@pitcrew/local/testing';
import { pythonClients, startMoto } from '../support/moto.ts';
import { frontOf } from '../support/s3-front.ts';
import { exec } from '../support/tools.ts';
import { measureFolder, writeLargeFile, writeSmallFiles } from './cache-workloads.ts';
import { LINKS, timeJob } from './harness.ts';
import { watchMemory } from './peak-memory.ts';

const ENTRIES = 100_000;
const seconds = (ms) => `${(ms / 1000).toFixed(2)} s`;

/** The variables that choose each store. */
async function openStores(box, cleanUp) {
  const moto = cleanUp.adopt(await startMoto(await pythonClients()), ({ stop }) => stop());
  await fetch(`${moto.url}/bench`, { method: 'PUT' });
  const front = cleanUp.adopt(await frontOf(moto.url, box.services.traffic), ({ close }) => close());
  const keys = { AWS_ACCESS_KEY_ID: 'test', AWS_SECRET_ACCESS_KEY: 'test', AWS_REGION: 'us-east-1' };
  return {
    GitHub: {},
    S3: { PITCREW_CACHE_URL: 's3://bench/cache', AWS_ENDPOINT_URL_S3: front.url, ...keys },
    Folder: { PITCREW_CACHE_URL: pathToFileURL(path.join(box.directory, 'store')).href },
  };
}

async function compare(bench, table, write) {
  await using cleanUp = new AsyncDisposableStack();
  const box = cleanUp.use(await Sandbox.start());
  const stores = await openStores(box, cleanUp);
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

/** A prefix that all entries have, in a folder whose entries are on one ref and of one version. */
async function lookUp(bench) {
  await using box = await Sandbox.start();
  const store = path.join(box.directory, 'store');
  const env = { PITCREW_CACHE_URL: pathToFileURL(store).href };
  await box.runAction('actions/cache/save', { files: { data: '' }, with: { path: 'data', key: 'key-first' }, env });
  const folder = path.join(store, globSync('**/entries', { cwd: store })[0]);
  const look = async () => {
    const inputs = { path: 'data', key: 'none', 'restore-keys': 'key-', 'lookup-only': true };
    const { durationMs, outputs, log } = await box.runAction('actions/cache/restore', { with: inputs, env });
    if (!outputs['cache-matched-key']) throw new Error(log);
    return { ms: durationMs };
  };
  for (const Entries of [1, ENTRIES]) {
    mkdirSync(folder, { recursive: true });
    for (let n = 1; n < Entries; n++) writeFileSync(path.join(folder, `key-${n}`), '');
    bench.row('look-up', { Entries, Step: seconds((await bench.measure({ look })).look.ms) });
  }
}

export default async function (bench) {
  if (bench.wants('small')) await compare(bench, 'small', writeSmallFiles);
  if (bench.wants('large')) await compare(bench, 'large', writeLargeFile);
  if (bench.wants('look-up')) await lookUp(bench);
}
