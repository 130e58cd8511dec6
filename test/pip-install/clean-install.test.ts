import { existsSync } from 'node:fs';
import path from 'node:path';
import { expect } from '@jest/globals';
import { describeWith, exec, messages, passed, provideTool, sandbox } from '../support/index.ts';
import { differences, snapshot } from '../support/snapshot.ts';
import { testIf } from '../support/tiers.ts';
import { launchers, python } from './managers.ts';

// These differ between two clean installs as well: compiled files and uv's notes hold a time, and virtualenv lists the
// files of pip and setuptools in a random order.
const BOOKKEEPING = /__pycache__|uv_cache\.json$|\/(lib|app|pip|setuptools)-[\d.]+\.dist-info\/RECORD$/;
const REAL_PYTHON = '"$(python -c "import os, sys; print(os.path.realpath(sys.executable))")"';

// As a requirement of the build, it would be downloaded and installed again for each package in each job.
const FLIT = 'flit_core==3.12.0';
const flit = await provideTool('flit', FLIT, (folder) =>
  exec('python3', ['-m', 'pip', 'install', '--target', folder, FLIT]),
);
const backend = `import sys\nsys.path.append(${JSON.stringify(flit)})\nfrom flit_core.buildapi import *\n`;

const pyproject = (name, rest = '') => `[build-system]
requires = []
build-backend = "backend"
backend-path = ["."]
[project]
name = "${name}"
version = "1.0"
description = "made up"
requires-python = ">=3.9"
${rest}
`;

// One package with compiled code, one with a program, and two of the project's own.
const [COMPILED, PROGRAM] = ['markupsafe==3.0.2', 'tabulate==0.9.0'];
const sources = (word) => ({
  'app/__init__.py': `def main(): print("app ${word}")`,
  'backend.py': backend,
  'lib/backend.py': backend,
  'lib/pyproject.toml': pyproject('lib'),
  'lib/lib/__init__.py': `word = "${word}"`,
  [`lib/lib/${word}/__init__.py`]: '',
});
const app = (dependencies, rest = '') =>
  pyproject('app', `dependencies = ${JSON.stringify(dependencies)}\n[project.scripts]\napp = "app:main"\n${rest}`);

const PROJECTS = {
  pip: {
    files: { 'pyproject.toml': app([COMPILED]), 'requirements.txt': `${COMPILED}\n${PROGRAM}\n-e .\n./lib\n` },
    clean: (venv) => `${REAL_PYTHON} -m venv ${venv} && ${venv}/bin/python -m pip install -r requirements.txt`,
  },
  uv: {
    files: { 'pyproject.toml': app([COMPILED, PROGRAM, 'lib'], '[tool.uv.sources]\nlib = { path = "lib" }') },
    lockfile: 'uv.lock',
    clean: () => 'uv sync --locked',
  },
  poetry: {
    files: {
      'pyproject.toml': app(
        [COMPILED, 'lib'],
        '[tool.poetry.dependencies]\nlib = { path = "lib" }\n[tool.poetry.group.docs]\noptional = true\ndependencies = { tabulate = "0.9.0" }',
      ),
    },
    args: '--with docs',
    lockfile: 'poetry.lock',
    clean: () => 'poetry install --with docs',
  },
  pdm: {
    files: { 'pyproject.toml': app([COMPILED, PROGRAM, 'lib @ file:///${PROJECT_ROOT}/lib']) },
    args: '--check',
    lockfile: 'pdm.lock',
    clean: () => 'pdm install --check --frozen-lockfile',
  },
  pipenv: {
    files: {
      'pyproject.toml': app([]),
      Pipfile:
        '[packages]\nmarkupsafe = "==3.0.2"\napp = {path = ".", editable = true}\nlib = {path = "./lib"}\n[dev-packages]\ntabulate = "==0.9.0"\n',
    },
    args: '--dev',
    lockfile: 'Pipfile.lock',
    clean: () => 'pipenv install --deploy --dev',
  },
};

for (const [name, { lockfile, clean, args = '', ...project }] of Object.entries(PROJECTS)) {
  describeWith(flit, name === 'pip' ? python : launchers[name])(name, () => {
    const usualTest = testIf(['pip', 'uv'].includes(name));
    usualTest(
      'after a hit, the environment is active and equals a clean install; a stale lockfile is refused',
      async () => {
        const env = { PDM_CHECK_UPDATE: 'false' };
        const box = await sandbox({ defaults: { path: [launchers[name] ?? [], python].flat(), env } });
        // So that the pip which seeds each environment is unpacked only once.
        env.VIRTUALENV_OVERRIDE_APP_DATA = path.join(box.directory, 'virtualenv');
        const files = { ...project.files };
        if (lockfile) {
          passed(await box.runSteps([{ run: `${name} lock` }], { files: { ...files, ...sources('first') } }));
          files[lockfile] = box.read(lockfile);
        }
        const install = (word, changes, after) =>
          box.runAction('actions/pip-install', {
            files: { ...files, ...sources(word), ...changes },
            with: { args },
            after,
          });

        const cold = passed(await install('first'));
        expect([cold.outputs, cold.annotations]).toMatchObject([
          { 'cache-result': 'miss', 'package-manager': name },
          [],
        ]);

        const use =
          'app; cd /; python -c "import lib, markupsafe._speedups; print(lib.word)"; echo 1 | tabulate; echo "in $VIRTUAL_ENV"';
        const hit = passed(await install('second', {}, [{ run: use }]));
        const venv = hit.outputs['venv-path'];
        expect([hit.log, hit.annotations]).toEqual([expect.stringContaining('hit (tree)'), []]);
        expect(hit.steps.at(-1).log).toBe(`app second\nsecond\n-\n1\n-\nin ${venv}\n`);
        expect(hit.log).not.toMatch(/(Downloading|Installing|\+) (markupsafe|tabulate)/i);
        const restored = snapshot(venv, BOOKKEEPING);

        passed(await box.runSteps([{ run: clean(venv) }], { files: { ...files, ...sources('second') } }));
        expect(existsSync(venv)).toBe(true);
        expect(differences(restored, snapshot(venv, BOOKKEEPING))).toEqual([]);

        if (!lockfile) return;
        const manifest = name === 'pipenv' ? 'Pipfile' : 'pyproject.toml';
        const stale = await install('second', { [manifest]: files[manifest].replace('0.9.0', '0.8.10') });
        expect(messages(stale, 'error')).toEqual([
          expect.stringMatching(`${lockfile} in .* does not match the project. Run "${name} lock"`),
        ]);
      },
    );
  });
}
