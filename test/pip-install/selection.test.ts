// Groups, extras and test dependencies, with each real manager.
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { describeWith, messages, passed, sandbox } from '../support/index.ts';
import { slowTest, testIf } from '../support/tiers.ts';
import { launchers, python } from './managers.ts';
import { locked, pyproject, realWheels, serveIndex, wheel } from './support.ts';

const NAMES = ['base', 'fast', 'slow', 'docs', 'checks', 'nested'];
const flit = await realWheels(['flit_core==3.12.0']);
const WHEELS = Object.assign({ ...flit }, ...NAMES.map((name) => wheel(name)));

const LIBRARY = `description = "made up"\ndependencies = ["base"]
[project.optional-dependencies]\nfast = ["fast"]\nslow = ["slow"]
[dependency-groups]\ndocs = ["docs"]\ninner = ["nested"]\nTests = ["checks", { include-group = "inner" }]
[build-system]\nrequires = ["flit_core"]\nbuild-backend = "flit_core.buildapi"\n`;
const library = (rest = '') => ({ 'pyproject.toml': pyproject(LIBRARY + rest), 'app.py': '' });
const optional = (name) => `[tool.poetry.group.${name}]\noptional = true\n`;

const installedBy = (job) =>
  readdirSync(path.join(passed(job).outputs['venv-path'], 'bin')).filter((name) => NAMES.includes(name));

// Each is asked for the extra "fast", the group "docs" and the test dependencies.
const PROJECTS = {
  pip: { files: () => library() },
  uv: { files: () => library(), lock: ['uv lock', 'uv.lock'] },
  poetry: {
    files: (url) =>
      library(
        `${['docs', 'inner', 'Tests'].map(optional).join('')}[[tool.poetry.source]]\nname = "own"\nurl = "${url}"`,
      ),
    lock: ['poetry lock', 'poetry.lock'],
  },
  // It installs every group that is locked.
  pdm: {
    files: (url) => library(`[[tool.pdm.source]]\nname = "pypi"\nurl = "${url}"\nverify_ssl = false`),
    lock: ['pdm lock -G fast,docs,tests', 'pdm.lock'],
  },
  pipenv: {
    files: (url) => ({
      Pipfile: `[[source]]\nname = "own"\nurl = "${url}"\nverify_ssl = false\n[packages]\nbase = "*"\nfast = "*"
[dev-packages]\nchecks = "*"\nnested = "*"\n[docs]\ndocs = "*"\n[other]\nslow = "*"\n`,
    }),
    lock: ['pipenv lock', 'Pipfile.lock'],
    extras: '',
  },
};

for (const [name, { lock, extras = 'fast', ...project }] of Object.entries(PROJECTS)) {
  describeWith(flit, launchers[name] ?? python)(name, () => {
    testIf(['pip', 'uv'].includes(name))(
      'installs groups, extras and test dependencies beside the default ones',
      async () => {
        using index = await serveIndex(WHEELS);
        const env = { ...index.env, PDM_CHECK_UPDATE: 'false' };
        const box = await sandbox({ defaults: { path: [launchers[name] ?? [], python].flat(), env } });
        const unlocked = project.files(env.PIP_INDEX_URL);
        const files = lock ? await locked(box, unlocked, ...lock) : unlocked;
        const inputs = { extras, groups: 'docs', 'test-dependencies': true, cache: 'none' };
        const job = await box.runAction('actions/pip-install', { files, with: inputs });
        expect(installedBy(job)).toEqual(['base', 'checks', 'docs', 'fast', 'nested']);
        expect(job.outputs['package-manager']).toBe(name);
      },
    );

    if (!lock) return;
    testIf(name === 'pdm')('refuses an option of pip, and does not ignore its lockfile for it', async () => {
      using index = await serveIndex(WHEELS);
      const env = { ...index.env, PDM_CHECK_UPDATE: 'false' };
      const box = await sandbox({ defaults: { path: [launchers[name], python], env } });
      const files = await locked(box, project.files(env.PIP_INDEX_URL), ...lock);
      const job = await box.runAction('actions/pip-install', { files, with: { args: '--no-deps', cache: 'none' } });
      expect(messages(job, 'error')).toEqual([
        expect.stringMatching(`^${name} installs from ${lock[1]}, and refuses "args": .*--no-deps`),
      ]);
    });
  });
}

describeWith(flit, launchers.uv)('with uv', () => {
  async function start(index) {
    const box = await sandbox({ defaults: { path: [launchers.uv, python], env: index.env } });
    return { box, install: (files, inputs) => box.runAction('actions/pip-install', { files, with: inputs }) };
  }

  test("a workspace's members and their groups are test dependencies, and are named when left out", async () => {
    using index = await serveIndex(WHEELS);
    const { box, install } = await start(index);
    const member = pyproject('dependencies = ["base"]\n[dependency-groups]\ntest = ["checks"]').replace(
      'app',
      'member',
    );
    const workspace = {
      'pyproject.toml': pyproject('[tool.uv.workspace]\nmembers = ["m"]'),
      'm/pyproject.toml': member,
    };
    const files = await locked(box, workspace, 'uv lock', 'uv.lock');
    const without = await install(files);
    expect(installedBy(without)).toEqual([]);
    expect(without.log).toContain(
      'Left out: group test, all members of the workspace. "test-dependencies: true" installs them.',
    );
    expect(installedBy(await install(files, { 'test-dependencies': true }))).toEqual(['base', 'checks']);
  });

  test('requirements/base.txt is installed beside a project that names no dependencies', async () => {
    using index = await serveIndex(WHEELS);
    const { install } = await start(index);
    const files = {
      'pyproject.toml': pyproject(),
      'requirements/base.txt': 'base',
      'requirements/local.txt': 'checks',
    };
    const job = await install(files, { 'package-manager': 'uv' });
    expect(installedBy(job)).toEqual(['base']);
    expect(job.log).toContain('Installing from requirements/base.txt. Not used: requirements/local.txt.');
  });

  slowTest('pylock.toml gives the versions, and the project and pip are there too', async () => {
    const wheels = { ...WHEELS };
    using index = await serveIndex(wheels);
    const { box, install } = await start(index);
    const files = await locked(box, library(), 'uv pip compile pyproject.toml -o pylock.toml', 'pylock.toml');
    Object.assign(wheels, wheel('base', { version: '2.0.0' }));
    for (const result of ['miss', 'hit']) {
      const { outputs } = passed(await install(files, { groups: 'docs' }));
      const [lib] = readdirSync(path.join(outputs['venv-path'], 'lib'));
      const found = readdirSync(path.join(outputs['venv-path'], 'lib', lib, 'site-packages')).flatMap(
        (name) => name.match(/.*(?=\.dist-info)/) ?? [],
      );
      expect({ result: outputs['cache-result'], found }).toEqual({
        result,
        found: expect.arrayContaining(['app-1.0', 'base-1.0.0', 'docs-1.0.0', expect.stringMatching(/^pip-/)]),
      });
    }
  });

  test.each([
    ['pip', /^pip could not install the project:\nERROR: .*requirement base==9.*/s],
    ['uv', /^uv could not install the project:\n.*no version of base==9/s],
  ])("a failure of %s has the installer's reason", async (manager, message) => {
    using index = await serveIndex(WHEELS);
    const { install } = await start(index);
    const job = await install({ 'requirements.txt': 'base==9' }, { 'package-manager': manager });
    expect(messages(job, 'error')).toEqual([expect.stringMatching(message)]);
  });
});
