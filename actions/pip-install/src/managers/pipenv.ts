import { homedir } from 'node:os';
import path from 'node:path';
import { capture, job, run } from '@pitcrew/toolkit';
import { tableAt } from '../data.ts';
import { provideManager } from '../provide.ts';
import { isVirtualEnvironment } from '../python.ts';
import { type Context, type Manager, NO_ACTIVE_ENVIRONMENT } from './manager.ts';

/** Pipenv does not print it. If this is wrong, only the downloads are cached. */
function findWorkonHome(cwd: string): string {
  const { WORKON_HOME, XDG_DATA_HOME } = process.env;
  if (WORKON_HOME) return path.resolve(cwd, WORKON_HOME.replace(/^~(?=$|[\\/])/, homedir));
  if (process.platform === 'win32') return path.join(homedir(), '.virtualenvs');
  return path.resolve(XDG_DATA_HOME || path.join(homedir(), '.local/share'), 'virtualenvs');
}

export async function openPipenv(context: Context): Promise<Manager> {
  const { project, python: given } = context;
  const { directory: cwd, lockfile } = project;
  const [provided, interpreter] = await Promise.all([provideManager(context), context.jobPython]);
  // Pipenv has no command that prints its cache folder, so the folder is set here.
  const store = path.resolve(cwd, process.env.PIPENV_CACHE_DIR ?? path.join(job.temp, 'pipenv-store'));
  const options = { cwd, env: { ...NO_ACTIVE_ENVIRONMENT, PIPENV_CACHE_DIR: store, PIPENV_NOSPIN: '1' } };
  const usualEnvironment = path.join(cwd, '.venv');
  const named = Object.values(tableAt(lockfile?.data, '_meta', 'requires')).map(String);
  const overrulesPipfile = given && named.some((python) => !`${given.release}.`.startsWith(`${python}.`));

  return {
    ...provided,
    interpreter,
    usualEnvironment,
    findEnvironments: () => Promise.resolve(findWorkonHome(cwd)),
    staleLockfile: /Pipfile\.lock.*is\s+out[\s-]+of[\s-]+date/s,
    findStore: () => Promise.resolve([store]),
    async install(args, restored) {
      // This would replace an environment that is there.
      if (given && !restored && !isVirtualEnvironment(usualEnvironment)) {
        await run('pipenv', ['--python', given.executable], options);
      }
      if (overrulesPipfile) {
        // The same as --deploy, without its refusal of another Python than the Pipfile's.
        await run('pipenv', ['verify'], options);
        await run('pipenv', ['sync', ...args], options);
      } else {
        await run('pipenv', ['install', '--deploy', ...args], options);
      }
      return restored ?? capture('pipenv', ['--venv'], options);
    },
  };
}
