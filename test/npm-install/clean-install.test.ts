import { expect, test } from '@jest/globals';
import { describeWith, messages, passed } from '../support/index.ts';
import { differences } from '../support/snapshot.ts';
import { testIf } from '../support/tiers.ts';
import { managers } from './managers.ts';
import { project, registry, stateOf, storedKinds } from './projects.ts';

const EVENTS = ['preinstall', 'install', 'postinstall', 'prepublish', 'preprepare', 'prepare', 'postprepare'];
const scripts = (up, events = EVENTS) =>
  Object.fromEntries(events.map((event) => [event, `sh ${up}record.sh ${event}`]));
const recorder = {
  'record.sh': 'echo "$1 $(cat "$(dirname "$0")/source")" >> events',
  source: 'first',
};

/** Installs cold, then from the cache after a source change, and compares that with the manager's own install. */
async function expectHitToEqualCleanInstall({ box, files, install }, command, options = {}) {
  expect(passed(await install(options)).outputs['cache-result']).toBe('miss');

  const hit = passed(await install({ ...options, files: { source: 'second' } }));
  expect([hit.outputs['cache-result'], hit.log]).toEqual(['hit', expect.stringContaining('hit (tree)')]);
  expect([registry.requests, hit.annotations]).toEqual([[], []]);
  const restored = stateOf(box);

  passed(await box.runSteps([{ run: command }], { files: { ...files, source: 'second' } }));
  expect(differences(restored, stateOf(box))).toEqual([]);
  return restored;
}

for (const [name, { tool, frozen }] of Object.entries(managers)) {
  describeWith(tool)(name, () => {
    test('after a hit, a workspace with scripts everywhere equals a clean install', async () => {
      const sibling = name.startsWith('npm') || name === 'Yarn 1' ? '1.0.0' : 'workspace:*';
      const workspace = await project(
        name,
        {
          workspaces: ['packages/*'],
          scripts: scripts('', name === 'Yarn 1' ? ['preinstall', 'postinstall', 'prepublish', 'prepare'] : EVENTS),
          dependencies: { '@made/downloader': '1.0.0', '@made/plain': '1.0.0', '@made/other': '1.0.0' },
          devDependencies: { debug: '4.3.4' },
        },
        {
          ...recorder,
          'packages/app/package.json': {
            name: 'app',
            version: '1.0.0',
            scripts: scripts('../../'),
            dependencies: { lib: sibling, '@made/plain': '2.0.0' },
          },
          'packages/lib/package.json': {
            name: 'lib',
            version: '1.0.0',
            bin: { tool: 'cli.js' },
            scripts: scripts('../../'),
          },
          'packages/lib/cli.js': Buffer.from('#!/usr/bin/env node\n'),
        },
      );
      const restored = await expectHitToEqualCleanInstall(workspace, frozen);
      expect(Object.keys(restored)).toEqual(
        expect.arrayContaining(['events', 'packages/app/events', '~/Browser/1/browser']),
      );
      expect(storedKinds(workspace.box)).toEqual(['store', 'tree']);
    });

    testIf(name === 'npm')(
      'a changed lockfile starts from the nearest tree and says what changed; a stale one is refused',
      async () => {
        const dependencies = { '@made/plain': '1.0.0', '@made/downloader': '1.0.0' };
        const { box, files, relock, install } = await project(name, { dependencies });
        passed(await install());

        const changed = { dependencies: { ...dependencies, '@made/plain': '2.0.0' } };
        const stale = await install({
          files: { 'package.json': { ...JSON.parse(files['package.json']), ...changed } },
        });
        expect(messages(stale, 'error')).toEqual([
          expect.stringMatching(/does not match package\.json.*commit the lockfile/),
        ]);

        await relock(changed);
        const { outputs, log } = passed(await install());
        expect(outputs).toMatchObject({ 'cache-result': 'partial', 'cache-hit': 'false' });
        expect(log).not.toContain('::group::');
        expect(log).toMatch(/Updating the restored(?!.*Doing a clean install)/s);
        expect(log).toContain('Changed since the nearest one: the lockfile, package.json.');
        expect(registry.requests.filter((file) => file.endsWith('.tgz'))).toEqual(['@made/plain/-/plain-2.0.0.tgz']);
        expect(box.read('node_modules/@made/plain/index.js')).toBe('module.exports = 2');
        expect(box.read(box.folders.home, '.cache/Browser/1/browser')).toBe('binary');
      },
    );
  });
}

describeWith(managers.npm.tool)('npm with scripts only at the root', () => {
  const manifest = {
    scripts: scripts(''),
    dependencies: { '@made/plain': '1.0.0' },
    devDependencies: { esbuild: '0.25.0' },
  };

  test.each([
    ['npm ci', {}],
    ['npm ci --omit dev', {}],
    ['npm ci', { '.npmrc': `@made:registry=${registry.url}\nignore-scripts=true\n` }],
  ])('after a hit, the workspace equals what "%s" gives (case %#)', async (command, files) => {
    const options = { with: { 'install-command': command } };
    await expectHitToEqualCleanInstall(await project('npm', manifest, { ...recorder, ...files }), command, options);
  });
});

describeWith(managers['Yarn 1'].tool)('Yarn 1', () => {
  test("a member's dependency that the lockfile lacks is refused, although Yarn would let it pass", async () => {
    const member = (version) => ({
      'lib/package.json': { name: 'lib', version: '1.0.0', dependencies: { '@made/plain': version } },
    });
    const { install } = await project('Yarn 1', { workspaces: ['lib'] }, member('1.0.0'));
    expect(messages(await install({ files: member('2.0.0') }), 'error')).toEqual([
      expect.stringContaining('it lacks @made/plain@2.0.0'),
    ]);
  });
});
