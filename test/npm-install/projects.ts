import { existsSync } from 'node:fs';
import { afterAll, expect } from '@jest/globals';
import { node } from '../../scripts/compare/install/node.ts';
import { takeSnapshot } from '../../scripts/compare/install/snapshot.ts';
import { COMPILE_CACHE, passed, sandbox } from '../support/index.ts';
import { differences } from '../support/snapshot.ts';
import { LOCKFILES, managers, registryEnv } from './managers.ts';
import { startRegistry } from './registry.ts';

const scripted = (name, code) => [
  { name: `@made/${name}`, version: '1.0.0', scripts: { postinstall: 'node install.js' } },
  { 'install.js': `const fs = require('fs'), { HOME, INIT_CWD } = process.env; ${code}` },
];

export const registry = await startRegistry([
  [{ name: '@made/plain', version: '1.0.0' }, { 'index.js': 'module.exports = 1' }],
  [{ name: '@made/plain', version: '2.0.0' }, { 'index.js': 'module.exports = 2' }],
  [{ name: '@made/other', version: '1.0.0', bin: { other: 'cli.js' } }, { 'cli.js': '#!/usr/bin/env node\n' }],
  // As esbuild and rollup do.
  [{ name: '@made/native', version: '1.0.0', optionalDependencies: { '@made/here': '1.0.0', '@made/aix': '1.0.0' } }],
  [{ name: '@made/here', version: '1.0.0', os: [process.platform] }],
  [{ name: '@made/aix', version: '1.0.0', os: ['aix'] }],
  // As Cypress does.
  scripted(
    'downloader',
    `fs.mkdirSync(HOME + '/.cache/Browser/1', { recursive: true });
     fs.writeFileSync(HOME + '/.cache/Browser/1/browser', 'binary', { mode: 0o755 });
     fs.appendFileSync('built', 'once');`,
  ),
  // As Prisma does.
  scripted('generator', `fs.copyFileSync(INIT_CWD + '/prisma/schema.txt', 'client')`),
  scripted('reader', `fs.writeFileSync('version', require(INIT_CWD + '/package.json').version)`),
  // As msw and the git hook installers do.
  scripted('intruder', `fs.writeFileSync(INIT_CWD + '/worker.js', 'generated')`),
  [{ name: '@yarnpkg/cli-dist', version: '4.99.0', bin: { yarn: 'yarn.js' } }, { 'yarn.js': '#!/bin/sh\necho 4.99.0' }],
  scripted('failing', `process.exit(1)`),
  [{ name: '@made/globber', version: '1.0.0', scripts: { postinstall: 'echo **/*.json > found' } }],
  // As supabase does.
  [
    {
      name: '@made/fetcher',
      version: '1.0.0',
      bin: { fetched: 'program' },
      scripts: { preinstall: 'node install.js' },
    },
    { 'install.js': `require('fs').writeFileSync('program', '#!/bin/sh')` },
  ],
  [
    { name: 'cypress', version: '1.0.0', scripts: { postinstall: 'sh install.sh' } },
    { 'install.sh': 'mkdir -p ~/.cache/Cypress; cd ~/.cache/Cypress; test -f app || (echo fetching; echo app > app)' },
  ],
  // Two versions, of which pnpm hoists the later in a second install.
  [{ name: '@made/twice', version: '1.0.0' }],
  [{ name: '@made/twice', version: '2.0.0', optionalDependencies: { '@made/aix': '1.0.0' } }],
  [{ name: '@made/first', version: '1.0.0', dependencies: { '@made/twice': '1.0.0' } }],
  [{ name: '@made/second', version: '1.0.0', dependencies: { '@made/twice': '2.0.0' } }],
  scripted('careless', `fs.writeFileSync('config.gypi', process.env.NODE_AUTH_TOKEN || '')`),
]);
afterAll(() => registry.close());

const SCRIPTED = [
  'esbuild',
  'cypress',
  ...['downloader', 'generator', 'reader', 'intruder', 'careless', 'failing', 'fetcher'].map((name) => `@made/${name}`),
];
const allowed = Object.fromEntries(SCRIPTED.map((name) => [name, true]));

