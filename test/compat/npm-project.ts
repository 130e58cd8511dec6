// One project with scripts, a patch and workspaces, as each package manager would have it.
import { semver } from '@pitcrew/vendor/semver';
import { stringify } from 'yaml';
import { registry } from '../npm-install/projects.ts';

const EVENTS = ['preinstall', 'install', 'postinstall', 'prepublish', 'preprepare', 'prepare', 'postprepare'];
const SOURCE = 'module.exports = "unpatched"\n';

await registry.publish({ name: '@made/faulty', version: '1.0.0' }, { 'index.js': SOURCE });
await registry.publish(
  { name: '@made/compiled', version: '1.0.0', scripts: { postinstall: 'echo ${MOMENT:-once} >> built' } },
  { 'index.js': '' },
);
// As rollup 2, and rollup 4 below Vite: two versions compete for one hoisted place. A second install by pnpm looks again
// at the packages that have optional dependencies, and then hoists the later version.
const optionalDependencies = { '@made/here': '1.0.0', '@made/aix': '1.0.0' };
await registry.publish({ name: '@made/bundler', version: '2.0.0' });
await registry.publish({ name: '@made/bundler', version: '4.0.0', optionalDependencies });
await registry.publish({ name: '@made/early-plugin', version: '1.0.0', dependencies: { '@made/bundler': '2.0.0' } });
await registry.publish({
  name: '@made/later-plugin',
  version: '1.0.0',
  dependencies: { '@made/bundler': '4.0.0' },
  optionalDependencies,
});

const PATCH_FILE = 'patches/faulty.patch';
const PATCH = `diff --git a/index.js b/index.js
index 1111111..2222222 100644
--- a/index.js
+++ b/index.js
@@ -1 +1 @@
-${SOURCE}+${SOURCE.replace('unpatched', 'patched')}`;

// As patch-package, it replaces the file, which may be a hard link into the manager's store.
const PATCHER = `const fs = require('fs');
const file = require.resolve('@made/faulty');
const text = fs.readFileSync(file, 'utf8');
fs.rmSync(file);
fs.writeFileSync(file, text.replace('unpatched', 'patched'));
`;

/** Those that scripts commonly read. Most do so through a tool, so the scripts' own text does not name them. */
const VARIABLES = [
  ...['npm_lifecycle_event', 'npm_lifecycle_script', 'npm_package_name', 'npm_package_version', 'npm_package_json'],
  ...['npm_command', 'npm_config_user_agent', 'INIT_CWD', 'NODE_ENV', 'CI'],
];

// Each lifecycle script runs this, which adds a line to the file in SCRIPTS_LOG.
const RECORDER = `const fs = require('fs');
const path = require('path');
const { env } = process;
const names = fs.readFileSync(path.join(__dirname, 'variables.txt'), 'utf8').split(' ');
const folder = path.relative(__dirname, process.cwd()) || '.';
const entry = {
  folder,
  event: process.argv[2],
  env: Object.fromEntries(names.map((name) => [name, env[name]])),
  // Yarn's is in a new temporary folder each time.
  manager: path.basename(env.npm_execpath ?? ''),
  bins: env.PATH.split(path.delimiter).filter((one) => path.basename(one) === '.bin'),
  // Some managers run a member's scripts beside those of the dependencies.
  isDependencyBuilt: folder === '.' ? fs.existsSync('node_modules/@made/compiled/built') : undefined,
};
fs.appendFileSync(env.SCRIPTS_LOG, JSON.stringify(entry) + '\\n');
`;

const PROGRAM = '#!/usr/bin/env node\nconsole.log("The tool runs")\n';

function recordEvents(recorder) {
  return Object.fromEntries(EVENTS.map((event) => [event, `node ${recorder} ${event}`]));
}

/** Yarn 1 and npm before 12 have no patches. A project of theirs applies one from its `postinstall`. */
function appliesPatch({ name, version }, form) {
  const canPatch = name === 'npm' ? semver.gte(version, '12.0.0') : name !== 'yarn';
  return canPatch && !form.isPatchedByScript;
}

