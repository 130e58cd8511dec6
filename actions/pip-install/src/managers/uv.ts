import path from 'node:path';
import { existingFiles } from '@pitcrew/install';
import { capture, readTextFile, run } from '@pitcrew/toolkit';
import { provideManager } from '../provide.ts';
import { describeInterpreter, isVirtualEnvironment } from '../python.ts';
import { type Context, environmentFor, type Manager, NO_ACTIVE_ENVIRONMENT } from './manager.ts';

/** uv refuses `--locked` twice, and beside `--frozen`. */
export function lockFlags(args: readonly string[], env = process.env): string[] {
  const isChosen =
    args.includes('--locked') || args.includes('--frozen') || /^(1|t|true|y|yes|on)$/i.test(env.UV_FROZEN ?? '');
  return isChosen ? [] : ['--locked'];
}

export async function openUv(context: Context): Promise<Manager> {
  const { project } = context;
  const { directory: cwd, root, lockfile, targets, args } = project;
  const files = existingFiles(['uv.toml', 'pyproject.toml'].map((name) => path.join(root, name)));
  const required = /^required-version\s*=\s*["']([^"']+)/m.exec(files.map(readTextFile).join('\n'))?.[1];
  const version = await provideManager(context, required?.replace(/^(?=\d)/, '=='));
  const options = { cwd, env: NO_ACTIVE_ENVIRONMENT };

  // uv chooses by .python-version and requires-python, and downloads a Python if it has to.
  const findPython = (): Promise<string> => capture('uv', ['python', 'find', '--system'], options);
  const python = await findPython().catch(() => run('uv', ['python', 'install'], options).then(findPython));
  const interpreter = await describeInterpreter(python, cwd);

  async function sync(): Promise<string> {
    await run('uv', ['sync', ...lockFlags(args), ...args], options);
    return capture('uv', ['run', '--no-sync', 'python', '-IBc', 'import sys; print(sys.prefix)'], options);
  }

  async function installTargets(): Promise<string> {
    const venv = environmentFor(project);
    if (!isVirtualEnvironment(venv)) await run('uv', ['venv', '--python', interpreter.executable, venv], options);
    await run('uv', ['pip', 'install', '--python', venv, ...targets, ...args], options);
    return venv;
  }

  return {
    version,
    interpreter,
    usualEnvironment: lockfile
      ? path.resolve(root, process.env.UV_PROJECT_ENVIRONMENT ?? '.venv')
      : environmentFor(project),
    staleLockfile: /lockfile at `uv\.lock` needs to be updated/,
    findStore: async () => [path.resolve(cwd, await capture('uv', ['cache', 'dir'], options))],
    install: lockfile ? sync : installTargets,
  };
}
