import {
  copyFileSync,
  existsSync,
  linkSync,
  mkdirSync,
  readdirSync,
  readlinkSync,
  renameSync,
  symlinkSync,
} from 'node:fs';
import path from 'node:path';
import type { RunOptions, Sandbox } from '@pitcrew/local/testing';
import { capture, UserError } from '@pitcrew/toolkit';

const INSTALLED = /[\\/](node_modules|\.venv)[\\/]/;
const PYTHON_FILES = ['pyproject.toml', 'setup.py', 'pytest.ini', 'tox.ini', 'requirements.txt'];

/** A checkout that is ready to be tested. */
export interface Project {
  /** The inputs of test-shard. */
  inputs: Record<string, string> & { command: string };
  /** The unsharded command, if it is another than that of the shards. */
  plain?: string;
  /** Gives a job its own copy of the checkout. */
  job: RunOptions;
}

/** Copies a tree. Installed packages are too many to copy for each job, so they become hard links. */
function copyTree(source: string, target: string): void {
  mkdirSync(target, { recursive: true });
  for (const entry of readdirSync(source, { withFileTypes: true })) {
    const [from, to] = [path.join(source, entry.name), path.join(target, entry.name)];
    if (entry.isDirectory()) copyTree(from, to);
    else if (entry.isSymbolicLink()) symlinkSync(readlinkSync(from), to);
    else if (INSTALLED.test(from)) linkSync(from, to);
    else copyFileSync(from, to);
  }
}

export function usualCommand(directory: string): string {
  const has = (name: string): boolean => existsSync(path.join(directory, name));
  if (has('package.json')) return 'npm test';
  if (has('go.mod')) return 'go test ./...';
  if (PYTHON_FILES.some(has)) return 'pytest';
  throw new UserError(`It is not clear how ${directory} is tested. Give --command.`);
}

/** How to install a checkout that has not been installed. */
export function usualSetup(folder: string): string | undefined {
  const has = (name: string): boolean => existsSync(path.join(folder, name));
  if (!has('package.json') && PYTHON_FILES.some(has)) {
    const project = has('pyproject.toml') || has('setup.py') ? '-e .' : '';
    const requirements = readdirSync(folder).filter((name) => /^requirements[\w-]*\.txt$/.test(name));
    const wanted = [project, ...requirements.map((name) => `-r ${name}`), 'pytest pytest-cov'];
    return `python3 -m venv --clear .venv && .venv/bin/pip install ${wanted.join(' ')}`;
  }
  if (!has('package.json') || has('node_modules')) return undefined;
  if (has('pnpm-lock.yaml')) return 'npx --yes pnpm install';
  return has('package-lock.json') ? 'npm ci' : 'npm install';
}

/** Go would otherwise download and compile everything anew in each job. */
async function goCaches(): Promise<Record<string, string>> {
  return JSON.parse(await capture('go', ['env', '-json', 'GOCACHE', 'GOMODCACHE', 'GOPROXY'])) as Record<
    string,
    string
  >;
}

/** Runs a command once, at the path that every job has, and returns what starts a job from the result. */
async function prepareWith(box: Sandbox, name: string, command: string, job: RunOptions): Promise<RunOptions> {
  const result = await box.runSteps([{ run: command }], job);
  if (result.outcome !== 'success') throw new UserError(`The ${name} failed:\n${result.log}`);
  const prepared = path.join(box.directory, name);
  renameSync(box.path(), prepared);
  return { env: job.env, path: job.path, prepare: ({ workspace }) => copyTree(prepared, workspace) };
}

export async function setUp(
  box: Sandbox,
  checkout: string,
  variables: Record<string, string>,
  setup?: string,
): Promise<RunOptions> {
  const caches = existsSync(path.join(checkout, 'go.mod')) ? await goCaches() : {};
  const programs = [box.path('.venv/bin'), box.path('node_modules/.bin')];
  return prepareWith(box, 'set-up', setup || 'true', { checkout, env: { ...caches, ...variables }, path: programs });
}

/** The project after `command` has edited it. */
export async function breakProject(box: Sandbox, project: Project, command: string): Promise<Project> {
  return { ...project, job: await prepareWith(box, 'break', command, project.job) };
}
