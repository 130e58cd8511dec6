import { Sandbox } from '@pitcrew/testing';
import { LOCKFILES, managers } from '../npm-install/managers.ts';
import { startRegistry } from '../npm-install/registry.ts';
import { LINKS, timeJob, verdict } from './harness.ts';
import { caseOf, hitAndCold, recipe, throughCases } from './installs.ts';
import { watchMemory } from './peak-memory.ts';
import { jobOptions, lockedBy, webApp } from './web-app.ts';

const TARGETS = { hit: 0.17, cold: 1.25, 'one dependency changed': 1 };
const STORES = {
  npm: 'npm config get cache',
  'pnpm 10': 'pnpm store path',
  'pnpm 12': 'pnpm store path',
  'Yarn 1': 'yarn --silent cache dir',
  'Yarn Berry': 'yarn config get cacheFolder',
  Bun: 'bun pm cache',
};
const SETTINGS = {
  'pnpm 10': { 'pnpm-workspace.yaml': 'allowBuilds: { esbuild: true }\n' },
  'pnpm 12': { 'pnpm-workspace.yaml': 'allowBuilds: { esbuild: true }\n' },
  'Yarn Berry': { '.yarnrc.yml': 'nodeLinker: node-modules\nenableScripts: true\nenableTelemetry: false\n' },
};

const ours = (cache) => () => [{ id: 'ours', uses: '$/actions/npm-install', with: { cache } }];
const usual = (name) => (files) =>
  recipe({
    store: STORES[name],
    lockfile: LOCKFILES.map((file) => files[file]).join(),
    install: managers[name].frozen,
  });

async function npm(bench, table, link, files) {
  const projects = { cold: files, hit: files, 'one dependency changed': await webApp.changed(files) };
  const samples = await bench.measure({
    ours: () => throughCases(projects, ours('auto'), link, jobOptions('npm')),
    peer: () => throughCases(projects, usual('npm'), link, jobOptions('npm')),
  });
  for (const [name, target] of Object.entries(TARGETS)) {
    bench.compare(
      table,
      { Case: name },
      { ours: caseOf(samples.ours, name), peer: caseOf(samples.peer, name), target },
    );
  }
}

/** The least that a hit could take: zstd and tar alone, on the entry as it lies on the local disk. */
async function floor(bench) {
  await using box = await Sandbox.start({ defaults: jobOptions('npm') });
  const files = await webApp.withUrls();
  const { outputs } = await box.runAction('actions/npm-install', { files });
  const { cache } = box.services;
  const archive = cache.file(cache.entries().find(({ key }) => key === outputs['cache-key']));
  const unpack = `zstd -d < '${archive}' | tar -x -b 256 --no-same-owner -P`;
  const step = (spec) => () => timeJob(box, LINKS.modelled, () => box.runSteps([spec], { files }));
  const { ours: hit, bare } = await bench.measure({ ours: step(ours('auto')()[0]), bare: step({ run: unpack }) });
  const seconds = ({ ms }) => `${(ms / 1000).toFixed(2)} s`;
  bench.row('floor', {
    'A hit': seconds(hit),
    'zstd and tar alone': seconds(bare),
    Share: (bare.ms / hit.ms).toFixed(2),
  });
}

async function otherManagers(bench, table, names) {
  for (const name of names) {
    const files = await lockedBy(name, managers[name].lock, {
      'package.json': webApp.files['package.json'],
      ...SETTINGS[name],
    });
    const run = (steps) => () => throughCases({ cold: files, hit: files }, steps, LINKS.modelled, jobOptions(name));
    const { tree, store, peer } = await bench.measure({
      tree: run(ours('tree')),
      store: run(ours('store')),
      peer: run(usual(name)),
    });
    bench.row(table, {
      Manager: name,
      'Tree, hit / cold s': hitAndCold(tree),
      'Store, hit / cold s': hitAndCold(store),
      'Recipe, hit / cold s': hitAndCold(peer),
      'Tree hit ÷ recipe hit': (tree['hit.ms'] / peer['hit.ms']).toFixed(2),
    });
  }
}

async function memory(bench) {
  // 20,000 files of 100 KB, a third of each not compressible.
  const script = `const bytes = Buffer.alloc(100_000);
    for (let n = 0; n < 20_000; n++) require('fs').writeFileSync('f' + n, require('crypto').randomFillSync(bytes, 0, 33_000));`;
  const registry = await startRegistry([
    [{ name: 'large', version: '1.0.0', scripts: { postinstall: 'node make.js' } }, { 'make.js': script }],
  ]);
  try {
    await using box = await Sandbox.start({ defaults: jobOptions('npm') });
    const files = {
      '.npmrc': `registry=${registry.url}`,
      'package.json': { dependencies: { large: '1.0.0' }, allowScripts: { large: true } },
    };
    for (const expected of ['miss', 'hit']) {
      const watcher = watchMemory(box.directory);
      const before = [{ run: 'npm install --package-lock-only' }];
      const { outputs, log } = await box.runAction('actions/npm-install', { files, before, env: watcher.env });
      if (outputs['cache-result'] !== expected) throw new Error(log);
      const peak = watcher.read();
      bench.row('memory', {
        '2 GB tree': expected === 'hit' ? 'restore' : 'save',
        'Peak MB': peak,
        Target: verdict(peak, 300),
      });
    }
  } finally {
    registry.close();
  }
}

export default async function (bench) {
  for (const [table, link] of Object.entries(LINKS)) {
    if (bench.wants(table)) await npm(bench, table, link, webApp.files);
  }
  if (bench.wants('with-urls')) await npm(bench, 'with-urls', LINKS.modelled, await webApp.withUrls());
  if (bench.wants('floor')) await floor(bench);
  if (bench.wants('pnpm-and-bun')) await otherManagers(bench, 'pnpm-and-bun', ['pnpm 10', 'pnpm 12', 'Bun']);
  if (bench.wants('yarn')) await otherManagers(bench, 'yarn', ['Yarn 1', 'Yarn Berry']);
  if (bench.wants('memory')) await memory(bench);
}
