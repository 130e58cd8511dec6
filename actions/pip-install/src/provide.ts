import { copyFileSync, mkdirSync } from 'node:fs';
import path from 'node:path';
import { provideTool, usesCache } from '@pitcrew/install';
import { addPath, cancellation, capture, log, ProcessError, run, UserError } from '@pitcrew/toolkit';
import { satisfies, validRange } from '@pitcrew/vendor/pep440';
import { reasonIn } from './failure.ts';
import type { Context, Manager } from './managers/manager.ts';
import { checkPlugins } from './plugins.ts';
import { type Interpreter, programIn } from './python.ts';

/** Settings that are meant for the project's packages, and would keep the manager from being installed. */
const FOR_PROJECT = ['PIP_CONSTRAINT', 'PIP_NO_DEPS', 'PIP_REQUIRE_HASHES', 'PIP_TARGET'];

export interface Choice {
  /** A specifier such as `==2.1.0`. */
  wanted: string;
  /** The Python that runs the manager, if not the job's. */
  host?: Interpreter;
}

/**
 * Makes sure that a fitting manager is on PATH, in this step and later ones.
 * @param required the specifier that the project's files give. The input overrules it
 * @param prefer what to install if neither names a version, best first
 */
export async function provideManager(
  context: Context,
  required?: string,
  prefer?: () => Promise<Choice[]>,
): Promise<Pick<Manager, 'version' | 'obstacle'>> {
  const { project, settings } = context;
  const { manager, directory } = project;
  const version = async (): Promise<string | undefined> =>
    /\d+(\.\w+)+/.exec(await capture(manager, ['--version'], { cwd: directory }))?.[0];
  const specifier = settings['package-manager-version'] ?? (required && validRange(required) ? required : undefined);
  const mayCacheTree = usesCache(settings) && settings.cache !== 'store';
  const asking = Promise.all([version(), mayCacheTree ? checkPlugins(project) : undefined]);
  const [present, obstacle] = (await asking.catch(() => cancellation.throwIfAborted())) ?? [];
  if (present && (!specifier || satisfies(present, specifier, { prereleases: true })))
    return { version: present, obstacle };
  if (present) log.info(`The ${manager} on PATH is ${present}, and ${specifier} is asked for.`);

  const choices = specifier ? [{ wanted: specifier }] : ((await prefer?.()) ?? [{ wanted: '' }]);
  addPath(path.join(await provideEnvironment(context, choices), 'launcher'));
  return { version: (await version()) ?? 'unknown' };
}

/** An environment of its own with the first of the choices that can be installed. */
export async function provideEnvironment(context: Context, [choice, ...others]: Choice[]): Promise<string> {
  const { project, settings, credentials } = context;
  const { manager } = project;
  const { wanted = '', host = await context.jobPython } = choice ?? {};
  // PDM 2.29 allows hishel 2, and crashes with it.
  const requirements = [manager + wanted, ...(manager === 'pdm' ? ['hishel<2'] : [])];
  const install = async (folder: string): Promise<void> => {
    await run(host.executable, ['-m', 'venv', folder]);
    const env = Object.fromEntries(FOR_PROJECT.map((name) => [name, undefined]));
    const args = ['-m', 'pip', 'install', '--quiet', '--no-cache-dir', ...requirements];
    await run(programIn(folder, 'python'), args, { env });
    // Alone in a folder, so that the tool's own Python does not get onto PATH with it.
    const program = programIn(folder, manager);
    mkdirSync(path.join(folder, 'launcher'));
    copyFileSync(program, path.join(folder, 'launcher', path.basename(program)));
  };
  try {
    const identity = [host.executable, host.version];
    return await provideTool({ ecosystem: 'pip', manager, wanted, identity, credentials, install }, settings);
  } catch (error) {
    if (!(error instanceof ProcessError)) throw error;
    const failure = `${manager}${wanted} cannot be installed on ${host.title}`;
    if (others.length === 0) {
      throw new UserError(`${failure}. Choose another with "package-manager-version".\n${reasonIn(error.result)}`);
    }
    log.info(`${failure}, so an earlier version is taken.`);
    return provideEnvironment(context, others);
  }
}
