import { readFileSync } from 'node:fs';
import path from 'node:path';
import { Sandbox } from '@pitcrew/testing';
import { LOCKFILES, managers, registryEnv } from '../npm-install/managers.ts';
import { startRegistry } from '../npm-install/registry.ts';
import { root } from '../support/tools.ts';
import { LINKS, verdict } from './harness.ts';
import { afterLocking, caseOf, hitAndCold, recipe, throughCases } from './installs.ts';
import { watchMemory } from './peak-memory.ts';

const example = (name) => readFileSync(path.join(root, 'examples/web-app', name), 'utf8');
const base = { 'package.json': example('package.json'), 'package-lock.json': example('package-lock.json') };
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

const jobOptions = (name) => ({ path: [managers[name].tool.bin], env: registryEnv });
const ours = (cache) => () => [{ id: 'ours', uses: '$/actions/npm-install', with: { cache } }];
const usual = (name) => (files) =>
  recipe({
    store: STORES[name],
    lockfile: LOCKFILES.map((file) => files[file]).join(),
    install: managers[name].frozen,
  });

const lockedBy = (name, command, files) => afterLocking(command, files, LOCKFILES, jobOptions(name));

async function npm(bench, table, link) {
  const changed = await lockedBy('npm', 'npm install --package-lock-only --save-exact lodash@4.17.21', base);
  const projects = { cold: base, hit: base, 'one dependency changed': changed };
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

async function npmWithUrls(bench) {
  const command = 'rm package-lock.json && npm install --package-lock-only --omit-lockfile-registry-resolved=false';
  const files = await lockedBy('npm', command, base);
  const run = (steps) => () => throughCases({ cold: files, hit: files }, steps, LINKS.modelled, jobOptions('npm'));
  const samples = await bench.measure({ ours: run(ours('auto')), peer: run(usual('npm')) });
  for (const name of ['hit', 'cold']) {
    const figures = { ours: caseOf(samples.ours, name), peer: caseOf(samples.peer, name), target: TARGETS[name] };
    bench.compare('with-urls', { Case: name }, figures);
  }
}

async function otherManagers(bench, table, names) {
  for (const name of names) {
    const files = await lockedBy(name, managers[name].lock, {
      'package.json': base['package.json'],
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
  for (const [table, link] of Object.entries(LINKS)) if (bench.wants(table)) await npm(bench, table, link);
  if (bench.wants('with-urls')) await npmWithUrls(bench);
  if (bench.wants('pnpm-and-bun')) await otherManagers(bench, 'pnpm-and-bun', ['pnpm 10', 'pnpm 12', 'Bun']);
  if (bench.wants('yarn')) await otherManagers(bench, 'yarn', ['Yarn 1', 'Yarn Berry']);
  if (bench.wants('memory')) await memory(bench);
}
