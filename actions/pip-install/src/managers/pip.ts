import { capture, run } from '@pitcrew/toolkit';
import { findInterpreter, isVirtualEnvironment, programIn } from '../python.ts';
import { type Context, environmentFor, type Manager } from './manager.ts';

export async function openPip({ project }: Context): Promise<Manager> {
  const { directory: cwd, targets, args } = project;
  const interpreter = await findInterpreter(cwd);
  const venv = environmentFor(project);
  const options = { cwd, env: { PIP_DISABLE_PIP_VERSION_CHECK: '1', PIP_NO_INPUT: '1' } };

  async function python(): Promise<string> {
    if (!isVirtualEnvironment(venv)) await run(interpreter.executable, ['-m', 'venv', venv]);
    return programIn(venv, 'python');
  }

  return {
    version: interpreter.pip,
    interpreter,
    usualEnvironment: venv,
    async findStore() {
      // It fails when the user has switched pip's cache off.
      const store = await capture(await python(), ['-m', 'pip', 'cache', 'dir'], { ...options, check: false });
      return store ? [store] : [];
    },
    async install() {
      await run(await python(), ['-m', 'pip', 'install', '--progress-bar=off', ...targets, ...args], options);
      return venv;
    },
  };
}