/** What allows the dependency's script and declares the patch: `fields` for package.json, and `files`. */
function chooseSettings(manager, form) {
  const { name, version } = manager;
  const patchedDependencies = appliesPatch(manager, form) ? { '@made/faulty@1.0.0': PATCH_FILE } : undefined;
  const allowed = { '@made/compiled': true };
  if (name === 'yarn') return {};
  if (name === 'npm') return { fields: { patchedDependencies, allowScripts: allowed } };
  if (name === 'bun') return { fields: { patchedDependencies, trustedDependencies: Object.keys(allowed) } };
  if (name === 'pnpm') {
    const packages = ['packages/*'];
    if (semver.gte(version, '10.26.0')) {
      return { files: { 'pnpm-workspace.yaml': stringify({ packages, patchedDependencies, allowBuilds: allowed }) } };
    }
    const pnpm = { patchedDependencies, onlyBuiltDependencies: Object.keys(allowed) };
    return { fields: { pnpm }, files: { 'pnpm-workspace.yaml': stringify({ packages }) } };
  }
  const yarnrc = {
    nodeLinker: 'node-modules',
    enableScripts: true,
    enableTelemetry: false,
    unsafeHttpWhitelist: ['127.0.0.1'],
    npmScopes: { made: { npmRegistryServer: registry.url } },
  };
  const resolutions = patchedDependencies && { '@made/faulty': `patch:@made/faulty@npm%3A1.0.0#./${PATCH_FILE}` };
  return { fields: { resolutions }, files: { '.yarnrc.yml': stringify(yarnrc) } };
}

/** The lifecycle scripts of the root and of each member. */
function chooseScripts({ hasScripts, isProgramBuilt }, needsPatcher) {
  if (!hasScripts) return {};
  const [root, app, tool] = ['record.js', '../../record.js', '../../record.js'].map(recordEvents);
  if (needsPatcher) root.postinstall += ' && node patch.js';
  if (isProgramBuilt) tool.prepare += ' && cp source.js cli.js';
  return { root, app, tool };
}

export function isPatched(manager, form) {
  return form.hasScripts || appliesPatch(manager, form);
}

/**
 * The project's files, without a lockfile.
 * @param form has `hasScripts`, `isPatchedByScript`, and `isProgramBuilt` if a member's `bin` is not committed
 * @param plainVersion the version of the dependency `@made/plain`, which is the one that changes
 */
export function describeProject(manager, form, plainVersion) {
  const { fields, files } = chooseSettings(manager, form);
  const needsPatcher = !appliesPatch(manager, form);
  const scripts = chooseScripts(form, needsPatcher);
  const member = ['npm', 'yarn'].includes(manager.name) ? '1.0.0' : 'workspace:*';

  return {
    'package.json': {
      name: 'root',
      version: '1.0.0',
      private: true,
      workspaces: ['packages/*'],
      scripts: scripts.root,
      dependencies: {
        '@made/compiled': '1.0.0',
        '@made/early-plugin': '1.0.0',
        '@made/faulty': '1.0.0',
        '@made/later-plugin': '1.0.0',
        '@made/plain': plainVersion,
        app: member,
      },
      ...fields,
    },
    'packages/app/package.json': {
      name: 'app',
      version: '1.0.0',
      scripts: scripts.app,
      dependencies: { '@made/other': '1.0.0', tool: member },
    },
    'packages/tool/package.json': { name: 'tool', version: '1.0.0', bin: { tool: 'cli.js' }, scripts: scripts.tool },
    // As bytes it is not executable, so linking it has to change its mode.
    [`packages/tool/${form.isProgramBuilt ? 'source.js' : 'cli.js'}`]: Buffer.from(PROGRAM),
    '.npmrc': `@made:registry=${registry.url}\n`,
    'record.js': RECORDER,
    'variables.txt': VARIABLES.join(' '),
    ...(needsPatcher ? { 'patch.js': PATCHER } : { [PATCH_FILE]: PATCH }),
    ...files,
  };
}
