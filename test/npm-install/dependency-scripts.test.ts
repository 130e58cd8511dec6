// A dependency's install script may read or write anything, unless it is on the list or the workflow names it.
import { expect, test } from '@jest/globals';
import { describeWith, passed } from '../support/index.ts';
import { managers } from './managers.ts';
import { expectPlainResult, project, registry, storedKinds } from './projects.ts';

const dependencies = { '@made/generator': '1.0.0', '@made/downloader': '1.0.0', '@made/intruder': '1.0.0' };
const schema = (text) => ({ 'prisma/schema.txt': text });

for (const [name, { tool }] of Object.entries(managers)) {
  describeWith(tool)(name, () => {
    test("scripts that read the project's files, and write to it and to the home, give today's result", async () => {
      const workspace = await project(name, { dependencies }, schema('one'));
      passed(await workspace.install());
      await expectPlainResult(workspace, [[/npm/.test(name) ? 'hit (tree)' : 'hit (store)', schema('two')]]);
      expect(workspace.box.read('node_modules/@made/generator/client')).toBe('two');
    });
  });
}

describeWith(managers['Yarn Berry'].tool, managers.Bun.tool)('a script that the manager blocks', () => {
  test.each([
    ['Yarn Berry', { YARN_ENABLE_SCRIPTS: 'false' }],
    ['Bun', {}],
  ])('does not keep the node_modules of %s out of the cache', async (name, env) => {
    const workspace = await project(name, { dependencies, trustedDependencies: ['esbuild'] });
    passed(await workspace.install({ env }));
    await expectPlainResult(workspace, ['hit (tree)'], { env });
  });
});

describeWith(managers['pnpm 10'].tool)('pnpm', () => {
  const withSettings = (settings, name = '@made/generator') =>
    project(
      'pnpm 10',
      { dependencies: { [name]: '1.0.0' } },
      { ...schema('one'), 'pnpm-workspace.yaml': { ...settings, dangerouslyAllowAllBuilds: true } },
    );

  test("a restored store does not have a script's result", async () => {
    const workspace = await withSettings({ sideEffectsCache: true });
    await expectPlainResult(workspace, ['miss (store)', ['hit (store)', schema('two')]], { with: { cache: 'store' } });
  });

  test('with the hoisted linker, a script runs inside the install', async () => {
    await expectPlainResult(await withSettings({ nodeLinker: 'hoisted' }), ['can only run inside the install']);
  });

  test('with the shell emulator, a script that only that shell may understand is left to it', async () => {
    const workspace = await withSettings({ shellEmulator: true }, '@made/globber');
    await expectPlainResult(workspace, ["may need pnpm's shell emulator"]);
  });
});

describeWith(managers.npm.tool)('npm', () => {
  test('takes the result of a package that the workflow names from the cache', async () => {
    const { box, install } = await project('npm', { dependencies: { '@made/generator': '1.0.0' } });
    const options = { with: { 'cache-scripts-of': 'another, @made/generator' } };
    passed(await install({ ...options, files: schema('one') }));
    passed(await install({ ...options, files: schema('two') }));
    expect(box.read('node_modules/@made/generator/client')).toBe('one');
  });

  test.each([
    ['an optional package whose script fails', { optionalDependencies: { '@made/failing': '1.0.0' } }],
    ['a script that makes its own program', { dependencies: { '@made/fetcher': '1.0.0' } }],
  ])('is left to decide about %s, and is not tried again', async (_, manifest) => {
    const workspace = await project('npm', { ...manifest, scripts: { prepare: 'echo once >> runs' } });
    await expectPlainResult(workspace, ['not the installed packages', /^(?!.*script of @made\S+: ).*hit \(store/s]);
  });

  test('fails when the script of a needed package does', async () => {
    const { install } = await project('npm', { dependencies: { '@made/failing': '1.0.0' } });
    expect([(await install()).outcome, (await install()).outcome]).toEqual(['failure', 'failure']);
  });

  test("keeps Cypress's download in an entry of its own, without which the script fetches it again", async () => {
    const { box, install } = await project(
      'npm',
      { dependencies: { cypress: '1.0.0' } },
      {},
      { registryUrl: registry.url },
    );
    const fetches = async () => {
      const { log } = passed(await install());
      expect(box.read(box.folders.home, '.cache/Cypress/app')).toBe('app\n');
      return /^fetching/m.test(log);
    };
    expect([await fetches(), await fetches(), storedKinds(box)]).toEqual([true, false, ['store', 'tree']]);
    const { cache } = box.services;
    cache.delete(cache.entries().find(({ key }) => key.includes('-store-')));
    expect(await fetches()).toBe(true);
  });
});
