import { afterEach, beforeEach, expect, test } from '@jest/globals';
import { workspaceWith } from '../../../../test/support/readers.ts';
import { readProject } from '../project.ts';
import { openSession } from '../session.ts';
import { findSources } from '../sources.ts';
import { findObstacle } from './obstacles.ts';

const LOCKFILES = {
  npm: { 'package-lock.json': '{}' },
  pnpm: { 'pnpm-lock.yaml': "lockfileVersion: '9.0'" },
  yarn: { 'yarn.lock': '# yarn lockfile v1' },
  bun: { 'bun.lock': '{}' },
};
const isSetting = (name) => /^(p?npm_config|yarn|bun_config)_/i.test(name);
const ownEnv = process.env;

beforeEach(() => {
  process.env = Object.fromEntries(Object.entries(ownEnv).filter(([name]) => !isSetting(name)));
});
afterEach(() => {
  process.env = ownEnv;
});

async function obstacle(id, files, env) {
  const [name, version] = id.split('@');
  const settings = { useLockFile: true, 'package-manager': name };
  const project = await readProject(workspaceWith({ 'package.json': {}, ...LOCKFILES[name], ...files }), settings);
  Object.assign(process.env, env);
  const command = [name, ...project.manager.frozenArgs];
  const sources = findSources(project, command);
  // The machine's own settings are not the subject.
  sources.settingsFiles = sources.settingsFiles.filter((file) => file.startsWith(project.directory));
  const session = { ...openSession(project, version, command, sources), hasScriptShell: name.endsWith('npm') };
  return findObstacle({ project, settings, sources, session });
}

const withProgram = (root, scripts) => ({
  'package.json': { workspaces: ['*'], ...root },
  'pnpm-workspace.yaml': 'packages: ["*"]',
  'cli/package.json': { name: 'cli', bin: 'dist/cli.js', scripts },
});
const husky = { scripts: { prepare: 'husky' } };

test.each([
  ['npm@13.0.0', {}, 'not been tested with npm 13'],
  ['pnpm@13.0.0-alpha.1', {}, 'not been tested with pnpm 13'],
  ['npm@11.0.0', { '.npmrc': 'script-shell=bash' }, '"script-shell" in'],
  ['npm@11.0.0', { '.npmrc': 'a+secret+alone' }, 'a line in'],
  ['npm@11.0.0', {}, 'the variable NPM_CONFIG_INSTALL_LINKS', { NPM_CONFIG_INSTALL_LINKS: 'true' }],
  ['pnpm@10.0.0', { '.pnpmfile.cjs': '' }, '.pnpmfile.cjs does'],
  ['pnpm@10.0.0', { 'pnpm-workspace.yaml': 'configDependencies: {}' }, '"configDependencies" in'],
  ['pnpm@10.0.0', { 'package.json': { pnpm: { executionEnv: {} } } }, '"pnpm.executionEnv"'],
  ['pnpm@10.0.0', { '.npmrc': 'shell-emulator=true', 'package.json': { scripts: { prepare: 'rm **/a' } } }, 'emulator'],
  ['yarn@1.22.0', { '.yarnrc': 'yarn-offline-mirror-pruning true' }, '"yarn-offline-mirror-pruning" in'],
  ['yarn@1.22.0', { 'package.json': husky }, 'a prepare script, which yarn here runs only inside'],
  ['bun@1.2.0', { 'binding.gyp': '' }, 'install script, which bun'],
  ['bun@1.2.0', { 'bunfig.toml': '[install.security]\nscanner = "x"' }, '"security" in'],
  ['bun@1.2.0', { 'bunfig.toml': '[install' }, 'the content of'],
  ['npm@11.0.0', withProgram({}, { prepare: 'tsc' }), 'may build cli'],
  ['pnpm@10.0.0', { ...withProgram(husky), 'app/package.json': { dependencies: { cli: '*' } } }, 'may build cli'],
])('%s with %j gets only its downloads cached', async (id, files, reason, env = {}) => {
  expect(await obstacle(id, files, env)).toContain(reason);
});

test.each([
  ['npm@11.0.0', { '.npmrc': 'save-exact=true\n@a:registry=https://a\nsass_binary_site=x', '.yarnrc': 'odd 1' }],
  ['npm@11.0.0', withProgram(husky)],
  ['pnpm@10.0.0', withProgram({ ...husky, dependencies: { cli: '*' } })],
  ['pnpm@12.0.0', { 'pnpm-workspace.yaml': 'shamefullyHoist: true\nshellEmulator: true', 'package.json': husky }],
])('%s with %j gets its node_modules cached', async (id, files) => {
  expect(await obstacle(id, files, { YARN_ODD: '1' })).toBeUndefined();
});