/** What each manager needs to find the made-up packages and to run their scripts. */
function settingsFor(name, workspaces, registryUrl) {
  const npmrc = { '.npmrc': registryUrl ? `registry=${registryUrl}\n` : `@made:registry=${registry.url}\n` };
  if (name === 'Yarn 1' && registryUrl) return { ...npmrc, '.yarnrc': `registry "${registryUrl}"\n` };
  if (name.startsWith('pnpm'))
    return { ...npmrc, 'pnpm-workspace.yaml': { packages: workspaces, allowBuilds: allowed } };
  if (name !== 'Yarn Berry') return npmrc;
  return {
    '.yarnrc.yml': `nodeLinker: node-modules
enableScripts: true
enableTelemetry: false
unsafeHttpWhitelist: [127.0.0.1]
npmScopes: { made: { npmRegistryServer: "${registryUrl ?? registry.url}" } }
`,
  };
}

export const env = {
  ...registryEnv,
  ...COMPILE_CACHE,
  npm_config_audit: 'false',
  npm_config_update_notifier: 'false',
};

// Many tests start from the same project.
const lockedProjects = new Map();

/** A sandbox with the manager on PATH, and a project with the lockfile that this manager writes for it. */
export async function project(name, manifest, moreFiles = {}, { registryUrl, ...sandboxOptions } = {}) {
  const { tool } = managers[name];
  const lock = registryUrl ? managers[name].lock.replace(/ --registry .*/, '') : managers[name].lock;
  const jobEnv = { ...env, ...(registryUrl && { YARN_NPM_REGISTRY_SERVER: registryUrl }) };
  const box = await sandbox({ defaults: { path: [tool.bin], env: jobEnv }, ...sandboxOptions });
  const files = { ...settingsFor(name, manifest.workspaces ?? [], registryUrl), ...moreFiles };

  async function relock(changes = {}) {
    const trust = { allowScripts: allowed, trustedDependencies: SCRIPTED };
    files['package.json'] = { name: 'root', version: '1.0.0', private: true, ...trust, ...manifest, ...changes };
    const id = JSON.stringify([name, files]);
    if (lockedProjects.has(id)) {
      Object.assign(files, lockedProjects.get(id));
      return;
    }
    passed(await box.runSteps([{ run: lock }], { files }));
    // Some managers also tidy the manifests.
    const manifests = Object.keys(files).filter((file) => file.endsWith('package.json'));
    const lockfiles = manifests.flatMap((file) => LOCKFILES.map((lockfile) => file.replace('package.json', lockfile)));
    for (const file of [...lockfiles, ...manifests]) if (existsSync(box.path(file))) files[file] = box.read(file);
    lockedProjects.set(id, { ...files });
  }
  await relock();

  function install({ files: changed, ...options } = {}) {
    registry.requests.length = 0;
    return box.runAction('actions/npm-install', { files: { ...files, ...changed }, ...options });
  }
  return { box, files, relock, install, frozen: managers[name].frozen };
}

/** The workspace and the made-up browser, as `npm run compare` sees them. */
export function stateOf(box) {
  const folders = { '': box.path(), '~/Browser/': box.path(box.folders.home, '.cache/Browser') };
  return Object.fromEntries(takeSnapshot(folders, node.volatile));
}

/** The kind of each stored entry: `tree`, `store` or `tool`. */
export function storedKinds(box) {
  return box.services.cache
    .entries()
    .map(({ key }) => key.split('-')[2])
    .sort();
}

/**
 * Installs plainly, and then with the action once for each text that its log must have. Each must leave the same files.
 * A case is such a text, or `[text, files that have changed]`.
 */
export async function expectPlainResult({ box, files, install, frozen }, cases, options = {}) {
  const command = options.with?.['install-command'] ?? frozen;
  const plainStates = new Map();
  for (const [said, changed] of cases.map((one) => [one].flat())) {
    if (!plainStates.has(changed)) {
      const steps = [{ run: command }, ...(options.after ?? [])];
      passed(await box.runSteps(steps, { env: options.env, files: { ...files, ...changed } }));
      plainStates.set(changed, stateOf(box));
    }
    const { log, annotations } = passed(await install({ ...options, files: changed }));
    expect(log).toMatch(said);
    expect([annotations, differences(stateOf(box), plainStates.get(changed))]).toEqual([[], []]);
  }
}
