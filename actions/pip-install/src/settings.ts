// The managers' settings files and variables.
import { homedir } from 'node:os';
import path from 'node:path';
import { describeVariables, existingFiles, foldersAbove, readToml } from '@pitcrew/install';
import { readTextFile } from '@pitcrew/toolkit';
import { isTable, normalName, readOptionalToml, type Table, tableAt } from './data.ts';
import type { ManagerName } from './interface.ts';
import type { Project } from './project.ts';

const DOTENV_SETTING = /(?<=^\s*(?:export\s+)?)(PIP|PIPENV|VIRTUALENV)_\w+\s*=.*/gm;

export type Tool = ManagerName | 'virtualenv';

export interface Setting {
  tool: Tool;
  /** In the spelling of an option: `virtualenvs.in-project` and `POETRY_VIRTUALENVS_IN_PROJECT` are one name. */
  name: string;
  value: unknown;
  /** The variable, or the key and its file. */
  origin: string;
  isVariable?: boolean;
}

/** The programs that take part in each manager's install. */
const TOOLS: Record<ManagerName, Tool[]> = {
  pip: ['pip'],
  uv: ['uv'],
  poetry: ['poetry', 'virtualenv'],
  pipenv: ['pipenv', 'pip', 'virtualenv'],
  pdm: ['pdm', 'virtualenv'],
};

export function inConfigFolders(...names: string[]): string[] {
  const { XDG_CONFIG_HOME, APPDATA } = process.env;
  const ofUser = XDG_CONFIG_HOME ?? path.join(homedir(), '.config');
  const folders = [ofUser, APPDATA, path.join(homedir(), 'Library/Application Support'), '/etc'];
  return folders.flatMap((folder) => (folder ? names.map((name) => path.join(folder, name)) : []));
}

/** The settings files of all the managers, whether or not they exist. The order is part of the key. */
export function settingsFiles({ root, directory }: Project): string[] {
  const { PIP_CONFIG_FILE, UV_CONFIG_FILE, POETRY_CONFIG_DIR, PDM_CONFIG_FILE } = process.env;
  return [
    ...inConfigFolders('pip/pip.conf', 'pip/pip.ini', 'pip.conf', 'uv/uv.toml', 'pypoetry/config.toml'),
    path.join(homedir(), '.pip/pip.conf'),
    PIP_CONFIG_FILE,
    UV_CONFIG_FILE,
    ...['uv.toml', 'poetry.toml', 'pdm.toml'].map((name) => path.join(root, name)),
    ...foldersAbove(directory).map((folder) => path.join(folder, 'uv.toml')),
    ...inConfigFolders('xdg/pip/pip.conf', 'xdg/uv/uv.toml', 'pdm/config.toml', 'virtualenv/virtualenv.ini'),
    POETRY_CONFIG_DIR && path.join(POETRY_CONFIG_DIR, 'config.toml'),
    PDM_CONFIG_FILE,
  ].flatMap((file) => file || []);
}

function toolOf(file: string): Tool | undefined {
  const { PIP_CONFIG_FILE, UV_CONFIG_FILE, POETRY_CONFIG_DIR, PDM_CONFIG_FILE } = process.env;
  if (file === PIP_CONFIG_FILE) return 'pip';
  if (file === UV_CONFIG_FILE) return 'uv';
  if (file === PDM_CONFIG_FILE || file.endsWith(path.join('pdm', 'config.toml'))) return 'pdm';
  if (path.basename(file) === 'config.toml' || path.dirname(file) === POETRY_CONFIG_DIR) return 'poetry';
  return path.parse(file).name as Tool;
}

/** `NAME=value` lines of a Pipenv project's `.env`, which Pipenv applies to the install. */
export function dotenvVariables({ manager, directory }: Project): string[] {
  const [file] = manager === 'pipenv' ? existingFiles([path.join(directory, '.env')]) : [];
  return (file && readTextFile(file).match(DOTENV_SETTING)) || [];
}

/** Every setting that applies to the project's install. */
export function readSettings(project: Project): Setting[] {
  const { manager, root, directory } = project;
  const variables = [...describeVariables(/_/), ...dotenvVariables(project)].flatMap((line): Setting[] => {
    const [, prefix = '', name = '', value] = /^([A-Z]+)_(\w+)\s*=(.*)$/s.exec(line) ?? [];
    const tool = prefix.toLowerCase() as Tool;
    return value ? [{ tool, name: normalName(name), value, origin: `${prefix}_${name}`, isVariable: true }] : [];
  });
  const inFile = (tool: Tool, file: string, pairs: [string, unknown][]): Setting[] =>
    pairs.map(([key, value]) => ({ tool, name: normalName(key), value, origin: `${key} in ${file}` }));
  const inFiles = existingFiles(settingsFiles(project)).flatMap((file) => {
    const tool = toolOf(file);
    if (!tool || !TOOLS[manager].includes(tool)) return [];
    if (tool === 'pip' || tool === 'virtualenv') return inFile(tool, file, iniPairs(file));
    return inFile(tool, file, tool === 'uv' ? uvPairs(readToml(file)) : dottedPairs(readToml(file)));
  });
  const inPyprojects = (manager === 'uv' ? uvPyprojects(directory, root) : []).flatMap((file) =>
    inFile('uv', file, uvPairs(tableAt(readToml(file), 'tool', 'uv'))),
  );
  const pipfile = manager === 'pipenv' ? tableAt(readOptionalToml(directory, 'Pipfile'), 'pipenv') : {};
  const inProject = [...inPyprojects, ...inFile('pipenv', 'Pipfile', Object.entries(pipfile))];
  return [...variables.filter(({ tool }) => TOOLS[manager].includes(tool)), ...inFiles, ...inProject];
}

/** uv takes its settings from the nearest pyproject.toml that has some. */
export function uvPyprojects(directory: string, root: string): string[] {
  const hasSettings = (folder: string): boolean => 'uv' in tableAt(readOptionalToml(folder), 'tool');
  const nearest = [directory, ...foldersAbove(directory)].find(hasSettings);
  return [...new Set([nearest ?? root, root])].filter(hasSettings).map((folder) => path.join(folder, 'pyproject.toml'));
}

/** Of the sections that apply to an install. */
function iniPairs(file: string): [string, unknown][] {
  const sections = readTextFile(file).split(/^(?=\[)/m);
  return sections
    .filter((section) => /^\[(global|install|virtualenv)\]/.test(section))
    .flatMap((section) => [...section.matchAll(/^-*([\w-]+)\s*[=:](.*(?:\n[ \t].*)*)/gm)])
    .map(([, key = '', value = '']) => [key, value.trim()]);
}

/** `[pip]` also holds the options of `uv pip compile`, which are unknown here, so only downloads are cached. */
function uvPairs({ pip, ...others }: Table): [string, unknown][] {
  return [...Object.entries(others), ...Object.entries(tableAt(pip))];
}

function dottedPairs(table: Table, prefix = ''): [string, unknown][] {
  return Object.entries(table).flatMap(([key, value]): [string, unknown][] =>
    isTable(value) ? dottedPairs(value, `${prefix}${key}.`) : [[prefix + key, value]],
  );
}
