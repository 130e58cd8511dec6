import { realpathSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { fc } from '../../../../test/support/index.ts';
import { workspaceWith } from '../../../../test/support/readers.ts';
import { chooseStage } from './hook.ts';
import { findForeignVariable, recordScripts, sealScripts, unsealScripts } from './recording.ts';

const installed = (name, scripts, fields) => ({
  [`app/node_modules/${name}/package.json`]: { name, scripts, ...fields },
});
const FILES = {
  ...installed('esbuild', { postinstall: 'node install.js' }),
  ...installed('addon', { install: 'prebuild-install || node-gyp rebuild' }),
  ...installed('prepared', { preinstall: 'node generate.js', install: 'node-gyp rebuild' }),
  ...installed('above', { install: 'node-gyp rebuild' }, { dependencies: { prepared: '*' } }),
  ...installed('named', { postinstall: 'anything' }),
  ...installed('sharp', { postinstall: 'anything' }, { name: 'aliased' }),
  'clone/package.json': { name: 'from-git' },
  'clone/node_modules/tool/package.json': { name: 'tool' },
};

test.each([
  ['app', 'preinstall', 'own'],
  ['app/lib', 'prepare', 'own'],
  ['app/node_modules/esbuild', 'postinstall', 'cached'],
  ['app/node_modules/addon', 'install', 'cached'],
  ['app/node_modules/named', 'postinstall', 'cached'],
  ['app/node_modules/prepared', 'install', 'dependency'],
  ['app/node_modules/above', 'install', 'dependency'],
  ['app/node_modules/sharp', 'postinstall', 'dependency'],
  ['clone', 'prepare', 'outside'],
  ['clone/node_modules/tool', 'postinstall', 'cached'],
])('in %s, a %s script is of the stage "%s"', (folder, event, stage) => {
  const root = realpathSync(workspaceWith(FILES));
  const plan = { owners: [path.join(root, 'app'), path.join(root, 'app/lib')], named: ['named'] };
  expect(chooseStage(plan, path.join(root, folder), event)).toBe(stage);
});

test("the root's preinstall is early while nothing is installed", () => {
  const root = workspaceWith({ 'node_modules/.tmp/file': '' });
  const stages = ['preinstall', 'postinstall'].map((event) => chooseStage({ owners: [root] }, root, event));
  expect(stages).toEqual(['early', 'own']);
});

test('a recording has what the manager changed, and nothing else of the job', () => {
  const job = { PATH: '/usr/bin', TOKEN: 'secret', npm_config_gone: 'x', PWD: '/' };
  const env = { PATH: '/app/.bin:/usr/bin', TOKEN: 'secret', npm_package_name: 'app', PWD: '/app' };
  const [script] = recordScripts([{ env, start: 0, end: 1 }], job);
  expect([script.env, script.pathPrefix]).toEqual([{ npm_config_gone: null, npm_package_name: 'app' }, '/app/.bin:']);
});

test.each([
  [{ PATH: '/.bin:/usr/bin', npm_command: 'ci', PNPM_SCRIPT_SRC_DIR: '/' }, undefined],
  [{ PATH: '/usr/bin', DATABASE_URL: 'from a wrapper' }, 'DATABASE_URL'],
  [{ PATH: '/elsewhere' }, 'PATH'],
])('of %j, the variable that cannot be recorded is %s', (env, name) => {
  expect(findForeignVariable(recordScripts([{ env }], { PATH: '/usr/bin' }))).toBe(name);
});

test('scripts run together only if the manager had waited for none of them', () => {
  const call = fc.record({ start: fc.nat(20), length: fc.integer({ min: 1, max: 8 }) });
  fc.assert(
    fc.property(fc.array(call), (spans) => {
      const calls = spans.map(({ start, length }) => ({ env: {}, start, end: start + length }));
      calls.sort((a, b) => a.start - b.start);
      let batch = [];
      for (const [index, { isConcurrent }] of recordScripts(calls, {}).entries()) {
        expect(isConcurrent).toBe(batch.length > 0 && batch.every(({ end }) => end > calls[index].start));
        batch = [...(isConcurrent ? batch : []), calls[index]];
      }
    }),
  );
});

test('only the same settings open a sealed recording', () => {
  const scripts = [{ env: { npm_config_key: 'secret' } }];
  const sealed = sealScripts(scripts, ['key=secret']);
  expect(unsealScripts(sealed, ['key=secret'])).toEqual(scripts);
  expect(() => unsealScripts(sealed, ['key=guess'])).toThrow('unable to authenticate');
});
