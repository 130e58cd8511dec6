import { existsSync } from 'node:fs';
import path from 'node:path';
import { digest } from '@pitcrew/install';
import { UserError } from '@pitcrew/toolkit';
import type { ActionInputs, Ecosystem } from './ecosystem.ts';

const LOCKFILES = { 'uv.lock': 'uv', 'poetry.lock': 'poetry', 'Pipfile.lock': 'pipenv', 'pdm.lock': 'pdm' };
const REAL_PYTHON = `"$(python -c 'import os, sys; print(os.path.realpath(sys.executable))')"`;

/** How each manager with a lockfile prints its environment's folder. */
const FIND_ENVIRONMENT: Record<string, string> = {
  uv: `uv run --no-sync python -Bc 'import sys; print(sys.prefix)'`,
  poetry: 'poetry env info --path',
  pipenv: 'pipenv --venv',
  pdm: 'dirname "$(dirname "$(pdm info --python)")"',
};

// Not the action's own choices, so that a wrong one shows as a difference.
function chooseManager(directory: string, inputs: ActionInputs): { manager: string; isLocked: boolean } {
  const has = (name: string): boolean => existsSync(path.join(directory, name));
  const locked = inputs.requirements
    ? []
    : Object.entries(LOCKFILES).flatMap(([file, name]) => (has(file) ? name : []));
  const given = inputs['package-manager'] === 'auto' ? undefined : inputs['package-manager'];
  const manager = given ?? locked[0] ?? (has('pylock.toml') ? 'uv' : 'pip');
  return { manager, isLocked: locked.includes(manager) };
}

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
  const { manager, isLocked } = chooseManager(directory, inputs);
  const args = ` ${inputs.args ?? ''}`.trimEnd();

  if (manager === 'poetry') return `poetry install${each('--with', 'groups')}${each('--extras', 'extras')}${args}`;
  // PDM installs every group that its lockfile has, unless one is named.
  if (manager === 'pdm') return `pdm install --frozen-lockfile${args}`;
  if (manager === 'pipenv') return `pipenv install --deploy${listOf('groups').includes('dev') ? ' --dev' : ''}${args}`;
  if (manager === 'uv' && isLocked)
    return `uv sync --locked${each('--group', 'groups')}${each('--extra', 'extras')}${args}`;

  const file = ['pylock.toml', 'requirements.txt'].find(has);
  const files = each('-r', 'requirements') || (file ? ` -r ${file}` : '');
  const own = inputs.extras ? ` -e '.[${listOf('extras').join(',')}]'` : files ? '' : ' -e .';
  const install = manager === 'uv' ? 'uv pip install' : 'python -m pip install';
  return `${install}${files}${own}${each('--group', 'groups')}${args}`;
}

function surroundings(directory: string, inputs: ActionInputs): { before: string[]; after: string[] } {
  const { manager, isLocked } = chooseManager(directory, inputs);
  if (isLocked) return { before: [], after: [activate(`"$(${FIND_ENVIRONMENT[manager]})"`)] };
  // At the path that the action uses, since an environment's files hold their own path.
  const project = path.normalize(inputs['working-directory'] ?? '.').replace(/^\.$|[\\/]$/, '');
  const venv = `"$RUNNER_TEMP/venv-${digest(project, 8)}"`;
  const create = inputs['package-manager'] === 'uv' ? `uv venv --python ${REAL_PYTHON}` : `${REAL_PYTHON} -m venv`;
  return { before: [`${create} ${venv}\n${activate(venv)}`], after: [] };
}

function activate(venv: string): string {
  return `venv=${venv}\necho "VIRTUAL_ENV=$venv" >> "$GITHUB_ENV"\necho "$venv/bin" >> "$GITHUB_PATH"`;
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
  surroundings,
};
