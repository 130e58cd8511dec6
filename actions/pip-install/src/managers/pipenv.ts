import path from 'node:path';
import { capture, job, run } from '@pitcrew/toolkit';
import { provideManager } from '../provide.ts';
import { findInterpreter } from '../python.ts';
import { type Context, type Manager, NO_ACTIVE_ENVIRONMENT } from './manager.ts';

export async function openPipenv(context: Context): Promise<Manager> {
  const { directory: cwd, args } = context.project;
  const [version, interpreter] = await Promise.all([provideManager(context), findInterpreter(cwd)]);
  // Pipenv has no command that tells where its store is, so it is told.
  const store = path.resolve(cwd, process.env.PIPENV_CACHE_DIR ?? path.join(job.temp, 'pipenv-store'));
  const options = { cwd, env: { ...NO_ACTIVE_ENVIRONMENT, PIPENV_CACHE_DIR: store, PIPENV_NOSPIN: '1' } };

  return {
    version,
    interpreter,
    usualEnvironment: path.join(cwd, '.venv'),
    staleLockfile: /Pipfile\.lock.*is\s+out\s+of\s+date/s,
    findStore: () => Promise.resolve([store]),
    async install() {
      await run('pipenv', ['install', '--deploy', ...args], options);
      return capture('pipenv', ['--venv'], options);
    },
  };
}
