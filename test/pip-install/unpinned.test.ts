// Requirements that a later install can resolve differently.
import { hash } from 'node:crypto';
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { Repository } from '../support/git-repository.ts';
import { describeWith, passed, sandbox } from '../support/index.ts';
import { allReleasedBundles } from '../support/released.ts';
import { ON_GITHUB } from '../support/stores.ts';
import { slowTest, testIf } from '../support/tiers.ts';
import { launchers, python } from './managers.ts';
import { pyproject, serveIndex, wheel } from './support.ts';

const releases = await allReleasedBundles();
const NEW_LEAF = wheel('leaf', { version: '2.0.0' });
const firstWheels = () => ({ ...wheel('top', { metadata: 'Requires-Dist: leaf\n' }), ...wheel('leaf') });

/** A build back end whose wheel says, in the module `app`, which `leaf` it was built with and what `word` holds. */
const BACKEND = `import importlib.metadata, zipfile
def build_wheel(folder, *args, **options):
    with zipfile.ZipFile(folder + "/app-1.0-py3-none-any.whl", "w") as wheel:
        wheel.writestr("app.py", "print(%r)" % (open("word").read() + importlib.metadata.version("leaf")))
        wheel.writestr("app-1.0.dist-info/METADATA", "Metadata-Version: 2.1\\nName: app\\nVersion: 1.0\\n")
        wheel.writestr("app-1.0.dist-info/WHEEL", "Wheel-Version: 1.0\\nRoot-Is-Purelib: true\\nTag: py3-none-any\\n")
        wheel.writestr("app-1.0.dist-info/RECORD", "app.py,,\\n")
    return "app-1.0-py3-none-any.whl"
`;
const APP = {
  'pyproject.toml': pyproject('[build-system]\nrequires = ["leaf"]\nbuild-backend = "backend"\nbackend-path = ["."]'),
  'backend.py': BACKEND,
  word: 'first ',
};
const RUN_APP = { after: [{ run: 'python -c "import app"' }] };

async function start(index, manager) {
  const box = await sandbox({ defaults: { path: [launchers.uv, python], env: index.env }, ...ON_GITHUB });
  async function install(files, { with: inputs, ...options } = {}) {
    const given = { files, with: { 'package-manager': manager, ...inputs }, ...options };
    const { log, outputs, steps } = passed(await box.runAction('actions/pip-install', given));
    const lib = path.join(outputs['venv-path'], 'lib');
    const names = readdirSync(path.join(lib, readdirSync(lib)[0], 'site-packages'));
    const installed = names.flatMap((name) => /^(top|leaf)-.*(?=\.dist-info)/.exec(name)?.[0] ?? []).join(' ');
    const printed = steps.at(-1).log.trim();
    return { log, installed, printed, isHit: outputs['cache-hit'] === 'true', key: outputs['cache-key'] };
  }
  return { box, install };
}

