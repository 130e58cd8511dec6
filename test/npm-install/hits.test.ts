// What must be a hit, what must not, and what works after one.
import { existsSync } from 'node:fs';
import { afterEach, expect, test } from '@jest/globals';
import { describeWith, passed } from '../support/index.ts';
import { allReleasedBundles } from '../support/released.ts';
import { differences } from '../support/snapshot.ts';
import { ON_GITHUB } from '../support/stores.ts';
import { slowTest } from '../support/tiers.ts';
import { managers, quickOrAll } from './managers.ts';
import { project, registry, stateOf, storedKinds } from './projects.ts';

const releases = await allReleasedBundles();
const released = releases[0].folder;
const plain = { dependencies: { '@made/plain': '1.0.0' } };
const native = { dependencies: { '@made/native': '1.0.0' } };
const NO_RETRIES = { npm_config_fetch_retries: '0', pnpm_config_fetch_retries: '0', YARN_HTTP_RETRY: '0' };
const failOptional = (status) => (file) => (file.endsWith('here-1.0.0.tgz') ? status : undefined);

/** What pipelines run after the install. */
const NEXT_COMMANDS = {
  npm: 'npm ls --all && npm test && npm exec --no other && npm rebuild && npm prune --omit=dev',
  pnpm: 'pnpm --config.verify-deps-before-run=error test && pnpm ls -r && pnpm exec other && pnpm install --frozen-lockfile && pnpm prune --prod',
  'Yarn 1': 'yarn check --integrity && yarn test && yarn run other && yarn install --frozen-lockfile',
  'Yarn Berry': 'yarn test && yarn run other && yarn workspaces foreach -A exec true && yarn install --immutable',
  Bun: 'bun pm ls && bun run test && bun run other && bun install --frozen-lockfile',
};

afterEach(() => {
  registry.onRequest = undefined;
});

for (const name of quickOrAll('npm')) {
  const { tool, frozen } = managers[name];
  describeWith(tool)(name, () => {
    test('a new version, script or tool setting is a hit, and the next commands work as after an install', async () => {
      const manifest = { workspaces: ['lib'], dependencies: { '@made/other': '1.0.0' } };
      const member = { 'lib/package.json': { name: 'lib', version: '1.0.0', ...plain } };
      const { box, files, relock, install } = await project(name, manifest, member);
      passed(await install());
      // pnpm records a workspace's versions, and only an install renews that.
      await relock({
        version: name.startsWith('pnpm') ? '1.0.0' : '1.1.0',
        scripts: { test: 'other' },
        prettier: { semi: false },
      });
      const next = { run: NEXT_COMMANDS[name] ?? NEXT_COMMANDS.pnpm };
      expect(passed(await install({ after: [next] })).log).toContain('hit (tree)');
      const ours = stateOf(box);
      passed(await box.runSteps([{ run: frozen }, next], { files }));
      expect(differences(ours, stateOf(box))).toEqual([]);
    });

    test('an install that lost an optional package is not cached', async () => {
      const { box, install } = await project(name, native);
      // Yarn 1 and Bun would retry a 503 for long.
      registry.onRequest = failOptional(name.includes('npm') ? 503 : 404);
      const { outcome, log } = await install({ env: NO_RETRIES });
      // Some managers fail instead.
      if (outcome === 'success') expect(log).toMatch(/not the installed packages, because .*(@made\/here|optional)/);
      expect(storedKinds(box)).not.toContain('tree');

      registry.onRequest = undefined;
      passed(await install({ env: NO_RETRIES }));
      expect(storedKinds(box)).toContain('tree');
    });

    test.each(releases)('the entries of $commit are used', async ({ folder }) => {
      const { box, files, install } = await project(name, { dependencies: { '@made/other': '1.0.0' } }, {}, ON_GITHUB);
      passed(await install({ repositoryFolder: folder }));
      expect(passed(await install({ with: { cache: 'store' } })).log).toContain('hit (store)');
      expect(passed(await install()).log).toContain('hit (tree)');
      const ours = stateOf(box);
      passed(await box.runSteps([{ run: frozen }], { files }));
      expect(differences(ours, stateOf(box))).toEqual([]);
    });
  });
}

