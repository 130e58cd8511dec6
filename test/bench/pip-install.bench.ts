import path from 'node:path';
import { Sandbox } from '@pitcrew/local/testing';
import { launchers } from '../pip-install/managers.ts';
import { locked, realWheels, serveIndex } from '../pip-install/support.ts';
import { exec } from '../support/tools.ts';
import { LINKS } from './harness.ts';
import { caseOf, recipe, throughCases } from './installs.ts';

const PACKAGES = ['django==5.2.7', 'numpy==2.3.4', 'pandas==2.3.3', 'pytest==8.4.2', 'requests==2.32.5'];
const BACKEND = ['hatchling==1.27.0', 'editables==0.5'];
// uv locks for every system, so the index needs what pytest asks for on Windows.
const WINDOWS_ONLY = ['colorama==0.4.6'];
const APPLICATION = `[project]\nname = "site"\nversion = "1.0"\nrequires-python = ">=3.11"\ndependencies = ${JSON.stringify(PACKAGES)}\n`;
const LIBRARY = {
  'pyproject.toml': `${APPLICATION.replace('site', 'shop')}[build-system]\nrequires = ["hatchling"]\nbuild-backend = "hatchling.build"\n`,
  'shop/__init__.py': '',
};

// Past any version manager's shims, which a hosted runner does not have.
const python = (await exec('python3', ['-c', 'import sys; print(sys.executable)'])).trim();
const ours = () => [{ id: 'ours', uses: '$/actions/pip-install' }];

// setup-python's recipe installs into the interpreter itself, so the environment that stands in for it is not timed.
const setupPython = (files) => [
  { id: 'untimed', run: 'python3 -m venv "$RUNNER_TEMP/python"; echo "$RUNNER_TEMP/python/bin" >> "$GITHUB_PATH"' },
  ...recipe({
    store: 'pip cache dir',
    lockfile: files['requirements.txt'],
    install: 'pip install -r requirements.txt',
  }),
];
const setupUv = (files) => recipe({ store: 'uv cache dir', lockfile: files['uv.lock'], install: 'uv sync --locked' });

async function projects(options) {
  await using box = await Sandbox.start({ defaults: options });
  const compile = 'uv pip compile --no-header requirements.in -o requirements.txt';
  const plain = await locked(box, { 'requirements.in': PACKAGES.join('\n') }, compile, 'requirements.txt');
  return [
    ['pip, requirements', plain, setupPython],
    ['pip, own package', { ...LIBRARY, 'requirements.txt': `${plain['requirements.txt']}-e .\n` }, setupPython],
    ['uv, application', await locked(box, { 'pyproject.toml': APPLICATION }, 'uv lock', 'uv.lock'), setupUv],
    ['uv, own package', await locked(box, LIBRARY, 'uv lock', 'uv.lock'), setupUv],
  ];
}

export default async function (bench) {
  using index = await serveIndex(await realWheels([...PACKAGES, ...BACKEND, ...WINDOWS_ONLY]));
  const options = { path: [launchers.uv, path.dirname(python)], env: index.env };
  for (const [title, files, usual] of await projects(options)) {
    const run = (steps) => () => throughCases({ cold: files, hit: files }, steps, LINKS.modelled, options);
    const samples = await bench.measure({ ours: run(ours), peer: run(usual) });
    for (const name of ['hit', 'cold']) {
      const figures = { ours: caseOf(samples.ours, name), peer: caseOf(samples.peer, name) };
      bench.compare('modelled', { Case: `${title}, ${name}` }, figures);
    }
  }
}
