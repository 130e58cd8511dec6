import path from 'node:path';
import { capture, job, readJsonFile, run } from '@pitcrew/toolkit';
import { satisfies } from '@pitcrew/vendor/pep440';
import { listDistributions, type Release } from '../distributions.ts';
import { checkExtras } from '../failure.ts';
import { isPylock } from '../lockfile.ts';
import { provideEnvironment } from '../provide.ts';
import { describeInterpreter, isVirtualEnvironment, programIn } from '../python.ts';
import { readPipReport } from '../resolution.ts';
import { type Context, environmentFor, type Manager } from './manager.ts';

const READS_PYLOCK = '>=26.1';
const HAS_DRY_RUN = '>=22.2';
const INSTALL = ['-m', 'pip', 'install', '--progress-bar=off'];

export async function openPip(context: Context): Promise<Manager> {
  const { project, settings } = context;
  const { directory: cwd, files } = project;
  const interpreter = await context.jobPython;
  const venv = environmentFor(project);
  const python = programIn(venv, 'python');
  const options = { cwd, env: { PIP_DISABLE_PIP_VERSION_CHECK: '1', PIP_NO_INPUT: '1' } };
  const asked = settings['package-manager-version'] ?? (files.some(isPylock) ? READS_PYLOCK : undefined);
  const wanted = asked && !satisfies(interpreter.pip, asked) ? asked : `==${interpreter.pip}`;

  /** An environment like a new one, but from the cache: making one takes seconds. */
  async function provideBlank(): Promise<{ program: string; seeds: Release[] }> {
    const program = programIn(await provideEnvironment(context, [{ wanted, host: interpreter }]), 'python');
    const { sitePackages } = await describeInterpreter(program, cwd);
    return { program, seeds: sitePackages.flatMap(listDistributions) };
  }

  const exact = /^==([^*,]*)$/.exec(wanted)?.[1];
  const version = exact ?? (await provideBlank()).seeds.find(({ name }) => name === 'pip')?.version ?? wanted;

  async function createEnvironment(): Promise<void> {
    if (!isVirtualEnvironment(venv)) await run(interpreter.executable, ['-m', 'venv', venv]);
    if (version !== interpreter.pip) await run(python, [...INSTALL, `pip==${version}`], options);
  }
  let creating: Promise<void> | undefined;

  async function resolve(args: string[]): Promise<Release[]> {
    const { program, seeds } = await provideBlank();
    return job.withTempDirectory('report', async (folder) => {
      const report = path.join(folder, 'report.json');
      await capture(program, [...INSTALL, '--dry-run', '--report', report, ...args], options);
      return [...seeds, ...readPipReport(readJsonFile(report))];
    });
  }

  return {
    version,
    interpreter,
    usualEnvironment: venv,
    resolve: satisfies(version, HAS_DRY_RUN) ? resolve : undefined,
    async findStore() {
      // An install follows, so its environment is made while the store is restored. A failure shows then.
      creating ??= createEnvironment();
      creating.catch(() => undefined);
      // It prints nothing if that Python has no pip, or if the user has switched pip's cache off.
      const ask = (program: string): Promise<string> =>
        capture(program, ['-m', 'pip', 'cache', 'dir'], { ...options, check: false });
      const store = (await ask(interpreter.executable)) || (await creating.then(() => ask(python)));
      return store ? [store] : [];
    },
    async install(args, restored) {
      if (!restored) creating ??= createEnvironment();
      await creating;
      // Before 25.3, pip runs setup.py directly if `wheel` is installed, which in a new environment it is not.
      const likeNew = restored ? ['--use-pep517'] : [];
      const { stderr } = await run(python, [...INSTALL, ...likeNew, ...args], options);
      checkExtras(stderr, settings.extras);
      return venv;
    },
  };
}
