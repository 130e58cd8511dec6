import { createHash } from 'node:crypto';
import { Sandbox } from '@pitcrew/local/testing';
import { LOCKFILES, managers } from '../npm-install/managers.ts';
import { startRegistry } from '../npm-install/registry.ts';
import { LINKS, peer } from './harness.ts';
import { caseOf, recipe, throughCases } from './installs.ts';
import { watchMemory } from './peak-memory.ts';
import { jobOptions, lockedBy, webApp } from './web-app.ts';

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

/** The quickest set-up that is written by hand: node_modules by the lockfile's hash, and the recipe on a miss. */
const byHand = (files) => {
  const key = createHash('sha256').update(files['package-lock.json']).digest('hex');
  const inputs = { path: 'node_modules', key: `modules-${key}` };
  const modules = peer('actions/cache')
    ? { uses: 'actions/cache@v5', with: inputs }
    : { uses: '$/test/fixtures/cache-client', with: { call: 'recipe', ...inputs } };
  const onMiss = "steps.modules.outputs.cache-hit != 'true' && !steps.modules.outputs.matched";
  const install = recipe({
    store: STORES.npm,
    lockfile: files['package-lock.json'],
    install: 'npm ci --prefer-offline --no-audit --no-fund',
    restoreKeys: 'store-',
  });
  return [{ id: 'modules', ...modules }, ...install.map((step) => ({ ...step, if: onMiss }))];
};

async function npm(bench, table, files, peers) {
  const projects = { cold: files, hit: files, 'one dependency changed': await webApp.changed(files) };
  const contenders = Object.entries({ ours: ours('auto'), ...peers }).map(([name, steps]) => [
    name,
    () => throughCases(projects, steps, LINKS.modelled, jobOptions('npm')),
  ]);
  const samples = await bench.measure(Object.fromEntries(contenders));
  for (const against of Object.keys(peers)) {
    for (const name of ['hit', 'one dependency changed', 'cold']) {
      const figures = { ours: caseOf(samples.ours, name), peer: caseOf(samples[against], name) };
      bench.compare(table, { Case: name, Against: against }, figures);
    }
  }
}

async function otherManagers(bench, table, names) {
  for (const name of names) {
    const files = await lockedBy(name, managers[name].lock, {
      'package.json': webApp.files['package.json'],
      ...SETTINGS[name],
    });
    const run = (steps) => () => throughCases({ cold: files, hit: files }, steps, LINKS.modelled, jobOptions(name));
    const samples = await bench.measure({ tree: run(ours('auto')), store: run(ours('store')), peer: run(usual(name)) });
    for (const [kind, result] of [
      ['tree', 'hit'],
      ['tree', 'cold'],
      ['store', 'hit'],
      ['store', 'cold'],
    ]) {
      const figures = { ours: caseOf(samples[kind], result), peer: caseOf(samples.peer, result) };
      bench.compare(table, { Manager: name, Case: `${result}, ${kind}` }, figures);
    }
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
      const inputs = { 'cache-scripts-of': 'large' };
      const { outputs, log } = await box.runAction('actions/npm-install', {
        files,
        before,
        env: watcher.env,
        with: inputs,
      });
      if (outputs['cache-result'] !== expected) throw new Error(log);
      const peak = watcher.read();
      bench.row('memory', {
        '2 GB tree': expected === 'hit' ? 'restore' : 'save',
        'Peak MB': peak,
      });
    }
  } finally {
    registry.close();
  }
}

export default async function (bench) {
  const setupNode = { "setup-node's cache": usual('npm') };
  if (bench.wants('with-urls')) {
    await npm(bench, 'with-urls', await webApp.withUrls(), { ...setupNode, 'actions/cache on node_modules': byHand });
  }
  if (bench.wants('without-urls')) await npm(bench, 'without-urls', webApp.files, setupNode);
  if (bench.wants('pnpm-and-bun')) await otherManagers(bench, 'pnpm-and-bun', ['pnpm 10', 'pnpm 12', 'Bun']);
  if (bench.wants('yarn')) await otherManagers(bench, 'yarn', ['Yarn 1', 'Yarn Berry']);
  if (bench.wants('memory')) await memory(bench);
}
