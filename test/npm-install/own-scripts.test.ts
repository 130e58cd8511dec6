// The cache holds the dependencies as they are before the project's own scripts run.
import { expect, test } from '@jest/globals';
import { describeWith, passed } from '../support/index.ts';
import { slowTest } from '../support/tiers.ts';
import { managers } from './managers.ts';
import { expectPlainResult, project, registry } from './projects.ts';

const plain = { dependencies: { '@made/plain': '1.0.0' } };

describeWith(managers.npm.tool)('npm', () => {
  test('a hit has the edit of the current script, and the output of an incremental build', async () => {
    const fix = (text) => ({
      'fix.js': `require('fs').appendFileSync('node_modules/@made/plain/index.js', '${text}')`,
    });
    // Like tsc, it writes nothing when its build info says that all is done.
    const prepare = 'test -d node_modules/.cache || (mkdir node_modules/.cache && echo built > dist)';
    const { box, install } = await project('npm', { ...plain, scripts: { postinstall: 'node fix.js', prepare } });
    passed(await install({ files: fix(' // old') }));
    expect(passed(await install({ files: fix(' // new') })).log).toContain('hit (tree)');
    expect({ edited: box.read('node_modules/@made/plain/index.js'), dist: box.read('dist') }).toEqual({
      edited: 'module.exports = 1 // new',
      dist: 'built\n',
    });
  });

  test('a script that fails fails the step on every path, and package.json stays as it was', async () => {
    const { box, files, install } = await project('npm', { ...plain, scripts: { prepare: 'exit 3' } });
    for (const said of ['Saved the installed packages', 'Restored the installed packages']) {
      expect(await install()).toMatchObject({ outcome: 'failure', log: expect.stringContaining(said) });
      expect(box.read('package.json')).toBe(files['package.json']);
    }
  });

  slowTest("simple-git-hooks' hooks are there after every install, whether or not a script calls it", async () => {
    const manifest = {
      devDependencies: { 'simple-git-hooks': '2.13.1' },
      'simple-git-hooks': { 'pre-commit': 'lint' },
      allowScripts: { 'simple-git-hooks': true },
    };
    const { box, install } = await project('npm', manifest);
    const run = async (scripts) => {
      const files = { 'package.json': { name: 'root', version: '1.0.0', ...manifest, scripts } };
      const { log } = passed(await install({ files, before: [{ run: 'git init --quiet' }] }));
      expect(box.read('.git/hooks/pre-commit')).toContain('lint');
      return log;
    };
    await run({ prepare: 'simple-git-hooks' });
    expect(await run({ prepare: 'simple-git-hooks' })).toContain('hit (tree)');
    await run({});
    expect(await run({})).toContain('hit (tree)');
  });

  slowTest('a project that a script installs is not downloaded again', async () => {
    const client = await project('npm', { dependencies: { '@made/plain': '2.0.0' } });
    const files = Object.fromEntries(Object.entries(client.files).map(([name, text]) => [`client/${name}`, text]));
    const { box, install } = await project('npm', { ...plain, scripts: { postinstall: 'npm ci --prefix client' } });
    passed(await install({ files }));
    expect(passed(await install({ files })).log).toContain('hit (tree)');
    expect(registry.requests.filter((file) => file.endsWith('.tgz'))).toEqual([]);
    expect(box.read('client/node_modules/@made/plain/index.js')).toBe('module.exports = 2');
  });

  test('package.json is untouched while the install runs, so a step that is killed leaves nothing behind', async () => {
    const { box, files, install } = await project('npm', { ...plain, scripts: { postinstall: 'true' } });
    const seen = new Set();
    registry.onRequest = () => void seen.add(box.read('package.json'));
    passed(await install().finally(() => (registry.onRequest = undefined)));
    expect([...seen]).toEqual([files['package.json']]);
  });

  test('a script gets the version of today, and runs after an update too', async () => {
    const workspace = await project('npm', {
      ...plain,
      scripts: { prepare: 'echo $npm_package_version $npm_command > out' },
    });
    passed(await workspace.install());
    await workspace.relock({ version: '2.0.0' });
    await expectPlainResult(workspace, ['hit (tree)']);
    await workspace.relock({ version: '3.0.0', dependencies: { '@made/plain': '2.0.0' } });
    await expectPlainResult(workspace, [/Updating the restored(?!.*Doing a clean install)/s]);
  });

  test.each([
    ['builds', {}, 'may build lib/cli.js'],
    ['writes anew', { 'lib/cli.js': 'old' }, 'hit (tree)'],
  ])("a member's program that its script %s is linked and executable", async (_, files, said) => {
    const prepare = `rm -f cli.js; echo '#!/bin/sh' > cli.js`;
    const member = { name: 'lib', version: '1.0.0', bin: { tool: 'cli.js' }, scripts: { prepare } };
    const manifest = { workspaces: ['lib'], scripts: { prepare: 'tool' } };
    const workspace = await project('npm', manifest, { ...files, 'lib/package.json': member });
    await expectPlainResult(workspace, ['Cache: miss', said]);
  });
});

