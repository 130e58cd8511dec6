import { randomBytes } from 'node:crypto';
import { existsSync, renameSync } from 'node:fs';
import path from 'node:path';
import { Sandbox } from '@pitcrew/local/testing';
import { exec } from '../support/tools.ts';
import { measureFolder, MEGABYTE, writeLargeFile, writeSmallFiles } from './cache-workloads.ts';
import { LINKS, peer, timeJob } from './harness.ts';
import { watchMemory } from './peak-memory.ts';

async function compare(bench, table, write, peerFolder) {
  await using box = await Sandbox.start({ defaults: { actions: { 'actions/cache': peerFolder } } });
  const { cache } = box.services;
  const source = path.join(box.directory, 'source');
  await write(source);
  const expected = measureFolder(source);
  const memory = watchMemory(box.directory);

  const time = (step, link, prepare) => {
    // What earlier runs wrote must not reach the disk on this run's time.
    const settle = async () => {
      prepare?.();
      await exec('sync', ['-f', box.directory]);
    };
    return timeJob(box, link, () => box.runSteps([step], { prepare: settle, env: memory.env }));
  };
  const job = async (action, link, key, prepare) => {
    const timed = await time({ uses: action, with: { path: 'data', key } }, link, prepare);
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
      bench.compare(table, { Step, Link }, { ours, peer });
      Object.assign(bench.tables.get(table).at(-1), {
        'Peak MB, Pitcrew / peer': `${ours.memory} / ${peer.memory}`,
      });
    }
  }
  if (table !== 'small') return;

  // No download, no Node and no check of any member: the programs alone, on the same entry from the local disk.
  const archive = cache.file(cache.entries().find(({ key }) => key === 'ours'));
  const { ours, bare } = await bench.measure({
    ours: restore('$/actions/cache/restore', LINKS.unthrottled, 'ours'),
    bare: () => time({ run: `zstd -d < '${archive}' | tar -x -b 256` }, LINKS.unthrottled),
  });
  bench.compare('floor', { Step: 'restore' }, { ours: { ms: ours.ms }, peer: bare });
}

/** 10,000 entries in 50 series, of which the default `keep-latest` leaves 100. */
async function prune(dryRun) {
  await using box = await Sandbox.start();
  for (let n = 0; n < 10_000; n++) {
    const key = `series-${n % 50}-${randomBytes(32).toString('hex')}`;
    box.services.cache.add({ repository: 'local/project', ref: 'refs/heads/main', key, version: 'v', size: MEGABYTE });
  }
  const options = { with: { 'dry-run': dryRun, 'keep-used-hours': 0 }, permissions: { actions: 'write' } };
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
