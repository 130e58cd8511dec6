import path from 'node:path';
import { anyOf, capture, log, run } from '@pitcrew/toolkit';
import { provideManager } from '../provide.ts';
import { describeInterpreter, isVirtualEnvironment } from '../python.ts';
import { type Context, type Manager, NO_ACTIVE_ENVIRONMENT } from './manager.ts';

const STALE = anyOf(["Lockfile hash doesn't match", "Lockfile doesn't satisfy", 'Lockfile is not compatible']);

export async function openPdm(context: Context): Promise<Manager> {
  const { project, python: given } = context;
  const { directory: cwd } = project;
  const [provided, interpreter] = await Promise.all([provideManager(context), context.jobPython]);
  const options = { cwd, env: { ...NO_ACTIVE_ENVIRONMENT, PDM_CHECK_UPDATE: 'false', PDM_NON_INTERACTIVE: '1' } };
  const usualEnvironment = path.join(cwd, '.venv');

  return {
    ...provided,
    interpreter,
    usualEnvironment,
    findEnvironments: async () => path.resolve(cwd, await capture('pdm', ['config', 'venv.location'], options)),
    staleLockfile: STALE,
    // It notes the environment in .pdm-python.
    alwaysRuns: true,
    findStore: async () => [path.resolve(cwd, await capture('pdm', ['config', 'cache_dir'], options))],
    async install(this: Manager, args, restored) {
      if (given && !restored && !isVirtualEnvironment(usualEnvironment)) {
        await run('pdm', ['venv', 'create', given.executable], options);
      }
      const { stderr } = await run('pdm', ['install', '--frozen-lockfile', ...args], options);
      // Unlike the other managers, PDM then resolves the versions anew.
      if (STALE.test(stderr)) {
        this.obstacle = 'pdm.lock does not match the project';
        log.warning(`${this.obstacle}. Run "pdm lock". "args: --check" makes this an error.`);
      }
      if (restored) return restored;
      return (await describeInterpreter(await capture('pdm', ['info', '--python'], options), cwd)).prefix;
    },
  };
}
