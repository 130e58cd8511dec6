// Projects on which a restored environment could differ from a clean install.
import { hash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { describeWith, passed, root, sandbox } from '../support/index.ts';
import { allReleasedBundles } from '../support/released.ts';
import { differences, snapshot } from '../support/snapshot.ts';
import { ON_GITHUB } from '../support/stores.ts';
import { slowTest } from '../support/tiers.ts';
import { launchers, python } from './managers.ts';
import { locked, pyproject, realWheels, serveIndex, wheel } from './support.ts';

const backends = await realWheels(['setuptools==80.9.0', 'wheel==0.45.1', 'hatchling==1.27.0', 'editables==0.5']);
const [released, secondRelease] = (await allReleasedBundles()).map(({ folder }) => folder);
const WHEELS = { ...backends, ...wheel('a'), ...wheel('a', { version: '2.0.0' }), ...wheel('b') };
const FREEZE = { run: 'uv pip freeze --quiet --exclude-editable --exclude pip --exclude setuptools > "$HOME/frozen"' };

async function start(index, manager = 'uv', sandboxOptions = {}) {
  const box = await sandbox({ defaults: { path: [launchers.uv, python], env: index.env }, ...sandboxOptions });
  const install = async (files, inputs, options) => {
    const given = { files, with: { 'package-manager': manager, ...inputs }, after: [FREEZE], ...options };
    const job = passed(await box.runAction('actions/pip-install', given));
    return { ...job, cache: /Cache: (.*)\./.exec(job.log)[1], frozen: box.read(box.folders.home, 'frozen').trim() };
  };
  return { box, install };
}

describeWith(backends, launchers.uv)('a second run equals a clean install', () => {
  test('after an edit of a file that an unknown option names', async () => {
    using index = await serveIndex(WHEELS);
    const { install } = await start(index);
    const run = (pin) => install({ 'requirements.txt': 'a==1.0.0', 'o.txt': pin }, { args: '--override o.txt' });
    expect((await run('a==1.0.0')).log).toContain('because the option --override is not known');
    expect(await run('a==2.0.0')).toMatchObject({ cache: 'hit (store)', frozen: 'a==2.0.0' });
  });

  slowTest('with packages that go outside the environment', async () => {
    using index = await serveIndex(WHEELS);
    const { box, install } = await start(index);
    for (const cache of ['miss (store)', 'hit (store)']) {
      expect(await install({ 'requirements.txt': 'a==1.0.0' }, { args: '--target package' })).toMatchObject({ cache });
      expect(existsSync(box.path('package/a.py'))).toBe(true);
    }
  });

  test.each(['auto', 'store'])(
    'with a build hook and cache-keys that a checkout does not change, on %s',
    async (cache) => {
      using index = await serveIndex(WHEELS);
      const { box, install } = await start(index);
      const settings = `[build-system]\nrequires = ["hatchling"]\nbuild-backend = "hatchling.build"
[tool.hatch.build.hooks.version]\npath = "app/_version.py"\n[tool.uv]\ncache-keys = [{ env = "NEVER_SET" }]`;
      const project = (dependency) => ({
        'pyproject.toml': pyproject(`dependencies = ["${dependency}"]\n${settings}`),
        'app/__init__.py': '',
      });
      const first = await locked(box, project('a'), 'uv lock', 'uv.lock');
      const changed = await locked(box, project('b'), 'uv lock', 'uv.lock');
      for (const [files, result] of [
        [first, 'miss'],
        [first, 'hit'],
        [changed, cache === 'store' ? 'partial' : 'miss'],
      ]) {
        expect((await install(files, { cache })).outputs['cache-result']).toBe(result);
        expect(box.read('app/_version.py')).toContain("'1.0'");
      }
    },
  );

  test('when a setup.py follows hashed requirements, whose versions stay', async () => {
    using index = await serveIndex(WHEELS);
    const { install } = await start(index);
    const files = {
      'requirements.txt': `a==1.0.0 --hash=sha256:${hash('sha256', WHEELS['a-1.0.0-py3-none-any.whl'])}`,
      'setup.py': 'import setuptools\nsetuptools.setup(name="app", py_modules=[], install_requires=["a"])',
    };
    for (const cache of ['miss (tree)', 'hit (tree)']) {
      expect(await install(files, { 'test-dependencies': true })).toMatchObject({ cache, frozen: 'a==1.0.0' });
    }
  });

  slowTest('with only a setup.py and wheel among the requirements', async () => {
    using index = await serveIndex(WHEELS);
    const { install } = await start(index, 'pip');
    const files = {
      'requirements.txt': 'wheel==0.45.1\n-e .',
      'setup.py': 'import setuptools\nsetuptools.setup(name="app", py_modules=["app"])',
      'app.py': '',
    };
    const filesOf = ({ outputs }) => snapshot(outputs['venv-path'], /__pycache__/);
    const cold = filesOf(await install(files));
    const warm = await install(files);
    expect(warm.cache).toBe('hit (tree)');
    expect(differences(filesOf(warm), cold)).toEqual([]);
  });

  test('when the build drops a dependency that it reads from a file of its own', async () => {
    using index = await serveIndex(WHEELS);
    const { install } = await start(index);
    const setup =
      'import setuptools\nsetuptools.setup(name="app", py_modules=[], install_requires=open("needs").read().split())';
    await install({ 'setup.py': setup, needs: 'a==1.0.0 b==1.0.0' });
    expect((await install({ 'setup.py': setup, needs: 'a==1.0.0' })).frozen).toBe('a==1.0.0');
    expect(await install({ 'setup.py': setup, needs: 'a==1.0.0' })).toMatchObject({
      cache: 'hit (tree)',
      frozen: 'a==1.0.0',
    });
  });
});

describeWith(
  backends,
  launchers.uv,
  released,
)('an environment of the first release', () => {
  test.each([
    ['is restored', {}, 'a==1.0.0', 'hit (tree)'],
    [
      'gives way to its store if it has own packages',
      { 'setup.py': 'import setuptools\nsetuptools.setup(name="app")' },
      'a==1.0.0\n-e .',
      'partial (tree)',
    ],
  ])('%s', async (_, others, requirements, cache) => {
    using index = await serveIndex(WHEELS);
    const { install } = await start(index, 'uv', ON_GITHUB);
    const files = { 'requirements.txt': requirements, ...others };
    await install(files, {}, { repositoryFolder: released });
    expect(await install(files, {}, { repositoryFolder: root })).toMatchObject({ cache, frozen: 'a==1.0.0' });
  });
});

describeWith(
  backends,
  launchers.uv,
  secondRelease,
)('an environment of the second release', () => {
  test('is restored for a pylock.toml, and gets the project itself', async () => {
    using index = await serveIndex(WHEELS);
    const { box, install } = await start(index, 'uv', ON_GITHUB);
    const build = '[build-system]\nrequires = ["hatchling"]\nbuild-backend = "hatchling.build"';
    const project = { 'pyproject.toml': pyproject(`dependencies = ["a==1.0.0"]\n${build}`), 'app/__init__.py': '' };
    const files = await locked(box, project, 'uv pip compile pyproject.toml -o pylock.toml', 'pylock.toml');
    await install(files, {}, { repositoryFolder: secondRelease });
    const after = [FREEZE, { run: 'cd /; python -c "import app"' }];
    expect(await install(files, {}, { after })).toMatchObject({ cache: 'hit (tree)', frozen: 'a==1.0.0' });
  });
});
