import { homedir } from 'node:os';
import {
  describeFiles,
  describeSystem,
  findCredentials,
  findLogin,
  type Installation,
  keepPrivatePackagesOut,
  publicLines,
  withoutLogins,
} from '@pitcrew/install';
import { log } from '@pitcrew/toolkit';
import { installArguments } from './commands.ts';
import { alreadyThere, Environment, type EnvironmentMetadata } from './environment.ts';
import type { Settings } from './interface.ts';
import type { Context } from './managers/manager.ts';
import { openPdm } from './managers/pdm.ts';
import { openPip } from './managers/pip.ts';
import { openPipenv } from './managers/pipenv.ts';
import { openPoetry } from './managers/poetry.ts';
import { openUv } from './managers/uv.ts';
import { isVirtualEnvironment } from './python.ts';
import { reportLeftOut, select } from './selection.ts';
import { findSources } from './sources.ts';
import { checkVersion, findDoubt } from './trust.ts';
import { reportUnusedFiles } from './unused.ts';

const MANAGERS = { pip: openPip, uv: openUv, poetry: openPoetry, pipenv: openPipenv, pdm: openPdm };

/** Provides the project's manager, and describes the install to the engine. */
export async function describeInstallation(
  start: Pick<Context, 'project' | 'settings' | 'python' | 'jobPython'>,
): Promise<{ installation: Installation<EnvironmentMetadata>; environment: Environment; settings: Settings }> {
  const { project, settings: given, python } = start;
  const { directory, lockfile } = project;
  const chosen = select(project, given);
  const calls = installArguments(project, chosen, given);
  const { requirements, ...sources } = findSources(project, calls);
  const locked = lockfile ? [lockfile.text] : (requirements?.lines ?? []);
  const configuration = [...sources.settings, ...sources.variables, ...sources.logins];
  const dependencies = [...locked, JSON.stringify(project.pyproject)];
  const credentials = findCredentials(configuration, [...dependencies, ...calls.flat()]);
  for (const secret of credentials) log.mask(secret);
  const login = findLogin([...configuration, calls.flat().join(' ')], dependencies);
  const settings = keepPrivatePackagesOut(given, login);

  const used = reportUnusedFiles(project, requirements);
  if (!settings['test-dependencies'])
    reportLeftOut(project, [...calls.flat(), ...(settings.args ?? []), ...chosen.groups, ...used]);

  const context = { ...start, settings, credentials, requirements };
  const manager = await MANAGERS[project.manager](context);
  const { version, executable } = manager.interpreter;
  const environment = new Environment(manager, context, calls);
  const doubt = findDoubt(project, calls, requirements) ?? checkVersion(project, manager.version) ?? manager.obstacle;
  const obstacle = isVirtualEnvironment(manager.usualEnvironment)
    ? alreadyThere(manager.usualEnvironment)
    : doubt && { obstacle: doubt };
  // Without the input, Poetry, Pipenv and PDM may choose another Python than the job's.
  const isHeld = python && lockfile && project.manager !== 'uv';
  const selection = [...calls.flat().map(withoutLogins), ...(isHeld ? ['--python'] : [])];
  const packages = locked.map(withoutLogins);

  const installation: Installation<EnvironmentMetadata> = {
    ecosystem: 'pip',
    manager: project.manager,
    version: manager.version,
    directory,
    scope: [describeSystem(), version.split('.', 2).join('.'), ...selection],
    parts: {
      'the operating system': describeSystem(),
      'the interpreter': [version, executable],
      "the manager's version": manager.version,
      'the arguments': selection,
      'the lockfile or requirements': packages,
      "the project's metadata or local packages": describeFiles(sources.files),
      "the manager's settings": publicLines(sources.settings),
      'environment variables': publicLines(sources.variables),
      "the project's location": [directory, homedir()],
    },
    downloads: [packages, lockfile ? [] : describeFiles(sources.files)],
    credentials,
    tree: obstacle || environment,
    findStore: () => manager.findStore(),
    install: () => environment.install(),
  };
  return { installation, environment, settings };
}
