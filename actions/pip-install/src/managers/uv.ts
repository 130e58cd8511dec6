import { statSync } from 'node:fs';
import path from 'node:path';
import { capture, job, run, type RunOptions } from '@pitcrew/toolkit';
import { readOptionalToml, textAt } from '../data.ts';
import { KNOWN_OPTIONS } from '../known-options.ts';
import { parseOptions, valuesOf } from '../options.ts';
import { provideManager } from '../provide.ts';
import { describeInterpreter, isVirtualEnvironment } from '../python.ts';
import {
  type Context,
  environmentFor,
  type Manager,
  NO_ACTIVE_ENVIRONMENT,
  outputFor,
  type Restored,
} from './manager.ts';
import { checkExtras } from './pip.ts';

const TRUE_WORDS = ['1', 't', 'true', 'y', 'yes', 'on'];

/** uv refuses `--locked` twice, and beside `--frozen`. */
export function lockFlags(args: readonly string[], env = process.env): string[] {
  const isChosen =
    args.includes('--locked') || args.includes('--frozen') || TRUE_WORDS.includes(env.UV_FROZEN?.toLowerCase() ?? '');
  return isChosen ? [] : ['--locked'];
}

/** Makes uv build the local packages anew. It would take an earlier build from its store, and skip the build's hooks. */
function rebuildFlags({ project, requirements }: Context, restored: Restored | undefined): string[] {
  const isFolder = (file?: string): file is string =>
    Boolean(file && statSync(file, { throwIfNoEntry: false })?.isDirectory());
  const locked = [project.lockfile ?? [], requirements?.lockfiles ?? []].flat().flatMap(({ packages }) => packages);
  const nameOf = (folder: string): string | undefined =>
    locked.find(({ local }) => local === folder)?.name ?? textAt(readOptionalToml(folder), 'project', 'name');
  const folders = [...locked.map(({ local }) => local), ...(requirements?.local ?? [])].filter(isFolder);
  const names = restored?.ownPackages ?? folders.map(nameOf);
  return names.includes(undefined) ? ['--reinstall'] : [...new Set(names)].map((name) => `--reinstall-package=${name}`);
}

export async function openUv(context: Context): Promise<Manager> {
  const { project, settings, calls, python: given } = context;
  const { directory: cwd, root, lockfile } = project;
  const required =
    textAt(readOptionalToml(root, 'uv.toml'), 'required-version') ??
    textAt(readOptionalToml(root), 'tool', 'uv', 'required-version');
  const version = await provideManager(context, required?.trim().replace(/^(?=\d)/, '=='));
  const env = { ...NO_ACTIVE_ENVIRONMENT, ...(given && { UV_PYTHON: given.executable }) };
  const options = { cwd, env };

  // Left to itself, uv chooses by .python-version and requires-python, and downloads a Python if it has to.
  const asked = valuesOf(parseOptions(settings.args ?? [], KNOWN_OPTIONS.uv), 'python').slice(-1);
  const findPython = (): Promise<string> => capture('uv', ['python', 'find', '--system', ...asked], options);
  const choosePython = (): Promise<string> =>
    findPython().catch(() => run('uv', ['python', 'install', ...asked], options).then(findPython));
  const interpreter = given && asked.length === 0 ? given : await describeInterpreter(await choosePython(), cwd);

  function installOptions(restored: Restored | undefined): RunOptions {
    const offline = restored?.buildRequirements && { UV_CACHE_DIR: restored.buildRequirements, UV_OFFLINE: '1' };
    return { cwd, env: { ...env, ...offline }, output: outputFor(restored) };
  }

  async function sync(restored?: Restored): Promise<string> {
    const args = calls.flat();
    await run(
      'uv',
      ['sync', ...lockFlags(args), ...rebuildFlags(context, restored), ...args],
      installOptions(restored),
    );
    return (
      restored?.folder ??
      capture('uv', ['run', '--no-sync', 'python', '-IBc', 'import sys; print(sys.prefix)'], options)
    );
  }

  async function installTargets(restored?: Restored): Promise<string> {
    const venv = environmentFor(project);
    if (!isVirtualEnvironment(venv)) {
      // Unless uv was asked for, later steps can count on pip in the environment.
      if (settings['package-manager'] === 'auto') await run(interpreter.executable, ['-m', 'venv', venv]);
      else await run('uv', ['venv', '--python', interpreter.executable, venv], options);
    }
    const install = ['pip', 'install', '--python', venv, ...rebuildFlags(context, restored)];
    for (const words of calls) {
      const { stderr } = await run('uv', [...install, ...words], installOptions(restored));
      checkExtras(stderr, settings.extras);
    }
    return venv;
  }

  return {
    version,
    interpreter,
    usualEnvironment: lockfile
      ? path.resolve(root, process.env.UV_PROJECT_ENVIRONMENT ?? '.venv')
      : environmentFor(project),
    staleLockfile: /lockfile at `uv\.lock` needs to be updated/,
    // Checking the lockfile runs the build of a package whose metadata is dynamic, installed or not.
    alwaysRuns: calls.flat().some((word) => word.startsWith('--no-install-')),
    findStore: async () => [path.resolve(cwd, await capture('uv', ['cache', 'dir'], options))],
    install: lockfile ? sync : installTargets,
    downloadForBuild: (requirementsFile, folder) =>
      job.withTempDirectory('build', async (target) => {
        const args = ['pip', 'install', '--python', interpreter.executable, '--target', target, '-r', requirementsFile];
        await capture('uv', args, { cwd, env: { ...env, UV_CACHE_DIR: folder, UV_REQUIRE_HASHES: undefined } });
      }),
  };
}
