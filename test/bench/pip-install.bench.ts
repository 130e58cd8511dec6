import path from 'node:path';
import { launchers } from '../pip-install/managers.ts';
import { exec } from '../support/tools.ts';
import { LINKS } from './harness.ts';
import { afterLocking, caseOf, recipe, throughCases } from './installs.ts';

const PACKAGES = ['django==5.2.7', 'numpy==2.3.4', 'pandas==2.3.3', 'pytest==8.4.2', 'requests==2.32.5'];
const pyproject = `[project]\nname = "site"\nversion = "1.0"\nrequires-python = ">=3.11"\ndependencies = ${JSON.stringify(PACKAGES)}\n`;

// Past any version manager's shims, which a hosted runner does not have.
const python = (await exec('python3', ['-c', 'import sys; print(sys.executable)'])).trim();
const options = { path: [launchers.uv, path.dirname(python)] };
const ours = (cache) => () => [{ id: 'ours', uses: '$/actions/pip-install', with: { cache } }];

async function compare(bench, table, link, manager, files, usual, targets) {
  const run = (steps) => () => throughCases({ cold: files, hit: files }, steps, link, options);
  const contenders = Object.fromEntries(Object.keys(targets).map((cache) => [cache, run(ours(cache))]));
  const samples = await bench.measure({ ...contenders, peer: run(() => usual) });
  for (const [cache, target] of Object.entries(targets)) {
    for (const name of ['hit', 'cold']) {
      const figures = { ours: caseOf(samples[cache], name), peer: caseOf(samples.peer, name) };
      bench.compare(
        table,
        { Case: `${manager}, ${cache}, ${name}` },
        { ...figures, target: name === 'hit' ? target : undefined },
      );
    }
  }
}

export default async function (bench) {
  const compile = 'uv pip compile --no-header requirements.in -o requirements.txt';
  const pip = await afterLocking(compile, { 'requirements.in': PACKAGES.join('\n') }, ['requirements.txt'], options);
  const uv = await afterLocking('uv lock', { 'pyproject.toml': pyproject }, ['uv.lock'], options);

  // setup-python's recipe installs into the interpreter itself, so the environment that stands in for it is not timed.
  const interpreter = {
    id: 'untimed',
    run: 'python3 -m venv "$RUNNER_TEMP/python"; echo "$RUNNER_TEMP/python/bin" >> "$GITHUB_PATH"',
  };
  const setupPython = [
    interpreter,
    ...recipe({
      store: 'pip cache dir',
      lockfile: pip['requirements.txt'],
      install: 'pip install -r requirements.txt',
    }),
  ];
  const setupUv = recipe({ store: 'uv cache dir', lockfile: uv['uv.lock'], install: 'uv sync --locked' });

  for (const [table, link] of Object.entries(LINKS)) {
    if (!bench.wants(table)) continue;
    await compare(bench, table, link, 'pip', pip, setupPython, { tree: 0.2 });
    await compare(bench, table, link, 'uv', uv, setupUv, { tree: 1, store: undefined });
  }
}