describeWith(managers.npm.tool)('npm', () => {
  slowTest("the first release's node_modules is passed over if it is incomplete", async () => {
    const { box, install } = await project('npm', native, {}, ON_GITHUB);
    registry.onRequest = failOptional(503);
    passed(await install({ repositoryFolder: released, env: NO_RETRIES }));
    registry.onRequest = undefined;
    expect(passed(await install({ env: NO_RETRIES })).log).toContain('left out @made/here');
    expect(existsSync(box.path('node_modules/@made/here'))).toBe(true);
  });

  test("the first release's node_modules is passed over if it holds a script's result", async () => {
    const { box, install } = await project(
      'npm',
      { ...plain, scripts: { prepare: 'echo x >> node_modules/runs' } },
      {},
      ON_GITHUB,
    );
    passed(await install({ repositoryFolder: released }));
    expect(passed(await install()).outputs['cache-result']).toBe('partial');
    expect(box.read('node_modules/runs')).toBe('x\n');
  });

  test("a dependency's script reads today's package.json", async () => {
    const { box, relock, install } = await project('npm', { dependencies: { '@made/reader': '1.0.0' } });
    passed(await install());
    await relock({ version: '2.0.0' });
    expect(passed(await install()).log).toContain('hit (tree)');
    expect(box.read('node_modules/@made/reader/version')).toBe('2.0.0');
  });

  slowTest("a version that only package.json has leaves npm's record as npm ci writes it", async () => {
    const { box, files, install } = await project('npm', plain);
    passed(await install());
    files['package.json'] = { ...JSON.parse(files['package.json']), version: '2.0.0' };
    expect(passed(await install()).log).toContain('hit (tree)');
    const ours = stateOf(box);
    passed(await box.runSteps([{ run: 'npm ci' }], { files }));
    expect(differences(ours, stateOf(box))).toEqual([]);
  });

  slowTest('a lockfile without URLs can move to a version that is newer than the cached metadata', async () => {
    const npmrc = { '.npmrc': `@made:registry=${registry.url}\nomit-lockfile-registry-resolved=true\n` };
    const { box, relock, install } = await project('npm', plain, npmrc);
    const options = { with: { cache: 'store' } };
    passed(await install(options));
    await registry.publish({ name: '@made/plain', version: '1.5.0' }, { 'index.js': 'new' });
    await relock({ dependencies: { '@made/plain': '1.5.0' } });
    expect(passed(await install(options)).outputs['cache-result']).toBe('partial');
    expect(box.read('node_modules/@made/plain/index.js')).toBe('new');
  });
});

for (const name of quickOrAll('pnpm 10').filter((one) => one.startsWith('pnpm'))) {
  describeWith(managers[name].tool)(name, () => {
    test('with a patch, the check before a script passes after a hit', async () => {
      const { install } = await project(
        name,
        { ...plain, scripts: { test: 'cat node_modules/@made/plain/added' } },
        {
          'pnpm-workspace.yaml': { verifyDepsBeforeRun: 'error', patchedDependencies: { '@made/plain': 'fix.diff' } },
          'fix.diff':
            'diff --git a/added b/added\nnew file mode 100644\n--- /dev/null\n+++ b/added\n@@ -0,0 +1 @@\n+is patched\n',
        },
      );
      passed(await install());
      expect(passed(await install({ after: [{ run: 'pnpm test' }] })).log).toMatch(/Cache: hit.*is patched/s);
    });

    test("the last release's entry is used if pnpm has blocked the script of an unknown dependency", async () => {
      const settings = { 'pnpm-workspace.yaml': { strictDepBuilds: false } };
      const { install } = await project(name, { dependencies: { '@made/intruder': '1.0.0' } }, settings, ON_GITHUB);
      passed(await install({ repositoryFolder: releases.at(-1).folder }));
      expect(passed(await install()).log).toContain('hit (tree)');
    });

    test("a workspace's new version passes the check before a script", async () => {
      const settings = { 'pnpm-workspace.yaml': { verifyDepsBeforeRun: 'error' } };
      const { relock, install } = await project(name, { ...plain, scripts: { test: 'true' } }, settings);
      passed(await install());
      await relock({ version: '2.0.0' });
      expect(passed(await install({ after: [{ run: 'pnpm test' }] })).log).toContain("one: the workspace's versions.");
    });

    test("a change to a member's own lockfile is no hit", async () => {
      const { box, files, relock, install } = await project(
        name,
        {},
        {
          'pnpm-workspace.yaml': { packages: ['lib'], sharedWorkspaceLockfile: false },
          'lib/package.json': { name: 'lib', ...plain },
        },
      );
      const allowAny = (text) =>
        text.replace('specifier: 1.0.0', "specifier: '*'").replace('specifier: 2.0.0', "specifier: '*'");
      const withRange = () => ({
        files: {
          'lib/package.json': { name: 'lib', dependencies: { '@made/plain': '*' } },
          'lib/pnpm-lock.yaml': allowAny(files['lib/pnpm-lock.yaml']),
        },
      });
      passed(await install(withRange()));
      files['lib/package.json'] = { name: 'lib', dependencies: { '@made/plain': '2.0.0' } };
      await relock();
      expect(passed(await install(withRange())).log).toContain('Changed since the nearest one: the lockfile.');
      expect(box.read('lib/node_modules/@made/plain/index.js')).toBe('module.exports = 2');
    });
  });
}