describeWith(managers['pnpm 10'].tool)('pnpm 10', () => {
  const twoVersions = { dependencies: { '@made/first': '1.0.0', '@made/second': '1.0.0' } };

  test.each([
    ['a prepare script', { scripts: { prepare: 'true' } }],
    ['a patch', { pnpm: { patchedDependencies: { '@made/first': 'fix.diff' } } }],
  ])('hoists the same of two versions as the plain install, with %s', async (_, fields) => {
    const patch =
      'diff --git a/added b/added\nnew file mode 100644\n--- /dev/null\n+++ b/added\n@@ -0,0 +1 @@\n+patched\n';
    const workspace = await project('pnpm 10', { ...twoVersions, ...fields }, { 'fix.diff': patch });
    await expectPlainResult(workspace, [
      'Cache: miss',
      fields.scripts ? /^(?!.*Running pnpm).*hit \(tree/s : 'Cache: hit',
    ]);
  });

  test("a script beside a package that replaces its executable, as tsx's esbuild does", async () => {
    const workspace = await project('pnpm 10', { devDependencies: { tsx: '4.20.3' }, scripts: { prepare: 'true' } });
    await expectPlainResult(workspace, ['miss (tree)', /^(?!.*script of esbuild).*hit \(tree/s]);
  });
});

describeWith(
  managers.npm.tool,
  managers['pnpm 10'].tool,
  managers['pnpm 12'].tool,
)('the variables of a script', () => {
  test.each([
    ['npm', {}],
    ['pnpm 10', {}],
    ['pnpm 10', { shellEmulator: true }],
    ['pnpm 12', { shellEmulator: true }],
  ])('are those of a plain install, with %s and %j', async (name, settings) => {
    // As `svelte-kit sync` does. The runner sets some for each step, and each shell some of its own.
    const files = {
      'list.sh': `env | grep -vE '^(GITHUB_|RUNNER_|SHLVL=|_=|PWD=)' | sort > variables`,
      'pnpm-workspace.yaml': settings,
    };
    const workspace = await project(name, { ...plain, scripts: { prepare: 'sh list.sh' } }, files);
    await expectPlainResult(workspace, ['miss (tree)', 'hit (tree)']);
    if (name !== 'pnpm 10') await expectPlainResult(workspace, ['(store)'], { with: { cache: 'store' } });
  });
});

describeWith(managers['pnpm 12'].tool)('a node_modules whose scripts did not finish', () => {
  const action = { uses: '$/actions/npm-install' };
  const tolerated = { ...action, 'continue-on-error': true };

  test('is not believed by the next run, after a step that was killed', async () => {
    // The script's parent is the action.
    const files = { 'stop.sh': 'test -f stopped || { touch stopped; kill -9 $1; exit 1; }' };
    const manifest = { ...plain, scripts: { postinstall: 'sh stop.sh $PPID && touch ran' } };
    const workspace = await project('pnpm 12', manifest, files);
    const { log, steps } = passed(await workspace.box.runSteps([tolerated, action], { files: workspace.files }));
    expect([steps[0].outcome, log]).toEqual([
      'failure',
      expect.stringContaining('whose install scripts did not finish'),
    ]);
    expect(workspace.box.read('ran')).toBe('');
  });

  test('is not believed by pnpm, after a script that failed', async () => {
    const { box, files, frozen } = await project('pnpm 12', { ...plain, scripts: { postinstall: 'exit 3' } });
    expect((await box.runSteps([tolerated, { run: frozen }], { files })).outcome).toBe('failure');
  });
});

describeWith(managers['pnpm 12'].tool)('a script that runs before the install', () => {
  const manifest = { ...plain, scripts: { preinstall: 'sh early.sh' } };
  const note = 'mkdir -p ~/.cache/Browser; ls node_modules/@made >> ~/.cache/Browser/log 2>&1; true';

  test('runs once and first, also when it makes the entry unfit', async () => {
    const workspace = await project('pnpm 12', manifest, { 'early.sh': note });
    const changesSettings = { 'early.sh': `${note}; echo "nodeLinker: hoisted" >> ~/.npmrc` };
    await expectPlainResult(workspace, [
      'miss (tree)',
      'hit (tree)',
      ['has changed what the install', changesSettings],
    ]);
  });
});
