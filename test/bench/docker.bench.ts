import { chmodSync } from 'node:fs';
import path from 'node:path';
import { Sandbox } from '@pitcrew/local/testing';
import { setUpArguments, startHostedEngine } from '../docker-build/hosted.ts';
import { containerTools, dockerTools, SUITES } from '../docker-build/packages.ts';
import { projectFiles, pushBaseImage } from './docker-workload.ts';
import { bytesOf, LINKS, megabytes, peer, timeJob } from './harness.ts';
import { watchMemory } from './peak-memory.ts';

const PEER = 'docker/build-push-action';
const CHANGES = { Nothing: undefined, Source: 'source', 'A dependency': 'dependency' };

const ours = (inputs) => ({ uses: '$/actions/docker-build', with: inputs });
const gha = (inputs) => ({
  uses: `${PEER}@v7`,
  with: { ...inputs, 'cache-from': 'type=gha', 'cache-to': 'type=gha,mode=max' },
});

let repositories = 0;

/** A repository with a cache of its own. `stepsFor` makes a job's steps from the inputs that build and push a commit. */
async function repository({ engine, registry = engine.registry, cleanUp }, stepsFor) {
  const defaults = { ...engine.job, actions: { [PEER]: peer(PEER) }, permissions: { actions: 'write' } };
  const box = cleanUp.use(await Sandbox.start({ defaults, host: engine.gateway }));
  // The peer's build record is a feature that this action does not have.
  const env = { DOCKER_BUILD_SUMMARY: 'false', DOCKER_BUILD_RECORD_UPLOAD: 'false' };
  const steps = stepsFor({ context: '.', network: 'none', push: true, tags: `${registry}/app${++repositories}` });
  const state = { dependency: 0, source: 0 };
  const { cache, traffic } = box.services;

  return {
    storedBytes: () => bytesOf(cache.entries()),
    async commit(change, { cold = true, link = LINKS.modelled } = {}) {
      if (change) state[change]++;
      if (cold) await engine.reset();
      const files = projectFiles(`${registry}/base`, state);
      const { ms, result } = await timeJob(box, link, () => box.runSteps(steps, { files, job: { env } }));
      if (result.annotations.length > 0) throw new Error(`A job had trouble:\n${result.log}`);
      return { ms, ...traffic.bytes('blob') };
    },
  };
}

/** `contenders` has `ours`, and each peer under the name that the table gives it. */
async function compareChanges(bench, table, contenders) {
  for (const { commit } of Object.values(contenders)) await commit(undefined, { link: null });
  for (const [Changed, change] of Object.entries(CHANGES)) {
    const jobs = Object.entries(contenders).map(([name, { commit }]) => [name, () => commit(change)]);
    const { ours, ...peers } = await bench.measure(Object.fromEntries(jobs));
    for (const [Against, peer] of Object.entries(peers)) bench.compare(table, { Changed, Against }, { ours, peer });
  }
}

async function compareWithSetUp(bench, { engine, cleanUp }) {
  const setUp = { engine: await engine.withSetUp(), cleanUp };
  await compareChanges(bench, 'set-up', {
    ours: await repository(setUp, (inputs) => [ours(inputs)]),
    '`type=gha`': await repository(setUp, (inputs) => [gha(inputs)]),
  });
}

/** The classic store cannot export to `type=gha`, so the peer makes and removes a builder, as the action does. */
async function compareWithoutSetUp(bench, { engine, cleanUp }) {
  const words = (await setUpArguments(engine, 'peer')).map((word) => `'${word}'`);
  const withBuilder = (inputs) => [
    { run: `docker ${words.join(' ')}` },
    gha({ ...inputs, builder: 'peer' }),
    { run: 'docker buildx rm peer' },
  ];
  const onBridge = { engine, cleanUp, registry: await engine.startRegistry(engine.gateway) };
  await compareChanges(bench, 'no-set-up', {
    ours: await repository({ engine, cleanUp }, (inputs) => [
      ours({ ...inputs, 'builder-image': engine.builderImage }),
    ]),
    '`type=gha`, `load: true`': await repository(onBridge, (inputs) => withBuilder({ ...inputs, load: true })),
    '`type=gha`': await repository(onBridge, withBuilder),
  });
}

async function measureGrowth(bench, { engine, cleanUp }) {
  const setUp = { engine: await engine.withSetUp(), cleanUp };
  const { commit, storedBytes } = await repository(setUp, (inputs) => [ours(inputs)]);
  await commit(undefined, { link: null });
  const fresh = storedBytes();
  for (let number = 1; number <= 20; number++) {
    const isFifth = number % 5 === 0;
    await commit(isFifth ? 'dependency' : 'source', { cold: isFifth, link: null });
  }
  const sizes = { 'One export, MB': megabytes(fresh), 'After 20 commits, MB': megabytes(storedBytes()) };
  bench.row('growth', { ...sizes, Ratio: (storedBytes() / fresh).toFixed(2) });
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
    });
  }
}

export default async function (bench) {
  const tools = await dockerTools(SUITES.new);
  const container = tools && (await containerTools({ optimised: true }));
  if (!container) return;
  await using cleanUp = new AsyncDisposableStack();
  const engine = cleanUp.adopt(await startHostedEngine(tools, container), ({ stop }) => stop());
  if (bench.wants('memory')) await measureMemory(bench, { engine: await engine.withSetUp(), cleanUp });

  if (!peer(PEER)) console.error(`Skipping the comparisons: PITCREW_PEERS lacks ${PEER}.`);
  const tables = {
    ...(peer(PEER) && { 'set-up': compareWithSetUp, 'no-set-up': compareWithoutSetUp }),
    growth: measureGrowth,
  };
  const wanted = Object.keys(tables).filter((table) => bench.wants(table));
  if (wanted.length === 0) return;
  await pushBaseImage(engine, `${engine.registry}/base`, path.join(engine.folder, 'base'));
  for (const table of wanted) await tables[table](bench, { engine, cleanUp });
}
