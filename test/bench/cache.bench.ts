import { randomBytes } from 'node:crypto';
import { closeSync, existsSync, mkdirSync, openSync, readdirSync, renameSync, statSync, writeSync } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { Sandbox } from '@pitcrew/testing';
import { exec, root } from '../support/tools.ts';
import { LINKS, peer, timeJob } from './harness.ts';
import { watchMemory } from './peak-memory.ts';

const TARGET = 1.05;
const MEGABYTE = 1e6;
const SMALL_FILES = 20_000;

/** Pieces of real JavaScript of 0.2 to 8 KB, twenty to a folder. */
async function writeSmallFiles(folder) {
  const text = await readFile(path.join(root, 'node_modules/typescript/lib/typescript.js'));
  for (let n = 0; n < SMALL_FILES; n++) {
    const file = path.join(folder, `package-${Math.floor(n / 20)}`, `${n}.js`);
    if (n % 20 === 0) mkdirSync(path.dirname(file), { recursive: true });
    const start = (n * 104_729) % (text.length - 8200);
    await writeFile(file, text.subarray(start, start + 200 + ((n * 7919) % 8000)));
  }
}

/** Half of each megabyte is random, so it compresses to half. */
function writeLargeFile(folder) {
  mkdirSync(folder);
  const descriptor = openSync(path.join(folder, 'large'), 'w');
  for (let n = 0; n < 1000; n++) writeSync(descriptor, Buffer.concat([randomBytes(MEGABYTE / 2)], MEGABYTE));
  closeSync(descriptor);
}

function measureFolder(folder) {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  return `${entries.length} ${entries.reduce((sum, { parentPath, name }) => sum + statSync(path.join(parentPath, name)).size, 0)}`;
}

async function compare(bench, table, write, peerFolder) {
  await using box = await Sandbox.start({ defaults: { actions: { 'actions/cache': peerFolder } } });
  const { cache } = box.services;
  const source = path.join(box.directory, 'source');
  await write(source);
  const expected = measureFolder(source);
  const memory = watchMemory(box.directory);

  const job = async (action, link, key, prepare) => {
    const steps = [{ uses: action, with: { path: 'data', key } }];
    // What earlier runs wrote must not reach the disk on this run's time.
    const settle = async () => (prepare?.(), await exec('sync', ['-f', box.directory]));
    const timed = await timeJob(box, link, () => box.runSteps(steps, { prepare: settle, env: memory.env }));
    return { ...timed, memory: memory.read() };
  };
  const save = (action, link, key) => async () => {
    for (const entry of cache.entries()) if (entry.key === key) cache.delete(entry);
    const timed = await job(action, link, key, () => renameSync(source, box.path('data')));
    renameSync(box.path('data'), source);
    if (!cache.entries().some((entry) => entry.key === key)) throw new Error(`Not saved:\n${timed.result.log}`);
    return timed;
  };
  const restore = (action, link, key) => async () => {
    const timed = await job(action, link, key);
    const isWhole = existsSync(box.path('data')) && measureFolder(box.path('data')) === expected;
    if (!isWhole) throw new Error(`Not restored:\n${timed.result.log}`);
    return timed;
  };

  for (const [Link, link] of Object.entries(LINKS)) {
    for (const [Step, contender] of Object.entries({ save, restore })) {
      const { ours, peer } = await bench.measure({
        ours: contender(`$/actions/cache/${Step}`, link, 'ours'),
        peer: contender(`actions/cache/${Step}@v5`, link, 'peer'),
      });
      bench.compare(table, { Step, Link }, { ours, peer, target: TARGET });
      bench.tables.get(table).at(-1)['Peak MB, Pitcrew / peer'] = `${ours.memory} / ${peer.memory}`;
    }
  }
}

/** 10,000 entries in 50 families, of which the default `keep-latest` leaves 100. */
async function prune(dryRun) {
  await using box = await Sandbox.start();
  for (let n = 0; n < 10_000; n++) {
    const key = `family-${n % 50}-${randomBytes(32).toString('hex')}`;
    box.services.cache.add({ repository: 'local/project', ref: 'refs/heads/main', key, version: 'v', size: MEGABYTE });
  }
  const options = { with: { 'dry-run': dryRun }, permissions: { actions: 'write' } };
  const { ms } = await timeJob(box, undefined, () => box.runAction('actions/cache-prune', options));
  const left = box.services.cache.entries().length;
  return { ms, left, requests: box.services.traffic.calls().length };
}

export default async function (bench) {
  const peerFolder = peer('actions/cache');
  if (!peerFolder) console.error('Skipping the comparison: actions/cache is not under PITCREW_PEERS.');
  for (const [table, write] of Object.entries({ small: writeSmallFiles, large: writeLargeFile })) {
    if (peerFolder && bench.wants(table)) await compare(bench, table, write, peerFolder);
  }
  if (!bench.wants('prune')) return;
  const runs = await bench.measure({ 'dry run': () => prune(true), delete: () => prune(false) });
  for (const [Run, { ms, left, requests }] of Object.entries(runs)) {
    bench.row('prune', {
      Run,
      Time: `${(ms / 1000).toFixed(1)} s`,
      Requests: requests,
      'Entries left': left,
    });
  }
}
