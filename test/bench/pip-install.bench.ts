import path from 'node:path';
import { Sandbox } from '@pitcrew/local/testing';
import { launchers } from '../pip-install/managers.ts';
import { locked, realWheels, serveIndex } from '../pip-install/support.ts';
import { exec } from '../support/tools.ts';
import { LINKS } from './harness.ts';
import { caseOf, recipe, throughCases } from './installs.ts';

const PACKAGES = ['django==5.2.7', 'numpy==2.3.4', 'pandas==2.3.3', 'pytest==8.4.2', 'requests==2.32.5'];
const CHANGED = 'requests==2.32.4';
const BACKEND = ['hatchling==1.27.0', 'editables==0.5'];
// uv locks for every system, so the index needs what pytest asks for on Windows.
const WINDOWS_ONLY = ['colorama==0.4.6'];
const APPLICATION = `[project]\nname = "site"\nversion = "1.0"\nrequires-python = ">=3.11"\ndependencies = ${JSON.stringify(PACKAGES)}\n`;
const LIBRARY = {
  'pyproject.toml': `${APPLICATION.replace('site', 'shop')}[build-system]\nrequires = ["hatchling"]\nbuild-backend = "hatchling.build"\n`,
  'shop/__init__.py': '',
};
const CASES = { hit: 'hit', changed: 'one dependency changed', cold: 'cold' };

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
    restoreKeys: 'store-',
  }),
];
const setupUv = (files) => recipe({ store: 'uv cache dir', lockfile: files['uv.lock'], install: 'uv sync --locked' });

/** Each with its files for the runs in turn. */
async function projects(options) {
  await using box = await Sandbox.start({ defaults: options });
  const compile = 'uv pip compile --no-header requirements.in -o requirements.txt';
  const plain = await locked(box, { 'requirements.in': PACKAGES.join('\n') }, compile, 'requirements.txt');
  const lock = (files) => locked(box, files, 'uv lock', 'uv.lock');
  const change = (text) => text.replace(PACKAGES.at(-1), CHANGED);
  const twice = (files) => ({ cold: files, hit: files });
  const unpinned = { 'requirements.txt': PACKAGES.map((line) => line.split('==')[0]).join('\n') };
  return [
    [
      'pip, requirements',
      { ...twice(plain), changed: { 'requirements.txt': change(plain['requirements.txt']) } },
      setupPython,
    ],
    ['pip, unpinned', twice(unpinned), setupPython],
    ['pip, own package', twice({ ...LIBRARY, 'requirements.txt': `${plain['requirements.txt']}-e .\n` }), setupPython],
    [
      'uv, application',
      {
        ...twice(await lock({ 'pyproject.toml': APPLICATION })),
        changed: await lock({ 'pyproject.toml': change(APPLICATION) }),
      },
      setupUv,
    ],
    ['uv, own package', twice(await lock(LIBRARY)), setupUv],
  ];
}

export default async function (bench) {
  const wheels = await realWheels([...PACKAGES, ...BACKEND, ...WINDOWS_ONLY]);
  using index = await serveIndex({ ...wheels, ...(await realWheels(['--no-deps', CHANGED])) });
  const options = { path: [launchers.uv, path.dirname(python)], env: index.env };
  for (const [title, cases, usual] of await projects(options)) {
    const run = (steps) => () => throughCases(cases, steps, LINKS.modelled, options);
    const samples = await bench.measure({ ours: run(ours), peer: run(usual) });
    for (const [name, label] of Object.entries(CASES).filter(([name]) => name in cases)) {
      const figures = { ours: caseOf(samples.ours, name), peer: caseOf(samples.peer, name) };
      bench.compare('modelled', { Case: `${title}, ${label}` }, figures);
    }
  }
}
