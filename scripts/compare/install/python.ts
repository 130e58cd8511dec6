import { existsSync } from 'node:fs';
import path from 'node:path';
import { digest } from '@pitcrew/install';
import { UserError } from '@pitcrew/toolkit';
import type { ActionInputs, Ecosystem } from './ecosystem.ts';

const LOCKFILES = { 'uv.lock': 'uv', 'poetry.lock': 'poetry', 'Pipfile.lock': 'pipenv', 'pdm.lock': 'pdm' };
const REAL_PYTHON = `"$(python -c 'import os, sys; print(os.path.realpath(sys.executable))')"`;

// Not the action's own choices, so that a wrong one shows as a difference.
function plainCommand(directory: string, inputs: ActionInputs): string {
  if (inputs['test-dependencies'] === 'true') {
    throw new UserError('Say with --plain what test-dependencies should install, or name "groups" and "extras".');
  }
  const has = (name: string): boolean => existsSync(path.join(directory, name));
  const listOf = (name: string): string[] => inputs[name]?.match(/[^\s,]+/g) ?? [];
  const each = (option: string, name: string): string =>
    listOf(name)
      .map((item) => ` ${option} ${item}`)
      .join('');
  const locked = inputs.requirements ? undefined : Object.entries(LOCKFILES).find(([file]) => has(file))?.[1];
  const given = inputs['package-manager'] === 'auto' ? undefined : inputs['package-manager'];
  const manager = given ?? locked ?? (has('pylock.toml') ? 'uv' : 'pip');
  const args = ` ${inputs.args ?? ''}`.trimEnd();

  if (manager === 'poetry') return `poetry install${each('--with', 'groups')}${each('--extras', 'extras')}${args}`;
  // PDM installs every group that its lockfile has, unless one is named.
  if (manager === 'pdm') return `pdm install --frozen-lockfile${args}`;
  if (manager === 'pipenv') return `pipenv install --deploy${listOf('groups').includes('dev') ? ' --dev' : ''}${args}`;
  if (manager === 'uv' && locked)
    return `uv sync --locked${each('--group', 'groups')}${each('--extra', 'extras')}${args}`;

  const file = ['pylock.toml', 'requirements.txt'].find(has);
  const files = each('-r', 'requirements') || (file ? ` -r ${file}` : '');
  const own = inputs.extras ? ` -e '.[${listOf('extras').join(',')}]'` : files ? '' : ' -e .';
  const install = manager === 'uv' ? 'uv pip install' : 'python -m pip install';
  return `${newEnvironment(inputs)} && ${install}${files}${own}${each('--group', 'groups')}${args}`;
}

/** At the path that the action uses, since an environment's files hold their own path. */
function newEnvironment(inputs: ActionInputs): string {
  const project = path.normalize(inputs['working-directory'] ?? '.').replace(/^\.$|[\\/]$/, '');
  const venv = `"$RUNNER_TEMP/venv-${digest(project, 8)}"`;
  const create = inputs['package-manager'] === 'uv' ? `uv venv --python ${REAL_PYTHON}` : `${REAL_PYTHON} -m venv`;
  return `${create} ${venv} && . ${venv}/bin/activate`;
}

export const python: Ecosystem = {
  name: 'python',
  action: 'actions/pip-install',
  projectFiles: [
    'pyproject.toml',
    'setup.py',
    'Pipfile',
    'requirements.txt',
    'requirements',
    'pylock.toml',
    ...Object.keys(LOCKFILES),
  ],
  installedFolders: ['.venv', '__pycache__'],
  homeFolders: ['.cache/pypoetry/virtualenvs', '.local/share/virtualenvs'],
  tempFolders: /^venv-/,
  volatile: [
    // These hold the time of their source files, or of the install.
    /(^|\/)__pycache__$/,
    /\.dist-info\/uv_cache\.json$/,
  ],
  plainCommand,
};
