import { realpathSync, statSync } from 'node:fs';
import path from 'node:path';
import { usesCache } from '@pitcrew/install';
import { capture, job, run } from '@pitcrew/toolkit';
import { readOptionalToml, textAt } from '../data.ts';
import type { Release } from '../distributions.ts';
import { checkExtras } from '../failure.ts';
import { KNOWN_OPTIONS } from '../known-options.ts';
import type { Lockfile } from '../lockfile.ts';
import { parseOptions } from '../options.ts';
import { provideManager } from '../provide.ts';
import { describeInterpreter, type Interpreter, isVirtualEnvironment } from '../python.ts';
import { readUvPlan } from '../resolution.ts';
import { readSettings } from '../settings.ts';
import { type Context, environmentFor, type Manager, NO_ACTIVE_ENVIRONMENT } from './manager.ts';

const TRUE_WORDS = ['1', 't', 'true', 'y', 'yes', 'on'];

/** uv refuses `--locked` twice, and beside `--frozen`. */
export function lockFlags(args: readonly string[], env = process.env): string[] {
  const isFrozen = args.includes('--frozen') || TRUE_WORDS.includes(String(env.UV_FROZEN).toLowerCase());
  return isFrozen || args.includes('--locked') ? [] : ['--locked'];
}

/** Makes uv build the local packages anew. It would take an earlier build from its store, and skip the build's hooks. */
function rebuildFlags({ packages }: Lockfile): string[] {
  const own = packages.filter(({ local }) => local && statSync(local, { throwIfNoEntry: false })?.isDirectory());
  return [...new Set(own.map(({ name }) => `--reinstall-package=${name}`))];
}

export async function openUv(context: Context): Promise<Manager> {
  const { project, settings, python: given } = context;
  const { directory: cwd, root, lockfile } = project;
  const required =
    textAt(readOptionalToml(root, 'uv.toml'), 'required-version') ??
    textAt(readOptionalToml(root), 'tool', 'uv', 'required-version');
  const provided = await provideManager(context, required?.trim().replace(/^(?=\d)/, '=='));
  const env = { ...NO_ACTIVE_ENVIRONMENT, ...(given && { UV_PYTHON: given.executable }) };
  const options = { cwd, env };

  // Left to itself, uv chooses by .python-version and requires-python, and downloads a Python if it has to.
  const argsOptions = parseOptions(settings.args ?? [], KNOWN_OPTIONS.uv);
  const asked = argsOptions.flatMap(({ name, value }) => (name === 'python' && value ? value : [])).slice(-1);
  const findPython = (): Promise<string> => capture('uv', ['python', 'find', '--system', ...asked], options);
  async function choosePython(): Promise<Interpreter> {
    const found = await findPython().catch(() => run('uv', ['python', 'install', ...asked], options).then(findPython));
    const ofJob = await context.jobPython.catch(() => undefined);
    return ofJob?.executable === realpathSync(found) ? ofJob : describeInterpreter(found, cwd);
  }
  const interpreter = given && asked.length === 0 ? given : await choosePython();
  const venv = lockfile ? path.resolve(root, process.env.UV_PROJECT_ENVIRONMENT ?? '.venv') : environmentFor(project);

  async function sync(args: string[], locked: Lockfile): Promise<string> {
    await run('uv', ['sync', ...lockFlags(args), ...rebuildFlags(locked), ...args], options);
    if (isVirtualEnvironment(venv)) return venv;
    return capture('uv', ['run', '--no-sync', 'python', '-IBc', 'import sys; print(sys.prefix)'], options);
  }

  async function installTargets(args: string[]): Promise<string> {
    if (!isVirtualEnvironment(venv)) {
      // Unless uv was asked for, later steps can count on pip in the environment.
      if (settings['package-manager'] === 'auto') await run(interpreter.executable, ['-m', 'venv', venv]);
      else await run('uv', ['venv', '--python', interpreter.executable, venv], options);
    }
    // uv would believe the index pages and the builds of local packages that a restored store has.
    const isChosen = [...argsOptions, ...readSettings(project)].some(({ name }) => /^(offline|refresh)$/.test(name));
    const refresh = isChosen || !usesCache(settings) ? [] : ['--refresh'];
    const { stderr } = await run('uv', ['pip', 'install', '--python', venv, ...refresh, ...args], options);
    checkExtras(stderr, settings.extras);
    return venv;
  }

  function resolve(args: string[]): Promise<Release[]> {
    const aloud = parseOptions(args, KNOWN_OPTIONS.uv).flatMap(({ name, words }) => (name === 'quiet' ? [] : words));
    return job.withTempDirectory('resolve', async (blank) => {
      await capture('uv', ['venv', '--python', interpreter.executable, blank], options);
      const dryRun = ['pip', 'install', '--python', blank, '--dry-run', ...aloud];
      return readUvPlan((await run('uv', dryRun, { ...options, output: 'capture' })).stderr);
    });
  }

  return {
    ...provided,
    interpreter,
    usualEnvironment: venv,
    staleLockfile: /lockfile at `uv\.lock` needs to be updated/,
    // Checking the lockfile runs the build of a package whose metadata is dynamic, installed or not.
    alwaysRuns: argsOptions.some(({ name }) => name.startsWith('no-install-')),
    findStore: async () => [path.resolve(cwd, await capture('uv', ['cache', 'dir'], options))],
    install: lockfile ? (args) => sync(args, lockfile) : installTargets,
    resolve,
  };
}
