import { chmodSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { gunzipSync } from 'node:zlib';
import { Sandbox } from '@pitcrew/testing';
import { startEngine } from '../docker-build/engine.ts';
import { dockerTools, SUITES } from '../docker-build/packages.ts';
import { projectFiles, pushBaseImage } from './docker-workload.ts';
import { bytesOf, LINKS, megabytes, peer, timeJob, verdict } from './harness.ts';
import { watchMemory } from './peak-memory.ts';

const OURS = '$/actions/docker-build';
const THEIRS = 'docker/build-push-action@v7';

const STEPS = {
  ours: (inputs) => [{ uses: OURS, with: inputs }],
  gha: (inputs) => [{ uses: THEIRS, with: { ...inputs, 'cache-from': 'type=gha', 'cache-to': 'type=gha,mode=max' } }],
  recipe: (inputs) => [
    {
      uses: 'actions/cache@v5',
      with: { path: '~/cache', key: 'buildx-${{ github.run_id }}', 'restore-keys': 'buildx-' },
    },
    {
      uses: THEIRS,
      with: {
        ...inputs,
        'cache-from': 'type=local,src=${{ env.OWN_HOME }}/cache',
        'cache-to': 'type=local,dest=${{ env.OWN_HOME }}/cache-new,mode=max',
      },
    },
    { run: 'rm -rf ~/cache && mv ~/cache-new ~/cache' },
  ],
};

/** A repository with a cache of its own, whose commits are built and pushed in one of the three ways. */
async function repository(name, { engine, registry, cleanUp }) {
  const actions = Object.fromEntries(['docker/build-push-action', 'actions/cache'].map((key) => [key, peer(key)]));
  const box = cleanUp.use(
    await Sandbox.start({ defaults: { ...engine.job, actions, permissions: { actions: 'write' } } }),
  );
  // The peer's build record is a feature that this action does not have.
  const env = { DOCKER_BUILD_SUMMARY: 'false', DOCKER_BUILD_RECORD_UPLOAD: 'false', OWN_HOME: box.folders.home };
  const steps = STEPS[name]({ context: '.', network: 'none', push: true, tags: `${registry}/${name}:latest` });
  const state = { dependency: 0, source: 0 };
  const { cache, traffic } = box.services;

  function layers() {
    const index = cache.entries().findLast(({ key }) => key.startsWith('pitcrew-docker-1-index'));
    return index
      ? JSON.parse(gunzipSync(readFileSync(cache.file(index)))).layers.map(({ descriptor }) => descriptor)
      : [];
  }
  return {
    storedBytes: () => bytesOf(cache.entries()),
    async commit(change, { cold = true, link = LINKS.modelled } = {}) {
      if (change) state[change]++;
      if (cold) await engine.reset();
      const before = new Set(layers().map(({ digest }) => digest));
      const files = projectFiles(`${registry}/base`, state);
      const { ms, result } = await timeJob(box, link, () => box.runSteps(steps, { files, job: { env } }));
      if (result.annotations.length > 0) throw new Error(`${name} had trouble:\n${result.log}`);
      const added = layers().filter(({ digest }) => !before.has(digest));
      return { ms, ...traffic.bytes('blob'), added: bytesOf(added) };
    },
  };
}

const CHANGES = [
  { table: 'unchanged', change: undefined, targets: { gha: 1.1 } },
  { table: 'source', change: 'source', targets: { gha: 1, recipe: 0.5 } },
  { table: 'dependency', change: 'dependency', targets: { gha: 0.5 } },
];
const PEER_NAMES = { gha: '`type=gha,mode=max`', recipe: 'the recipe' };

async function compareChanges(bench, changes, setUp) {
  const repositories = {};
  for (const name of Object.keys(STEPS)) {
    repositories[name] = await repository(name, setUp);
    // Filling the caches is not measured, so only the first pays for a cold builder.
    await repositories[name].commit(undefined, { cold: name === 'ours', link: null });
  }
  for (const { table, change, targets } of changes) {
    const contenders = Object.entries(repositories).map(([name, { commit }]) => [name, () => commit(change)]);
    const { ours, ...peers } = await bench.measure(Object.fromEntries(contenders));
    for (const [name, theirs] of Object.entries(peers)) {
      bench.compare(table, { Against: PEER_NAMES[name] }, { ours, peer: theirs, target: targets[name] });
    }
    if (change === 'dependency') continue;
    const limit = change ? Math.round(ours.added * 1.1 + 1e6) : 0;
    const Change = change ? 'Source' : 'None';
    bench.row('uploads', {
      Change,
      'New layers, bytes': ours.added,
      'Uploaded, bytes': ours.up,
      Target: verdict(ours.up, limit),
    });
  }
}

async function measureGrowth(bench, setUp) {
  const { commit, storedBytes } = await repository('ours', setUp);
  await commit(undefined, { link: null });
  const fresh = storedBytes();
  for (let number = 1; number <= 20; number++) {
    const isFifth = number % 5 === 0;
    await commit(isFifth ? 'dependency' : 'source', { cold: isFifth, link: null });
  }
  const ratio = storedBytes() / fresh;
  const sizes = { 'One export, MB': megabytes(fresh), 'After 20 commits, MB': megabytes(storedBytes()) };
  bench.row('growth', { ...sizes, Ratio: ratio.toFixed(2), Target: verdict(ratio, 1.2) });
}

async function measureMemory(bench, { engine, cleanUp }) {
  const box = cleanUp.use(await Sandbox.start({ defaults: engine.job }));
  const memory = watchMemory(box.directory);
  const prepare = ({ workspace }) => chmodSync(path.join(workspace, 'busybox'), 0o755);
  for (const [Build, source] of [
    ['Saves a 2 GB layer', 1],
    ['Builds on that layer', 2],
  ]) {
    const Dockerfile = `FROM scratch\nCOPY busybox /bin/sh\nRUN head -c 2000000000 /dev/urandom > /a\nRUN echo ${source} > /b`;
    const job = { files: { Dockerfile, busybox: engine.busybox }, prepare, env: memory.env, with: { network: 'none' } };
    await engine.reset();
    const { down, up } = await timeJob(box, undefined, () => box.runAction('actions/docker-build', job));
    const peak = memory.read();
    bench.row('memory', {
      Build,
      'MB down / up': `${megabytes(down)} / ${megabytes(up)}`,
      'Peak, MB': peak,
      Target: verdict(peak, 300),
    });
  }
}

export default async function (bench) {
  const tools = await dockerTools(SUITES.new);
  if (!tools) return;
  const cleanUp = new AsyncDisposableStack();
  try {
    const engine = cleanUp.adopt(await startEngine(tools), ({ stop }) => stop());
    const setUp = { engine, cleanUp, registry: await engine.startRegistry() };
    if (bench.wants('memory')) await measureMemory(bench, setUp);

    const hasPeers = peer('docker/build-push-action') && peer('actions/cache');
    if (!hasPeers)
      console.error('Skipping the comparisons: PITCREW_PEERS lacks docker/build-push-action or actions/cache.');
    const changes = hasPeers ? CHANGES.filter(({ table }) => bench.wants(table)) : [];
    if (changes.length === 0 && !bench.wants('growth')) return;
    await pushBaseImage(
      engine,
      `${setUp.registry}/base`,
      path.join(cleanUp.use(await Sandbox.start()).directory, 'base'),
    );
    if (changes.length > 0) await compareChanges(bench, changes, setUp);
    if (bench.wants('growth')) await measureGrowth(bench, setUp);
  } finally {
    await cleanUp.disposeAsync();
  }
}
