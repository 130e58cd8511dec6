import { expect, test } from '@jest/globals';
import { describeWith, messages, passed } from '../support/index.ts';
import { managers } from './managers.ts';
import { expectPlainResult, project, registry } from './projects.ts';

const EVENTS = ['preinstall', 'install', 'postinstall', 'prepublish', 'preprepare', 'prepare', 'postprepare'];
const scripts = (up, events = EVENTS) =>
  Object.fromEntries(events.map((event) => [event, `sh ${up}record.sh ${event}`]));
const recorder = {
  'record.sh': 'echo "$1 $(cat "$(dirname "$0")/source") $npm_command $npm_package_version $INIT_CWD" >> events',
  source: 'first',
};
const SECOND = { source: 'second' };

for (const [name, { tool }] of Object.entries(managers)) {
  describeWith(tool)(name, () => {
    test('a workspace with scripts everywhere equals a clean install', async () => {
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
      const kind = /npm/.test(name) ? 'tree' : 'store';
      await expectPlainResult(workspace, [`miss (${kind})`, [`hit (${kind})`, SECOND]]);
      expect(registry.requests.filter((file) => file.endsWith('.tgz'))).toEqual([]);
      expect(workspace.box.read('packages/app/events')).toContain('postinstall second');
    });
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
    const workspace = await project('npm', manifest, { ...recorder, ...files });
    await expectPlainResult(workspace, ['miss (tree)', ['hit (tree)', SECOND]], options);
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

describeWith(managers.npm.tool)('npm', () => {
  test('a changed lockfile starts from the nearest tree and says what changed; a stale one is refused', async () => {
    const dependencies = { '@made/plain': '1.0.0', '@made/downloader': '1.0.0' };
    const { box, files, relock, install } = await project('npm', { dependencies });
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
  });
});
