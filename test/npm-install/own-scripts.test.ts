// The cache holds the dependencies as they are before the project's own scripts run.
import { expect, test } from '@jest/globals';
import { describeWith, passed } from '../support/index.ts';
import { differences } from '../support/snapshot.ts';
import { slowTest } from '../support/tiers.ts';
import { managers, quickOrAll } from './managers.ts';
import { project, registry, stateOf } from './projects.ts';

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
    expect(await run({})).toContain('writes .git/hooks/pre-commit');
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
});

for (const name of quickOrAll('pnpm 10').filter((one) => one.startsWith('pnpm'))) {
  describeWith(managers[name].tool)(name, () => {
    test("a script beside a package that replaces its executable, as tsx's esbuild does", async () => {
      const manifest = { devDependencies: { tsx: '4.20.3' }, scripts: { prepare: 'echo hello' } };
      const { box, files, relock, install } = await project(name, manifest);
      passed(await box.runSteps([{ run: managers[name].frozen }], { files }));
      const clean = stateOf(box);
      for (const said of ['miss (tree)', 'hit (tree)']) {
        expect(passed(await install()).log).toContain(said);
        expect(differences(stateOf(box), clean)).toEqual([]);
      }

      await relock({ devDependencies: { tsx: '4.20.4' } });
      expect(passed(await install()).log).toMatch(/Updating the restored(?!.*Doing a clean install)/s);
      const updated = stateOf(box);
      passed(await box.runSteps([{ run: managers[name].frozen }], { files }));
      expect(differences(updated, stateOf(box))).toEqual([]);
    });
  });
}
