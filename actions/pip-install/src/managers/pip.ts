import { anyOf, capture, run, sequenceOf, UserError } from '@pitcrew/toolkit';
import { satisfies } from '@pitcrew/vendor/pep440';
import { normalName } from '../data.ts';
import { isPylock } from '../lockfile.ts';
import { findInterpreter, isVirtualEnvironment, programIn } from '../python.ts';
import { type Context, environmentFor, type Manager, outputFor } from './manager.ts';

const UNKNOWN_EXTRA = sequenceOf(
  [anyOf(['does not provide the extra', 'does not have an extra named']), / ['`]([^'`]+)/],
  'g',
);

const READS_PYLOCK = '>=26.1';

export async function openPip({ project, settings, calls, requirements, python: given }: Context): Promise<Manager> {
  const { directory: cwd, files } = project;
  const interpreter = given ?? (await findInterpreter(cwd));
  const venv = environmentFor(project);
  const python = programIn(venv, 'python');
  const options = { cwd, env: { PIP_DISABLE_PIP_VERSION_CHECK: '1', PIP_NO_INPUT: '1' } };
  const wanted = settings['package-manager-version'] ?? (files.some(isPylock) ? READS_PYLOCK : undefined);
  const upgrade = wanted && !satisfies(interpreter.pip, wanted) ? wanted : undefined;
  const exact = /^==([\d.]+)$/.exec(upgrade ?? '')?.[1];
  // A range makes pip one more requirement that is not pinned.
  if (upgrade && !exact) requirements?.named.add('pip');

  async function createEnvironment(): Promise<void> {
    if (!isVirtualEnvironment(venv)) await run(interpreter.executable, ['-m', 'venv', venv]);
  }

  return {
    version: exact ?? upgrade ?? interpreter.pip,
    interpreter,
    usualEnvironment: venv,
    async findStore() {
      await createEnvironment();
      // It fails when the user has switched pip's cache off.
      const store = await capture(python, ['-m', 'pip', 'cache', 'dir'], { ...options, check: false });
      return store ? [store] : [];
    },
    async install(restored) {
      await createEnvironment();
      const install = ['-m', 'pip', 'install', '--progress-bar=off'];
      if (upgrade && !restored) await run(python, [...install, `pip${upgrade}`], options);
      // Before 25.3, pip runs setup.py directly if `wheel` is installed, which in a new environment it is not.
      if (restored) install.push('--use-pep517');
      if (restored?.buildRequirements) install.push('--no-index', '--find-links', restored.buildRequirements);
      for (const words of calls) {
        const { stderr } = await run(python, [...install, ...words], { ...options, output: outputFor(restored) });
        checkExtras(stderr, settings.extras);
      }
      return venv;
    },
    async downloadForBuild(requirementsFile, folder) {
      await capture(python, ['-m', 'pip', 'download', '--dest', folder, '-r', requirementsFile], options);
    },
  };
}

/** pip and uv only warn of an extra that does not exist. Those that a build computes cannot be checked beforehand. */
export function checkExtras(printed: string, extras: string[]): void {
  const warnings = printed.matchAll(UNKNOWN_EXTRA);
  const missing = [...warnings].map(([, name = '']) => normalName(name));
  const name = extras.find((extra) => missing.includes(normalName(extra)));
  if (name) throw new UserError(`Input "extras" names "${name}", which the project lacks.`);
}
