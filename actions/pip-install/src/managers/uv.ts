import path from 'node:path';
import { capture, run } from '@pitcrew/toolkit';
import { provideManager } from '../provide.ts';
import { describeInterpreter, isVirtualEnvironment } from '../python.ts';
import { type Context, environmentFor, type Manager, NO_ACTIVE_ENVIRONMENT } from './manager.ts';

export async function openUv(context: Context): Promise<Manager> {
  const { project } = context;
  const { directory: cwd, lockfile, targets, args } = project;
  const required = /^required-version\s*=\s*["']([^"']+)/m.exec(project.pyproject)?.[1];
  const version = await provideManager(context, required?.replace(/^(?=\d)/, '=='));
  const options = { cwd, env: NO_ACTIVE_ENVIRONMENT };

  // uv chooses by .python-version and requires-python, and downloads a Python if it has to.
  const findPython = (): Promise<string> => capture('uv', ['python', 'find', '--system'], options);
  const python = await findPython().catch(() => run('uv', ['python', 'install'], options).then(findPython));
  const interpreter = await describeInterpreter(python, cwd);

  async function sync(): Promise<string> {
    await run('uv', ['sync', ...(args.includes('--frozen') ? [] : ['--locked']), ...args], options);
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
      ? path.resolve(cwd, process.env.UV_PROJECT_ENVIRONMENT ?? '.venv')
      : environmentFor(project),
    staleLockfile: /lockfile at `uv\.lock` needs to be updated/,
    findStore: async () => [path.resolve(cwd, await capture('uv', ['cache', 'dir'], options))],
    install: lockfile ? sync : installTargets,
  };
}