describeWith(launchers.uv, ...releases.map(({ folder }) => folder))('a new release', () => {
  test.each(['pip', 'uv'])(
    'of a dependency of a pinned package is installed by %s, under a new key',
    async (manager) => {
      const wheels = firstWheels();
      using index = await serveIndex(wheels);
      const { install } = await start(index, manager);
      const files = { 'requirements.txt': 'top==1.0.0' };
      const { key } = await install(files);
      expect(await install(files)).toMatchObject({ isHit: true, key, installed: 'leaf-1.0.0 top-1.0.0' });

      Object.assign(wheels, NEW_LEAF);
      const renewed = await install(files);
      expect(renewed).toMatchObject({ isHit: false, installed: 'leaf-2.0.0 top-1.0.0' });
      expect(renewed.log).toContain('Changed since the nearest one: what the requirements resolve to.');
      expect(renewed.key).not.toBe(key);

      // As when it is yanked.
      delete wheels[Object.keys(NEW_LEAF)[0]];
      expect(await install(files)).toMatchObject({ isHit: true, key, installed: 'leaf-1.0.0 top-1.0.0' });
    },
  );

  test.each([
    ['a range', 'leaf>=1', {}],
    ['a pin whose marker is false', 'top==1.0.0\nleaf==1.0.0 ; os_name == "none"', {}],
    ['a quiet install', 'leaf', { args: '-q' }],
    ['the download cache', 'leaf', { cache: 'store' }],
  ])('is installed with %s', async (_, requirements, inputs) => {
    const wheels = firstWheels();
    using index = await serveIndex(wheels);
    const { install } = await start(index, 'uv');
    const run = () => install({ 'requirements.txt': requirements }, { with: inputs });
    await run();
    expect((await run()).isHit).toBe(true);
    Object.assign(wheels, NEW_LEAF);
    expect((await run()).installed).toContain('leaf-2.0.0');
  });

  test('does not concern pinned requirements, whose hit asks no index', async () => {
    const wheels = firstWheels();
    using index = await serveIndex(wheels);
    const { install } = await start(index, 'uv');
    const files = { 'requirements.txt': 'top==1.0.0\nleaf==1.0.0' };
    await install(files);
    index.requests.length = 0;
    expect([(await install(files)).isHit, index.requests]).toEqual([true, []]);
  });

  test.each(releases)('is installed in spite of an entry of $commit', async ({ folder }) => {
    const wheels = firstWheels();
    using index = await serveIndex(wheels);
    const { install } = await start(index, 'uv');
    const files = { 'requirements.txt': 'leaf' };
    await install(files, { repositoryFolder: folder });
    Object.assign(wheels, NEW_LEAF);
    expect(await install(files)).toMatchObject({ isHit: false, installed: 'leaf-2.0.0' });
    expect(await install(files)).toMatchObject({ isHit: true, installed: 'leaf-2.0.0' });
  });

  test("of a build requirement builds the project's own package on a hit", async () => {
    const wheels = firstWheels();
    using index = await serveIndex(wheels);
    const { install } = await start(index, 'uv');
    const files = { ...APP, 'requirements.txt': '.' };
    await install(files);
    Object.assign(wheels, NEW_LEAF);
    expect(await install(files, RUN_APP)).toMatchObject({ isHit: true, printed: 'first 2.0.0' });
  });

  test("of the project's own source is built by uv in spite of the download cache", async () => {
    using index = await serveIndex(firstWheels());
    const { install } = await start(index, 'uv');
    const keyedOnNothing = `${APP['pyproject.toml']}[tool.uv]\ncache-keys = [{ env = "NEVER_SET" }]`;
    const files = { ...APP, 'pyproject.toml': keyedOnNothing, 'requirements.txt': '.' };
    await install(files, { with: { cache: 'store' } });
    const second = await install({ ...files, word: 'second ' }, { ...RUN_APP, with: { cache: 'store' } });
    expect(second).toMatchObject({ isHit: true, printed: 'second 1.0.0' });
  });

  for (const manager of ['pip', 'uv']) {
    testIf(manager === 'pip')(
      `of an unhashed test dependency is installed by ${manager} beside hashed ones`,
      async () => {
        const wheels = { ...wheel('top'), ...wheel('leaf') };
        using index = await serveIndex(wheels);
        const { install } = await start(index, manager);
        const checksum = hash('sha256', Object.values(wheels)[0]);
        const files = { 'requirements.txt': `top==1.0.0 --hash=sha256:${checksum}`, 'requirements-dev.txt': 'leaf' };
        const run = () => install(files, { with: { 'test-dependencies': true } });
        expect((await run()).installed).toBe('leaf-1.0.0 top-1.0.0');
        Object.assign(wheels, NEW_LEAF);
        expect(await run()).toMatchObject({ isHit: true, installed: 'leaf-2.0.0 top-1.0.0' });
      },
    );

    testIf(manager === 'uv')(`on a branch, with the same version, is installed by ${manager}`, async () => {
      using index = await serveIndex(firstWheels());
      const { box, install } = await start(index, manager);
      const repository = new Repository(path.join(box.directory, 'app'));
      repository.commit(APP);
      const run = () => install({ 'requirements.txt': `git+file://${repository.folder}#egg=app` }, RUN_APP);
      await run();
      expect(await run()).toMatchObject({ isHit: true, printed: 'first 1.0.0' });
      repository.commit({ word: 'second ' });
      expect(await run()).toMatchObject({ isHit: false, printed: 'second 1.0.0' });
    });

    testIf(manager === 'uv')(`at the same URL is installed by ${manager}`, async () => {
      const wheels = wheel('leaf', { code: 'print("first")' });
      using index = await serveIndex(wheels, 'no-cache');
      const { install } = await start(index, manager);
      const url = index.env.PIP_INDEX_URL.replace('simple', `files/${Object.keys(wheels)[0]}`);
      const run = () =>
        install({ 'requirements.txt': `leaf @ ${url}` }, { after: [{ run: 'python -c "import leaf"' }] });
      await run();
      expect((await run()).log).toContain(manager === 'pip' ? 'hit (tree)' : 'leaf comes from a URL without a hash');
      Object.assign(wheels, wheel('leaf', { code: 'print("second")' }));
      expect((await run()).printed).toBe('second');
    });
  }

  slowTest('of setuptools is installed if a package needs a later one than came with Python', async () => {
    const needing = wheel('top', { metadata: 'Requires-Dist: setuptools>=900\n' });
    const wheels = { ...needing, ...wheel('setuptools', { version: '900.0' }) };
    using index = await serveIndex(wheels);
    const { install } = await start(index, 'pip');
    await install({ 'requirements.txt': 'top==1.0.0' });
    Object.assign(wheels, wheel('setuptools', { version: '901.0' }));
    expect((await install({ 'requirements.txt': 'top==1.0.0' })).log).toContain('setuptools-901.0');
  });
});
